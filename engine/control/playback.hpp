// Owns the Timeline, the Debugger and the RunState, and runs the program forwards at the right pace.
#pragma once

#include <cassert>

#include "engine/control/debug_views.hpp"
#include "engine/control/pacer.hpp"
#include "engine/control/sound_queue.hpp"
#include "engine/programs/running/launch_options.hpp"
#include "engine/runtime/history/timeline.hpp"
#include "engine/runtime/player/frame_presenter.hpp"

namespace curio {

class Playback {
 public:
  Playback(Pacer& pacer, FramePresenter& presenter, DebugViews& debug_views)
      : pacer_(pacer), presenter_(presenter), debug_views_(debug_views) {}

  /// Takes on a session, under the limits and the pacing of a launch. `same_program` keeps the breakpoints.
  void begin(std::unique_ptr<Session> fresh, bool same_program, const LaunchOptions& launch);
  void close();
  /// Queues the user's input, if a program is open. A player who joins is there for later programs too.
  void send(const InputEvent& event);

  /// Runs from here, under the debugger's goal. A halted machine stays as it is.
  void start(u64 pause_at_frame = unlimited);
  /// Runs a program that has yet to start as far as its own code: `main` in C, or past the libraries in assembly.
  void run_to_entry();
  /// Runs from here with no goal, unless the program is running already. `user_takes_over` is as in command::Resume.
  void resume(bool user_takes_over);
  void stop(RunState state, std::string reason = {});
  /// Stops for the halt or the fault that the session has just had. `more` is appended to the reason.
  void stop_at_halt_or_fault(Step outcome, std::string_view more = {});
  /// Changes state without counting a stop. This is for Rewinding, Searching and Replaying, whose work others do, and
  /// for coming back from a search to the stop before it.
  void enter(RunState state);
  /// While the Playback is held, whatever would run is paused instead, and runs when the hold ends.
  void hold(bool held);
  /// Asks the window to open the debugger, unless an editor has that job.
  void request_debugger() {
    if (debugger_.client == nullptr) ++debugger_requests_;
  }
  void run_slice();
  /// Returns what the program has printed behind its screen since the last call, except in a replay.
  std::string take_hidden_text() { return std::exchange(hidden_text_, {}); }

  /// Returns null while no program is open.
  Timeline* timeline() const { return timeline_.get(); }
  Session& session() const {
    assert(timeline_);
    return timeline_->session();
  }
  Status status() const;
  Debugger& debugger() { return debugger_; }
  SoundQueue& sound() { return sound_; }
  RunState state() const { return state_; }
  const std::string& reason() const { return reason_; }
  /// Counts the times that the program has stopped.
  u64 stops() const { return stops_; }
  /// Whether the limits of the launch say that the run is over.
  bool is_finished() const { return finished_; }
  /// Whether the program is paused, and not just held.
  bool stays_paused() const { return state_ == RunState::Paused && !runs_after_hold_; }
  /// Whether the program is running, or will run when a hold ends.
  bool is_meant_to_run() const { return is_running(state_) || runs_after_hold_; }

  /// Fills in the Playback's part of a view, and returns whether that part has changed.
  bool fill_view(View& view) const;

 private:
  void end_frame(Step outcome);
  /// Returns the multiple of real time at which the frame that has just ended passes, or 0 for no waiting.
  double speed_of_frame(Step outcome) const;

  Pacer& pacer_;
  FramePresenter& presenter_;
  DebugViews& debug_views_;
  std::unique_ptr<Timeline> timeline_;
  Debugger debugger_;
  SoundQueue sound_;
  bool needs_speaker_ = false;  ///< Whether the session has needed a speaker.
  bool unpaced_ = false;
  std::string hidden_text_;
  std::array<bool, player_count> is_connected_{};

  RunState state_ = RunState::Empty;
  std::string reason_;
  u64 pause_at_frame_ = unlimited;
  bool at_breakpoint_ = false;
  bool held_ = false;
  bool runs_after_hold_ = false;
  bool finished_ = false;
  u64 stops_ = 0;
  u64 debugger_requests_ = 0;
};

}  // namespace curio
