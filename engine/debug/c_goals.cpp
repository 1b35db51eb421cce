#include "engine/debug/c_goals.hpp"

#include <algorithm>

#include "engine/debug/c/call_stack.hpp"

namespace curio::c {
namespace {

/// Remembers where a step starts and which function it is in, and classifies the instructions that it passes.
class StepTracker {
 public:
  explicit StepTracker(const Session& session) : info(*session.program()->map->c) {
    CallStack stack(*session.program()->map, *session.program()->type, session.machine());
    if (const Frame* const frame = stack.at(0)) start = *frame;
    function = info.function_of(start.scope);
  }

  /// Returns Call or Return if the step between two addresses has completed a call or a return.
  Flow flow_between(u32 executed, u32 next) const {
    const std::optional<u32> origin = info.layout.starts_at(next) ? info.layout.origin_of(executed) : std::nullopt;
    return origin ? info.layout.effect_of(*origin).flow : Flow::Next;
  }

  /// Whether a step has entered or left one of the program's own functions. That ends a line, even if the next
  /// statement is on the same line.
  bool changes_function(Flow flow, u32 executed, u32 next) const {
    return flow != Flow::Next && instruction_at(flow == Flow::Call ? next : executed)->scope != none;
  }

  /// Returns the instruction at an address if a statement starts there, or else null.
  const InstructionInfo* statement_at(u32 address) const {
    const InstructionInfo* const instruction = info.layout.starts_at(address) ? instruction_at(address) : nullptr;
    return instruction != nullptr && instruction->statement.line != 0 ? instruction : nullptr;
  }
  const InstructionInfo* instruction_at(u32 address) const {
    const std::optional<u32> origin = info.layout.origin_of(address);
    return origin ? &info.instruction_at(*origin) : nullptr;
  }

  bool is_inlined(u32 scope) const { return scope != none && info.scopes[scope].kind == Scope::Kind::Inlined; }
  bool lies_in(u32 inner, u32 outer) const {
    while (inner != none && inner != outer) inner = info.scopes[inner].parent;
    return inner != none;
  }
  /// Whether a statement belongs to an inlined call that this kind of step skips, as it would a real call.
  bool skips(const InstructionInfo& statement, StepKind kind) const {
    const u32 other = info.function_of(statement.scope);
    if (kind == StepKind::Into) return false;
    return (is_inlined(other) && !lies_in(function, other)) || (kind == StepKind::Out && lies_in(other, function));
  }
  /// Makes the function of the instruction at `call` the present one. Call this when a step leaves a function.
  void continue_in_function_at(u32 call) {
    function = instruction_at(call) != nullptr ? info.function_of(instruction_at(call)->scope) : none;
  }

  const DebugInfo& info;
  Frame start;
  u32 function;
};

}  // namespace

// A call is over once a return leaves the stack as it was, which also holds after longjmp.
Goal goal_of_line(const Session& session, StepKind kind) {
  return [&session, kind, tracker = StepTracker(session), called_at = std::optional<u32>(),
          has_left = false](Location executed) mutable {
    const Machine& machine = session.machine();
    const u32 here = address_of(machine.location());
    if (!tracker.info.layout.starts_at(here)) return false;
    const Flow flow = tracker.flow_between(address_of(executed), here);
    const auto stack_pointer = [&] {
      return register_value(tracker.info.layout, lowering::sp, *session.program()->type, machine);
    };
    if (called_at) {
      if (flow != Flow::Return || stack_pointer() < *called_at) return false;
      called_at.reset();
    } else if (flow == Flow::Call && (kind == StepKind::Out || (kind == StepKind::Over && tracker.function != none))) {
      called_at = stack_pointer();
      return false;
    } else {
      has_left = has_left || tracker.changes_function(flow, address_of(executed), here);
      if (flow == Flow::Return) tracker.continue_in_function_at(here - 1);
      if (flow == Flow::Return && kind == StepKind::Out) return tracker.function != none;
    }
    const InstructionInfo* const statement = tracker.statement_at(here);
    if (statement == nullptr || tracker.skips(*statement, kind)) return false;
    return has_left || statement->statement != tracker.start.line ||
           tracker.info.layout.address_of(tracker.start.origin) == here;
  };
}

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
