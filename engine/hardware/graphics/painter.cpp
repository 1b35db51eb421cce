#include "engine/hardware/graphics/painter.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

namespace curio {
namespace {

constexpr u64 work_of_run(u64 pixels) { return 4 + pixels / 4; }

/// Fills rows of one to two Words each.
template <class Word>
void fill_narrow_rows(u8* to, size_t width, size_t height, size_t stride, u8 colour) {
  const auto word = static_cast<Word>(u64{0x0101010101010101} * colour);
  for (; height > 0; --height, to += stride) {
    store(to, word);
    store(to + width - sizeof word, word);
  }
}

/// Games fill many columns and dots, and a call of memset for each row of those would take longer than the filling.
void fill_rows(u8* to, size_t width, size_t height, size_t stride, u8 colour) {
  if (width <= 2) return fill_narrow_rows<u8>(to, width, height, stride, colour);
  if (width <= 4) return fill_narrow_rows<u16>(to, width, height, stride, colour);
  if (width <= 8) return fill_narrow_rows<u32>(to, width, height, stride, colour);
  if (width <= 16) return fill_narrow_rows<u64>(to, width, height, stride, colour);
  for (; height > 0; --height, to += stride) std::memset(to, colour, width);
}

/// Copies rows of at least eight pixels. Sprites' rows are short, and a call of memcpy for each would take longer than
/// the copying.
void copy_rows(u8* to, size_t width, size_t height, size_t stride, const u8* from, std::ptrdiff_t down) {
  const size_t last = width - sizeof(u64);
  for (std::ptrdiff_t offset = 0; height > 0; --height, to += stride, offset += down) {
    const u8* const row = from + offset;
    store(to, load<u64>(row));
    for (size_t at = sizeof(u64); at < last; at += sizeof(u64)) store(to + at, load<u64>(row + at));
    store(to + last, load<u64>(row + last));
  }
}

/// Adds up `work_of_run` over the runs of opaque pixels in a row, as the pixels come.
struct RunMeter {
  constexpr void pass(bool is_opaque) {
    if (is_opaque && phase == 0) work += u32{work_of_run(0)};
    phase = is_opaque ? phase % 4 + 1 : 0;
    if (phase == 4) ++work;
  }

