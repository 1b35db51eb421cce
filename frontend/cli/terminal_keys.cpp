#include "frontend/cli/terminal_keys.hpp"

namespace curio {

std::vector<InputEvent> events_for_keys(std::string_view typed) {
  constexpr std::string_view arrow_letters = "ABDC";  // In the order of the pad's buttons.
  std::vector<InputEvent> events;
  while (!typed.empty()) {
    const bool sequence = typed.size() >= 3 && (typed.starts_with("\x1B[") || typed.starts_with("\x1BO"));
    const size_t arrow = sequence ? arrow_letters.find(typed[2]) : std::string_view::npos;
    if (arrow != std::string_view::npos) {
      const auto button = static_cast<Button>(arrow);
      events.insert(events.end(), {InputEvent::press(button), InputEvent::release(button)});
      typed.remove_prefix(3);
    } else {
      events.push_back(InputEvent::type(std::string(1, typed[0] == '\x7F' ? '\b' : typed[0])));
      typed.remove_prefix(1);
    }
  }
  return events;
}

}  // namespace curio
