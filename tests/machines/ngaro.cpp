// Tests the first Ngaro's devices and images.

#include <algorithm>

#include "tests/support/checks.hpp"

namespace curio {
namespace {

std::unique_ptr<Session> ngaro_after(const std::string& source, std::initializer_list<InputEvent> events = {}) {
  auto session = boot("ngaro", source + "\njump 5000000");
  for (const InputEvent& event : events) session->send(event);
  run_frames(*session, 3);
  return session;
}

auto lit_pixels(const Session& session) {
  const Picture picture = session.machine().draw();
  return std::ssize(picture.pixels) - std::ranges::count(picture.pixels, 0);
}

TEST_CASE("Ngaro: a pixel is the low byte of its cell") {
  const Picture picture = ngaro_after("lit 0x12E0 lit 6000000+800*479+799 !")->machine().draw();
  CHECK(picture.size == Size{800, 480});
  CHECK(picture.to_bitmap().at({799, 479}) == Colour{255, 0, 0});
}

TEST_CASE("Ngaro: port 1 gives every key, with or without a wait") {
  CHECK(stack_of(*ngaro_after("lit 1 in wait lit 1 in lit 1 in", {InputEvent::type("ab")})) == std::vector{97, 98, 0});
}

TEST_CASE("Ngaro: a wait blocks until a click, whose place is in ports 5 and 6") {
  const auto session = ngaro_after("wait lit 5 in lit 6 in lit 0 in");
  CHECK(session->machine().blocked);
  CHECK(session->now().step == 0);
  for (const InputEvent& event :
       {InputEvent::move({12, 34}), InputEvent::press(Button::MouseRight), InputEvent::move({1, 1})})
    session->send(event);
  run_frames(*session, 1);
  CHECK(stack_of(*session) == std::vector{12, 34, 1});
}

TEST_CASE("Ngaro: the character generator draws in a 16x16 cell, clips, clears and prints") {
  const auto draw = [](int x, int y, int character) {
    return fmt::format("lit {} lit {} lit {} lit 1 lit 2 out wait\n", x, y, character);
  };
  const auto session = ngaro_after("lit 3 lit 6000000+800*32+16 !\n" + draw(16, 32, 'H'));
  const Picture picture = session->machine().draw();
  int inside = 0;
  for (int i = 0; i < 256; ++i) inside += picture.at({16 + i % 16, 32 + i / 16}) == 255 ? 1 : 0;
  CHECK(inside > 20);
  CHECK(lit_pixels(*session) == inside + 1);
  CHECK(picture.at({16, 32}) == 3);

  CHECK(lit_pixels(*ngaro_after(draw(792, 472, 'H'))) < inside);
  CHECK(lit_pixels(*ngaro_after(draw(-2147483647, 2147483647, 'H') + draw(800, 0, 'H'))) == 0);
  CHECK(lit_pixels(*ngaro_after(draw(0, 0, 'H') + draw(0, 0, -1))) == 0);
  CHECK(ngaro_after(draw(0, 0, 'a') + draw(16, 0, 'b') + draw(0, 16, 'c'))->effects().output == "ab\nc");
}

TEST_CASE("Ngaro: port 3 holds the picture") {
  const std::string held = "lit 1 lit 6000000 ! lit 0 lit 3 out lit 1 lit 6000001 !";
  CHECK(lit_pixels(*ngaro_after(held)) == 1);
  CHECK(lit_pixels(*ngaro_after(held + " lit 1 lit 3 out")) == 2);
}

TEST_CASE("Ngaro: port 5 answers queries") {
  const auto session = ngaro_after(".rept 7, i\nlit -1-i lit 5 out wait lit 5 in\n.endr");
  CHECK(stack_of(*session) == std::vector{5'000'000, 6'000'000, 800, 480, 4, 0, 0});
}

TEST_CASE("Ngaro: a big-endian image runs alike") {
  const auto session = boot("ngaro", ".bigendian\nlit 258 jump 5000000");
  CHECK(hex_of(session->program()->rom).substr(0, 16) == "0000000100000102");
  run_frames(*session, 1);
  CHECK(stack_of(*session) == std::vector{258});
}

TEST_CASE("Ngaro: saving replaces the image and keeps the one before") {
  const Scratch scratch;
  Program program = program_from("ngaro", "lit 7 lit 99 ! lit 8 lit 5000000 ! lit 1 lit 4 out wait jump 5000000");
  program.image_file = scratch.write("a.ngaro", program.rom);
  run_frames(*boot(program), 1);
  CHECK(scratch.read("a.ngaro").size() == 400);
  CHECK(scratch.read("a.ngaro")[396] == 7);
  CHECK(scratch.read("a.ngaro.bak") == program.rom);

  program.image_file = scratch / "missing/a.ngaro";
  const auto session = boot(program);
  CHECK(run_frames(*session, 1) == Step::Halt);
  CHECK(session->effects().last_image_is_lost());
  CHECK(session->effects().notices.at(0).text == Having{"the image was not saved"});
}

}  // namespace
}  // namespace curio
