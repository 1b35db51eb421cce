#include "engine/runtime/session/live_input.hpp"

#include <algorithm>
#include <utility>

namespace curio {

void LiveInput::add(InputEvent event) {
  constexpr size_t most_waiting = 4096;
  if (event.kind == InputEvent::Kind::Press) held_ |= bit_of(event.button);
  if (event.kind == InputEvent::Kind::Release) held_ &= static_cast<u16>(~bit_of(event.button));
  if (event.kind == InputEvent::Kind::Move && !waiting_.empty() && waiting_.back().kind == event.kind)
    waiting_.pop_back();
  if (waiting_.size() < most_waiting) {
    waiting_.push_back(std::move(event));
  } else {
    needs_sync = true;
  }
}

void LiveInput::deliver_frame(const Input& input, const std::function<void(const InputEvent&)>& deliver) {
  user_takes_over = false;
  // A tap shorter than a frame is held for one, so that a program that reads the pad once a frame sees it.
  u16 just_pressed = 0;
  for (; !waiting_.empty(); waiting_.pop_front()) {
    const InputEvent& event = waiting_.front();
    if (event.kind == InputEvent::Kind::Release && (just_pressed & bit_of(event.button)) != 0) return;
    if (event.kind == InputEvent::Kind::Press) just_pressed |= bit_of(event.button);
    deliver(event);
  }
  if (!std::exchange(needs_sync, false)) return;
  for (const InputEvent& event : events_between(input.held(), held_)) deliver(event);
}

bool LiveInput::is_deliberate() const {
  return std::ranges::any_of(waiting_, [](const InputEvent& event) {
    return event.kind == InputEvent::Kind::Type || event.kind == InputEvent::Kind::Press;
  });
}

}  // namespace curio
