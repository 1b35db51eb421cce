#include "engine/toolchain/assembly/conditionals.hpp"

#include "engine/toolchain/assembly/limits.hpp"

namespace curio {

bool Conditionals::is_keyword(Tokens line, const Dialect& dialect) {
  return line[0].text[0] == '.' && label_length(line, dialect) == 0 &&
         std::ranges::any_of(keywords, [&](std::string_view keyword) { return line[0].spells(keyword); });
}

void Conditionals::handle(std::string_view keyword, Statement& statement) {
  const Tokens line = statement.rest;
  statement.begin(1, Separator::Space);
  if (keyword == ".if") {
    if (open_.size() == assembly_limits::nesting) {
      throw assembly_limits::Exceeded(
          SourceError(statement.place(), "conditionals are nested more than {} deep", assembly_limits::nesting));
    }
    open_.push_back({.place = statement.place(), .settled = skip_lines()});
  }
  if (open_.empty()) throw SourceError(statement.place(), "there is no '.if' for this");
  if (keyword == ".endif") {
    open_.pop_back();
    return statement.end();
  }
  Conditional& conditional = open_.back();
  conditional.active = false;
  if (std::exchange(conditional.in_else, keyword == ".else"))
    throw SourceError(statement.place(), "this comes after the '.else'");
  if (std::exchange(conditional.settled, true)) return;
  check_tokens(line);
  conditional.settled = conditional.active =
      keyword == ".else" || statement.symbols.value(statement.remainder("a condition")) != 0;
  statement.end();
}

}  // namespace curio
