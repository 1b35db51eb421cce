#include "engine/debug/c_goals.hpp"

#include "engine/debug/c_step_tracker.hpp"
#include "engine/toolchain/assembly/dialect.hpp"

namespace curio::c {
namespace {

/// Returns where a probe finds C's stack pointer, or nothing if a damaged map names no such place.
std::optional<ReturnWatch::Pointer> stack_pointer_of(const lowering::Layout& layout, const Session& session) {
  const lowering::Home& home = layout.homes.at(lowering::sp);
  const Field* const field = session.machine().state.field(home.name);
  if (field != nullptr && field->count == 1 && field->width == sizeof(u32)) return ReturnWatch::Pointer{field};
  const Region& memory = session.machine().memory();
  const size_t units = sizeof(u32) / memory.unit_size();
  if (!home.name.empty() || !memory.holds(home.address, units)) return std::nullopt;
  return ReturnWatch::Pointer{nullptr, &memory, home.address,
                              units > 1 && session.program()->type->dialect->big_endian};
}

/// A call is over once a return leaves the stack as it was, which also holds after longjmp.
///
/// Once the step has made a call from one of the program's own functions, its shortcut covers that function together
/// with all that it calls. Whatever runs outside the function is then in a call. That fails only if the function is
/// called again, and so its entry is a stop.
class LineGoal final : public Goal {
 public:
  LineGoal(const Session& session, StepKind kind) : session_(session), kind_(kind), tracker_(session) {}

  bool is_reached(Location executed) override {
    return layout_.starts_at(here()) &&
           stops_after(tracker_.flow_between(address_of(executed), here()), address_of(executed));
  }

  Phase phase() const override {
    const u32 has_left = has_left_ ? 1 : 0;
    if (is_with_caller_)
      return {Phase::Kind::LineAndCalls, {tracker_.function, has_left, caller_.function, caller_.stack_pointer}};
    if (!called_at_) return {Phase::Kind::Line, {tracker_.function, has_left, real_function_}};
    return stack_pointer_ ? Phase{Phase::Kind::Call, {*called_at_}} : Phase{};
  }

  Shortcut shortcut() const override {
    if (is_with_caller_) return shortcut_through_caller();
    return called_at_ ? shortcut_to_return(*called_at_) : shortcut_through_line();
  }

  bool is_reached_after_shortcut(std::optional<u32> last_return) override {
    has_lost_track_ = is_with_caller_;
    if (last_return) return is_reached(*last_return);
    return layout_.starts_at(here()) && stops_after(Flow::Next, here());
  }

 private:
  /// The function that has made the step's latest call.
  struct Caller {
    u32 function = none;
    u32 stack_pointer = 0;
  };

  u32 here() const { return address_of(session_.machine().location()); }
  u32 stack_pointer() const {
    return register_value(layout_, lowering::sp, *session_.program()->type, session_.machine());
  }
  u32 real_function_at(u32 address) const {
    const InstructionInfo* const instruction = tracker_.instruction_at(address);
    return instruction != nullptr ? tracker_.info.real_function_of(instruction->scope) : none;
  }
  bool is_entry_of_caller(u32 address) const { return real_function_at(address - 1) != caller_.function; }

  /// Takes note of a step that has reached the start of a RISC-V instruction.
  bool stops_after(Flow flow, u32 executed) {
    real_function_ = real_function_at(here());
    const bool is_in_caller = real_function_ == caller_.function && real_function_ != none;
    if (std::exchange(has_lost_track_, false)) {
      const bool was_in_call = !is_in_caller || is_entry_of_caller(here()) || flow == Flow::Return;
      called_at_ = was_in_call ? std::optional(caller_.stack_pointer) : std::nullopt;
    }
    if (called_at_ && (flow != Flow::Return || stack_pointer() < *called_at_)) {
      is_with_caller_ = is_with_caller_ && !is_in_caller;
      return false;
    }
    if (!called_at_ && flow == Flow::Call && passes_calls()) {
      called_at_ = stack_pointer();
      caller_ = {stack_pointer_ ? real_function_at(executed) : none, *called_at_};
      is_with_caller_ = caller_.function != none && caller_.function != real_function_;
      return false;
    }
    is_with_caller_ = is_in_caller && stack_pointer() == caller_.stack_pointer && !is_entry_of_caller(here());
    if (!std::exchange(called_at_, std::nullopt)) {
      has_left_ = has_left_ || tracker_.changes_function(flow, executed, here());
      if (flow == Flow::Return) tracker_.continue_in_function_at(here() - 1);
      if (flow == Flow::Return && kind_ == StepKind::Out) return tracker_.function != none;
    }
    return stops_at(here());
  }

