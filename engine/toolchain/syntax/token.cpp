#include "engine/toolchain/syntax/token.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include "engine/base/text.hpp"

namespace curio {
namespace {

constexpr bool is_digit(char character) { return character >= '0' && character <= '9'; }

constexpr bool is_letter_or_digit(char character) {
  return is_digit(character) || character == '_' || ((character | 0x20) >= 'a' && (character | 0x20) <= 'z');
}

size_t word_length(std::string_view text) {
  size_t length = 1;
  const auto joins = [&] { return text[length] == '.' && (length + 1 == text.size() || !is_digit(text[length + 1])); };
  while (length < text.size() && (is_letter_or_digit(text[length]) || joins())) ++length;
  return length;
}

Token quoted_token(std::string_view text) {
  for (size_t at = 1; at < text.size(); at += text[at] == '\\' ? 2U : 1U) {
    if (text[at] == text[0]) return {text.substr(0, at + 1), Token::Kind::Quoted};
  }
  return {text, Token::Kind::Stray};
}

Token first_token(std::string_view text) {
  if (is_letter_or_digit(text[0]) || text[0] == '.') {
    const bool suffix = text[0] == '.' && text.size() > 1 && is_digit(text[1]);
    return {text.substr(0, word_length(text)), suffix ? Token::Kind::Suffix : Token::Kind::Word};
  }
  if (text[0] == '"' || text[0] == '\'') return quoted_token(text);
  if (text[0] < '!' || text[0] > '~') {
    std::string_view rest = text;
    return {text.substr(0, take_utf8(rest) ? text.size() - rest.size() : 1), Token::Kind::Stray};
  }
  constexpr std::array<std::string_view, 8> pairs{"<<", ">>", "<=", ">=", "==", "!=", "&&", "||"};
  const std::string_view sign = text.substr(0, std::ranges::count(pairs, text.substr(0, 2)) != 0 ? 2 : 1);
  return {.text = sign, .kind = Token::Kind::Sign, .sign = Token::code_of(sign)};
}

/// Removes an escape sequence, backslash included, from the front of `text`.
char take_escape(std::string_view& text) {
  constexpr std::string_view letters = "ntrbe0\\\"'";
  constexpr std::array<char, letters.size()> characters{'\n', '\t', '\r', '\b', '\x1B', '\0', '\\', '"', '\''};
  if (const size_t found = letters.find(text[1]); found != std::string_view::npos) {
    text.remove_prefix(2);
    return characters[found];
  }
  const std::optional<u64> code =
      text[1] == 'x' && text.size() >= 4 ? parse_digits(text.substr(2, 2), 16) : std::nullopt;
  if (!code) throw SourceError({text.data(), 2}, R"(unknown escape; there are \n \t \r \b \e \0 \\ \" \' and \xNN)");
  text.remove_prefix(4);
  return static_cast<char>(*code);
}

/// Returns the ASCII character that a word processor or a wide keyboard layout has replaced, or else 0.
char plain_form_of(char32_t character) {
  constexpr std::u32string_view fancy = U"“”„‟″«»‘’‚‛′´‐‑‒–—−×÷";
  constexpr std::string_view plain = R"("""""""''''''------*/)";
  static_assert(fancy.size() == plain.size());
  if (character >= 0xFF01 && character <= 0xFF5E) return static_cast<char>(character - 0xFF01 + '!');
  const size_t index = fancy.find(character);
  return index == std::u32string_view::npos ? '\0' : plain[index];
}

std::string stray_token_message(std::string_view stray) {
  if (stray[0] == '"' || stray[0] == '\'') return "the closing quote is missing";
  std::string_view rest = stray;
  const std::optional<char32_t> character = take_utf8(rest);
  if (!character) return fmt::format("stray byte {:#x}, which is not UTF-8; delete it", static_cast<u8>(stray[0]));
  const std::string code = code_point(*character);
  if (is_odd_space(*character)) return fmt::format("stray space {}; write a plain space", code);
  if (*character < 0xA0 || is_invisible(*character))
    return fmt::format("stray invisible character {}; delete it", code);
  const char plain = plain_form_of(*character);
  return fmt::format("stray character '{}' ({}); {}", stray, code,
                     plain != 0 ? fmt::format("write a plain {}", plain) : "only strings and comments may hold it");
}

/// Whether `other` starts in the line of `token`, and not before it.
bool is_later_in_line(const Token& token, const Token& other) {
  const char* at = token.text.data();
  while (at != other.text.data() && *at != '\n' && *at != '\0') ++at;
  return at == other.text.data();
}

}  // namespace

size_t blank_length(std::string_view text) {
  if (text[0] == ' ' || text[0] == '\t' || text[0] == '\f' || text[0] == '\v') return 1;
  return text.starts_with("\xC2\xA0") ? 2 : 0;
}

void tokenise(std::string_view line, std::vector<Token>& tokens, std::string_view odd_word) {
  bool spaced = true;
  while (!line.empty() && line[0] != ';' && tokens.size() <= most_tokens_in_line) {
    if (const size_t blank = blank_length(line)) {
      line.remove_prefix(blank);
      spaced = true;
      continue;
    }
    const bool odd = spaced && !odd_word.empty() && line.starts_with(odd_word);
    Token& token = tokens.emplace_back(odd ? Token{line.substr(0, odd_word.size())} : first_token(line));
    token.spaced = std::exchange(spaced, false);
    line.remove_prefix(token.text.size());
  }
}

void check_tokens(Tokens tokens) {
  if (tokens.size() > most_tokens_in_line) {
    throw SourceError(tokens[0].place(), "the line has more than {} tokens", with_commas(most_tokens_in_line));
  }
  for (const Token& token : tokens) {
    if (token.kind == Token::Kind::Stray) throw SourceError(token.place(), "{}", stray_token_message(token.text));
  }
}

// After a macro's expansion, the tokens may come from several lines or files, whose addresses cannot be compared.
Place place_of(Tokens tokens) {
  const Token& first = tokens.front();
  const auto up_to = [&](const Token& last) {
    return Place{first.text.data(), static_cast<size_t>(last.text.data() + last.text.size() - first.text.data())};
  };
  if (tokens.size() == 1 || is_later_in_line(first, tokens.back())) return up_to(tokens.back());
  const Token* last = &first;
  while (last != &tokens.back() && is_later_in_line(*last, last[1])) ++last;
  // If an operator or an opening bracket is left dangling, the rest of the line shows the parameter that follows it.
  const bool dangles = last->kind == Token::Kind::Sign && !last->is_one_of(")]");
  return dangles ? Place{first.text.data(), std::strcspn(first.text.data(), "\n")} : up_to(*last);
}

std::string text_of(Tokens tokens) {
  std::string text;
  for (const Token& token : tokens) {
    if (token.spaced && !text.empty()) text += ' ';
    if (token.kind == Token::Kind::Counter) {
      text += std::to_string(token.number);
    } else if (token.is_one_of("()")) {
      text += token.is("(") ? '(' : ')';  // A bracket around a macro's argument has the text of its neighbour.
    } else {
      text += token.text;
    }
  }
  return text;
}

std::string unquote(const Token& token) {
  std::string bytes;
  for (std::string_view text = token.text.substr(1, token.text.size() - 2); !text.empty();) {
    if (text[0] == '\\') {
      bytes += take_escape(text);
    } else if (const std::optional<char32_t> character = take_utf8(text)) {
      append_utf8(bytes, *character);
    } else {
      throw SourceError({text.data(), 1}, R"(this byte is not UTF-8; save the file as UTF-8, or write \xNN)");
    }
  }
  return bytes;
}

}  // namespace curio
