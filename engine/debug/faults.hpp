#pragma once

#include "engine/debug/search.hpp"

namespace curio {

/// A fault in the words of the source.
struct FaultReport {
  /// For the fault that the session has just had.
  FaultReport(const Session& session, Calls& calls);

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
std::string explain_fault(Session& session, History* history);

/// A little history, for a run that needs none except to explain a fault.
class Hindsight {
 public:
  /// Unless the journal is `recorded`, only its recent part is kept.
  Hindsight(Session& session, bool recorded);

  /// Call only here: a key that is read on demand belongs to the start of its frame, so a later snapshot would lack it.
  void between_frames();
  /// Null for a program without a source.
  History* history() { return history_ ? &*history_ : nullptr; }

 private:
  void begin();

  Session& session_;
  bool recorded_;
  std::optional<History> history_;
  Clock::time_point last_call_ = Clock::now();
  u64 last_frame_;
};

}  // namespace curio
