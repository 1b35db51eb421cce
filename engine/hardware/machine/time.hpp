// Emulated time: steps, frames, and the clock that relates them.
#pragma once

#include <algorithm>
#include <compare>

#include "engine/base/numbers.hpp"

namespace curio {

constexpr u64 frames_per_second = 60;
constexpr u64 fastest_clock = 1'000'000'000'000;

/// A point in a run. Both counts only grow, and neither is enough alone: a waiting program takes frames but no steps.
struct Moment {
  u64 frame = 0;
  u64 step = 0;
  friend auto operator<=>(const Moment&, const Moment&) = default;
  /// A target may leave either count at 0, to mean the first moment that has the other count.
  bool reaches(Moment target) const { return frame >= target.frame && step >= target.step; }
  /// Returns the moment so many frames and steps later. Either count may be `unlimited`.
  Moment after(Moment span) const { return {saturating_add(frame, span.frame), saturating_add(step, span.step)}; }
};

/// Emulated time, counted from power-on.
struct Time {
  u64 steps = 0;
  u64 frames = 0;
  u64 clock = 1;                ///< Steps a second.
  u64 frame_start = 0;          ///< `steps` when this frame began.
  u64 questions = 0;            ///< The times that the machine has asked the host for a reply.
  u64 last_picture = 0;         ///< `steps` when the program last showed a picture, or 0 before the first.
  u64 busiest_frame = 0;        ///< The most steps that have passed between two pictures.
  bool frame_open = false;      ///< Whether this frame's input has been delivered.
  bool clock_is_fixed = false;  ///< Whether the user chose the clock, so that the program cannot.

  Moment now() const { return {frames, steps}; }
  /// The first frame whose input has yet to be delivered.
  u64 first_unopened_frame() const { return frames + (frame_open ? 1 : 0); }

  /// The step at which this frame's budget is spent. Sixty budgets add up to the clock exactly.
  u64 frame_end() const {
    const u64 phase = frames % frames_per_second;
    return frame_start + (phase + 1) * clock / frames_per_second - phase * clock / frames_per_second;
  }

  u64 milliseconds() const {
    const u64 sixtieths = frames % frames_per_second * clock + (steps - frame_start) * frames_per_second;
    return frames / frames_per_second * 1000 + sixtieths * 1000 / (frames_per_second * clock);
  }

  void note_picture() {
    if (last_picture != 0 && last_picture < steps) busiest_frame = std::max(busiest_frame, steps - last_picture);
    last_picture = steps;
  }

  void end_frame() {
    ++frames;
    frame_start = steps;
    frame_open = false;
  }
};

}  // namespace curio
