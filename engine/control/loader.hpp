#pragma once

#include "engine/control/background_load.hpp"
#include "engine/control/input_replay.hpp"
#include "engine/control/source_watcher.hpp"

namespace curio {

/// Gives the Playback its runs: opens programs, resets them, and reloads them when their sources are saved.
class Loader {
 public:
  Loader(const Catalog& catalog, Playback& playback, InputReplay& input_replay)
      : catalog_(catalog), playback_(playback), input_replay_(input_replay) {}

  /// Throws if it cannot, and leaves the old run as it is.
  void open(const LaunchOptions& launch);
  void open(const LaunchOptions& launch, Program loaded);
  /// The same, but a source's errors stay on show until it is saved, and C is compiled while the old run goes on.
  void open_soon(const LaunchOptions& launch);
  void close();
  void reset();
  void stop_compiling() { compiling_.reset(); }
  /// Replaces the run with a saved state of the same program, or throws.
  void load_state(std::string bytes, const std::string& name);

  /// Whether a source has been saved, or a compiler has finished. If so, call `follow_news`.
  bool has_news(Clock::time_point now);
  void follow_news();
  std::optional<Clock::time_point> next_look(Clock::time_point now) const;

  const std::string& source_errors() const { return source_errors_; }
  /// Counts the times that a program has been opened.
  u64 openings() const { return openings_; }

 private:
  using Load = std::function<Program()>;

  void open_or_watch(const LaunchOptions& launch, const Load& load);
  void reload(const Load& load);
  std::unique_ptr<Session> session_for_reset();
  void watch_failure(const BuildError& errors, const ProgramRequest& request);
  void begin(std::unique_ptr<Session> fresh, bool same_program);
  const Program& program() const { return *playback_.session().program(); }

  const Catalog& catalog_;
  Playback& playback_;
  InputReplay& input_replay_;
  LaunchOptions first_launch_;  ///< What the command line asked for holds for the whole time that the window is open.
  std::shared_ptr<const Program> own_program_;  ///< With its source, also while a state of another ROM runs.
  ProgramRequest watched_;
  SourceWatcher watcher_;
  std::string source_errors_;
  std::unique_ptr<BackgroundLoad> compiling_;
  bool compiles_to_open_ = false;  ///< Or else for a reload.
  bool is_saved_ = false;
  u64 openings_ = 0;
};

}  // namespace curio
