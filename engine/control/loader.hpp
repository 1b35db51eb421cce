// Opens programs, resets them, and reloads them when their sources are saved.
#pragma once

#include "engine/control/background_load.hpp"
#include "engine/control/reload_replay.hpp"
#include "engine/control/source_watcher.hpp"

namespace curio {

class Loader {
 public:
  Loader(const Catalog& catalog, Playback& playback, ReloadReplay& reload_replay)
      : catalog_(catalog), playback_(playback), reload_replay_(reload_replay) {}

  /// Opens a program. If that fails, it throws and leaves the old program as it is.
  void open(const LaunchOptions& launch);
  void open(const LaunchOptions& launch, Program loaded);
  /// Opens a program for the window. A source's errors are not thrown, but stay on show until it is saved again. C is
  /// compiled in the background, while the old program goes on.
  void open_or_show_errors(const LaunchOptions& launch);
  void close();
  void reset();
  void stop_compiling() { compiling_.reset(); }
  /// Replaces the session with a saved state of the same program, or throws.
  void load_state(std::string bytes, const std::string& name);

  /// Returns whether a source has been saved, or a compiler has finished. If so, call `apply_changes`.
  bool poll_for_changes(Clock::time_point now);
  /// Reloads the saved source or starts its compiler, or takes on the program that a compiler has made.
  void apply_changes();
  /// Returns when `poll_for_changes` is next due, or nothing if there is nothing to wait for.
  std::optional<Clock::time_point> next_poll(Clock::time_point now) const;

  const std::string& source_errors() const { return source_errors_; }
  /// Counts the times that a program has been opened.
  u64 open_count() const { return open_count_; }

 private:
  using Load = std::function<Program()>;

  /// Whether a program is a new version of the one that is open, so that breakpoints and the like carry over.
  bool continues_present_program(const Program& next) const;
  void open_or_watch(const LaunchOptions& launch, const Load& load);
  void reload(const Load& load);
  std::unique_ptr<Session> session_for_reset();
  /// Keeps a build's errors on show, and watches its sources for the next save.
  void watch_failure(const BuildError& errors, const ProgramRequest& request);
  void begin(std::unique_ptr<Session> fresh, bool same_program);
  const Program& program() const { return *playback_.session().program(); }

  const Catalog& catalog_;
  Playback& playback_;
  ReloadReplay& reload_replay_;
  LaunchOptions first_launch_;  ///< Its limits and its pacing apply to every later program too.
  /// The program that was opened, with its source. It is kept while a state of another ROM runs.
  std::shared_ptr<const Program> own_program_;
  ProgramRequest watched_;
  SourceWatcher watcher_;
  std::string source_errors_;
  std::unique_ptr<BackgroundLoad> compiling_;
  bool compiles_to_open_ = false;  ///< Whether `compiling_` is for opening a program, rather than for a reload.
  bool source_was_saved_ = false;
  u64 open_count_ = 0;
};

}  // namespace curio
