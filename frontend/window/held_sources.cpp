#include "frontend/window/held_sources.hpp"

#include <algorithm>

namespace curio {

void HeldSources::press(Source source, const InputEvent& event) {
  if (held_.contains(source) || shell_.is_covered()) return;
  if (!shell_.stage.shows_program()) {
    held_[source] = std::nullopt;
    return shell_.launcher_presses.post(event.button);
  }
  if (!guest_listens()) return;
  if (!guest_holds(event)) shell_.send(command::Send{event});
  held_[source] = event;
}

void HeldSources::perform(Source source, Action action) {
  actions_[source] = action;
  shell_.perform(action);
}

void HeldSources::release(Source source) {
  if (const auto action = actions_.extract(source)) shell_.release(action.mapped());
  const auto held = held_.extract(source);
  const std::optional<InputEvent> event = held ? held.mapped() : std::nullopt;
  if (event && !guest_holds(*event)) shell_.send(command::Send{event->going_up()});
}

void HeldSources::release_device(int device) {
  std::vector<Source> sources;
  sources.reserve(held_.size() + actions_.size());
  for (const auto& [source, event] : held_) sources.push_back(source);
  for (const auto& [source, action] : actions_) sources.push_back(source);
  for (const Source& source : sources) {
    if (source.first == device) release(source);
  }
}

void HeldSources::release_player(u8 player) {
  for (const auto& [source, event] : std::map(held_)) {
    if (event && event->is_of_button() && event->player == player) release(source);
  }
}

bool HeldSources::is_held_from_launcher(Source source) const {
  const auto held = held_.find(source);
  return held != held_.end() && !held->second;
}

bool HeldSources::holds_any_of(int device) const {
  return std::ranges::any_of(held_, [&](const auto& entry) { return entry.first.first == device; });
}

// Outside the debugger, input during a pause is dropped rather than saved up.
bool HeldSources::guest_listens() const {
  return shell_.guest_has_keyboard() && (is_running(shell_.view().state) || shell_.stage.is_debugging());
}

bool HeldSources::guest_holds(const InputEvent& event) const {
  return std::ranges::any_of(held_, [&](const auto& entry) { return entry.second == event; });
}

}  // namespace curio
