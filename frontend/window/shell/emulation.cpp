#include "frontend/window/shell/emulation.hpp"

namespace curio {

Emulation::News Emulation::take_news() {
  auto [next, notices, is_dismissal] = thread_.take_news();
  notice_count_ += notices.size();
  News news{.is_dismissal = is_dismissal, .notices = std::move(notices)};
  if (!next) return news;
  const auto file_of = [](const View& view) { return view.program ? view.program->request.file : ""; };
  news.other_program = file_of(*next) != file_of(view_);
  news.opened = next->openings != view_.openings;
  news.summoned = next->debugger_requests != view_.debugger_requests;
  view_ = std::move(*next);
  return news;
}

void Emulation::hold(bool held) {
  if (std::exchange(held_, held) != held) send(command::Hold{held});
}

}  // namespace curio
