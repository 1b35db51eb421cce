#include "frontend/window/panels/source_text.hpp"

#include <algorithm>

#include "engine/debug/c/tokens.hpp"

namespace curio {

using namespace ui;

namespace {

/// Returns the offsets at which a line's label and its code end.
std::pair<size_t, size_t> ends_in(std::string_view line, const Dialect& dialect) {
  std::vector<Token> tokens;
  tokenise(line, tokens, dialect.odd_word);
  const auto end_of = [&](const Token& token) { return static_cast<size_t>(token.text.end() - line.begin()); };
  const auto colon = std::ranges::find_if(tokens, [](const Token& token) { return token.is(":"); });
  return {colon - tokens.begin() <= 2 && colon != tokens.end() ? end_of(*colon) : 0,
          tokens.empty() ? 0 : end_of(tokens.back())};
}

ImU32 colour_of(c::Token::Kind kind) {
  switch (kind) {
    case c::Token::Kind::Comment: return theme::dim;
    case c::Token::Kind::Keyword: return theme::teal;
    case c::Token::Kind::Quoted: return theme::amber;
    default: return theme::text;
  }
}

}  // namespace

SourceText::SourceText(std::string_view text, const Dialect* dialect) : dialect_(dialect) {
  constexpr size_t most_columns = 400;
  for (bool in_comment = false; !text.empty();) {
    const std::string_view whole = take_until(text, "\n");
    starts_in_comment_.push_back(in_comment);
    if (dialect == nullptr && whole.find('*') != std::string_view::npos) c::tokens_of(whole, in_comment);
    const std::string_view line = lines_.emplace_back(whole.substr(0, most_columns));
    longest_line_ = std::max(longest_line_, line.size() + 7 * static_cast<size_t>(std::ranges::count(line, '\t')));
  }
}

std::string SourceText::fitted(u32 line, size_t room) const {
  std::string words = printable_line(lines_[line - 1]);
  if (dialect_ == nullptr) return words;
  const size_t code_end = ends_in(words, *dialect_).second;
  const size_t gap = std::min(words.find_first_not_of(' ', code_end), words.size()) - code_end;
  return words.erase(code_end, std::min(gap - std::min<size_t>(gap, 2), words.size() - std::min(words.size(), room)));
}

void SourceText::draw(ImVec2 corner, u32 line, std::string_view words) const {
  const auto draw_part = [&](std::string_view part, ImU32 colour) {
    text_at(corner + ImVec2{columns(character_count({words.data(), part.data()})), 0}, part, colour);
  };
  if (dialect_ == nullptr) {
    bool in_comment = starts_in_comment_[line - 1];
    for (const c::Token& token : c::tokens_of(words, in_comment)) draw_part(token.text, colour_of(token.kind));
    return;
  }
  const auto [label_end, code_end] = ends_in(words, *dialect_);
  draw_part(words.substr(0, label_end), theme::teal);
  draw_part(words.substr(label_end, code_end - label_end), theme::text);
  draw_part(words.substr(code_end), theme::dim);
}

}  // namespace curio