  u32 work = 0;
  u32 phase = 0;  ///< 0 outside a run. Inside, it counts the pixels from 1 to 4, over and over.
};

/// What eight pixels do to a RunMeter, by its phase and by a bit for each opaque pixel.
constexpr auto meter_of_eight = [] {
  std::array<std::array<RunMeter, 256>, 5> table{};
  for (u32 phase = 0; phase < table.size(); ++phase) {
    for (u32 opaque = 0; opaque < 256; ++opaque) {
      table[phase][opaque].phase = phase;
      for (u32 pixel = 0; pixel < 8; ++pixel) table[phase][opaque].pass((opaque >> pixel & 1) != 0);
    }
  }
  return table;
}();

/// Copies the pixels that are not `clear`, and returns the work. It takes eight at a time and does not branch on single
/// ones, since the host cannot predict a sprite's outline.
u64 copy_opaque(u8* to, const u8* from, size_t count, u8 clear) {
  constexpr u64 ones = 0x0101010101010101;
  constexpr u64 bit_gatherer = 0x0102040810204080;
  // Most rows of a backdrop are all sky or all land, and the C library is quickest with those.
  constexpr size_t long_row = 48;
  if (count >= long_row && from[0] == clear && std::memcmp(from, from + 1, count - 1) == 0) return 0;
  if (count >= long_row && from[0] != clear && std::memchr(from, clear, count) == nullptr) {
    std::memcpy(to, from, count);
    return work_of_run(count);
  }
  RunMeter meter;
  size_t at = 0;
  for (; at + sizeof(u64) <= count; at += sizeof(u64)) {
    const auto pixels = load<u64>(from + at);
    const u64 difference = pixels ^ ones * clear;
    const u64 opaque = (((difference & ones * 0x7F) + ones * 0x7F) | difference) >> 7 & ones;  // 1 or 0 in each byte.
    if (difference == 0) {
      meter.phase = 0;
    } else if (opaque == ones && meter.phase != 0) {
      store(to + at, pixels);
      meter.work += u32{work_of_run(sizeof(u64)) - work_of_run(0)};
    } else {
      store(to + at, (pixels & opaque * 0xFF) | (load<u64>(to + at) & ~(opaque * 0xFF)));
      const RunMeter& eight = meter_of_eight[meter.phase][opaque * bit_gatherer >> 56];
      meter = {meter.work + eight.work, eight.phase};
    }
  }
  for (; at < count; ++at) {
    meter.pass(from[at] != clear);
    if (from[at] != clear) to[at] = from[at];
  }
  return meter.work;
}

/// Copies the pixels that are not `clear` through a table, and returns the work.
template <class Pixel>
u64 copy_swapped(u8* to, std::span<const Pixel> pixels, u32 clear, const ColourSwaps& swaps) {
  u64 work = 0;
  for (size_t at = 0; at < pixels.size(); ++at) {
    const size_t start = at;
    for (; at < pixels.size() && pixels[at] != clear; ++at) to[at] = swaps[pixels[at]];
    if (at != start) work += work_of_run(at - start);
  }
  return work;
}

}  // namespace

void Painter::write(i64 x, i64 y, size_t count, const auto& fill) {
  Region& region = *surface_.region;
  const size_t first = index_of(x, y);
  meter_.work += work_of_run(count);
  if (Probe* const probe = meter_.probe) {
    if (surface_.is_memory) {
      probe->note_range(Access::Write, static_cast<u32>(first), static_cast<u32>(count));
    } else {
      probe->note_device_write(region, first, count);
    }
  }
  u8* const bytes = region.change_bytes(first * region.unit_size(), count * region.unit_size());
  if (region.unit_size() == 1) {
    fill(std::span(bytes, count));
  } else {
    fill(std::span(reinterpret_cast<u32*>(bytes), count));
  }
}

// The memory from a box's first pixel to its last also holds the pixels beside the box.
bool Painter::is_plain(const Box& box) const {
  if (surface_.region->unit_size() != 1 || !surface_.is_memory) return false;
  const auto may_notice = [&](i64 y, size_t count) {
    return meter_.probe->may_notice(Access::Write, index_of(box.left, y), count);
  };
  if (!may_notice(box.top, extent_of(box))) return true;
  for (i64 y = box.top; y < box.bottom; ++y) {
    if (may_notice(y, static_cast<size_t>(box.right - box.left))) return false;
  }
  return true;
}

void Painter::fill(const Box& box, u8 colour) {
  ++meter_.work;
  const Box part = box.within(visible_);
  if (part.is_empty()) return;
  colour = swapped(colour);
  const auto width = static_cast<size_t>(part.right - part.left);
  const auto height = static_cast<size_t>(part.bottom - part.top);
  if (u8* const target = unwatched_bytes(part)) {
    fill_rows(target, width, height, static_cast<size_t>(surface_.size.width), colour);
    meter_.work += height * work_of_run(width);
    return;
  }
  for (i64 y = part.top; y < part.bottom; ++y)
    write(part.left, y, width, [&](auto units) { std::fill(units.begin(), units.end(), colour); });
}

void Painter::shade(const Box& box, u8 colour) {
  if (pattern_ == solid) return fill(box, colour);
  ++meter_.work;
  const Box part = box.within(visible_);
  if (part.is_empty()) return;
  std::vector<u16> pixels(static_cast<size_t>(part.right - part.left));
  for (i64 y = part.top; y < part.bottom; ++y) {
    const int bits = pattern_ >> (12 - 4 * ((y - camera_.y) & 3));
    for (i64 x = part.left - camera_.x; u16 & pixel : pixels)
      pixel = (bits & 8 >> (x++ & 3)) != 0 ? colour : transparent;
    row(part.left, y, pixels);
  }
}

void Painter::row(i64 x, i64 y, std::span<const u16> pixels) {
  meter_.work += pixels.size();
  if (u8* const target = unwatched_bytes(Box::at(x, y, std::ssize(pixels), 1))) {
    meter_.work += copy_swapped(target, pixels, transparent, swaps_ != nullptr ? *swaps_ : no_swaps);
    return;
  }
  for (auto start = pixels.begin(); start != pixels.end();) {
    const auto end = std::find(start, pixels.end(), transparent);
    if (end != start) {
      write(x + (start - pixels.begin()), y, static_cast<size_t>(end - start), [&](auto units) {
        std::transform(start, end, units.begin(), [&](u16 pixel) { return swapped(static_cast<u8>(pixel)); });
      });
    }
    start = end == pixels.end() ? end : end + 1;
  }
}

bool Painter::blit(const Box& box, const PixelGrid& source, u32 clear) {
  const auto width = static_cast<size_t>(box.right - box.left);
  const auto height = static_cast<size_t>(box.bottom - box.top);
  const auto to_right = static_cast<std::ptrdiff_t>(width - 1) * source.across;
  const auto to_bottom = static_cast<std::ptrdiff_t>(height - 1) * source.down;
  const std::span bytes(source.first + std::min<std::ptrdiff_t>(to_right, 0) + std::min<std::ptrdiff_t>(to_bottom, 0),
                        static_cast<size_t>(std::abs(to_right) + std::abs(to_bottom) + 1));
  u8* to = unwatched_bytes(box);
  const std::less<const u8*> is_below;
  if (to == nullptr || (is_below(bytes.data(), to + extent_of(box)) && is_below(to, bytes.data() + bytes.size())))
    return false;

  const bool is_opaque = clear > 0xFF || std::memchr(bytes.data(), static_cast<int>(clear), bytes.size()) == nullptr;
  const auto stride = static_cast<size_t>(surface_.size.width);
  const ColourSwaps* const swaps = swaps_;
  const auto [first, across, down] = source;
  u64 work = width * height;
  if (is_opaque && swaps == nullptr && across == 1 && width >= sizeof(u64)) {
    copy_rows(to, width, height, stride, first, down);
    meter_.work += work + height * work_of_run(width);
    return true;
  }
  std::vector<u8> gathered(across == 1 ? 0 : width);
  for (std::ptrdiff_t line = 0; line < static_cast<std::ptrdiff_t>(height); ++line, to += stride) {
    const u8* from = first + line * down;
    if (across != 1) {
      for (std::ptrdiff_t column = 0; u8 & pixel : gathered) pixel = from[column++ * across];
      from = gathered.data();
    }
    if (swaps != nullptr || clear > 0xFF) {
      work += copy_swapped(to, std::span(from, width), clear, swaps != nullptr ? *swaps : no_swaps);
    } else {
      work += copy_opaque(to, from, width, static_cast<u8>(clear));
    }
  }
  meter_.work += work;
  return true;
}

void Painter::stencil(i64 x, i64 y, std::span<const u8> rows, i64 side, u8 colour) {
  const Box whole = Box::at(x, y, 8 * side, std::ssize(rows) * side);
  u8* const target = is_plain_ && whole.within(visible_) == whole ? unwatched_bytes(whole) : nullptr;
  const auto size = static_cast<size_t>(side);
  const auto stride = static_cast<size_t>(surface_.size.width);
  const u8 ink = swapped(colour);
  u64 squares = 0;
  for (size_t row = 0; row < rows.size(); ++row) {
    for (u8 bits = rows[row]; bits != 0;) {
      const int column = std::countl_zero(bits);
      bits ^= static_cast<u8>(0x80 >> column);
      if (target == nullptr) {
        fill(Box::at(x + column * side, y + static_cast<i64>(row) * side, side, side), colour);
        continue;
      }
      u8* const corner = target + (row * stride + static_cast<size_t>(column)) * size;
      *corner = ink;
      if (size > 1) fill_rows(corner, size, size, stride, ink);
      ++squares;
    }
  }
  meter_.work += squares * (1 + size * work_of_run(size));
}

u8 Painter::pixel(i64 x, i64 y) const {
  if (Box::at(x, y, 1, 1).within(visible_).is_empty()) return 0;
  if (meter_.probe != nullptr && surface_.is_memory)
    meter_.probe->note_range(Access::Read, static_cast<u32>(index_of(x, y)), 1);
  return static_cast<u8>(surface_.region->unit(index_of(x, y)));
}

}  // namespace curio
