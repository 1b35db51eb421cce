#include "engine/toolchain/analysis/line_parser.hpp"

#include "engine/toolchain/assembly/lines.hpp"

namespace curio::analysis {
namespace {

Tokens take(Tokens& rest, size_t count) { return std::exchange(rest, rest.subspan(count)).first(count); }

ParsedStatement take_statement(Tokens& rest, const Dialect& dialect, const OperandCount& count_for) {
  if (rest.size() > 1 && rest[0].is_one_of(dialect.name_sigils)) take(rest, 1);
  const auto starts_keyword = [&](Tokens tokens) {
    return count_for(text_of(tokens.first(keyword_length(tokens, dialect)))) > 0;
  };
  if (rest.size() > 1 && rest[0].is_word() &&
      (rest[1].is("=") ? !starts_keyword(rest.subspan(1)) : rest[1].spells("equ"))) {
    const Tokens name = take(rest, 2).first(1);
    return {name, {take(rest, rest.size())}, true};
  }
  ParsedStatement statement{take(rest, keyword_length(rest, dialect))};
  const bool is_directive = statement.head[0].text[0] == '.';
  const bool shares_line = dialect.separator == Separator::Word && !is_directive;
  const size_t most = shares_line ? count_for(text_of(statement.head)) : rest.size();
  const Separator separator =
      dialect.separator == Separator::Word && is_directive ? Separator::Space : dialect.separator;
  while (!rest.empty() && statement.operands.size() < most) {
    statement.operands.push_back(take(rest, first_operand(rest, separator).size()));
    if (!rest.empty() && rest[0].is(",")) take(rest, 1);
  }
  return statement;
}

}  // namespace

ParsedLine parse_line(Tokens line, const Dialect& dialect, const OperandCount& count_for) {
  ParsedLine found;
  while (!line.empty()) {
    if (const size_t length = label_length(line, dialect)) {
      found.labels.push_back(&take(line, length)[length - 2]);
    } else {
      found.statements.push_back(take_statement(line, dialect, count_for));
    }
  }
  return found;
}

}  // namespace curio::analysis
