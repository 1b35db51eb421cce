// Describes a guest's fault in terms of its source: the line, and the call in which it happened.
#pragma once

#include "engine/debug/search.hpp"
#include "engine/runtime/history/timeline.hpp"

namespace curio {

struct FaultReport {
  /// Describes the fault that the session has just had.
  FaultReport(const Session& session, CallTracker& calls);

  /// Adds what a search for `goal_of_own_code` has found.
  void add_last_line(const Search::Found& last);
  /// Returns "FILE:LINE: fault: ...", for standard error.
  std::string for_terminal() const;
  /// Returns a shorter form, for the status line.
  std::string for_window() const;

  std::shared_ptr<const Program> program;
  u64 step;
  std::string message;
  std::optional<SourceLine> line;
  bool has_left_code = false;  ///< Whether the program had run out of its code, so that only history knows the line.
};

/// Returns the text of the session's fault for standard error. This may search the timeline's history, which leaves
/// the session in its past.
std::string explain_fault(Timeline& timeline);

}  // namespace curio
