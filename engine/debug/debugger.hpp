// Runs a session forwards under breakpoints, the goal of a step, the profiler and a trace.
#pragma once

#include "engine/debug/breakpoints.hpp"
#include "engine/debug/call_profiler.hpp"
#include "engine/debug/debug_client.hpp"
#include "engine/debug/goal_tracker.hpp"
#include "engine/debug/step_state.hpp"
#include "engine/debug/trace.hpp"

namespace curio {

/// With no breakpoints, goal, profile or trace, a Debugger only passes `advance` on to the session. It outlives its
/// sessions, and so do its breakpoints.
class Debugger {
 public:
  struct Result {
    Step step = Step::Next;
    /// Why the run must pause, if it must. The text is empty when a goal has been reached.
    std::optional<std::string> pause{};
    bool at_breakpoint = false;
  };

  /// Takes on a new session. `same_program` keeps the breakpoints.
  void attach(Session& session, bool same_program);

  /// Runs like `Session::advance`, but stops early at a breakpoint or at the goal.
  Result advance(u64 until);
  /// Lets the next run leave the present instruction.
  void begin_move();
  /// Makes the next run stop at a goal. The history must be the session's, and last as long as the move.
  void begin_move(std::unique_ptr<Goal> goal, History& history);
  /// Makes the next run stop before it next executes an address.
  void begin_move_to(u32 address);
  /// Call this when the session has gone to another moment of its history.
  void note_seek();
  /// Whether the trail of recent instructions is missing. Native code leaves none, so they must be run again.
  bool lacks_trail() const { return lacks_trail_; }
  /// Copies the trail from a probe that has watched the recent instructions run again.
  void take_trail(const Probe& other);

  const Breakpoint& set_breakpoint(Breakpoint breakpoint);
  void remove_breakpoint(u32 id);
  Breakpoints& breakpoints() { return breakpoints_; }

  /// Says whether the debugger's panels are open.
  void set_open(bool open) { open_ = open; }
  bool is_open() const { return open_; }
  /// Whether the panels are open or an editor is attached. Only then may a program ask for a pause.
  bool is_in_use() const { return open_ || client != nullptr; }
  /// Turning the profiler on clears its counts.
  void set_profiling(bool on);
  /// Follows the calls from now on, whether or not the profiler is on, and also in later sessions.
  void keep_following_calls();
  /// Returns null unless the calls are followed.
  const CallProfiler* call_profiler() const { return call_profiler_.get(); }
  /// Brings the probe's counts up to date.
  void gather_counts() { session_->executor().gather_counts(*probe_); }
  const Probe& probe() const { return *probe_; }

  CallTracker& calls() { return calls_.value(); }
  DebugContext context() const { return {*session_->program(), session_->machine(), *labels_}; }
  const std::shared_ptr<const Labels>& labels() const { return labels_; }
  /// Reads again the labels that the program keeps in its memory.
  void refresh_labels();

  std::unique_ptr<Trace> trace;
  StepState step_state;
  u64 steps_before_shortcut = 4096;  ///< How many single steps a move takes before native code may run for it.
  DebugClient* client = nullptr;     ///< The editor that is debugging the program, if any.

 private:
  /// Tells the probe about the breakpoints, the destination, the calls to follow and the goal's shortcut.
  void mark();
  /// Starts a new CallProfiler if one is wanted.
  void restart_call_profiler();
  /// Advances the session once and handles the hits. To finish an access in C, it may go past `until`, up to `limit`.
  Result run_once(u64 until, u64 limit);
  /// Advances the session under the probe, the trace and the profiler.
  Step advance_watched(u64 until, bool traced);

  Session* session_ = nullptr;
  std::shared_ptr<const SourceMap> map_;
  std::shared_ptr<const Labels> labels_;
  std::unique_ptr<Probe> probe_;
  std::optional<CallTracker> calls_;
  std::unique_ptr<CallProfiler> call_profiler_;
  Breakpoints breakpoints_;
  std::optional<GoalTracker> goal_;
  std::optional<u32> destination_;
  bool open_ = false;
  bool watching_ = false;
  bool keeps_following_calls_ = false;
  bool lacks_trail_ = false;
};

}  // namespace curio
