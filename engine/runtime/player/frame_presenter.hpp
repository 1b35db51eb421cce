// Decides when the guest's screen is drawn again, and holds the picture that the window, the page or the core shows.
#pragma once

#include "engine/base/clock.hpp"
#include "engine/hardware/machine/machine.hpp"

namespace curio {

class FramePresenter {
 public:
  /// Call when the machine has changed, so that the next `refresh` draws.
  void invalidate() { stale_ = true; }
  /// Call after each slice of running, so that a frame that takes long still shows progress.
  void ran(const Machine& machine, Clock::time_point now);
  /// Call when a frame has ended. `is_fast` is whether frames may come faster than a display shows them.
  void frame_ended(const Machine& machine, Step outcome, Clock::time_point now, bool is_fast);
  /// Scrolls the console back by so many more lines.
  void scroll(const Machine& machine, int lines);
  /// Call when another machine takes the place of the last one.
  void begin();

  /// Draws the screen if that is due, and returns whether it did. An unchanged picture stays the same object.
  bool refresh(const Machine& machine, Clock::time_point now);
  const std::shared_ptr<const Picture>& picture() const { return picture_; }
  int lines_back() const { return lines_back_; }

 private:
  std::shared_ptr<const Picture> picture_;
  bool stale_ = false;
  u64 drawn_step_ = 0;
  Clock::time_point drawn_at_;
  u64 whole_frames_until_ = 0;  ///< Before this frame, only pictures that the program has finished are shown.
  int lines_back_ = 0;
};

}  // namespace curio
