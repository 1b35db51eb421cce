#include "engine/control/stepping.hpp"

#include <algorithm>
#include <cassert>

#include "engine/debug/c_goals.hpp"

namespace curio {
namespace {

/// Returns what a move means in C. Returns nothing in assembly, or if the move goes by instructions or to a place.
std::optional<c::StepKind> c_step_kind_of(command::Move move, const Debugger& debugger) {
  using enum command::Move;
  if (!debugger.context().is_c()) return std::nullopt;
  switch (move) {
    case StepInto:
    case StepIntoLine:
    case StepBackInto: return c::StepKind::Into;
    case StepOverLine:
    case StepBackOverLine: return c::StepKind::Over;
    case StepOut:
    case StepBackOut: return c::StepKind::Out;
    default: return std::nullopt;
  }
}

}  // namespace

std::unique_ptr<Goal> goal_of_move(command::Move move, const Session& session, Debugger& debugger) {
  using enum command::Move;
  if (const std::optional<c::StepKind> kind = c_step_kind_of(move, debugger)) return c::goal_of_line(session, *kind);
  const size_t macro_depth = debugger.step_state.macro_depth();
  switch (move) {
    case Step: return goal_of_step();
    case StepIntoLine: return goal_of_step_into(session, macro_depth);
    case StepOver: return goal_of_step_over(session, debugger.calls(), std::nullopt);
    case StepOverLine: return goal_of_step_over(session, debugger.calls(), macro_depth);
    case StepOut: return goal_of_step_out(session, debugger.calls());
    default:
      assert(move == StepOutOfMacro);
      return goal_of_step_over(session, debugger.calls(), std::max<size_t>(macro_depth, 1) - 1);
  }
}

command::Move move_in_assembly(command::Move move) {
  using enum command::Move;
  switch (move) {
    case StepInto: return Step;
    case StepBackInto: return StepBack;
    default: return move;
  }
}

void move_forwards(Playback& playback, command::Move move) {
  using enum command::Move;
  const Session& session = playback.session();
  Debugger& debugger = playback.debugger();
  StepState& step_state = debugger.step_state;
  if (const size_t depth = step_state.macro_depth(); move == StepIntoLine && steps_into_macro(session, depth)) {
    playback.stop(RunState::Paused);
    return step_state.enter_macros(depth + 1);
  }
  if (move == NextFrame) {
    debugger.begin_move();
    return playback.start(session.now().frame + 1);
  }
  debugger.begin_move(goal_of_move(move, session, debugger), playback.timeline()->history());
  step_state.begin_move(session, move == Step ? StepState::Arrival::ByInstruction : StepState::Arrival::ByLine,
                        /*is_step_over=*/move == StepOver || move == StepOverLine);
  playback.start();
}

bool moves_by_c_source(command::Move move, const Debugger& debugger) {
  return c_step_kind_of(move, debugger).has_value();
}

ReverseGoal reverse_goal_of_move(command::Move move, const Session& session, Debugger& debugger) {
  using enum command::Move;
  if (const std::optional<c::StepKind> kind = c_step_kind_of(move, debugger))
    return c::reverse_goal_of_line(session, *kind);
  switch (move) {
    case StepBackOver: return goal_of_step_back_over(session, debugger.calls(), std::nullopt);
    case StepBackOverLine: return goal_of_step_back_over(session, debugger.calls(), debugger.step_state.macro_depth());
    default: assert(move == StepBackOut); return goal_of_step_back_out(session, debugger.calls());
  }
}

}  // namespace curio
