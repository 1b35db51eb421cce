#pragma once

#include "engine/control/command.hpp"
#include "engine/runtime/history/history.hpp"

namespace curio {

/// A session with its history, as the window runs it.
class Run {
 public:
  explicit Run(std::unique_ptr<Session> session);

  Session& session() const { return *session_; }
  History& history() { return *history_; }
  /// The state for another thread to look at.
  SharedSnapshot snapshot() { return viewer_.take(); }

  /// Writes a file, and returns the news. Throws if it cannot.
  std::string save(command::Save::What what, const Path& file, Status status);
  /// Starts history afresh once the journal alone takes half of its budget.
  void limit_journal();

 private:
  std::unique_ptr<Session> session_;
  std::optional<History> history_;
  Snapshotter viewer_;
};

}  // namespace curio
