#pragma once

#include "engine/history/history.hpp"
#include "engine/thread/command.hpp"

namespace curio {

/// A session with its history, as the window runs it.
class Run {
 public:
  /// `start_state` is the state file that it began with, unless that was power-on or the user has the file.
  explicit Run(std::unique_ptr<Session> session, std::string start_state = {});

  Session& session() const { return *session_; }
  History& history() { return *history_; }
  /// The state for another thread to look at.
  SharedSnapshot snapshot() { return viewer_.take(); }

  /// Writes a file, and returns the news. Throws if it cannot.
  std::string save(command::Save::What what, const Path& file, Status status);
  /// Writes beside a recording the state that it starts from, if it needs one. Returns that file.
  Path save_start_of(const Path& recording) const;
  /// Starts history afresh once the journal alone takes half of its budget.
  void limit_journal();

 private:
  std::unique_ptr<Session> session_;
  std::optional<History> history_;
  Snapshotter viewer_;
  std::string start_state_;
};

}  // namespace curio
