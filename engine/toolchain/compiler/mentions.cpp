#include "engine/toolchain/compiler/mentions.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio::c {
namespace {

using CodeTokens = std::span<const MentionFinder::CodeToken>;

/// Whether a word is in a list that has a space before and after each item.
bool is_among(std::string_view word, std::string_view list) {
  return list.find(fmt::format(" {} ", word)) != std::string_view::npos;
}

/// A symbol as the source writes it.
struct SymbolName {
  explicit SymbolName(std::string_view symbol) {
    int open = 0;  // Of the brackets around a template's arguments.
    for (const Token& token : tokens_of(symbol.substr(0, symbol.find_first_of("([")))) {
      open += static_cast<int>(std::ranges::count(token.text, '<') - std::ranges::count(token.text, '>'));
      const bool is_word = token.kind == Token::Kind::Name || token.kind == Token::Kind::Keyword;
      if (open == 0 && token.text == "::") qualifiers.push_back(word);
      if (open == 0 && is_word) word = token.text;
      is_implicit = is_implicit || token.text == "operator" || token.text == "for";  // As in "vtable for Enemy".
    }
    is_implicit = is_implicit || (!qualifiers.empty() && qualifiers.back() == word);
  }

  std::string_view word;
  std::vector<std::string_view> qualifiers;
  bool is_implicit = false;  ///< Whether code needs it without naming it, as it does a constructor.
};

/// Follows the brackets and statements of a file, to tell what each name does.
class RoleReader {
 public:
  enum class Role : u8 { Other, Use, Definition };

  RoleReader(CodeTokens tokens, const SymbolName& symbol) : tokens_(tokens), symbol_(symbol) {}

  /// Call it for each token in turn.
  void pass(std::string_view text) {
    if (text == "(" || text == ")") brackets_ += text == "(" ? 1 : -1;
    if (text == "{" || text == "}") braces_ += text == "{" ? 1 : -1;
    if (text == "extern") is_extern_ = true;
    if (text == "static") is_static_ = true;
    if (text == "=") has_value_ = true;
    if (text != "{" && text != "}" && (text != ";" || brackets_ > 0)) return;
    is_extern_ = is_static_ = has_value_ = false;
    if (hidden_within_ > braces_) hidden_within_ = -1;
  }

  /// Returns what the symbol's own name does at a token.
  Role role_at(size_t at) {
    const std::string_view before = text_at(at - 1);
    const bool is_plain = symbol_.qualifiers.empty();
    if (is_plain && (before == "." || before == "->")) return Role::Other;
    const bool is_qualified = before == "::" && at >= 2 && tokens_[at - 2].kind == Token::Kind::Name;
    if (is_qualified && std::ranges::count(symbol_.qualifiers, text_at(at - 2)) == 0) return Role::Other;
    if (is_among(before, " sizeof struct union enum goto ") || (before == "(" && text_at(at - 2) == "sizeof"))
      return Role::Other;
    if (!is_declared_at(at)) return hidden_within_ < 0 || before == "::" ? Role::Use : Role::Other;

    const bool is_function = text_at(at + 1) == "(";
    const bool is_local = !is_extern_ && !is_function && braces_ + brackets_ > 0;
    if (is_plain && (is_local || is_static_)) {
      if (hidden_within_ < 0) hidden_within_ = braces_ + std::min(brackets_, 1);
      return Role::Other;
    }
    const bool is_announced = is_function ? is_prototype(at) : is_extern_ && text_at(at + 1) != "=";
    return is_announced ? Role::Other : Role::Definition;
  }

 private:
  std::string_view text_at(size_t at) const { return at < tokens_.size() ? tokens_[at].text : ""; }

  bool is_declared_at(size_t at) const {
    constexpr std::string_view types =
        " auto bool char const double float int long short signed unsigned void volatile ";
    if (!has_value_ && (is_extern_ || braces_ == 0)) return true;
    size_t start = at;
    while (start > 0 && is_among(text_at(start - 1), " * & ")) --start;
    // `a * b` may be a product, so a name counts as a type only if it stands just before.
    return start > 0 &&
           (is_among(text_at(start - 1), types) || (start == at && tokens_[at - 1].kind == Token::Kind::Name));
  }

  bool is_prototype(size_t at) const {
    while (at < tokens_.size() && text_at(at) != ";" && text_at(at) != "{") ++at;
    return text_at(at) != "{";
  }

  CodeTokens tokens_;
  const SymbolName& symbol_;
  int braces_ = 0;
  int brackets_ = 0;
  // These describe the present statement.
  bool is_extern_ = false;
  bool is_static_ = false;
  bool has_value_ = false;
  int hidden_within_ = -1;  ///< The depth of braces within which a local or static namesake hides the symbol.
};

}  // namespace

struct MentionFinder::Found {
  Mention mention() const { return {token->line, character_count({token->line_start, token->text.data()}) + 1}; }

  const CodeToken* token;
  bool may_use;
  bool may_define;
};

