#include "frontend/window/shell/stage.hpp"

namespace curio {

void Stage::follow(const Emulation::News& news) {
  if (news.other_program) guest_focused_ = true;
  if (!emulation_.view().program) return set_debugging(false);
  if (news.summoned) set_debugging(true);
}

void Stage::set_debugging(bool on) {
  if (std::exchange(debugging_, on) == on) return;
  guest_focused_ = true;
  emulation_.send(command::ShowDebugger{on});
}

}  // namespace curio
