#pragma once

#include "engine/debug/search.hpp"
#include "engine/runtime/history/timeline.hpp"

namespace curio {

/// A fault in the words of the source.
struct FaultReport {
  /// For the fault that the session has just had.
  FaultReport(const Session& session, CallTracker& calls);

  /// Adds what a search for `goal_of_own_code` has found.
  void add_last_line(const Search::Found& last);
  /// "FILE:LINE: fault: ..." for standard error, and a shorter form for the status line.
  std::string for_terminal() const;
  std::string for_window() const;

  std::shared_ptr<const Program> program;
  u64 step;
  std::string message;
  std::optional<SourceLine> line;
  bool has_left_code = false;  ///< If so, only history can tell the line.
};

/// The text for standard error. It may search the history, if there is one, which leaves the session in its past.
std::string explain_fault(Timeline& timeline);

}  // namespace curio
