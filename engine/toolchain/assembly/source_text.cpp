#include "engine/toolchain/assembly/source_text.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {

std::vector<Token> tokens_in(std::string_view line, const Dialect& dialect) {
  std::vector<Token> tokens;
  tokenise(line, tokens, dialect.odd_word);
  return tokens;
}

std::string comment_at(std::string_view text, size_t offset, const Dialect& dialect) {
  constexpr size_t most_lines = 12;
  const auto start_of_line = [&](size_t at) { return at == 0 ? 0 : text.rfind('\n', at - 1) + 1; };
  size_t first = start_of_line(offset);
  while (first > 0 &&
         trim(text.substr(start_of_line(first - 1), first - 1 - start_of_line(first - 1))).starts_with(';'))
    first = start_of_line(first - 1);
  std::vector<std::string> comment;
  for (std::string_view rest = text.substr(first, text.find('\n', offset) - first); !rest.empty();) {
    std::string_view line = take_until(rest, "\n");
    if (const std::vector<Token> code = tokens_in(line, dialect); !code.empty())
      line.remove_prefix(static_cast<size_t>(code.back().text.end() - line.begin()));
    take_until(line, ";");
    if (!trim(line).empty()) comment.push_back(printable_line(line.substr(line[0] == ' ' ? 1 : 0)));
  }
  // A long block is more likely the file's introduction, whose end lies nearest.
  return join(std::span(comment).last(std::min(comment.size(), most_lines)), "\n");
}

std::string_view name_at(std::string_view line, size_t offset, const Dialect& dialect) {
  for (const Token& token : tokens_in(line, dialect)) {
    if (token.is_word() && offset - static_cast<size_t>(token.text.data() - line.data()) < token.text.size())
      return token.text;
  }
  return {};
}

}  // namespace curio
