#pragma once

#include <variant>

#include "engine/debug/breakpoints.hpp"
#include "engine/programs/running/launch_options.hpp"

namespace curio {

/// What a user interface can ask of the emulation thread. Any of them may be sent in any state.
namespace command {

struct Open {
  LaunchOptions launch;
};
struct Close {};
struct Reset {};
struct Pause {};
struct Resume {
  /// In the past: whether the user takes over, rather than watching the recorded input play again.
  bool play_on = true;
};
/// The guest stands still while it is held, as behind a dialog, and then goes on as it would have.
struct Hold {
  bool held = true;
};
struct SetSpeed {
  double factor = 1;  ///< 0 is as fast as it goes.
};
/// Whether a program that is running keeps its place when its source is saved, as one that is paused does.
struct SetReplayOnSave {
  bool on = true;
};
struct Send {
  InputEvent event;
};
struct Scroll {
  int lines_back = 0;  ///< Added to the console's position.
};

struct Rewind {
  bool held = true;
};
struct Seek {
  u64 frame = 0;
};
struct Save {
  enum class What : u8 { State, Recording, Screenshot, Animation };
  What what = What::State;
  Path file;
  /// Whether NAME.ENDING stands for the first of NAME-1.ENDING, NAME-2.ENDING, ... that is free.
  bool numbered = false;
};
struct LoadState {
  Path file;
};
/// Takes back the last reset, load of a state, or save over one.
struct UndoState {};

struct ShowDebugger {
  bool open = true;
};
enum class Move : u8 {
  Step,
  StepIntoLine,  ///< In assembly, it is a Step.
  EnterLine,     ///< The same, but in assembly too it goes by lines.
  StepOver,
  StepOverLine,
  StepOut,
  StepOutOfMacro,
  NextFrame,
  StepBack,
  StepBackIntoLine,
  StepBackOver,
  StepBackOverLine,
  StepBackOut,
  BackToOwnCode,  ///< To the last of the program's own lines that ran.
  ReverseContinue,
};
constexpr bool goes_backwards(Move move) {
  using enum Move;
  switch (move) {
    case Step:
    case StepIntoLine:
    case EnterLine:
    case StepOver:
    case StepOverLine:
    case StepOut:
    case StepOutOfMacro:
    case NextFrame: return false;
    case StepBack:
    case StepBackIntoLine:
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
struct WhoWrote {
  u32 address = 0;
  u32 count = 1;
  std::string name{};  ///< Of the variable of C.
  /// For one in a register of RISC-V: that register, and the calls that are open inside its function.
  u8 source = 0;
  size_t depth = 0;
};
struct WhoDrew {
  Point pixel;
};
struct RemoveBreakpoint {
  u32 id = 0;
};
struct SetProfiling {
  bool on = true;
};

}  // namespace command

using Command = std::variant<command::Open, command::Close, command::Reset, command::Pause, command::Resume,
                             command::Hold, command::SetSpeed, command::SetReplayOnSave, command::Send, command::Scroll,
                             command::Rewind, command::Seek, command::Save, command::LoadState, command::UndoState,
                             command::ShowDebugger, command::Move, command::RunTo, command::WhoWrote, command::WhoDrew,
                             Breakpoint, command::RemoveBreakpoint, Edit, command::SetProfiling>;

}  // namespace curio