  bool passes_calls() const { return kind_ == StepKind::Out || (kind_ == StepKind::Over && tracker_.function != none); }

  /// Whether the step ends on coming to an address outside any call.
  bool stops_at(u32 address) const {
    const InstructionInfo* const statement = tracker_.statement_at(address);
    if (statement == nullptr || tracker_.skips(*statement, kind_)) return false;
    return has_left_ || statement->statement != tracker_.start.line ||
           layout_.address_of(tracker_.start.origin) == address;
  }

  /// Calls `visit` with each RISC-V instruction's effect, its real function, its first address and the one after it.
  void each_instruction(const auto& visit) const {
    for (size_t index = 0; index < layout_.effects.size(); ++index) {
      const u32 function = tracker_.info.real_function_of(tracker_.info.instructions[index].scope);
      visit(layout_.effects[index], function, layout_.starts[index], layout_.starts[index + 1]);
    }
  }

  Shortcut shortcut_through_line() const {
    Shortcut shortcut;
    each_instruction([&](lowering::Effect effect, u32 function, u32 start, u32 end) {
      if (function != real_function_ || effect.flow != Flow::Next || stops_at(start)) shortcut.add_stops(start, end);
    });
    return shortcut;
  }

  Shortcut shortcut_to_return(u32 level) const {
    Shortcut shortcut;
    shortcut.returns = {ReturnWatch::Kind::StackPointer, level, stack_pointer_.value()};
    each_instruction([&](lowering::Effect effect, u32 /*function*/, u32 start, u32 end) {
      if (effect.flow == Flow::Return) shortcut.other_marks.push_back({start, end - start, Probe::return_mark});
    });
    return shortcut;
  }

  // A function that has made a call has a frame, and must move the stack pointer before it leaves by a tail call.
  Shortcut shortcut_through_caller() const {
    Shortcut shortcut = shortcut_to_return(caller_.stack_pointer);
    ReturnWatch& returns = shortcut.returns;
    each_instruction([&](lowering::Effect effect, u32 function, u32 start, u32 end) {
      if (function != caller_.function) return;
      const bool is_entry = is_entry_of_caller(start);
      if (is_entry) returns.caller_start = end;
      returns.caller_size = end - returns.caller_start;
      if (is_entry || effect.flow == Flow::Return || effect.writes(lowering::sp) || stops_at(start))
        shortcut.add_stops(start, end);
    });
    return shortcut;
  }

  const Session& session_;
  StepKind kind_;
  StepTracker tracker_;
  const lowering::Layout& layout_ = tracker_.info.layout;
  std::optional<ReturnWatch::Pointer> stack_pointer_ = stack_pointer_of(layout_, session_);

  std::optional<u32> called_at_;  ///< The stack pointer at the call that the step is passing over, if it is in one.
  bool has_left_ = false;         ///< Whether the step has entered or left a function, so that any statement ends it.
  u32 real_function_ = real_function_at(here());  ///< That of the latest RISC-V instruction.
  Caller caller_;
  /// Whether the machine is in the caller's frame, or in a call from there that has not come to the caller's code
  /// again.
  bool is_with_caller_ = false;
  bool has_lost_track_ = false;  ///< Whether calls have begun or ended unseen, so that `called_at_` may be wrong.
};

}  // namespace

std::unique_ptr<Goal> goal_of_line(const Session& session, StepKind kind) {
  return std::make_unique<LineGoal>(session, kind);
}

}  // namespace curio::c
