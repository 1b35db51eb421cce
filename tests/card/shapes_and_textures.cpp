// Tests the drawing commands of edition 2, mostly against a plain reference.

#include <cmath>
#include <numbers>

#include "engine/hardware/graphics/quotient.hpp"
#include "tests/card/comparison.hpp"

namespace curio {
namespace {

i64 divided_down(i128 dividend, i128 divisor) {
  return static_cast<i64>(dividend / divisor - (dividend % divisor != 0 && (dividend < 0) != (divisor < 0) ? 1 : 0));
}

bool in_ellipse(i128 x, i128 y, Size radii) {
  const i128 across = 2 * radii.width + 1;
  const i128 down = 2 * radii.height + 1;
  return radii.width >= 0 && radii.height >= 0 &&
         4 * x * x * down * down + 4 * y * y * across * across < across * across * down * down;
}

/// Counts the edges that a ray to the left from the pixel's centre meets. Lengths are in half pixels.
bool in_triangle(i64 x, i64 y, const TriangleCorners& corners) {
  bool is_inside = false;
  for (size_t edge = 0; edge < 3; ++edge) {
    const auto [top, bottom] = std::ranges::minmax(corners[edge], corners[(edge + 1) % 3], {}, &Point::y);
    if (y < top.y || y >= bottom.y) continue;
    const i128 right_of_top = 2 * (x - top.x) + 1;
    const i128 below_top = 2 * (y - top.y) + 1;
    if (right_of_top * (i64{bottom.y} - top.y) >= below_top * (i64{bottom.x} - top.x)) is_inside = !is_inside;
  }
  return is_inside;
}

/// The pixel of an endless texture that shows at a pixel of a triangle.
std::pair<i64, i64> texture_place(i64 x, i64 y, const std::array<TexturedCorner, 3>& corners) {
  i128 u = 0;
  i128 v = 0;
  i128 total = 0;
  for (size_t index = 0; index < 3; ++index) {
    const TexturedCorner& next = corners[(index + 1) % 3];
    const TexturedCorner& last = corners[(index + 2) % 3];
    const i128 area = i128{2 * (next.place.x - x) - 1} * (2 * (last.place.y - y) - 1) -
                      i128{2 * (last.place.x - x) - 1} * (2 * (next.place.y - y) - 1);
    const i128 weight = area * next.depth * last.depth;
    u += weight * corners[index].u;
    v += weight * corners[index].v;
    total += weight;
  }
  return {divided_down(u, 16 * total), divided_down(v, 16 * total)};
}

class SecondCommands : public Comparison {
 public:
  SecondCommands(std::string_view machine, i32 address) : Comparison(machine, address) { call("set_edition", {2}); }

  void draw_something() {
    if (random.one_in(4)) change_a_setting();
    switch (random.below(9)) {
      case 0: return expect(rectangle());
      case 1: return expect(ellipse(/*filled=*/true));
      case 2: return expect(ellipse(/*filled=*/false));
      case 3: return expect(triangle());
      case 4: return expect(plain_sprite());
      case 5: return expect(stretched());
      case 6: return expect(textured_triangle());
      default: return expect(turned_sprite());
    }
  }

 private:
  i32 any_extent() { return random.one_in(8) ? -extent() : extent(); }
  u8 any_colour() { return static_cast<u8>(random.below(16)); }

  void change_a_setting() {
    const u8 from = any_colour();
    const auto to = static_cast<u8>(random.word());
    switch (random.below(7)) {
      case 0: return set_random_camera();
      case 1: return set_random_clip({place(), place(), any_extent(), any_extent()});
      case 2: pattern_ = random.one_in(2) ? 0xFFFF : number(0, 0xFFFF); return call("set_pattern", {pattern_});
      case 3: swaps.fill(to); return call("swap_all_colours", {to});
      case 4: swaps[from] = to; return call("swap_colour", {from, to});
      default: swaps = no_swaps; return call("reset_swaps", {});
    }
  }

  Shape patterned(u8 colour, std::function<bool(i64, i64)> covers) const {
    return plain(colour, [this, covers = std::move(covers)](i64 x, i64 y) {
      return covers(x, y) && (pattern_ >> (15 - (y - camera.y) % 4 * 4 - (x - camera.x) % 4) & 1) != 0;
    });
  }

