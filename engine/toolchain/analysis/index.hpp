// The symbol index of a program: every name, and every place where a name is written.
#pragma once

#include "engine/toolchain/analysis/line_parser.hpp"
#include "engine/toolchain/analysis/vocabulary.hpp"
#include "engine/toolchain/assembly/cross_reference.hpp"

namespace curio::analysis {

/// A range of bytes within one line of one of a program's files.
struct Span {
  u32 file = 0;
  u32 start = 0;
  u32 end = 0;
  friend auto operator<=>(const Span&, const Span&) = default;
};

Span span_of(Place place, const std::deque<SourceFile>& files);

/// The assembler's cross-reference has the last word. For lines that the assembler has not understood or not read, such
/// as those of a macro that nothing calls, the index goes by their syntax alone.
class Index {
 public:
  static constexpr size_t none = std::numeric_limits<size_t>::max();

  struct Name : CrossReference::Definition {
    /// Returns the name as its definition writes it, which for a local name is without its label.
    std::string_view own_part() const { return is_local ? std::string_view(name).substr(name.rfind('.')) : name; }

    Span span{};
    bool is_local = false;
    bool is_implied = false;  ///< Whether a directive defines it, as `.sheet` defines `.width`.
    /// For a local name, its label. For a macro's parameter or own local name, the macro.
    size_t parent = none;
    u32 end = 0;  ///< The offset where the lines of a macro or a global label end.
  };
  /// One occurrence of a name in the source. `name` is an index in `names`.
  struct Mention {
    Span span;
    size_t name;
    friend auto operator<=>(const Mention&, const Mention&) = default;
  };

  Index(const CrossReference& cross_reference, const std::deque<SourceFile>& files, const Dialect& dialect,
        const Vocabulary& vocabulary);

  /// Returns the mentions that hold an offset or end there. One word in a macro may mean several names.
  std::span<const Mention> mentions_at(u32 file, u32 offset) const;
  /// Returns the innermost macro, or else the global label, whose lines hold an offset. Returns `none` if neither does.
  size_t owner_at(u32 file, u32 offset) const;
  /// Returns the macro with a name, ignoring case, or null if there is no such macro.
  const Name* macro(std::string_view text) const;
  ParsedLine parse(Tokens line) const;

  std::vector<Name> names;
  std::vector<Mention> mentions;  ///< Sorted by span. Definitions are mentions too.

 private:
  class Reader;

  size_t add(CrossReference::Definition definition);
  void add_use(Place place, size_t name);
  void sort_mentions();

  const std::deque<SourceFile>& files_;
  const Dialect& dialect_;
  const Vocabulary& vocabulary_;
  std::map<std::string, size_t, std::less<>> symbols_;
  std::map<std::string, size_t, std::less<>> macros_;  ///< By their names in lower case.
};

}  // namespace curio::analysis
