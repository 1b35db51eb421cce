#include "engine/debug/c_goals.hpp"

#include <algorithm>

#include "engine/debug/c/call_stack.hpp"

namespace curio::c {
namespace {

/// Where a move starts, and what it meets on its way.
class Walk {
 public:
  explicit Walk(const Session& session) : info(*session.program()->map->c) {
    CallStack stack(*session.program()->map, *session.program()->type, session.machine());
    if (const Frame* const frame = stack.at(0)) start = *frame;
    function = info.function_of(start.scope);
  }

  /// Call or Return if a step has completed one.
  Flow flow_between(u32 executed, u32 next) const {
    const std::optional<u32> origin = info.layout.starts_at(next) ? info.layout.origin_of(executed) : std::nullopt;
    return origin ? info.layout.effect_of(*origin).flow : Flow::Next;
  }

  /// Whether a step has entered or left one of the program's own functions. That ends a line, even if the next is the
  /// same.
  bool changes_function(Flow flow, u32 executed, u32 next) const {
    return flow != Flow::Next && instruction_at(flow == Flow::Call ? next : executed)->scope != none;
  }

  /// Null unless one starts at the address.
  const InstructionInfo* statement_at(u32 address) const {
    const InstructionInfo* const spot = info.layout.starts_at(address) ? instruction_at(address) : nullptr;
    return spot != nullptr && spot->statement.line != 0 ? spot : nullptr;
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
  /// Whether a statement belongs to an inlined call that a stride passes, as it does a real one.
  bool passes(const InstructionInfo& statement, Stride stride) const {
    const u32 other = info.function_of(statement.scope);
    if (stride == Stride::Into) return false;
    return (is_inlined(other) && !lies_in(function, other)) || (stride == Stride::Out && lies_in(other, function));
  }
  /// Call when the move has left the function for its caller.
  void go_on_at(u32 call) {
    function = instruction_at(call) != nullptr ? info.function_of(instruction_at(call)->scope) : none;
  }

  const DebugInfo& info;
  Frame start;
  u32 function;
};

}  // namespace

// A call is over once a return leaves the stack as it was, which also holds after longjmp.
Goal goal_of_line(const Session& session, Stride stride) {
  return [&session, stride, walk = Walk(session), called_at = std::optional<u32>(),
          has_left = false](Location executed) mutable {
    const Machine& machine = session.machine();
    const u32 here = address_of(machine.location());
    if (!walk.info.layout.starts_at(here)) return false;
    const Flow flow = walk.flow_between(address_of(executed), here);
    const auto stack_pointer = [&] {
      return register_value(walk.info.layout, lowering::sp, *session.program()->type, machine);
    };
    if (called_at) {
      if (flow != Flow::Return || stack_pointer() < *called_at) return false;
      called_at.reset();
    } else if (flow == Flow::Call && (stride == Stride::Out || (stride == Stride::Over && walk.function != none))) {
      called_at = stack_pointer();
      return false;
    } else {
      has_left = has_left || walk.changes_function(flow, address_of(executed), here);
      if (flow == Flow::Return) walk.go_on_at(here - 1);
      if (flow == Flow::Return && stride == Stride::Out) return walk.function != none;
    }
    const InstructionInfo* const statement = walk.statement_at(here);
    if (statement == nullptr || walk.passes(*statement, stride)) return false;
    return has_left || statement->statement != walk.start.line ||
           walk.info.layout.address_of(walk.start.origin) == here;
  };
}

// Of several statements in a row on one line, the first is where a step forwards stops.
PastGoal past_goal_of_line(const Session& session, Stride stride) {
  return [stride, walk = Walk(session), open = 0, found = std::vector<const InstructionInfo*>()](Location executed,
                                                                                                 u32 next) mutable {
    const u32 address = address_of(executed);
    const Flow flow = walk.flow_between(address, next);
    const bool leaves = flow == Flow::Call && open == 0;
    // The runtime has no line to stay in, as after `main` has returned.
    const bool enters = flow == Flow::Return && open == 0 && walk.function == none && stride == Stride::Over;
    if (enters) walk.go_on_at(address);
    if (flow != Flow::Next && !leaves && !enters) open += flow == Flow::Return ? 1 : -1;
    if (!found.empty() && (leaves || (stride == Stride::Into && walk.changes_function(flow, address, next))))
      return Verdict::TooFar;
    if (leaves) walk.go_on_at(address);
    if (leaves && stride == Stride::Out && walk.function != none) return Verdict::Here;
    const InstructionInfo* const statement = walk.statement_at(address);
    if (statement == nullptr || (stride != Stride::Into && open > 0) || walk.passes(*statement, stride))
      return Verdict::Pass;
    if (!found.empty() && (statement->statement != found[0]->statement || std::ranges::count(found, statement) != 0))
      return Verdict::TooFar;
    found.push_back(statement);
    return Verdict::Perhaps;
  };
}

PastGoal past_goal_of_register(const Session& session, u8 source, size_t depth) {
  return
      [source, walk = Walk(session), open = depth, writer = std::optional<u32>()](Location executed, u32 next) mutable {
        const lowering::Layout& layout = walk.info.layout;
        const u32 address = address_of(executed);
        const Flow flow = walk.flow_between(address, next);
        if (flow == Flow::Return) ++open;
        const bool ends_passed_call = flow == Flow::Call && open > 0 && --open == 0;
        const std::optional<u32> origin = layout.origin_of(address);
        if (!writer && open == 0 && origin && layout.starts_at(next)) {
          const bool is_result = ends_passed_call && (source == lowering::a0 || source == lowering::a1);
          if (is_result || layout.effect_of(*origin).result == source) writer = layout.address_of(*origin);
        }
        return writer == address ? Verdict::Here : Verdict::Pass;
      };
}

}  // namespace curio::c
