// Tests the card's drawing commands, mostly against a plain reference.

#include "engine/base/font.hpp"
#include "engine/hardware/graphics/sheet.hpp"
#include "engine/hardware/graphics/tile_map.hpp"
#include "tests/card/comparison.hpp"

namespace curio {
namespace {

bool on_line(i64 x, i64 y, i64 x1, i64 y1, i64 x2, i64 y2) {
  if (std::abs(y2 - y1) > std::abs(x2 - x1)) return on_line(y, x, y1, x1, y2, x2);
  if (x1 > x2) return on_line(x, y, x2, y2, x1, y1);
  if (x < x1 || x > x2) return false;
  return y == y1 + (x1 == x2 ? 0 : std::llround(static_cast<long double>((x - x1) * (y2 - y1)) / (x2 - x1)));
}

bool in_disc(i64 x, i64 y, i64 radius) { return radius >= 0 && x * x + y * y <= radius * radius + radius; }

/// Gives random commands of edition 1.
class FirstCommands : public Comparison {
 public:
  FirstCommands(std::string_view machine, i32 address) : Comparison(machine, address) {
    std::string bytes = TileMap::header(map_size, 2, /*shown=*/1, sheet);
    for (u16& cell : cells_) append_number(bytes, cell = TileMap::cell_of(number(-1, 3), random.below(4)), 2);
    driver.write(map, bytes);
  }

  void draw_something() { expect(call_random_command()); }

 private:
  static constexpr Size map_size{7, 6};
  static constexpr i32 map = free_memory;
  static constexpr i32 words = free_memory + 0x100;

  Shape layer_at(i32 left, i32 top, size_t layer) const {
    return [=, this](i64 x, i64 y) -> std::optional<u8> {
      x -= left;
      y -= top;
      if (!between(x, 0, map_size.width * tile.width) || !between(y, 0, map_size.height * tile.height))
        return std::nullopt;
      const int cell =
          cells_[layer * map_size.area() + static_cast<size_t>(y / tile.height * map_size.width + x / tile.width)];
      return cell % 4096 == 0 ? std::nullopt
                              : sprite_pixel(cell % 4096 - 1, cell >> 13, x % tile.width, y % tile.height);
    };
  }

  Shape call_text_command(i32 left, i32 top, u8 colour) {
    const i32 scale = number(1, 2);
    const i32 alignment = number(0, 2);
    const bool large = random.one_in(3);
    call("set_text_style", {scale, alignment + (large ? 4 : 0)});
    const i32 value = number(-999, 999);
    const bool is_number = random.one_in(2);
    const std::vector<std::u32string> lines =
        is_number ? std::vector{digits_of(value)} : std::vector<std::u32string>{U"gé", U"", U"W !"};
    driver.write(words, std::string("gé\n\nW !") + '\0');
    call(is_number ? "draw_number" : "draw_text", {left, top, is_number ? value : words, colour});
    const Size size = large ? glyph_size : small_glyph_size;
    return plain(colour, [=](i64 x, i64 y) {
      const i64 pitch = large ? 16 : 9;
      if (!between(y, top, std::ssize(lines) * pitch * scale)) return false;
      y = (y - top) / scale;
      const std::u32string& line = lines[static_cast<size_t>(y / pitch)];
      x -= left - (std::ssize(line) * size.width - 1) * scale * alignment / 2;
      if (!between(x, 0, std::ssize(line) * size.width * scale)) return false;
      const char32_t character = line[static_cast<size_t>(x / scale / size.width)];
      return is_lit(large ? glyph_of(character) : small_glyph_of(character), static_cast<int>(x / scale % size.width),
                    static_cast<int>(y % pitch));
    });
  }

  static std::u32string digits_of(i32 value) {
    const std::string digits = std::to_string(value);
    return {digits.begin(), digits.end()};
  }

