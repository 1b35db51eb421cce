#include "frontend/window/shell/emulation.hpp"

namespace curio {

Emulation::Changes Emulation::take_changes() {
  auto [next, notices, should_close] = thread_.take_update();
  notice_count_ += notices.size();
  Changes changes{.should_close = should_close, .notices = std::move(notices)};
  if (!next) return changes;
  const auto file_of = [](const View& view) { return view.program ? view.program->request.file : ""; };
  changes.other_program = file_of(*next) != file_of(view_);
  changes.project_rebuilt = next->program != view_.program && next->program && next->program->project;
  changes.opened = next->open_count != view_.open_count;
  changes.wants_debugger = next->debugger_requests != view_.debugger_requests;
  view_ = std::move(*next);
  return changes;
}

void Emulation::hold(bool held) {
  if (std::exchange(held_, held) != held) send(command::Hold{held});
}

}  // namespace curio
