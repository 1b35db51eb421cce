#include "engine/hardware/graphics/painter.hpp"

#include <algorithm>
#include <array>
#include <vector>

namespace curio {
namespace {

constexpr u64 work_of_run(u64 pixels) { return 4 + pixels / 4; }

/// Sprites' rows are short, and a call of memcpy for each would take longer than the copying.
void copy_short(u8* to, const u8* from, size_t count) {
  if (count < sizeof(u64)) {
    for (size_t at = 0; at < count; ++at) to[at] = from[at];
    return;
  }
  for (size_t at = 0; at + sizeof(u64) < count; at += sizeof(u64)) store(to + at, load<u64>(from + at));
  store(to + count - sizeof(u64), load<u64>(from + count - sizeof(u64)));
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

/// Copies the pixels that are not `clear`, and returns the work. It takes eight at a time and does not branch on them,
/// since the host cannot predict a sprite's outline.
u64 copy_opaque(u8* to, const u8* from, size_t count, u8 clear) {
  constexpr u64 ones = 0x0101010101010101;
  constexpr u64 bit_gatherer = 0x0102040810204080;
  RunMeter meter;
  size_t at = 0;
  for (; at + sizeof(u64) <= count; at += sizeof(u64)) {
    const auto pixels = load<u64>(from + at);
    const u64 difference = pixels ^ ones * clear;
    const u64 opaque = (((difference & ones * 0x7F) + ones * 0x7F) | difference) >> 7 & ones;  // 1 or 0 in each byte.
    store(to + at, (pixels & opaque * 0xFF) | (load<u64>(to + at) & ~(opaque * 0xFF)));
    const RunMeter& eight = meter_of_eight[meter.phase][opaque * bit_gatherer >> 56];
    meter = {meter.work + eight.work, eight.phase};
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
  RunMeter meter;
  for (const Pixel pixel : pixels) {
    meter.pass(pixel != clear);
    if (pixel != clear) *to = swaps[pixel];
    ++to;
  }
  return meter.work;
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
bool Painter::may_notice(const Probe& probe, const Box& box) const {
  if (!probe.may_notice(index_of(box.left, box.top), extent_of(box))) return false;
  for (i64 y = box.top; y < box.bottom; ++y) {
    if (probe.may_notice(index_of(box.left, y), static_cast<size_t>(box.right - box.left))) return true;
  }
  return false;
}

u8* Painter::unwatched_bytes(const Box& box) {
  const size_t start = index_of(box.left, box.top);
  const Probe* const probe = meter_.probe;
  const bool is_watched = probe != nullptr && (surface_.is_memory ? may_notice(*probe, box)
                                                                  : probe->watched_device_region == surface_.region);
  return is_watched || surface_.region->unit_size() != 1 ? nullptr
                                                         : surface_.region->change_bytes(start, extent_of(box));
}

void Painter::fill(const Box& box, u8 colour) {
  ++meter_.work;
  const Box part = box.within(visible_);
  if (part.is_empty()) return;
  colour = swapped(colour);
  const auto width = static_cast<size_t>(part.right - part.left);
  const auto height = static_cast<size_t>(part.bottom - part.top);
  if (u8* const target = unwatched_bytes(part)) {
    const auto stride = static_cast<size_t>(surface_.size.width);
    for (size_t line = 0; line < height; ++line) std::memset(target + line * stride, colour, width);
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

bool Painter::blit(const Box& box, const u8* first, size_t stride, u32 clear) {
  const auto width = static_cast<size_t>(box.right - box.left);
  const auto height = static_cast<size_t>(box.bottom - box.top);
  const size_t source_extent = (height - 1) * stride + width;
  u8* const target = unwatched_bytes(box);
  if (target == nullptr ||
      (std::less<const u8*>()(first, target + extent_of(box)) && std::less<const u8*>()(target, first + source_extent)))
    return false;

  const bool is_opaque = clear > 0xFF || std::memchr(first, static_cast<int>(clear), source_extent) == nullptr;
  u64 work = width * height;
  for (size_t line = 0; line < height; ++line) {
    const u8* const from = first + line * stride;
    u8* const to = target + line * static_cast<size_t>(surface_.size.width);
    if (swaps_ != nullptr) {
      work += copy_swapped(to, std::span(from, width), clear, *swaps_);
    } else if (is_opaque) {
      copy_short(to, from, width);
      work += work_of_run(width);
    } else {
      work += copy_opaque(to, from, width, static_cast<u8>(clear));
    }
  }
  meter_.work += work;
  return true;
}

u8 Painter::pixel(i64 x, i64 y) const {
  if (Box::at(x, y, 1, 1).within(visible_).is_empty()) return 0;
  if (meter_.probe != nullptr && surface_.is_memory)
    meter_.probe->note_range(Access::Read, static_cast<u32>(index_of(x, y)), 1);
  return static_cast<u8>(surface_.region->unit(index_of(x, y)));
}

}  // namespace curio
