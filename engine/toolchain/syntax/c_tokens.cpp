#include "engine/toolchain/syntax/c_tokens.hpp"

#include <algorithm>
#include <cctype>
#include <string>

namespace curio::c {
namespace {

bool is_keyword(std::string_view word) {
  constexpr std::string_view keywords =
      " auto bool break case char class const constexpr continue default delete do double else enum extern false float "
      "for goto if inline int long namespace new nullptr private public register restrict return short signed sizeof "
      "static struct switch template true typedef union unsigned virtual void volatile while ";
  return keywords.find(' ' + std::string(word) + ' ') != std::string_view::npos;
}

size_t number_length(std::string_view text) {
  const std::string_view exponents = text.starts_with("0x") || text.starts_with("0X") ? "pP" : "eE";
  size_t length = 1;
  const auto signs_exponent = [&] {
    return (text[length] == '-' || text[length] == '+') && exponents.find(text[length - 1]) != std::string_view::npos;
  };
  while (length < text.size() && (is_name_byte(text[length]) || text[length] == '.' || signs_exponent())) ++length;
  return length;
}

Token first_token(std::string_view text, bool& in_comment) {
  const auto is_digit = [&](size_t at) { return at < text.size() && std::isdigit(static_cast<u8>(text[at])) != 0; };
  if (in_comment || text.starts_with("/*")) {
    const size_t end = text.find("*/", in_comment ? 0 : 2);
    in_comment = end == std::string_view::npos;
    return {Token::Kind::Comment, in_comment ? text : text.substr(0, end + 2)};
  }
  if (text.starts_with("//")) return {Token::Kind::Comment, text};
  if (is_digit(0) || (text[0] == '.' && is_digit(1))) return {Token::Kind::Number, text.substr(0, number_length(text))};
  if (is_name_byte(text[0]) || text[0] == '#') {
    size_t length = 1;
    while (length < text.size() && is_name_byte(text[length])) ++length;
    const std::string_view word = text.substr(0, length);
    return {text[0] == '#' || is_keyword(word) ? Token::Kind::Keyword : Token::Kind::Name, word};
  }
  if (text[0] == '"' || text[0] == '\'') {
    size_t length = 1;
    while (length < text.size() && text[length] != text[0]) length += text[length] == '\\' ? 2 : 1;
    return {Token::Kind::Quoted, text.substr(0, length + 1)};
  }
  constexpr std::string_view pairs = " :: -> << >> <= >= == != && || ";
  const bool is_pair =
      text.size() > 1 && pairs.find(' ' + std::string(text.substr(0, 2)) + ' ') != std::string_view::npos;
  return {Token::Kind::Sign, text.substr(0, is_pair ? 2 : 1)};
}

}  // namespace

bool is_name_byte(char letter) {
  return std::isalnum(static_cast<u8>(letter)) != 0 || letter == '_' || static_cast<u8>(letter) >= 0x80;
}

std::vector<Token> tokens_of(std::string_view line, bool& in_comment) {
  std::vector<Token> tokens;
  for (;; line.remove_prefix(tokens.back().text.size())) {
    constexpr std::string_view no_break_space = "\u00A0";
    while (line.starts_with(' ') || line.starts_with('\t') || line.starts_with(no_break_space))
      line.remove_prefix(line.starts_with(no_break_space) ? no_break_space.size() : 1);
    if (line.empty()) return tokens;
    tokens.push_back(first_token(line, in_comment));
  }
}

}  // namespace curio::c
