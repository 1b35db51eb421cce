// The RunState, and the View, which is all that a user interface knows of the emulation.
#pragma once

#include "engine/control/pacer.hpp"
#include "engine/debug/breakpoints.hpp"
#include "engine/debug/log.hpp"
#include "engine/debug/profile.hpp"
#include "engine/debug/step_state.hpp"
#include "engine/debug/value_history.hpp"
#include "engine/runtime/history/snapshot.hpp"
#include "engine/runtime/session/notice.hpp"

namespace curio {

enum class RunState : u8 {
  Empty,  ///< No program is open.
  Running,
  Waiting,  ///< The guest is blocked on input. Frames go on passing.
  Paused,   ///< The user or a breakpoint has paused the program.
  Halted,
  Faulted,
  Rewinding,
  Searching,  ///< A search through history is under way.
  Replaying,  ///< The ReloadReplay is giving an edited program the input of its old version.
};

constexpr std::array<std::string_view, 9> run_state_names{
    "No program", "Running", "Waiting for input", "Paused", "Halted", "Fault", "Rewinding", "Searching", "Replaying"};

constexpr bool is_running(RunState state) { return state == RunState::Running || state == RunState::Waiting; }
constexpr bool is_stopped(RunState state) {
  return state == RunState::Paused || state == RunState::Halted || state == RunState::Faulted;
}
/// A search or a replay takes the machine through moments that mean nothing to the user.
constexpr bool is_searching_or_replaying(RunState state) {
  return state == RunState::Searching || state == RunState::Replaying;
}

/// What the debugger's panels show.
struct DebugView {
  SharedSnapshot state;
  SharedSnapshot last_stop;  ///< The state at the stop before, for marking changes.
  std::shared_ptr<const Labels> labels;
  std::vector<Breakpoint> breakpoints;
  std::vector<LogLine> log;
  std::vector<Location> trail;             ///< The recent instructions, oldest first.
  std::shared_ptr<const Profile> profile;  ///< Null unless profiling.
  std::vector<u32> calls;                  ///< The instructions that made the open calls, innermost first.
  StepState::Arrival arrival;
  size_t macro_depth;
  std::shared_ptr<const ValueHistory> value_history;  ///< The result of the last FindWrites in this run, or null.
};

/// Nothing that a View points to ever changes, so another thread may read it.
struct View {
  RunState state = RunState::Empty;
  std::shared_ptr<const Program> program;
  std::shared_ptr<const Picture> picture;
  std::string reason;         ///< Why the program stopped.
  std::string source_errors;  ///< The errors of the last attempt to assemble or compile.
  Moment now;
  Moment first;                  ///< The start of history.
  Moment last;                   ///< The furthest moment that the session has reached.
  std::pair<u64, u64> replayed;  ///< While Replaying: the number of frames done, and the number to do.
  std::optional<int> searched;   ///< While a FindWrites is under way: how many percent of history are done.
  Rates rates;
  bool shows_console = false;
  KeyboardUse keyboard;
  int lines_back = 0;
  bool sounds = false;        ///< Whether a speaker is needed.
  std::string undo;           ///< What UndoState would do. Empty if there is nothing to undo.
  u64 open_count = 0;         ///< Counts the times that a program has been opened.
  u64 stops = 0;              ///< Counts the times that the program has stopped.
  u64 debugger_requests = 0;  ///< Counts the stops that call for the debugger.
  bool finished = false;      ///< Whether the launch's limits say that the run is over.
  std::shared_ptr<const DebugView> debug;
};

}  // namespace curio
