#include "engine/runtime/session/live_input.hpp"

#include <algorithm>
#include <utility>

namespace curio {
namespace {

/// Whether an event changes the button or the key that an earlier one has changed.
bool changes_same_control(const InputEvent& event, const InputEvent& earlier) {
  if (event.is_of_key()) return earlier.is_of_key() && event.key == earlier.key;
  if (!earlier.is_of_button() || event.player != earlier.player) return false;
  return event.kind == InputEvent::Kind::Leave || (event.is_of_button() && event.button == earlier.button);
}

/// Typing also works the keys, and the pad's X and Y. Their taps must not hold up the text behind them.
bool may_be_overtaken(const InputEvent& event) {
  return event.is_of_key() || (event.is_of_button() && (bit_of(event.button) & x_and_y_bits) != 0);
}

/// A Shift may be the start of a shortcut.
bool is_shift(const InputEvent& event) {
  return event.is_of_key() && (event.key == us_key("left_shift") || event.key == us_key("right_shift"));
}

}  // namespace

void LiveInput::add(InputEvent event) {
  constexpr size_t most_waiting = 4096;
  held_.apply(event);
  if (event.kind == InputEvent::Kind::Move && !waiting_.empty() && waiting_.back().kind == event.kind)
    waiting_.pop_back();
  if (waiting_.size() < most_waiting) {
    waiting_.push_back(std::move(event));
  } else {
    needs_sync = true;
  }
}

// A tap shorter than a frame is held for one, so that a program that reads the pad once a frame sees it.
void LiveInput::deliver_frame(const Input& input, const std::function<void(const InputEvent&)>& deliver) {
  user_takes_over = false;
  std::vector<InputEvent> gone_down;
  std::vector<InputEvent> postponed;
  for (; !waiting_.empty(); waiting_.pop_front()) {
    const InputEvent& event = waiting_.front();
    const auto follows = [&](const InputEvent& earlier) { return changes_same_control(event, earlier); };
    const bool ends_tap = !event.goes_down() && std::ranges::any_of(gone_down, follows);
    if (ends_tap || std::ranges::any_of(postponed, follows)) {
      if (!may_be_overtaken(event)) break;
      postponed.push_back(event);
      continue;
    }
    if (event.goes_down()) gone_down.push_back(event);
    deliver(event);
  }
  waiting_.insert(waiting_.begin(), postponed.begin(), postponed.end());
  if (!waiting_.empty() || !std::exchange(needs_sync, false)) return;
  for (const InputEvent& event : events_between(input.held(), held_)) deliver(event);
}

bool LiveInput::is_deliberate(const Input& input) const {
  return std::ranges::any_of(waiting_, [&](const InputEvent& event) {
    return event.kind == InputEvent::Kind::Type || (event.goes_down() && !is_shift(event) && input.matters(event));
  });
}

bool LiveInput::differs_from(const Input& input) const {
  const auto matters = [&](const InputEvent& event) { return input.matters(event); };
  return std::ranges::any_of(waiting_, matters) || std::ranges::any_of(events_between(input.held(), held_), matters);
}

}  // namespace curio
