#include "engine/debug/subscripts.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/debug/c/evaluation.hpp"
#include "engine/toolchain/lowering/exit_record.hpp"
#include "engine/toolchain/syntax/c_tokens.hpp"

namespace curio {
namespace {

/// The offsets of the fields of `curio_bad_subscript` in roms/c/runtime/index_checks.c. The column is 0 until the
/// fault, and the length is 0 for a variable-length array.
enum BadSubscriptField : u8 { BadColumn = 0, BadLength = 4, BadIndex = 8, BadSubscriptSize = 12 };

constexpr size_t no_bracket = std::string_view::npos;

/// Returns where the partner of the bracket or parenthesis at `at` is, or `no_bracket` if it is on another line.
size_t partner_of_bracket(std::string_view line, size_t at) {
  const bool is_opening = line[at] == '[' || line[at] == '(';
  for (int depth = 0; at < line.size(); is_opening ? ++at : --at) {
    if (line[at] == '[' || line[at] == '(') ++depth;
    if (line[at] == ']' || line[at] == ')') --depth;
    if (depth == 0) return at;
  }
  return no_bracket;
}

/// Returns the operand with which a text ends, such as `level->rows[y]`.
std::string_view last_operand_of(std::string_view text) {
  std::string_view before = text;
  for (bool goes_on = true; goes_on && !before.empty();) {
    if (before.ends_with(']') || before.ends_with(')')) {
      const size_t opening = partner_of_bracket(before, before.size() - 1);
      if (opening == no_bracket) return "";
      // Parentheses start the operand, unless they are those of a call.
      goes_on = before[opening] == '[' || (opening > 0 && c::is_name_byte(before[opening - 1]));
      before = before.substr(0, opening);
      continue;
    }
    while (!before.empty() && c::is_name_byte(before.back())) before.remove_suffix(1);
    const bool has_long_joint = before.ends_with("->") || before.ends_with("::");
    goes_on = has_long_joint || before.ends_with('.');
    if (goes_on) before.remove_suffix(has_long_joint ? 2 : 1);
  }
  return text.substr(before.size());
}

/// Returns " of 5 elements", or nothing if the debugger cannot tell. GCC may name a register that has been reused, so a
/// length that would allow the index is left out.
std::string describe_length(std::string_view array, u64 index, c::CallStack& stack) {
  try {
    const c::ValueType type = c::evaluate(array, stack).type;
    if (!type.is(c::Type::Kind::Array) || type.count() == 0 || type.count() > index) return "";
    return fmt::format(" of {} element{}", type.count(), type.count() == 1 ? "" : "s");
  } catch (const Error&) {
    return "";
  }
}

}  // namespace

std::string describe_bad_subscript(c::CallStack& stack, SourceLine line) {
  const auto record = stack.map.symbols.find("curio_bad_subscript");
  const Region& memory = stack.machine.memory();
  if (record == stack.map.symbols.end() || !memory.holds(static_cast<u64>(record->second), BadSubscriptSize)) return "";
  const auto field = [&](BadSubscriptField offset) {
    return lowering::read_number(memory, static_cast<u64>(record->second) + offset, 4);
  };
  const u64 column = field(BadColumn);

  // GCC gives the column of the opening bracket in C, and of the closing one in C++.
  const std::string_view text = stack.map.text_of(line);
  if (column == 0 || column > text.size() || (text[column - 1] != '[' && text[column - 1] != ']')) return "";
  const size_t partner = partner_of_bracket(text, column - 1);
  if (partner == no_bracket) return "";
  const auto [opening, closing] = std::minmax<size_t>({column - 1, partner});
  const std::string_view array = last_operand_of(text.substr(0, opening));
  if (array.empty()) return "";
  const std::string length = field(BadLength) == 0 ? describe_length(array, field(BadIndex), stack) : "";
  return fmt::format("{}, in {}{}", length, printable(array), printable(text.substr(opening, closing + 1 - opening)));
}

}  // namespace curio
