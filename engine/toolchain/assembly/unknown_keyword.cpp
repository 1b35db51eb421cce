#include "engine/toolchain/assembly/unknown_keyword.hpp"

#include <algorithm>

#include "engine/toolchain/assembly/editions.hpp"
#include "engine/toolchain/syntax/spelling.hpp"

namespace curio {
namespace {

/// Words of other assemblers, each with what may stand for it here. The first that the machine has is suggested.
constexpr auto foreign_words = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"#include include", ".include"},
    {".ascii .db db", ".byte"},
    {".asciz .asciiz", ".string"},
    {".dw dw .long", ".word"},
    {"org", ".org"},
    {"ret rts", "return"},
    {"mov", "moves move"},
    {"jmp goto", "jump jmp"},
    {"jsr", "gosub call"},
    {"add", "+ adds"},
    {"sub", "- subs"},
    {"mul", "* muls"},
    {"div", "/mod divs"},
});

std::string own_word_for(const std::string& word, std::span<const std::string_view> known, const Sources& sources) {
  for (auto [theirs, ours] : foreign_words) {
    if (fmt::format(" {} ", theirs).find(' ' + lower_case(word) + ' ') == std::string::npos) continue;
    while (!ours.empty()) {
      const std::string_view own = take_until(ours, " ");
      if (std::ranges::count(known, own) != 0) return fmt::format("; write '{}'", own);
      if (const std::string library = sources.library_with_macro(own); !library.empty())
        return fmt::format("; write '{}', from the library \"{}\"", own, library);
    }
  }
  return "";
}

}  // namespace

void refuse_keyword(const Statement& statement, Tokens head, std::span<const std::string_view> known,
                    const Sources& sources) {
  const Dialect& dialect = *statement.type.dialect;
  const std::string word = text_of(head);
  const Place place = place_of(head);
  if (parse_number(word)) {
    const bool has_stack = dialect.separator == Separator::Word;
    throw SourceError(place, "expected an instruction, not the number {0}; {1}, write '{2} {0}'", word,
                      has_stack ? "to push it" : "for data", has_stack ? dialect.load_constant_mnemonic : ".word");
  }
  if (const std::string library = sources.library_with_macro(word); !library.empty())
    throw SourceError(place, "'{}' is a macro from a library; add .include \"{}\" above", word, library);
  if (statement.symbols.is_label(word))
    throw SourceError(place, "'{}' is a label, not an instruction; call it or jump to it", excerpt(word));
  if (const std::string error = edition_error_for(word, NameKind::Macro, sources.library()); !error.empty())
    throw SourceError(place, "{}", error);
  std::string hint = own_word_for(word, known, sources);
  if (hint.empty() && (word.starts_with("//") || word.starts_with("/*") || word.starts_with('#')))
    throw SourceError(place, "expected an instruction; a comment starts with ';'");
  SpellingSuggester spelling(word);
  spelling.consider_all(known);
  if (hint.empty()) hint = spelling.suggestion();
  const Tokens rest = statement.rest.subspan(head.size());
  const bool may_be_label =
      head[0].is_word() && (rest.empty() || std::ranges::count(known, lower_case(rest[0].text)) != 0);
  throw SourceError(place, "unknown {} '{}'{}", word[0] == '.' ? "directive" : "instruction", excerpt(word),
                    hint.empty() && may_be_label && (rest.empty() || dialect.separator != Separator::Word)
                        ? "; a label needs a ':' after it"
                        : hint);
}

}  // namespace curio
