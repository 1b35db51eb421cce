#pragma once

#include "engine/control/command.hpp"
#include "engine/control/saves.hpp"
#include "engine/control/time_travel.hpp"
#include "engine/debug/debug_client.hpp"
#include "engine/programs/running/run_results.hpp"

namespace curio {

/// The emulation thread's state machine, without the thread. It hands each command to the part whose job that is, and
/// gathers their views. `work` does what is due in the present RunState and soon returns. Nothing in it blocks.
class Controller {
 public:
  /// Frames and turns of work go by `clock`. Only History also reads the host's, to space its snapshots.
  explicit Controller(const Catalog& catalog, std::function<Clock::time_point()> clock = Clock::now)
      : pacer_(std::move(clock)),
        loader_(catalog, playback_, input_replay_),
        saves_(*catalog.locks, playback_, loader_) {}

  /// Like command::Open, but a failure is thrown.
  void open(const LaunchOptions& launch) { loader_.open(launch); }
  /// What opening the program had to say, before there is a window to show it.
  std::vector<Notice> early_notices() const;
  std::string early_warnings() const { return has_run() ? playback_.session().program()->warnings : ""; }
  /// Call when time has passed in which nobody called `work`.
  void restart_clock() { pacer_.restart(); }
  /// A failure becomes a notice.
  void handle(const Command& command);
  void work();
  /// When `work` is next due. Nothing means that only a command can change anything.
  std::optional<Clock::time_point> next_work() const;

  /// The view, if it has changed since the last call.
  std::optional<View> take_view();
  std::vector<Notice> take_notices() { return std::exchange(notices_, {}); }

  /// The one part that another thread may use.
  SoundQueue& sound() { return playback_.sound(); }

  RunState state() const { return playback_.state(); }
  /// For the end: the run (or null), how it stands, and the trace to finish.
  Timeline* finish();
  Status status() const { return playback_.status(); }
  /// Writes the launch's files and tells of any fault, as `write_results` does for a session.
  ExitStatus write_results(const LaunchOptions& launch, std::vector<std::string> errors);

  /// It must outlive the Controller's work.
  void attach_client(DebugClient& client);
  DebugClient* debug_client() { return playback_.debugger().client; }
  // For the attendant.
  /// Opens a program that has been loaded, and leaves it paused before its first step. Throws.
  void open_paused(const LaunchOptions& launch, Program loaded);
  Playback& playback() { return playback_; }
  /// Call after changing the debugger, so that the window shows it too.
  void outdate_view() { view_changed_ = true; }
  const std::string& source_errors() const { return loader_.source_errors(); }

 private:
  void on(const command::Open& order);
  void on(command::Close order);
  void on(command::Reset order);
  void on(command::Pause order);
  void on(command::Resume order);
  void on(command::Hold order);
  void on(command::SetSpeed order);
  void on(command::SetReplayOnSave order);
  void on(const command::Send& order);
  void on(command::Scroll order);
  void on(command::Rewind order);
  void on(command::Seek order);
  void on(const command::Save& order);
  void on(const command::LoadState& order);
  void on(command::UndoState order);
  void on(command::ShowDebugger order);
  void on(command::Move move);
  void on(command::RunTo order);
  void on(const command::WhoWrote& order);
  void on(command::WhoDrew order);
  void on(const Breakpoint& breakpoint);
  void on(command::RemoveBreakpoint order);
  void on(const Edit& edit);
  void on(command::SetProfiling order);

  /// Ends a search or a replay.
  void interrupt();
  /// Does a slice of the work that is due, or returns false if none is.
  bool work_slice();
  void guarded(const std::function<void()>& action);
  void announce(std::string text, Notice::Kind kind = Notice::Kind::News);
  void pass_on_output();
  bool has_run() const { return playback_.timeline() != nullptr; }

  Pacer pacer_;
  FramePresenter presenter_;
  DebugViews debug_views_;
  Playback playback_{pacer_, presenter_, debug_views_};
  TimeTravel time_travel_{playback_, pacer_, presenter_};
  InputReplay input_replay_{playback_, time_travel_, pacer_};
  Loader loader_;
  Saves saves_;

  View view_;  ///< The last one made.
  bool view_changed_ = true;
  std::vector<Notice> notices_;
};

}  // namespace curio
