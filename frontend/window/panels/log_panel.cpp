#include "frontend/window/panels/log_panel.hpp"

namespace curio {

using namespace ui;

void LogPanel::draw(Inspector& inspector) {
  const std::vector<LogLine>& log = inspector.view().log;
  if (log.empty())
    return paragraph("What the program prints behind its screen shows here, and what breakpoints log.", theme::dim);
  draw_tail(log.size(), [&](int index) {
    const LogLine& line = log[static_cast<size_t>(index)];
    const bool is_printed = line.kind == LogLine::Kind::Printed;
    const bool is_chosen = line.moment == chosen_;
    const bool is_ahead = line.moment.step > inspector.shell.view().now.step;
    ImU32 colour = is_printed ? theme::text : theme::teal;
    if (is_ahead && !is_chosen) colour = theme::dim;
    const std::string shown = printable_line(line.text);
    if (row(index, shown, is_chosen, colour)) {
      chosen_ = line.moment;
      inspector.shell.send(command::GoTo{line.moment, is_printed ? "This line printed: " + shown : shown,
                                         /*leaves_library=*/is_printed});
    }
    tooltip(fmt::format("Go {} to frame {}", is_ahead ? "on" : "back", with_commas(line.moment.frame)));
  });
}

}  // namespace curio
