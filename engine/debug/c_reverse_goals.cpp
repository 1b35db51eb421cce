// The goals for stepping backwards through a program in C.

#include <algorithm>

#include "engine/debug/c_step_tracker.hpp"

namespace curio::c {

// Of several statements in a row on one line, the first is where a step forwards stops.
ReverseGoal reverse_goal_of_line(const Session& session, StepKind kind) {
  return [kind, tracker = StepTracker(session), open = 0, found = std::vector<const InstructionInfo*>()](
             Location executed, u32 next) mutable {
    const u32 address = address_of(executed);
    const Flow flow = tracker.flow_between(address, next);
    const bool leaves = flow == Flow::Call && open == 0;
    // The runtime has no line to stay in, as after `main` has returned.
    const bool enters = flow == Flow::Return && open == 0 && tracker.function == none && kind == StepKind::Over;
    if (enters) tracker.continue_in_function_at(address);
    if (flow != Flow::Next && !leaves && !enters) open += flow == Flow::Return ? 1 : -1;
    if (!found.empty() && (leaves || (kind == StepKind::Into && tracker.changes_function(flow, address, next))))
      return ReverseMatch::Overshot;
    if (leaves) tracker.continue_in_function_at(address);
    if (leaves && kind == StepKind::Out && tracker.function != none) return ReverseMatch::Final;
    const InstructionInfo* const statement = tracker.statement_at(address);
    if (statement == nullptr || (kind != StepKind::Into && open > 0) || tracker.skips(*statement, kind))
      return ReverseMatch::No;
    if (!found.empty() && (statement->statement != found[0]->statement || std::ranges::count(found, statement) != 0))
      return ReverseMatch::Overshot;
    found.push_back(statement);
    return ReverseMatch::Candidate;
  };
}

ReverseGoal reverse_goal_of_register(const Session& session, u8 riscv_register, size_t depth) {
  return [riscv_register, tracker = StepTracker(session), open = depth, writer = std::optional<u32>()](
             Location executed, u32 next) mutable {
    const lowering::Layout& layout = tracker.info.layout;
    const u32 address = address_of(executed);
    const Flow flow = tracker.flow_between(address, next);
    if (flow == Flow::Return) ++open;
    const bool ends_passed_call = flow == Flow::Call && open > 0 && --open == 0;
    const std::optional<u32> origin = layout.origin_of(address);
    if (!writer && open == 0 && origin && layout.starts_at(next)) {
      const bool is_result = ends_passed_call && (riscv_register == lowering::a0 || riscv_register == lowering::a1);
      if (is_result || layout.effect_of(*origin).writes(riscv_register)) writer = layout.address_of(*origin);
    }
    return writer == address ? ReverseMatch::Final : ReverseMatch::No;
  };
}

}  // namespace curio::c
