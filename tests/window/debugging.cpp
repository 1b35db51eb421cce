#include "tests/window/sitting.hpp"

namespace curio {
namespace {

TEST_CASE("a breakpoint, a step, a step back, and who wrote this pixel") {
  Sitting user;
  user.write("p.ngaro.asm", R"(
        lit 6000000
fill:   dup lit 28 swap
paint:  !
        1+ dup lit 6384000 <jump fill
rest:   drop lit 7
        jump $)");
  user.open("p.ngaro.asm --debug --report r");
  const Point line = user.see("rest:");
  user.click({line.x - 24, line.y + 8});
  user.see("p.ngaro.asm:6");
  user.hand("key F5");
  user.see("Breakpoint at rest");
  user.see("step 3,072,001");
  user.hand("key F11");
  user.see("step 3,072,002");
  user.hand("key ctrl+F11 ctrl+F11");
  user.see("step 3,072,000");

  user.click({200, 200}, 3);
  user.see("This instruction last wrote");
  REQUIRE(user.quit() == 0);
  const auto report = nlohmann::json::parse(user.read("r"));
  CHECK(report["registers"]["ip"] == 6);
  const int pixel = report["stacks"]["data"][2].get<int>() - 6'000'000;
  CHECK(std::abs(pixel % 800 - 347) < 10);
  CHECK(std::abs(pixel / 800 - 236) < 20);
}

TEST_CASE("a fault opens the debugger, and typing in a panel stays there") {
  Sitting user;
  user.write("p.ngaro.asm", "lit 5 drop drop");
  user.open("p.ngaro.asm --record r");
  user.see("underflow at 3 (drop)");
  user.hand("key ctrl+F11");
  user.see("step 1");
  user.click("add one, such as");
  user.hand("type data[0]*9");
  user.hand("key Return");
  user.see("data[0]*9 = 45");
  user.hand("key F11");
  user.see("step 2");
  CHECK(user.quit() == 0);
  CHECK(user.read("r") != Having{" type "});
}

}  // namespace
}  // namespace curio
