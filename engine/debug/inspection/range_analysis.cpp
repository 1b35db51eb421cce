#include "engine/debug/inspection/range_analysis.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {
namespace {

using Op = Expression::Op;

struct RangedValue {
  ValueRange range{};
  /// The text of the first register or piece of memory that the value depends on, and the range of that reading.
  std::string_view reading{};
  ValueRange reading_range{};
};

/// Returns the result of a comparison if it is always the same.
std::optional<bool> fixed_result(Op op, ValueRange left, ValueRange right) {
  if (op == Op::Greater || op == Op::LessOrEqual) std::swap(left, right);
  const bool negated = op == Op::Different || op == Op::GreaterOrEqual || op == Op::LessOrEqual;
  if (op == Op::Equal || op == Op::Different)
    return left.most < right.least || right.most < left.least ? std::optional(negated) : std::nullopt;
  if (left.least >= right.most) return negated;
  return left.most < right.least ? std::optional(!negated) : std::nullopt;
}

ValueRange range_after(Op op, ValueRange left, ValueRange right) {
  constexpr i64 bound = i64{1} << 40;
  const auto is_small = [](ValueRange range) { return range.least > -bound && range.most < bound; };
  if (op >= Op::Less && op <= Op::Different) return {0, 1};
  if (op == Op::And && (left.least >= 0 || right.least >= 0))
    return {0, std::min(left.least >= 0 ? left.most : right.most, right.least >= 0 ? right.most : left.most)};
  if (!is_small(left) || !is_small(right)) return {};
  if (op == Op::Add) return {left.least + right.least, left.most + right.most};
  return op == Op::Subtract ? ValueRange{left.least - right.most, left.most - right.least} : ValueRange{};
}

std::string warning_for(bool result, const RangedValue& value, ValueRange other) {
  const auto [least, most] = value.reading_range;
  const std::string reading = excerpt(value.reading);
  const bool is_plain = value.range.least == least && value.range.most == most;
  const std::string start =
      fmt::format("a comparison here {} holds: {} from {} to {}", result ? "always" : "never",
                  is_plain ? reading + " is" : "one side is", value.range.least, value.range.most);
  if (is_plain && least == 0 && most > 1 && other.most <= 0) return fmt::format("{}; write signed({})", start, reading);
  return is_plain && least < 0 && other.least > most ? fmt::format("{}; write unsigned({})", start, reading) : start;
}

}  // namespace

std::string constant_comparison_warning(const Expression& expression,
                                        const std::function<ValueRange(const Expression::Node&)>& range_of) {
  std::vector<RangedValue> stack;
  for (const Expression::Node& node : expression.nodes) {
    switch (node.op) {
      case Op::Number: stack.push_back({{node.value, node.value}}); break;
      case Op::Name: stack.emplace_back(); [[fallthrough]];
      case Op::Apply: stack.back() = {range_of(node), {node.place.at, node.place.size}, range_of(node)}; break;
      case Op::Negate: stack.back().range = range_after(Op::Subtract, {0, 0}, stack.back().range); break;
      case Op::Not:
      case Op::Truth: stack.back().range = {0, 1}; break;
      case Op::High:
      case Op::Low: stack.back().range = {0, 0xFF}; break;
      case Op::Complement: stack.back().range = range_after(Op::Subtract, {-1, -1}, stack.back().range); break;
      case Op::AndThen:
      case Op::OrElse: stack.pop_back(); break;
      case Op::SkipIfZero:
      case Op::Skip: return "";  // The result of `?:` could have the range of either arm.
      default: {
        const RangedValue right = stack.back();
        stack.pop_back();
        const RangedValue left = stack.back();
        stack.back() = left.reading.empty() ? right : left;
        const bool compares = node.op >= Op::Less && node.op <= Op::Different && !stack.back().reading.empty();
        if (const std::optional<bool> result = compares ? fixed_result(node.op, left.range, right.range) : std::nullopt)
          return warning_for(*result, stack.back(), left.reading.empty() ? left.range : right.range);
        stack.back().range = range_after(node.op, left.range, right.range);
      }
    }
  }
  return "";
}

}  // namespace curio