  Shape rectangle() {
    const std::vector<i32> box{place(), place(), any_extent(), any_extent(), any_colour()};
    call("fill_rectangle", box);
    return patterned(static_cast<u8>(box[4]),
                     [=](i64 x, i64 y) { return between(x, box[0], box[2]) && between(y, box[1], box[3]); });
  }

  /// With equal radii it draws a circle, which must be the same.
  Shape ellipse(bool filled) {
    const Point middle{place(), place()};
    const i32 across = std::min(any_extent(), 32767);
    const Size radii{across, random.one_in(3) ? across : std::min(any_extent(), 32767)};
    const u8 colour = any_colour();
    if (radii.width == radii.height && random.one_in(2)) {
      call(filled ? "fill_circle" : "draw_circle", {middle.x, middle.y, across, colour});
    } else {
      call(filled ? "fill_ellipse" : "draw_ellipse", {middle.x, middle.y, radii.width, radii.height, colour});
    }
    const auto holds = [=](i64 x, i64 y) { return in_ellipse(x - middle.x, y - middle.y, radii); };
    if (filled) return patterned(colour, holds);
    return plain(colour, [=](i64 x, i64 y) {
      const bool is_surrounded = holds(x - 1, y) && holds(x + 1, y) && holds(x, y - 1) && holds(x, y + 1);
      return holds(x, y) && !(is_surrounded && in_ellipse(x - middle.x, y - middle.y, {across - 1, radii.height - 1}));
    });
  }

  Shape triangle() {
    const TriangleCorners corners{{{place(), place()}, {place(), place()}, {place(), place()}}};
    const u8 colour = any_colour();
    call("fill_triangle", {corners[0].x, corners[0].y, corners[1].x, corners[1].y, corners[2].x, corners[2].y, colour});
    return patterned(colour, [=](i64 x, i64 y) { return in_triangle(x, y, corners); });
  }

  Shape plain_sprite() {
    const std::vector<i32> given{place(), place(), sheet, number(0, 5), random.one_in(2) ? 0 : number(0, 7)};
    call("draw_sprite", given);
    return [=, this](i64 x, i64 y) { return sprite_pixel(given[3], given[4], x - given[0], y - given[1]); };
  }

  Shape turned_sprite() {
    const Point middle{place(), place()};
    const i32 sprite = number(0, 5);
    const i32 flips = number(0, 7);
    const i32 degrees = random.one_in(3) ? 90 * number(-5, 5) : number(-30'000, 30'000);
    const i32 percent = random.one_in(8) ? number(-30'000, 30'000) : 50 * number(0, 12) + number(0, 1) * number(0, 49);
    call("draw_sprite_turned", {middle.x, middle.y, sheet, sprite, flips, degrees, percent});
    if (percent <= 0) return nullptr;
    constexpr i64 one = 65536;
    const i128 cosine = std::llround(one * std::cos(degrees * std::numbers::pi / 180));
    const i128 sine = std::llround(one * std::sin(degrees * std::numbers::pi / 180));
    const Size size = flipped(tile, flips);
    return [=, this](i64 x, i64 y) {
      const i64 right = 2 * (x - middle.x) + 1 - size.width % 2;  // In half pixels.
      const i64 below = 2 * (y - middle.y) + 1 - size.height % 2;
      const auto place_in = [&](i128 along, int side) {
        return divided_down(along * 100 + i128{side} * one * percent, 2 * one * percent);
      };
      return sprite_pixel(sprite, flips, place_in(right * cosine + below * sine, size.width),
                          place_in(below * cosine - right * sine, size.height));
    };
  }

  Shape stretched() {
    const Point at{place(), place()};
    const Size box{any_extent(), any_extent()};
    const Point corner{number(0, 14), number(0, 7)};
    const Size part{number(-1, 15 - corner.x), number(-1, 8 - corner.y)};
    const i32 flips = number(0, 7);
    call("draw_stretched",
         {at.x, at.y, box.width, box.height, sheet, corner.x, corner.y, part.width, part.height, flips});
    const Size size = flipped(part, flips);
    return [=, this](i64 x, i64 y) -> std::optional<u8> {
      if (!between(x, at.x, box.width) || !between(y, at.y, box.height)) return std::nullopt;
      return part_pixel(corner, part, flips, (2 * (x - at.x) + 1) * size.width / (i64{2} * box.width),
                        (2 * (y - at.y) + 1) * size.height / (i64{2} * box.height));
    };
  }

