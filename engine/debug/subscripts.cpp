#include "engine/debug/subscripts.hpp"

#include <algorithm>
#include <cctype>

#include "engine/base/text.hpp"
#include "engine/debug/c/evaluation.hpp"
#include "engine/toolchain/lowering/exit_record.hpp"

namespace curio {
namespace {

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

bool is_in_c_name(char letter) {
  return std::isalnum(static_cast<u8>(letter)) != 0 || letter == '_' || static_cast<u8>(letter) >= 0x80;
}

/// Returns the operand with which a text ends, such as `level->rows[y]`.
std::string_view last_operand_of(std::string_view text) {
  std::string_view before = text;
  while (!before.empty()) {
    if (before.ends_with("->") || before.ends_with("::")) {
      before.remove_suffix(2);
    } else if (before.ends_with('.') || is_in_c_name(before.back())) {
      before.remove_suffix(1);
    } else if (before.ends_with(']') || before.ends_with(')')) {
      const size_t opening = partner_of_bracket(before, before.size() - 1);
      if (opening == no_bracket) return "";
      before = before.substr(0, opening);
    } else {
      break;
    }
  }
  return text.substr(before.size());
}

/// Returns " of 5 elements", or nothing if the debugger cannot tell.
std::string describe_length(std::string_view array, c::CallStack& stack) {
  try {
    const c::ValueType type = c::evaluate(array, stack).type;
    if (!type.is(c::Type::Kind::Array) || type.count() == 0) return "";
    return fmt::format(" of {} element{}", type.count(), type.count() == 1 ? "" : "s");
  } catch (const Error&) {
    return "";
  }
}

}  // namespace

std::string describe_bad_subscript(c::CallStack& stack, SourceLine line) {
  // The record is in roms/c/runtime/index_checks.c: a column, which is 0 until the fault, and the array's length.
  const auto record = stack.map.symbols.find("curio_bad_subscript");
  const Region& memory = stack.machine.memory();
  if (record == stack.map.symbols.end() || !memory.holds(static_cast<u64>(record->second), 8)) return "";
  const u64 column = lowering::read_number(memory, static_cast<u64>(record->second), 4);
  const bool has_length = lowering::read_number(memory, static_cast<u64>(record->second) + 4, 4) != 0;

  // GCC gives the column of the opening bracket in C, and of the closing one in C++.
  const std::string_view text = stack.map.text_of(line);
  if (column == 0 || column > text.size() || (text[column - 1] != '[' && text[column - 1] != ']')) return "";
  const size_t partner = partner_of_bracket(text, column - 1);
  if (partner == no_bracket) return "";
  const auto [opening, closing] = std::minmax<size_t>({column - 1, partner});
  const std::string_view array = last_operand_of(text.substr(0, opening));
  if (array.empty()) return "";
  return fmt::format("{}, in {}{}", has_length ? "" : describe_length(array, stack), printable(array),
                     printable(text.substr(opening, closing + 1 - opening)));
}

}  // namespace curio
