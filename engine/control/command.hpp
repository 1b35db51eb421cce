// The commands that a user interface can send to the emulation thread.
#pragma once

#include <variant>

#include "engine/debug/breakpoints.hpp"
#include "engine/programs/running/launch_options.hpp"

namespace curio {

/// Any command may be sent in any RunState.
namespace command {

struct Open {
  LaunchOptions launch;
};
struct Close {};
struct Reset {};
struct Pause {};
struct Resume {
  /// When resuming in the past, whether the user takes over instead of watching the recorded input play again.
  bool user_takes_over = true;
};
/// The guest stands still while it is held, as behind a dialog, and then goes on as it would have.
struct Hold {
  bool held = true;
};
struct SetSpeed {
  double factor = 1;  ///< A multiple of real time, or 0 for as fast as the host can go.
};
/// Sets whether saving a source replays the input on the new code while the program runs, as it does while paused.
struct SetReplayOnSave {
  bool on = true;
};
struct Send {
  InputEvent event;
};
struct Scroll {
  int lines_back = 0;  ///< How many more lines to scroll the console back.
};

struct Rewind {
  bool held = true;
};
struct Seek {
  u64 frame = 0;
};
/// Goes to a moment of history, such as that of a line in the log, and pauses there.
struct GoTo {
  Moment moment;
  std::string reason{};  ///< For the status line.
  /// Whether to go on back from a library's routine to the program's own call of it.
  bool leaves_library = false;
};
struct Save {
  enum class What : u8 { State, Recording, Screenshot, Animation };
  What what = What::State;
  Path file;
  /// Whether NAME.SUFFIX stands for the first of NAME-1.SUFFIX, NAME-2.SUFFIX, ... that is free.
  bool numbered = false;
};
struct LoadState {
  Path file;
};
/// Undoes the last reset, load of a state, or overwriting of a state's file.
struct UndoState {};

struct ShowDebugger {
  bool open = true;
};
enum class Move : u8 {
  Step,          ///< Runs one instruction.
  StepInto,      ///< Is a StepIntoLine in C, and a Step in assembly.
  StepIntoLine,  ///< Runs to the next line of source, also if that is in a call or a macro.
  StepOver,      ///< Runs one instruction, with all that it calls.
  StepOverLine,  ///< Runs one line of source, with all that it calls.
  StepOut,
  StepOutOfMacro,
  NextFrame,
  StepBack,
  StepBackInto,  ///< Goes back a line in C, and is a StepBack in assembly.
  StepBackOver,
  StepBackOverLine,
  StepBackOut,
  BackToOwnCode,  ///< Goes to the last of the program's own lines that ran.
  ReverseContinue,
};
constexpr bool goes_backwards(Move move) {
  using enum Move;
  switch (move) {
    case Step:
    case StepInto:
    case StepIntoLine:
    case StepOver:
    case StepOverLine:
    case StepOut:
    case StepOutOfMacro:
    case NextFrame: return false;
    case StepBack:
    case StepBackInto:
    case StepBackOver:
    case StepBackOverLine:
    case StepBackOut:
    case BackToOwnCode:
    case ReverseContinue: return true;
  }
  return false;
}
struct RunTo {
  u32 address = 0;
};
/// Goes back to the instruction that last wrote some memory or a variable.
struct WhoWrote {
  u32 address = 0;
  u32 count = 1;
  std::string name{};     ///< The name of the C variable, if any.
  u8 riscv_register = 0;  ///< The register that holds the variable, or 0 if it is in memory.
  size_t depth = 0;       ///< For a variable in a register, the number of calls that are open inside its function.
};
/// Goes back to the instruction that last drew a pixel.
struct WhoDrew {
  Point pixel;
};
/// Finds every write to a value in all of history, for `DebugView::value_history`. The program pauses where it is.
struct FindWrites {
  std::string expression;         ///< As for TrackedValue.
  std::optional<size_t> frame{};  ///< As in DebugContext.
};
struct RemoveBreakpoint {
  u32 id = 0;
};
struct SetProfiling {
  bool on = true;
};

}  // namespace command

using Command =
    std::variant<command::Open, command::Close, command::Reset, command::Pause, command::Resume, command::Hold,
                 command::SetSpeed, command::SetReplayOnSave, command::Send, command::Scroll, command::Rewind,
                 command::Seek, command::GoTo, command::Save, command::LoadState, command::UndoState,
                 command::ShowDebugger, command::Move, command::RunTo, command::WhoWrote, command::WhoDrew,
                 command::FindWrites, Breakpoint, command::RemoveBreakpoint, Edit, command::SetProfiling>;

}  // namespace curio
