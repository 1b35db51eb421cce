#include <algorithm>

#include "tests/window/window_user.hpp"

namespace curio {
namespace {

/// Fills 800x480 with upright stripes of red and blue, each four pixels wide.
constexpr std::string_view striping_program = R"(
        lit 6000000
fill:   dup push lit 4 and lit 0 =jump red
        lit 3 jump paint
red:    lit 224
paint:  pop dup push ! pop
        1+ dup lit 6384000 <jump fill
rest:   lit 1 lit 16 out jump rest)";

constexpr Colour red{255, 0, 0};
constexpr Colour blue{0, 0, 255};

bool is_of_stripes(Colour colour) { return colour.green == 0 && colour.red + colour.blue >= 250; }

/// Returns the screen once the picture has at least `least_pixels`.
Bitmap show_stripes(WindowUser& user, size_t least_pixels) {
  user.write_settings("{}");
  user.write("p.ngaro.asm", striping_program);
  user.open("p.ngaro.asm");
  Bitmap shown;
  REQUIRE(eventually([&] {
    shown = user.screen.picture();
    return static_cast<size_t>(std::ranges::count_if(shown.pixels, is_of_stripes)) >= least_pixels;
  }));
  return shown;
}

TEST_CASE("at first, the picture fills a small screen's window, and blends only where two pixels meet") {
  WindowUser user;
  const Bitmap shown = show_stripes(user, 1126 * 676);
  const auto row = std::span(shown.pixels).subspan(shown.size.index_of({0, 360}), 1280);
  const auto pure = std::ranges::count(row, red) + std::ranges::count(row, blue);
  CHECK(pure >= 1126 - 199);  // There are 199 edges. Plain smoothing would blend 280 pixels.
  CHECK(pure < 1126);
}

TEST_CASE("on a larger screen, the window is made for exactly twice the picture") {
  WindowUser user({1920, 1080});
  const Bitmap shown = show_stripes(user, 1600 * 960);
  CHECK(std::ranges::count(shown.pixels, red) == 800 * 960);
  CHECK(std::ranges::count(shown.pixels, blue) == 800 * 960);
}

TEST_CASE("the launcher shows the chosen program's picture at two sizes at once") {
  WindowUser user({1920, 1080});
  user.open("");
  const Point label = user.see("Hello");
  CHECK(eventually([&] {
    const Bitmap shown = user.screen.picture();
    const auto row = std::span(shown.pixels).subspan(shown.size.index_of({label.x, label.y - 100}), 200);
    return std::ranges::count(row, Colour{255, 255, 255}) > 10;
  }));
}

}  // namespace
}  // namespace curio
