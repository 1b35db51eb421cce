#pragma once

#include "engine/thread/catch_up.hpp"
#include "engine/thread/source_watcher.hpp"

namespace curio {

/// Gives the Playback its runs: opens programs, resets them, and reloads them when their sources are saved.
class Loader {
 public:
  Loader(const Catalog& catalog, Playback& playback, CatchUp& catch_up)
      : catalog_(catalog), playback_(playback), catch_up_(catch_up) {}

  /// Throws if it cannot, and leaves the old run as it is.
  void open(const Launch& launch);
  /// Keeps a source's errors on show, and tries it again when it is saved.
  void watch_failure(const SourceErrors& errors, const Request& request);
  void close();
  void reset();
  /// Replaces the run with a saved state of the same program, or throws.
  void load_state(std::string bytes, const std::string& name);

  bool sources_changed(Clock::time_point now) { return watcher_.changed(now); }
  std::optional<Clock::time_point> next_look() const { return watcher_.next_look(); }
  void reload();

  const std::string& source_errors() const { return source_errors_; }
  /// Counts the times that a program has been opened.
  u64 openings() const { return openings_; }

 private:
  void begin(std::unique_ptr<Run> run, bool same_program);
  const Program& program() const { return *playback_.session().program(); }

  const Catalog& catalog_;
  Playback& playback_;
  CatchUp& catch_up_;
  Launch first_launch_;  ///< What the command line asked for holds for the whole time that the window is open.
  std::shared_ptr<const Program> own_program_;  ///< With its source, also while a state of another ROM runs.
  Request watched_;
  SourceWatcher watcher_;
  std::string source_errors_;
  u64 openings_ = 0;
};

}  // namespace curio
