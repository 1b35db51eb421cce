#include "frontend/window/event_loop.hpp"

#include <algorithm>

#include "engine/host/termination.hpp"

namespace curio {

using namespace std::chrono_literals;

void EventLoop::run() {
  while (!shell_.is_quitting() && !termination_requested()) {
    sleep();
    turn();
  }
  if (const auto size = shell_.display.chosen_size(shell_.settings.interface_scale)) shell_.settings.window = size;
  save_settings();
}

void EventLoop::turn() {
  take_events();
  const Settings& settings = shell_.settings;
  speaker_.play(shell_.view().sounds, settings.muted ? 0 : static_cast<float>(settings.volume) / 100, Clock::now());
  screen_saver_.update(Clock::now());
  if (Clock::now() >= next_frame() && !shell_.is_quitting()) draw();
  shell_.emulation.hold(shell_.guest_must_stand_still());
  if (!shell_.display.input().holds_button()) save_settings();
}

Clock::time_point EventLoop::next_frame() const {
  if (!shell_.display.is_visible()) return Clock::time_point::max();
  return frames_owed_ > 0 || deferred_event_ ? Clock::time_point() : next_timed_frame_;
}

void EventLoop::sleep() const {
  const auto wait =
      std::chrono::ceil<std::chrono::milliseconds>(std::min(next_frame(), speaker_.next_try()) - Clock::now());
  if (wait > 0ms && !deferred_event_)
    SDL_WaitEventTimeout(nullptr, static_cast<int>(std::min<i64>(wait.count(), 60'000)));
}

void EventLoop::take_events() {
  for (SDL_Event event; deferred_event_ || SDL_PollEvent(&event) != 0;) {
    if (deferred_event_) event = std::exchange(deferred_event_, std::nullopt).value();
    if (event.type == SDL_USEREVENT) {
      handle_wake_up();
      continue;
    }
    if (shell_.display.is_visible() && shell_.display.input().must_wait(event)) {
      deferred_event_ = event;
      return;
    }
    if (controls_.is_for_interface(event)) {
      shell_.display.feed(event);
      frames_owed_ = frames_to_settle;
    }
    controls_.handle(event);
    screen_saver_.note(event, Clock::now());
    if (event.type == SDL_AUDIODEVICEADDED) speaker_.note_new_device();
  }
}

void EventLoop::handle_wake_up() {
  shell_.update();
  int frames = shell_.messages.toasts().empty() ? 1 : 2;
  // A stop may bring a tab to the front, which then finds its size and scrolls to its line.
  if (!is_running(shell_.view().state)) frames = frames_to_settle + 1;
  frames_owed_ = std::max(frames_owed_, frames);
}

void EventLoop::draw() {
  shell_.display.begin_frame(shell_.settings.interface_scale);
  interface_.draw();
  shell_.display.end_frame();
  frames_owed_ = std::max(frames_owed_ - 1, 0);
  next_timed_frame_ = Clock::now() + idle_frame_interval();
  for (const Messages::Toast& toast : shell_.messages.toasts())
    next_timed_frame_ = std::min(next_timed_frame_, toast.until);
}

Clock::duration EventLoop::idle_frame_interval() const {
  const bool edits_text = ImGui::GetIO().WantTextInput;
  const ImguiInput& input = shell_.display.input();
  if ((edits_text && input.holds_any_key()) || input.holds_button()) return 30ms;  // What is held repeats.
  if (edits_text) return 400ms;                                                    // The text cursor blinks.
  return 1h;
}

void EventLoop::save_settings() {
  try {
    settings_.save();
  } catch (const Error& error) {
    shell_.messages.toast(fmt::format("The settings were not saved: {}", error.what()));
    frames_owed_ = frames_to_settle;
  }
  if (settings_.notice.empty()) return;
  shell_.messages.fail(std::exchange(settings_.notice, {}));
  frames_owed_ = frames_to_settle;
}

}  // namespace curio
