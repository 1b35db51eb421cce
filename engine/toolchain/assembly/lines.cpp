#include "engine/toolchain/assembly/lines.hpp"

#include <set>

#include "engine/base/text.hpp"
#include "engine/toolchain/syntax/expression.hpp"

namespace curio {

FileLines::FileLines(const SourceFile& file, u32 index, const Dialect& dialect)
    : rest_(file.text), source_{index, 0}, odd_word_(dialect.odd_word) {
  hex = dialect.hex;
  expanded = false;
}

bool FileLines::next(Line& line) {
  if (rest_.empty() || ended) return false;
  ++source_.line;
  line.source = source_;
  line.tokens.clear();
  tokenise(take_until(rest_, "\n"), line.tokens, odd_word_);
  for (Token& token : line.tokens) token.hex = hex;
  return true;
}

size_t label_length(Tokens tokens, const Dialect& dialect) {
  size_t name = 0;
  while (name < tokens.size() && tokens[name].is_one_of(dialect.name_sigils)) ++name;
  return name + 1 < tokens.size() && tokens[name].is_word() && tokens[name + 1].is(":") ? name + 2 : 0;
}

size_t keyword_length(Tokens tokens, const Dialect& dialect) {
  size_t longest = tokens[0].is_word() ? 1 : 2;
  if (dialect.separator == Separator::Word && tokens[0].text[0] != '.') longest = tokens.size();
  size_t length = 1;
  while (length < std::min(longest, tokens.size()) && !tokens[length].spaced) ++length;
  return length;
}

Tokens first_operand(Tokens tokens, Separator separator) {
  int depth = 0;
  bool after_value = false;
  for (size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (depth == 0 && token.is(",")) return tokens.first(i);
    if (depth == 0 && i > 0 && token.spaced && separator != Separator::Comma) {
      const bool joins = ExpressionParser::is_infix(token) && (i + 1 == tokens.size() || tokens[i + 1].spaced);
      if (separator == Separator::Word || (after_value && !joins)) return tokens.first(i);
    }
    if (token.is_one_of("([")) ++depth;
    if (token.is_one_of(")]") && depth > 0) --depth;
    after_value = token.sign == 0 || token.is_one_of(")]$");
  }
  return tokens;
}

void Block::prepare(const Dialect& dialect) {
  std::set<std::pair<std::string_view, u32>> own;
  const auto add_own = [&](const Token& token) {
    if (token.is_word() && token.text[0] == '.') own.emplace(token.text, token.number);
  };
  for (const Line& line : lines) {
    Tokens tokens = line.tokens;
    while (const size_t length = label_length(tokens, dialect)) {
      add_own(tokens[length - 2]);
      tokens = tokens.subspan(length);
    }
    if (tokens.size() < 2) continue;
    if (tokens[1].is("=")) add_own(tokens[0]);
    if (lower_case(tokens[0].text) == ".label") add_own(tokens.back());
  }

  std::map<std::string_view, u32> positions;
  for (const Token& parameter : parameters) {
    if (!positions.emplace(parameter.text, positions.size()).second) {
      throw SourceError(parameter.place(), "there is already a parameter '{}'", excerpt(parameter.text));
    }
  }
  for (Line& line : lines) {
    for (Token& token : line.tokens) {
      if (!token.is_word()) continue;
      if (const auto position = positions.find(token.text); position != positions.end()) {
        token.kind = Token::Kind::Parameter;
        token.number = position->second;
      } else if (own.contains({token.text, token.number})) {
        token.kind = Token::Kind::OwnLabel;
      }
    }
  }
}

std::vector<Token> as_argument(Tokens tokens) {
  std::vector<Token> argument(tokens.begin(), tokens.end());
  int depth = 0;
  bool open_operator = false;
  for (const Token& token : tokens) {
    if (token.is_one_of("([")) ++depth;
    if (token.is_one_of(")]")) --depth;
    open_operator = open_operator || (depth == 0 && &token != tokens.data() && ExpressionParser::is_infix(token));
  }
  if (!open_operator) return argument;
  argument[0].spaced = false;
  argument.insert(argument.begin(),
                  Token{.text = tokens.front().text, .kind = Token::Kind::Sign, .sign = Token::code_of("(")});
  argument.push_back({.text = tokens.back().text, .kind = Token::Kind::Sign, .sign = Token::code_of(")")});
  return argument;
}

void substitute(std::vector<Token>& line, const Token& replaced, Tokens tokens) {
  if (line.size() > most_tokens_in_line) return;  // The line will be refused anyway.
  line.emplace_back(tokens[0]).spaced = replaced.spaced;
  for (const Token& token : tokens.subspan(1)) line.push_back(token);
}

bool BlockLines::next(Line& line) {
  if (position_ == block_.lines.size() || ended) return false;
  const Line& stored = block_.lines[position_++];
  line.source = stored.source;
  line.tokens.clear();
  for (Token token : stored.tokens) {
    if (token.kind == Token::Kind::Parameter) {
      substitute(line.tokens, token, arguments_[token.number]);
      continue;
    }
    if (token.kind == Token::Kind::OwnLabel) {
      token.kind = Token::Kind::Word;
      token.number = owner_;
    }
    line.tokens.push_back(token);
  }
  return true;
}

}  // namespace curio
