// The History panel.
#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// Draws one value's whole history: a plot of it, and the lines that have written it.
class HistoryPanel {
 public:
  void draw(Inspector& inspector);

 private:
  void draw_controls(Inspector& inspector);
  void start_search(Inspector& inspector);
  void draw_plot(Inspector& inspector, const ValueHistory& history);
  void draw_writers(Inspector& inspector, const ValueHistory& history);
  void go_to(Inspector& inspector, const ValueHistory& history, const ValueHistory::Write& write);

  std::string typed_;
  std::string problem_;
  std::optional<ValueHistory::Write> chosen_;  ///< The write that the user went to last.
  std::optional<u32> hovered_writer_;
};

}  // namespace curio
