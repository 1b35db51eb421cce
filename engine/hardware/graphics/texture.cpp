#include "engine/hardware/graphics/texture.hpp"

#include <algorithm>
#include <cmath>

#include "engine/base/trigonometry.hpp"
#include "engine/hardware/graphics/quotient.hpp"

namespace curio {
namespace {

/// Returns the pixels that the turned box may touch.
Box bounds_of(const TurnedBox& target) {
  const auto& [pivot_x, pivot_y, box, turn] = target;
  std::array<i64, 4> xs{};
  std::array<i64, 4> ys{};
  for (size_t corner = 0; corner < xs.size(); ++corner) {
    const i64 x = corner % 2 == 0 ? box.left : box.right;
    const i64 y = corner / 2 == 0 ? box.top : box.bottom;
    xs[corner] = (pivot_x + (x * turn.cosine - y * turn.sine) / Turn::one) / TurnedBox::pixel;
    ys[corner] = (pivot_y + (x * turn.sine + y * turn.cosine) / Turn::one) / TurnedBox::pixel;
  }
  // The sine and the cosine are rounded, which moves a corner a little for each length of the box.
  const i64 reach = std::max({-box.left, -box.top, box.right, box.bottom});
  const i64 margin = 1 + 4 * reach / Turn::one / TurnedBox::pixel;
  return {std::ranges::min(xs) - margin, std::ranges::min(ys) - margin, std::ranges::max(xs) + 1 + margin,
          std::ranges::max(ys) + 1 + margin};
}

/// One of a texture's two coordinates at a pixel of the surface, and its steps to the neighbouring pixels.
struct TextureAxis {
  Quotient at;
  Quotient across;
  Quotient down;
};

/// Reads the texture along a row of the surface. The row crosses the texture at most once.
template <bool is_watched>
void sample_row(std::span<u16> pixels, const SheetTexture& texture, TextureAxis u, TextureAxis v) {
  const auto is_inside = [&, width = texture.width(), height = texture.height()] {
    return static_cast<u64>(u.at.whole()) < width && static_cast<u64>(v.at.whole()) < height;
  };
  std::ranges::fill(pixels, Painter::transparent);
  auto pixel = pixels.begin();
  for (; pixel != pixels.end() && !is_inside(); ++pixel, u.at += u.across, v.at += v.across) {
  }
  for (; pixel != pixels.end() && is_inside(); ++pixel, u.at += u.across, v.at += v.across) {
    const auto x = static_cast<u64>(u.at.whole());
    const auto y = static_cast<u64>(v.at.whole());
    *pixel = is_watched ? texture.pixel(x, y) : texture.unwatched_pixel(x, y);
  }
}

}  // namespace

SheetTexture::SheetTexture(const Sheet& sheet, const Box& part, u32 flips)
    : sheet_(sheet), probe_(sheet.watching_probe()) {
  constexpr u64 work_of_starting = 300;
  const u32 origin = sheet.address_at(0, 0);
  columns_.reserve(static_cast<size_t>(part.right - part.left));
  rows_.reserve(static_cast<size_t>(part.bottom - part.top));
  for (i64 x = part.left; x < part.right; ++x) columns_.push_back(sheet.address_at(x, 0) - origin);
  for (i64 y = part.top; y < part.bottom; ++y) rows_.push_back(sheet.address_at(0, y));
  if ((flips & FlipDiagonal) != 0) std::swap(columns_, rows_);
  if ((flips & FlipX) != 0) std::ranges::reverse(columns_);
  if ((flips & FlipY) != 0) std::ranges::reverse(rows_);
  sheet.memory().charge(work_of_starting + 2 * (columns_.size() + rows_.size()));
}

Turn Turn::of_degrees(i64 degrees) {
  return {std::llround(sine_of_degrees(degrees + 90) * one), std::llround(sine_of_degrees(degrees) * one)};
}

void draw_texture(Painter& painter, const SheetTexture& texture, const TurnedBox& target) {
  const auto& [pivot_x, pivot_y, box, turn] = target;
  const Box part = bounds_of(target).within(painter.visible());
  if (box.is_empty() || part.is_empty()) return;

  // Turning the first pixel's centre back about the pivot gives its place in the box.
  const i128 x = part.left * TurnedBox::pixel + TurnedBox::pixel / 2 - pivot_x;
  const i128 y = part.top * TurnedBox::pixel + TurnedBox::pixel / 2 - pivot_y;
  const auto axis = [&](i64 along_x, i64 along_y, i64 start, i64 end, i128 pixels) {
    const i64 length = (end - start) * Turn::one;
    return TextureAxis{{(x * along_x + y * along_y - i128{start} * Turn::one) * pixels, length},
                       {pixels * along_x * TurnedBox::pixel, length},
                       {pixels * along_y * TurnedBox::pixel, length}};
  };
  TextureAxis u = axis(turn.cosine, turn.sine, box.left, box.right, texture.width());
  TextureAxis v = axis(-turn.sine, turn.cosine, box.top, box.bottom, texture.height());

  std::vector<u16> pixels(static_cast<size_t>(part.right - part.left));
  for (i64 row = part.top; row < part.bottom; ++row, u.at += u.down, v.at += v.down) {
    (texture.is_watched() ? sample_row<true> : sample_row<false>)(pixels, texture, u, v);
    painter.charge(2 * pixels.size());
    painter.row(part.left, row, pixels);
  }
}

}  // namespace curio
