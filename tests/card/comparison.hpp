// Compares the card's drawing with a plain reference, which says for one pixel at a time what a command puts there.
#pragma once

#include "engine/hardware/graphics/sheet.hpp"
#include "tests/card/driver.hpp"

namespace curio {

/// Says for one point what a command draws there, if anything.
using Shape = std::function<std::optional<u8>(i64 x, i64 y)>;

inline Shape plain(u8 colour, std::function<bool(i64, i64)> covers) {
  return [colour, covers = std::move(covers)](i64 x, i64 y) {
    return covers(x, y) ? std::optional(colour) : std::nullopt;
  };
}

inline bool between(i64 value, i64 first, i64 count) { return value >= first && value < first + count; }

/// A card with a small screen and a sheet of random sprites, and the picture that it should show.
class Comparison {
 public:
  static constexpr Size screen{44, 30};
  static constexpr Size tile{5, 4};
  static constexpr int sprite_count = 6;
  static constexpr int sheet_columns = 3;
  static constexpr u8 clear = 9;
  static constexpr i32 sheet = Driver::free_memory;
  static constexpr i32 free_memory = sheet + 0x100;

  Comparison(std::string_view machine, i32 address) : driver(machine) {
    driver.call("open_screen", {screen.width, screen.height, address});
    for (size_t index = 0; index < sprite_count * tile.area(); ++index)
      sprites_ += static_cast<char>(random.one_in(3) ? clear : random.below(16));
    driver.write(sheet, Sheet::with_columns(Sheet::header(tile, sprite_count, clear) + sprites_, sheet_columns));
  }

  i32 number(i32 least, i32 most) {
    return least + static_cast<i32>(random.below(static_cast<u64>(i64{most} - least + 1)));
  }
  i32 far() const { return driver.is_narrow() ? 30'000 : 100'000'000; }
  i32 place() { return random.one_in(12) ? number(-far(), far()) : number(-15, 55); }
  i32 extent() { return random.one_in(12) ? number(0, far()) : number(0, 25); }

  void call(std::string_view name, const std::vector<i32>& arguments) {
    last_ = name;
    for (const i32 argument : arguments) last_ += fmt::format(" {}", argument);
    driver.call(name, arguments);
    if (driver.card().load() > 0.5) run_frames(*driver.session, 1);
  }
  void set_random_camera() {
    camera = random.one_in(2) ? Point() : Point{number(-20, 20), number(-20, 20)};
    call("set_camera", {camera.x, camera.y});
  }
  void set_random_clip(const std::vector<i32>& box) {
    clip_ = random.one_in(3) ? box : std::vector{0, 0, 800, 480};
    call("set_clip", clip_);
  }

  /// A pixel of the picture that the sheet was cut from.
  std::optional<u8> sheet_pixel(i64 x, i64 y) const {
    const i64 sprite = y / tile.height * sheet_columns + x / tile.width;
    const auto colour = static_cast<u8>(
        sprites_.at(static_cast<size_t>((sprite * tile.height + y % tile.height) * tile.width + x % tile.width)));
    return colour == clear ? std::nullopt : std::optional(colour);
  }
  static Size flipped(Size size, i32 flips) {
    return (flips & FlipDiagonal) != 0 ? Size{size.height, size.width} : size;
  }
  /// A pixel of a part of that picture, once it is flipped.
  std::optional<u8> part_pixel(Point corner, Size part, i32 flips, i64 x, i64 y) const {
    const Size size = flipped(part, flips);
    if (!between(x, 0, size.width) || !between(y, 0, size.height)) return std::nullopt;
    if ((flips & FlipX) != 0) x = size.width - 1 - x;
    if ((flips & FlipY) != 0) y = size.height - 1 - y;
    if ((flips & FlipDiagonal) != 0) std::swap(x, y);
    return sheet_pixel(corner.x + x, corner.y + y);
  }
  std::optional<u8> sprite_pixel(i32 sprite, i32 flips, i64 x, i64 y) const {
    return part_pixel({sprite % sheet_columns * tile.width, sprite / sheet_columns * tile.height}, tile, flips, x, y);
  }

  /// Checks that the last command drew the shape and nothing else.
  void expect(const Shape& shape) {
    for (int y = 0; y < screen.height; ++y) {
      for (int x = 0; x < screen.width; ++x) {
        const std::optional<u8> colour =
            shape && is_within_clip({x, y}) ? shape(x + camera.x, y + camera.y) : std::nullopt;
        if (colour) expected_[screen.index_of({x, y})] = swaps[*colour];
      }
    }
    INFO(last_);
    REQUIRE((driver.machine().draw().pixels == expected_));
    const Point spot{number(-2, screen.width + 2), number(-2, screen.height + 2)};
    CHECK(driver.call("get_pixel", {spot.x + camera.x, spot.y + camera.y}) ==
          (screen.contains(spot) && is_within_clip(spot) ? expected_[screen.index_of(spot)] : 0));
  }

  Random random{13};
  Driver driver;
  Point camera;
  ColourSwaps swaps = no_swaps;

 private:
  bool is_within_clip(Point point) const {
    return between(point.x, clip_[0], clip_[2]) && between(point.y, clip_[1], clip_[3]);
  }

  std::string sprites_;
  std::vector<i32> clip_{0, 0, 800, 480};
  std::vector<u8> expected_ = std::vector<u8>(screen.area());
  std::string last_;
};

}  // namespace curio
