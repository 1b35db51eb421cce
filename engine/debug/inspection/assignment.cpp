#include "engine/debug/inspection/assignment.hpp"

#include <bit>

#include "engine/base/text.hpp"
#include "engine/debug/c/evaluation.hpp"

namespace curio {

u64 typed_value(std::string_view text, const DebugContext& context, u64 limit, bool is_hex) {
  const std::optional<u64> digits = is_hex ? parse_digits(trim(text), 16) : std::nullopt;
  const i64 value = digits ? static_cast<i64>(*digits) : evaluate(text, context);
  const bool wraps = value < 0 && limit > 1 && std::has_single_bit(limit + 1) && static_cast<u64>(~value) <= limit / 2;
  if (!wraps && static_cast<u64>(value) > limit)
    throw Error("{} does not fit; the largest value is {} ({:#x})", excerpt(text), limit, limit);
  return static_cast<u64>(value) & (wraps ? limit : unlimited);
}

std::vector<Edit> assignment(std::string_view target, std::string_view value, const DebugContext& context) {
  if (DebugExpression(target, context).is_c()) {
    c::CallStack stack = context.c_stack();
    const c::Value variable = c::evaluate(target, stack, context.frame);
    const bool is_register =
        variable.start().first.kind == c::Piece::Kind::Number && context.machine.state.field(trim(target)) != nullptr;
    if (!is_register) return c::assignment(variable, value, stack, context.frame);
  }
  return assignment(DebugExpression::of_machine(target, context), value, context);
}

std::vector<Edit> assignment(const DebugExpression& place, std::string_view value, const DebugContext& context) {
  const u64 limit = place.bits() == 0 ? unlimited : unlimited >> (64 - place.bits());
  return place.edits_to(typed_value(value, context, limit, /*is_hex=*/false), context.machine);
}

}  // namespace curio
