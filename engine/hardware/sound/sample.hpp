// A recorded sound as it lies in a guest's memory, and a voice's place in one. docs/card.md describes the format.
#pragma once

#include <optional>

#include "engine/hardware/sound/synthesizer.hpp"

namespace curio {

/// A sample's header. Its sample points follow it, each a signed level. Lengths and the loop's ends count points.
struct Sample {
  static constexpr u32 header_size = 16;

  using Header = std::array<u8, header_size>;

  /// Returns nothing unless the header makes sense.
  static std::optional<Sample> from(const Header& bytes);
  /// Reads the header that is at an address, which must be in memory.
  static std::optional<Sample> from(const Region& memory, u32 address);
  /// Returns nothing unless a sample that makes sense lies wholly in memory there.
  static std::optional<Sample> at(const Region& memory, u32 address);
  std::string header() const;
  /// The bytes of the header and the points.
  u64 size() const { return header_size + u64{length} * bits / 8; }

  u32 bits = 16;  ///< 8 or 16.
  u32 rate = 0;   ///< Sample points a second.
  u32 length = 0;
  u32 loop_start = 0;
  u32 loop_end = 0;  ///< The point after the loop's last, or 0 if the sample has no loop.
};

/// What a voice plays of a sample for one frame.
struct SampleFrame {
  /// The gain of a sample at full volume. Four of them stay within the output's range.
  static constexpr u32 loudest_gain = 8000;
  static constexpr int fraction_bits = 32;

  void add_to(State& state, const std::string& name);
  bool is_silent() const { return first_gain == 0 && last_gain == 0; }
  /// Returns how far the position moves for each point of the output.
  u64 step_in(const Sample& header) const;
  /// Returns a position after any jumps back to the start of the loop, or nothing if it is past the end.
  std::optional<u64> wrapped(const Sample& header, u64 unwrapped) const {
    const u64 end = u64{loops && header.loop_end != 0 ? header.loop_end : header.length} << fraction_bits;
    if (unwrapped < end) return unwrapped;
    if (!loops) return std::nullopt;
    const u64 start = u64{header.loop_start} << fraction_bits;
    return start + (unwrapped - start) % (end - start);
  }
  /// Goes on to the next frame. At the end of the sample, all is cleared.
  void advance(const Region& memory);

  u32 sample = 0;    ///< The sample's address, or 0 for none.
  u64 position = 0;  ///< In sample points, as a fixed-point number with `fraction_bits`.
  i16 pitch = 0;     ///< How far above the recorded pitch, in sixtieths of a semitone.
  bool loops = false;
  /// The output for the highest level, at the start of the frame and at its end.
  u16 first_gain = 0;
  u16 last_gain = 0;
};

}  // namespace curio
