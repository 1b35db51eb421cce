// The emulation thread's state machine, without the thread. It hands each command to the part whose job that is, and
// gathers what they have to show into a View.
#pragma once

#include "engine/control/command.hpp"
#include "engine/control/save_states.hpp"
#include "engine/control/time_travel.hpp"
#include "engine/debug/debug_client.hpp"
#include "engine/programs/running/run_results.hpp"

namespace curio {

/// `work` does what is due in the present RunState and soon returns. Nothing in the Controller blocks.
class Controller {
 public:
  /// Frames and turns of work go by `clock`. Only History also reads the host's clock, to space its snapshots.
  explicit Controller(const Catalog& catalog, std::function<Clock::time_point()> clock = Clock::now);

  /// Opens a program as command::Open does, but throws if that fails.
  void open(const LaunchOptions& launch) { loader_.open(launch); }
  /// Returns the notices from opening the program, for printing before there is a window to show them.
  std::vector<Notice> startup_notices() const;
  std::string startup_warnings() const { return has_program() ? playback_.session().program()->warnings : ""; }
  /// Call when time has passed in which nobody called `work`.
  void restart_clock() { pacer_.restart(); }
  /// Carries out a command. A failure becomes a notice.
  void handle(const Command& command);
  void work();
  /// Returns when `work` is next due, or nothing if only a command can change anything.
  std::optional<Clock::time_point> next_work() const;

  /// Returns the view, if it has changed since the last call.
  std::optional<View> take_view();
  std::vector<Notice> take_notices() { return std::exchange(notices_, {}); }

  /// The sound queue is the only part of the Controller that another thread may use.
  SoundQueue& sound() { return playback_.sound(); }

  RunState state() const { return playback_.state(); }
  /// Cancels any search or replay, and returns the timeline, or null if no program is open.
  Timeline* settled_timeline();
  Status status() const { return playback_.status(); }
  /// Writes the launch's files and reports any fault, as `curio::write_results` does for a session.
  ExitStatus write_results(const LaunchOptions& launch, std::vector<std::string> errors);

  /// The client must outlive the Controller's work.
  void attach_client(DebugClient& client) { playback_.debugger().client = &client; }
  DebugClient* debug_client() { return playback_.debugger().client; }

  // The rest of the public functions are for the debug client.
  /// Opens a program that has been loaded, and leaves it paused before its first step. Throws if it cannot.
  void open_paused(const LaunchOptions& launch, Program loaded);
  Playback& playback() { return playback_; }
  /// Call after changing the debugger, so that the window shows the change too.
  void outdate_view() { view_changed_ = true; }
  const std::string& source_errors() const { return loader_.source_errors(); }

  /// Takes what the program prints behind its screen, as plain text. It is called on the emulation thread.
  std::function<void(std::string_view)> on_hidden_text;

 private:
  void on(const command::Open& command);
  void on(command::Close command);
  void on(command::Reset command);
  void on(command::Pause command);
  void on(command::Resume command);
  void on(command::Hold command);
  void on(command::SetSpeed command);
  void on(command::SetReplayOnSave command);
  void on(const command::Send& command);
  void on(command::Scroll command);
  void on(command::Rewind command);
  void on(command::Seek command);
  void on(const command::GoTo& command);
  void on(const command::Save& command);
  void on(const command::LoadState& command);
  void on(command::UndoState command);
  void on(command::ShowDebugger command);
  void on(command::Move move);
  void on(command::RunTo command);
  void on(const command::WhoWrote& command);
  void on(command::WhoDrew command);
  void on(const command::FindWrites& command);
  void on(const Breakpoint& breakpoint);
  void on(command::RemoveBreakpoint command);
  void on(const Edit& edit);
  void on(command::SetProfiling command);

  /// Cancels any search or replay.
  void interrupt();
  /// Does a slice of the work that is due, or returns false if none is.
  bool work_slice();
  /// Runs an action and turns its failure into a notice. Then passes on the session's notices and output.
  void run_guarded(const std::function<void()>& action);
  void announce(std::string text, Notice::Kind kind = Notice::Kind::News);
  void forward_output();
  bool has_program() const { return playback_.timeline() != nullptr; }

  Pacer pacer_;
  FramePresenter presenter_;
  DebugViews debug_views_;
  Playback playback_{pacer_, presenter_, debug_views_};
  TimeTravel time_travel_{playback_, pacer_, presenter_, debug_views_};
  ReloadReplay reload_replay_{playback_, time_travel_, pacer_};
  Loader loader_;
  SaveStates save_states_;

  View view_;  ///< The view that was made last.
  bool view_changed_ = true;
  std::vector<Notice> notices_;
};

}  // namespace curio
