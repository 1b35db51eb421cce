// What the goals for C share, forwards and backwards: where a step has started, and what each instruction means to it.
#pragma once

#include "engine/debug/c/call_stack.hpp"
#include "engine/debug/c_goals.hpp"

namespace curio::c {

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

}  // namespace curio::c
