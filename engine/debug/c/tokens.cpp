#include "engine/debug/c/tokens.hpp"

#include <algorithm>

namespace curio::c {

std::string_view designator_at(std::string_view line, size_t offset) {
  const std::vector<Token> tokens = tokens_of(line);
  const auto last = std::ranges::find_if(tokens, [&](const Token& token) {
    return offset - static_cast<size_t>(token.text.data() - line.data()) < token.text.size();
  });
  if (last == tokens.end() || last->kind != Token::Kind::Name) return {};
  auto first = last;
  while (first != tokens.begin() && (first[-1].text == "." || first[-1].text == "->" || first[-1].text == "::")) {
    const bool is_qualifier = (--first)->text == "::";
    const std::string_view brackets = is_qualifier ? "<>" : "[]";
    if (first == tokens.begin()) break;
    auto start = first - 1;
    for (i64 open = 0; start != tokens.begin() && (open > 0 || start->text.ends_with(brackets[1])); --start)
      open += std::ranges::count(start->text, brackets[1]) - std::ranges::count(start->text, brackets[0]);
    if (is_qualifier && start->kind != Token::Kind::Name) break;  // The name starts at the global namespace.
    first = start;
  }
  return {first->text.data(), last->text.data() + last->text.size()};
}

}  // namespace curio::c
