#include "engine/runtime/player/frame_presenter.hpp"

#include <algorithm>

#include "engine/hardware/devices/console.hpp"

namespace curio {

void FramePresenter::ran(const Machine& machine, Clock::time_point now) {
  if (now - drawn_at_ > std::chrono::milliseconds(250) && machine.time.steps != drawn_step_) invalidate();
}

void FramePresenter::frame_ended(const Machine& machine, Step outcome, Clock::time_point now, bool is_fast) {
  // A program that says when its picture is whole is not shown in the middle of a slow one.
  if (outcome == Step::Sleep) whole_frames_until_ = machine.time.frames + frames_per_second / 4;
  const bool torn = !waits(outcome) && machine.time.frames < whole_frames_until_;
  const bool too_soon = is_fast && now - drawn_at_ < std::chrono::milliseconds(15);
  if (machine.time.steps != drawn_step_ && !torn && !too_soon) invalidate();
}

void FramePresenter::scroll(const Machine& machine, int lines) {
  const Console* console = machine.console();
  lines_back_ = std::clamp(lines_back_ + lines, 0, console != nullptr ? console->lines_above() : 0);
  invalidate();
}

void FramePresenter::begin() {
  lines_back_ = 0;
  whole_frames_until_ = 0;
}

bool FramePresenter::refresh(const Machine& machine, Clock::time_point now) {
  if (!std::exchange(stale_, false)) return false;
  const Console* console = machine.console();
  Picture drawn = lines_back_ != 0 && console != nullptr ? console->draw(lines_back_) : machine.draw();
  if (!picture_ || drawn != *picture_) picture_ = std::make_shared<Picture>(std::move(drawn));
  drawn_step_ = machine.time.steps;
  drawn_at_ = now;
  return true;
}

}  // namespace curio