  Shape call_random_command() {
    const i32 a = place();
    const i32 b = place();
    const i32 c = extent();
    const i32 d = extent();
    const auto colour = static_cast<u8>(random.word());
    const auto in_box = [=](i64 x, i64 y, i64 inset) {
      return between(x, a + inset, c - 2 * inset) && between(y, b + inset, d - 2 * inset);
    };
    switch (random.below(13)) {
      case 0: set_random_camera(); return nullptr;
      case 1: set_random_clip({a, b, c, d}); return nullptr;
      case 2: call("clear_screen", {colour}); return plain(colour, [](i64, i64) { return true; });
      case 3: call("draw_pixel", {a, b, colour}); return plain(colour, [=](i64 x, i64 y) { return x == a && y == b; });
      case 4: {
        const Point end{place(), place()};
        call("draw_line", {a, b, end.x, end.y, colour});
        return plain(colour, [=](i64 x, i64 y) { return on_line(x, y, a, b, end.x, end.y); });
      }
      case 5:
        call("fill_rectangle", {a, b, c, d, colour});
        return plain(colour, [=](i64 x, i64 y) { return in_box(x, y, 0); });
      case 6:
        call("draw_rectangle", {a, b, c, d, colour});
        return plain(colour, [=](i64 x, i64 y) { return in_box(x, y, 0) && !in_box(x, y, 1); });
      case 7:
        call("fill_circle", {a, b, c, colour});
        return plain(colour, [=](i64 x, i64 y) { return in_disc(x - a, y - b, c); });
      case 8:
        call("draw_circle", {a, b, c, colour});
        return plain(colour, [=](i64 x, i64 y) {
          return in_disc(x - a, y - b, c) && (!in_disc(x - a, y - b, c - 1) || !in_disc(std::abs(x - a) + 1, y - b, c));
        });
      case 9: return call_text_command(a, b, colour);
      case 10:
        call("draw_sprite", {a, b, sheet, c % 4, d % 8});
        return [=, this](i64 x, i64 y) { return sprite_pixel(c % 4, d % 8, x - a, y - b); };
      case 11: call("draw_map", {a, b, map}); return layer_at(a, b, 0);
      default: call("draw_layer", {a, b, map, 1}); return layer_at(a, b, 1);
    }
  }

