#include "frontend/window/shell/stage.hpp"

namespace curio {

void Stage::follow(const Emulation::Changes& changes) {
  if (changes.opened || !has_program()) in_launcher_ = false;
  if (changes.opened) dismissed_warnings_.clear();
  if (changes.other_program) guest_focused_ = true;
  if (!has_program()) return set_debugging(false);
  if (changes.wants_debugger) set_debugging(true);
}

void Stage::show_launcher() {
  in_launcher_ = true;
  ++launcher_visits_;
  hidden_errors_ = emulation_.view().source_errors;
}

void Stage::expect_program() {
  hidden_errors_.clear();
  if (in_launcher_) set_debugging(false);
}

bool Stage::shows_source_errors() const {
  const std::string& errors = emulation_.view().source_errors;
  return !errors.empty() && !(in_launcher_ && errors == hidden_errors_);
}

std::string_view Stage::warnings() const {
  if (!shows_program() || emulation_.view().program->warnings == dismissed_warnings_) return {};
  return emulation_.view().program->warnings;
}

void Stage::set_debugging(bool on) {
  if (std::exchange(debugging_, on) == on) return;
  guest_focused_ = true;
  emulation_.send(command::ShowDebugger{on});
}

}  // namespace curio