  Shape textured_triangle() {
    std::array<TexturedCorner, 3> corners;
    const i32 deepest = random.one_in(3) ? 1 : 1000;
    for (i32 index = 1; TexturedCorner & corner : corners) {
      const i32 reach = random.one_in(10) ? 500 : 30;
      corner = {{number(-reach, 40 + reach), number(-reach, 30 + reach)},
                number(-900, 900),
                number(-900, 900),
                number(1, deepest)};
      call("set_corner", {index++, corner.place.x, corner.place.y, corner.u, corner.v, corner.depth});
    }
    const i32 sprite = number(0, 5);
    call("draw_textured_triangle", {sheet, sprite});
    return [=, this](i64 x, i64 y) -> std::optional<u8> {
      if (!in_triangle(x, y, {corners[0].place, corners[1].place, corners[2].place})) return std::nullopt;
      const auto [u, v] = texture_place(x, y, corners);
      return sprite_pixel(sprite, 0, u - divided_down(u, tile.width) * tile.width,
                          v - divided_down(v, tile.height) * tile.height);
    };
  }

  i32 pattern_ = 0xFFFF;
};

TEST_CASE("every drawing command of edition 2 matches a plain reference, under any camera, clip, swaps and pattern") {
  on_card_machines([](std::string_view machine) {
    for (const i32 address : {0, 0x8000}) {
      SecondCommands comparison(machine, address);
      comparison.random = Random(fingerprint(machine) + static_cast<u64>(address));
      for (int round = 0; round < 400; ++round) comparison.draw_something();
    }
  });
}

TEST_CASE("a sprite turned by quarters at its own size is the flipped sprite, about its middle") {
  constexpr auto quarter_turns = std::to_array<i32>({0, FlipDiagonal + FlipX, FlipX + FlipY, FlipDiagonal + FlipY});
  for (const int side : {4, 5}) {
    const Driver driver("srisc");
    std::string sheet = Sheet::header({side, side}, 1, Painter::transparent);
    for (char colour = 1; colour <= side * side; ++colour) sheet += colour;
    driver.write(Driver::free_memory, sheet);
    driver.call("open_screen", {12, 12, 0});
    for (i32 degrees = 0; const i32 flips : quarter_turns) {
      driver.call("clear_screen", {0});
      driver.call("draw_sprite", {6 - side / 2, 6 - side / 2, Driver::free_memory, 0, flips});
      const Picture flipped = driver.machine().draw();
      driver.call("clear_screen", {0});
      driver.call("draw_sprite_turned", {6, 6, Driver::free_memory, 0, 0, std::exchange(degrees, degrees + 90), 100});
      CHECK((driver.machine().draw() == flipped));
    }
  }
}

TEST_CASE("a textured triangle with the largest numbers still shows the right pixels, to within one") {
  constexpr i32 far = TexturedCorner::farthest;
  const Driver driver("srisc");
  std::string ramp = Sheet::header({256, 1}, 1, Painter::transparent);
  for (int colour = 0; colour < 256; ++colour) ramp += static_cast<char>(colour);
  driver.write(Driver::free_memory, ramp);
  driver.call("open_screen", {200, 4, 0});
  const std::array<TexturedCorner, 3> corners{
      {{{-far, -far}, -40'000'000, 0, far}, {{far, -far}, 50'000'000, 0, far / 3}, {{7, far}, 12'345, 0, far - 1}}};
  for (i32 index = 1; const TexturedCorner& corner : corners)
    driver.call("set_corner", {index++, corner.place.x, corner.place.y, corner.u, corner.v, corner.depth});
  driver.call("draw_textured_triangle", {Driver::free_memory, 0});
  const Picture picture = driver.machine().draw();
  for (int x = 0; x < 200; ++x)
    CHECK(std::abs(static_cast<i8>(picture.at({x, 3}) - texture_place(x, 3, corners).first)) <= 1);
}

TEST_CASE("the new shapes at the ends of 32 bits are drawn, and cost only what shows") {
  constexpr i32 least = std::numeric_limits<i32>::min();
  constexpr i32 most = std::numeric_limits<i32>::max();
  constexpr i32 sheet = Driver::free_memory;
  const Driver driver("srisc");
  driver.write(sheet, Sheet::header({2, 1}, 1, 0) + "\4\5");
  driver.call("open_screen", {8, 8, 0});
  driver.call("fill_triangle", {least, least, most, most, most, least, 3});
  CHECK(driver.call("get_pixel", {2, 2}) == 3);
  CHECK(driver.call("get_pixel", {1, 2}) == 0);
  driver.call("draw_stretched", {-most / 2, -most / 2, most - 1, most, sheet, 0, 0, 2, 1, 0});
  CHECK(driver.call("get_pixel", {0, 0}) == 5);
  driver.call("set_camera", {most, least});
  driver.call("draw_sprite_turned", {most, least, sheet, 0, 0, 180, 30'000});
  CHECK(driver.machine().draw().at({7, 7}) == 4);
  CHECK(driver.card().load() < 0.001);
}

TEST_CASE("a floor in perspective that fills the largest screen fits in a frame's budget") {
  const Driver driver("srisc");
  driver.write(Driver::free_memory, Sheet::header({64, 64}, 1, 0) + std::string(size_t{64} * 64, '\7'));
  driver.call("open_screen", {800, 480, 0});
  driver.call("set_corner", {1, 0, 0, -9000, 9000, 500});
  driver.call("set_corner", {2, 800, 0, 9000, 9000, 500});
  driver.call("set_corner", {3, 0, 480, -400, 0, 20});
  driver.call("draw_textured_triangle", {Driver::free_memory, 0});
  driver.call("set_corner", {1, 800, 480, 400, 0, 20});
  driver.call("draw_textured_triangle", {Driver::free_memory, 0});
  CHECK(std::ranges::count(driver.machine().draw().pixels, 7) == 800 * 480);
  CHECK(driver.card().load() < 0.7);
}

TEST_CASE("watchpoints see what the new commands write and read, and watching changes neither pixels nor work") {
  constexpr i32 screen = 0x8000;
  constexpr i32 sheet = Driver::free_memory;
  constexpr u32 texel = sheet + 9;
  constexpr u32 pixel = screen + 4 * 16 + 4;
  const std::vector<std::pair<std::string, std::vector<i32>>> commands{
      {"fill_ellipse", {4, 4, 5, 2, 1}},
      {"draw_ellipse", {4, 6, 5, 2, 1}},
      {"fill_triangle", {0, 0, 15, 0, 0, 15, 1}},
      {"draw_sprite", {4, 4, sheet, 0, 0}},
      {"draw_sprite_turned", {5, 5, sheet, 0, 0, 10, 400}},
      {"draw_stretched", {3, 3, 9, 9, sheet, 0, 0, 2, 2, 0}},
      {"draw_textured_triangle", {sheet, 0}}};
  for (const auto& command : commands) {
    const std::string& name = command.first;
    CAPTURE(name);
    const auto drawn_under = [&](Probe* probe) {
      Driver driver("srisc");
      driver.write(sheet, Sheet::header({2, 2}, 1, 3) + "\1\2\3\1");
      driver.call("open_screen", {16, 16, screen});
      driver.call("set_pattern", {0xA5A5});
      driver.call("swap_colour", {1, 77});
      driver.call("set_corner", {2, 15, 0, 32, 0, 1});
      driver.call("set_corner", {3, 0, 15, 0, 32, 1});
      driver.probe = probe;
      driver.call(name, command.second);
      CHECK(driver.machine().memory().unit(pixel) == 77);
      return std::pair(driver.machine().draw().pixels, driver.card().load());
    };
    Probe probe(0x10000);
    probe.mark(pixel, 1, mask_of(Access::Write));
    probe.mark(texel, 1, mask_of(Access::Read));
    CHECK((drawn_under(nullptr) == drawn_under(&probe)));
    CHECK(std::ranges::count(probe.hits, pixel, &Probe::Hit::address) > 0);
    CHECK((std::ranges::count(probe.hits, texel, &Probe::Hit::address) > 0) ==
          (std::ranges::count(command.second, sheet) > 0));
  }
}

TEST_CASE("a fade changes what is shown, and leaves the palette and the pixels") {
  on_card_machines([](std::string_view machine) {
    const Driver driver(machine);
    if (machine != "ngaro") driver.call("open_screen", {4, 4, 0});
    driver.call("set_colour", {5, 200, 100, 0});
    driver.call("clear_screen", {5});
    const auto shown_at = [&](i32 percent) {
      driver.call("set_fade", {0, 100, 255, percent});
      return driver.machine().draw().to_bitmap().at({1, 1});
    };
    CHECK(shown_at(25) == Colour{150, 100, 64});
    CHECK(shown_at(130) == Colour{0, 100, 255});
    driver.call("set_colour", {6, 0, 0, 0});
    CHECK(driver.call("get_pixel", {1, 1}) == 5);
    CHECK(shown_at(-4) == Colour{200, 100, 0});
  });
}

TEST_CASE("drawing goes into a sprite with a camera and clipping of its own, and then to the screen as before") {
  on_card_machines([](std::string_view machine) {
    constexpr i32 sheet = Driver::free_memory;
    const Driver driver(machine);
    driver.write(sheet, Sheet::header({900, 2}, 3, 0));
    driver.call("open_screen", {8, 8, 0});
    driver.call("set_camera", {100, 0});
    driver.call("set_clip", {0, 0, 3, 8});
    driver.call("draw_into", {sheet, 0});
    driver.call("set_camera", {5, 5});
    driver.call("draw_into", {sheet, 1});
    driver.call("fill_rectangle", {897, -5, 50, 50, 6});
    CHECK(driver.call("get_pixel", {899, 1}) == 6);
    CHECK(std::ranges::count(driver.machine().draw().pixels, 0) == 64);
    driver.call("draw_into", {0, 0});
    for (const i32 sprite : {0, 1, 2}) driver.call("draw_sprite", {100 - 896, 2 * sprite, sheet, sprite, 0});
    const Picture picture = driver.machine().draw();
    CHECK(std::ranges::count(picture.pixels, 6) == 4);
    CHECK(picture.at({1, 2}) + picture.at({2, 3}) == 12);
    driver.call("draw_into", {sheet, 0});
    driver.call("open_screen", {8, 8, 0});
    driver.call("clear_screen", {1});
    CHECK(driver.machine().draw().at({7, 7}) == 1);
  });
}

TEST_CASE("a wrong argument of a new drawing command is a fault that names it") {
  constexpr i32 sheet = Driver::free_memory;
  const std::vector<std::tuple<std::string, std::vector<i32>, std::string>> cases{
      {"fill_circle", {0, 0, -1, 0}, "the radius must be at least 0, not -1"},  // This is edition 1.
      {"set_text_style", {1, 8}, "the style must be from 0 to 7, not 8"},
      {"fill_ellipse", {0, 0, 1, 40000, 0}, "the radius down must be from 0 to 32767, not 40000"},
      {"draw_sprite_turned", {0, 0, sheet, 4, 0, 0, 100}, "the sprite must be from 0 to 3, not 4"},
      {"draw_stretched",
       {0, 0, 5, 5, sheet, 100, 0, 41, 2, 0},
       "the part of 41x2 at 100, 0 is not within the sheet's 140x4"},
      {"set_corner", {0, 0, 0, 0, 0, 1}, "the corner must be from 1 to 3, not 0"},
      {"set_corner", {1, 0, 0, 0, 0, 0}, "the depth must be from 1 to 1000000, not 0"},
      {"draw_into", {sheet + 1, 0}, "was not made by .sheet"},
      {"swap_colour", {1, 256}, "the colour must be from 0 to 255, not 256"},
      {"use_font", {sheet, 0}, "a font's characters have at most 64x64 pixels, not 70x2"}};
  for (const auto& [name, arguments, cause] : cases) {
    const Driver driver("srisc");
    driver.write(sheet, Sheet::with_columns(Sheet::header({70, 2}, 4, 0) + std::string(560, '\0'), 2));
    driver.call("open_screen", {8, 8, 0});
    CHECK(driver.attempt(name, arguments) == Step::Fault);
    CHECK(driver.machine().fault_cause() == Having{name + ": "});
    CHECK(driver.machine().fault_cause() == Having{cause});
  }
}

}  // namespace
}  // namespace curio