MentionFinder::MentionFinder(const SourceSet& sources) {
  for (u32 file = 0; file < sources.count(); ++file) read_file(file, sources[file].text);
}

void MentionFinder::read_file(u32 file, std::string_view text) {
  std::vector<CodeToken>& code = files_.emplace_back();
  std::vector<Token> directive;
  bool in_comment = false;
  int conditionals = 0;
  for (SourceLine line{file, 1}; !text.empty(); ++line.line) {
    const std::string_view words = take_until(text, "\n");
    for (const Token& token : tokens_of(words, in_comment)) {
      if (token.kind == Token::Kind::Comment) continue;
      if (!directive.empty() || token.text.starts_with('#')) {
        directive.push_back(token);
      } else {
        code.push_back({token, line, words.data(), conditionals});
      }
    }
    if (!directive.empty() && !words.ends_with('\\')) read_directive(std::exchange(directive, {}), conditionals);
  }
}

void MentionFinder::read_directive(std::span<const Token> tokens, int& conditionals) {
  std::string_view name = tokens[0].text.substr(1);
  if (name.empty() && tokens.size() > 1) {
    tokens = tokens.subspan(1);
    name = tokens[0].text;
  }
  if (name.starts_with("if")) ++conditionals;
  if (name == "endif") --conditionals;
  if (name == "define" && tokens.size() > 2) macros_.push_back({tokens[1].text, {tokens.begin() + 2, tokens.end()}});
}

std::set<std::string_view> MentionFinder::with_macros_for(std::set<std::string_view> words) const {
  constexpr int deepest = 32;
  size_t count = 0;
  for (int depth = 0; depth < deepest && std::exchange(count, words.size()) != words.size(); ++depth) {
    for (const Macro& macro : macros_) {
      std::string_view before;
      for (const Token& token : macro.body) {
        if (words.contains(token.text) && before != "." && before != "->") words.insert(macro.name);
        before = token.text;
      }
    }
  }
  return words;
}

std::vector<MentionFinder::Found> MentionFinder::mentions_of(std::string_view symbol, bool through_pasting) const {
  const SymbolName name(symbol);
  if (name.is_implicit) return {};
  // The first half of `##` is a token of its own.
  const std::set<std::string_view> words = with_macros_for({through_pasting ? "#" : name.word});
  std::vector<Found> found;
  for (const std::vector<CodeToken>& tokens : files_) {
    RoleReader roles(tokens, name);
    for (size_t at = 0; at < tokens.size(); roles.pass(tokens[at++].text)) {
      if (!words.contains(tokens[at].text)) continue;
      if (tokens[at].text != name.word) {
        found.push_back({&tokens[at], true, true});
      } else if (const RoleReader::Role role = roles.role_at(at); role != RoleReader::Role::Other) {
        found.push_back({&tokens[at], role == RoleReader::Role::Use, role == RoleReader::Role::Definition});
      }
    }
  }
  return found;
}

std::vector<Mention> MentionFinder::uses_of(std::string_view symbol, std::span<const SourceLine> linker_lines) const {
  const auto uses_by = [&](bool through_pasting) {
    std::vector<Found> uses = mentions_of(symbol, through_pasting);
    std::erase_if(uses, [](const Found& found) { return !found.may_use; });
    return uses;
  };
  std::vector<Found> uses = uses_by(/*through_pasting=*/false);
  if (uses.empty()) uses = uses_by(/*through_pasting=*/true);
  std::vector<Mention> mentions;
  for (const SourceLine line : linker_lines) {
    const auto use = std::ranges::find(uses, line, [](const Found& found) { return found.token->line; });
    if (use != uses.end()) mentions.push_back(use->mention());
    if (uses.empty()) mentions.push_back({line});
  }
  if (!mentions.empty() || uses.empty()) return mentions;

  // An instruction moves up rather than down. Lines under an #if may not have been compiled.
  const SourceLine near = linker_lines.empty() ? SourceLine() : linker_lines[0];
  return {std::ranges::min(uses, {}, [&](const Found& use) {
            const SourceLine line = use.token->line;
            return std::tuple(line.file != near.file, use.token->conditionals, line < near, line);
          }).mention()};
}

Mention MentionFinder::definition_of(std::string_view symbol, SourceLine linker_line) const {
  std::vector<Found> definitions = mentions_of(symbol, /*through_pasting=*/false);
  const std::string_view word = SymbolName(symbol).word;
  std::erase_if(definitions, [&](const Found& found) {
    const SourceLine line = found.token->line;
    if (found.token->text != word) return line != linker_line;  // A macro may only use the symbol.
    return !found.may_define || (linker_line.line != 0 && line.file != linker_line.file);
  });
  if (definitions.empty()) return {linker_line};
  // The linker gives the line of a function's first instruction, which lies below its name.
  return std::ranges::min(definitions, {},
                          [&](const Found& definition) {
                            const i64 distance = i64{linker_line.line} - definition.token->line.line;
                            return std::pair(distance < 0, std::abs(distance));
                          })
      .mention();
}

}  // namespace curio::c
