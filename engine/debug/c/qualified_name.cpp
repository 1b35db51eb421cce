#include "engine/debug/c/qualified_name.hpp"

#include "engine/base/text.hpp"

namespace curio::c {
namespace {

/// Takes a word, and the arguments after it if it is a class template. Returns the name as the compiler spells it.
std::string take_part(std::span<const Token> tokens, size_t& next, const DebugInfo& info) {
  std::string word(tokens[next++].text);
  if (next == tokens.size() || tokens[next].text != "<") return word;
  for (const Namespace& known : info.namespaces) {
    if (!known.name.starts_with(word + '<')) continue;
    std::string_view rest = std::string_view(known.name).substr(word.size());
    std::string compact(rest);
    std::erase(compact, ' ');
    size_t end = next;
    for (rest = compact; end < tokens.size() && rest.starts_with(tokens[end].text); ++end)
      rest.remove_prefix(tokens[end].text.size());
    if (!rest.empty()) continue;
    next = end;
    return known.name;
  }
  return word;
}

}  // namespace

std::string QualifiedName::text() const {
  return (file.empty() ? "" : "'" + file + "'") + (is_rooted ? "::" : "") + join(parts, "::");
}

std::optional<QualifiedName> take_name(std::span<const Token> tokens, size_t& next, const DebugInfo& info) {
  // A keyword of C++ may be a name in C.
  const auto is_word = [&](size_t at) {
    return at < tokens.size() && (tokens[at].kind == Token::Kind::Name || tokens[at].kind == Token::Kind::Keyword);
  };
  const auto leads_on = [&](size_t at) { return is_word(at + 1) && tokens[at].text == "::"; };
  QualifiedName name;
  if (leads_on(next + 1) && tokens[next].kind == Token::Kind::Quoted && tokens[next].text.size() > 2) {
    name.file = tokens[next].text.substr(1, tokens[next].text.size() - 2);
    ++next;
  }
  name.is_rooted = leads_on(next);
  if (!name.is_rooted && !is_word(next)) return std::nullopt;
  if (!name.is_rooted) name.parts.push_back(take_part(tokens, next, info));
  while (leads_on(next)) name.parts.push_back(take_part(tokens, ++next, info));
  return name;
}

std::optional<QualifiedName> first_name_in(std::string_view text, const DebugInfo& info) {
  size_t next = 0;
  return take_name(tokens_of(text), next, info);
}

}  // namespace curio::c