  std::vector<u16> cells_ = std::vector<u16>(2 * map_size.area());
};

TEST_CASE("every drawing command matches a plain reference, in memory and on the card's own screen") {
  on_card_machines([](std::string_view machine) {
    for (const i32 address : {0, 0x8000}) {
      FirstCommands comparison(machine, address);
      for (int round = 0; round < 400; ++round) comparison.draw_something();
    }
  });
}

TEST_CASE("sprites, text and rectangles give the same pixels and cost the same work, watched or not") {
  constexpr Size screen{40, 30};
  Random random(3);
  for (int round = 0; round < 300; ++round) {
    CAPTURE(round);
    const Size size{1 + static_cast<int>(random.below(44)), 1 + static_cast<int>(random.below(12))};
    std::string sheet = Sheet::header(size, 1, random.one_in(4) ? Painter::transparent : 0);
    const u64 colours = random.one_in(2) ? 3 : 200;
    const u64 longest_run = random.one_in(2) ? 1 : 30;
    for (const size_t end = sheet.size() + size.area(); sheet.size() < end;)
      sheet.append(1 + random.below(longest_run), static_cast<char>(random.below(colours)));
    const u32 address = random.one_in(4) ? 200 : 2000;  // The first lies on the screen itself.
    const Point at{static_cast<int>(random.below(60)) - 15, static_cast<int>(random.below(20)) - 5};
    const u32 flips = random.one_in(2) ? 0 : random.below(EveryFlip + 1);
    const TextStyle style{static_cast<u8>(1 + random.below(3)), static_cast<u8>(random.below(16))};
    ColourSwaps swaps = no_swaps;
    swaps[1] = 2;
    const auto drawn_under = [&](Probe* probe) {
      Array<u8> memory(4000);
      memory.copy_in(address, sheet);
      WorkMeter meter{probe};
      Painter painter({&memory, 0, screen, /*is_memory=*/true}, meter);
      if (round % 5 == 0) painter.use_swaps(swaps);
      Sheet({memory, meter}, address).draw(painter, at.x, at.y, 0, flips);
      Lettering(style, std::nullopt).draw(painter, at.x, at.y + 10, "i W", 1);
      painter.fill(Box::at(at.y, at.x, size.width, size.height), 7);
      return std::pair(fingerprint(memory.page(0)), meter.work);
    };
    Probe probe(4000);
    probe.mark(0, 4000, mask_of(Access::Read) | mask_of(Access::Write));
    CHECK(drawn_under(nullptr) == drawn_under(&probe));
  }
}

TEST_CASE("a watchpoint sees exactly the rectangles that cover it") {
  constexpr Size screen{200, 60};  // Three pages.
  Random random(5);
  for (int round = 0; round < 300; ++round) {
    CAPTURE(round);
    const Box box = Box::at(random.below(190), random.below(40), 1 + random.below(10), 1 + random.below(20));
    const auto near = [&](i64 first, i64 end) {
      return static_cast<int>(std::max<i64>(0, random.pick(std::array{first - 1, first, end - 1, end})));
    };
    const Point watched{near(box.left, box.right), near(box.top, box.bottom)};
    Array<u8> memory(screen.area());
    Probe probe(screen.area());
    probe.mark(screen.index_of(watched), 1, mask_of(Access::Write));
    WorkMeter meter{&probe};
    Painter({&memory, 0, screen, /*is_memory=*/true}, meter).fill(box, 1);
    CHECK(probe.hits.size() == memory[screen.index_of(watched)]);
  }
}

TEST_CASE("a watchpoint that is set on a screen after it has been drawn on sees the next drawing") {
  constexpr Size screen{20, 10};
  Array<u8> memory(1000);
  Probe probe(memory.size());
  for (const u32 address : {0, 999}) probe.mark(address, 1, mask_of(Access::Write));
  WorkMeter meter{&probe};
  const auto hits_of_fill = [&] {
    Painter({&memory, 100, screen, /*is_memory=*/true}, meter).fill(Box::at(0, 0, 5, 5), 1);
    return probe.hits.size();
  };
  CHECK(hits_of_fill() == 0);
  probe.mark(101, 1, mask_of(Access::Write));
  CHECK(hits_of_fill() == 1);
}

TEST_CASE("shapes at the ends of 32 bits are drawn, and cost only what shows") {
  constexpr i32 least = std::numeric_limits<i32>::min();
  constexpr i32 most = std::numeric_limits<i32>::max();
  const Driver driver("srisc");
  driver.call("open_screen", {8, 8, 0});
  driver.call("fill_circle", {least, least, most, 1});
  CHECK(driver.call("get_pixel", {0, 0}) == 0);
  driver.call("fill_circle", {100, 100, most, 2});
  driver.call("draw_line", {least, least, most, most, 3});
  driver.call("draw_rectangle", {6, -5, most, most, 4});
  const Picture picture = driver.machine().draw();
  CHECK(std::vector(picture.pixels.begin() + 8, picture.pixels.begin() + 16) ==
        std::vector<u8>{2, 3, 2, 2, 2, 2, 4, 2});
  driver.call("set_camera", {most, least});
  driver.call("draw_pixel", {most, least, 5});
  CHECK(driver.machine().draw().at({0, 0}) == 5);
  CHECK(driver.card().load() < 0.001);
}

TEST_CASE("on Ngaro, commands draw on the machine's own screen until another is opened") {
  const Driver driver("ngaro");
  driver.call("draw_pixel", {799, 479, 7});
  CHECK(driver.machine().memory().unit(6'383'999) == 7);
  driver.call("set_colour", {7, 1, 2, 3});
  CHECK(driver.machine().draw().to_bitmap().at({799, 479}) == Colour{1, 2, 3});
  driver.call("open_screen", {16, 8, 6'000'000});
  driver.session->send(InputEvent::move({700, 400}));
  run_frames(*driver.session, 1);
  CHECK(driver.machine().draw().size == Size{16, 8});
  CHECK(driver.card().read(Card::X) == 15);
  driver.call("open_screen", {0, 0, 0});
  CHECK(driver.machine().draw().size == Size{800, 480});
}

TEST_CASE("a map's tiles are read, changed, counted, taken and put back by their places in pixels") {
  on_card_machines([](std::string_view machine) {
    const Driver driver(machine);
    constexpr i32 sheet = Driver::free_memory;
    constexpr i32 map = sheet + 0x100;
    driver.write(sheet, Sheet::header({4, 2}, 3, 0));
    driver.write(map, TileMap::header({3, 2}, 2, 3, sheet));
    for (const auto& [x, y] : {Point{4, 0}, {11, 3}, {12, 0}, {-1, 0}}) driver.call("set_tile", {map, 1, x, y, 2});
    CHECK(driver.call("get_tile", {map, 1, 7, 1}) == 2);
    for (const auto& [x, y] : {Point{3, 1}, {8, 1}, {7, 2}, {12, 3}, {-1, -1}})
      CHECK(driver.call("get_tile", {map, 1, x, y}) == -1);
    CHECK(driver.call("count_tiles", {map, 0, 0, 0, 12, 4}) == 0);
    CHECK(driver.call("count_tiles", {map, 1, -50, -50, 100, 100}) == 2);
    CHECK(driver.call("count_tiles", {map, 1, 0, 0, 4, 4}) == 0);
    CHECK(driver.call("take_tiles", {map, 1, 1, 0, 4, 4}) == 1);
    CHECK(driver.call("get_tile", {map, 1, 4, 0}) == -1);
    CHECK(driver.call("count_tiles", {map, 1, 0, 0, 12, 4}) == 1);
    driver.call("restore_tiles", {map});
    CHECK(driver.call("get_tile", {map, 1, 4, 0}) == 2);
  });
}

}  // namespace
}  // namespace curio
