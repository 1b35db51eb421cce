#pragma once

#include "engine/toolchain/analysis/phrases.hpp"
#include "engine/toolchain/analysis/vocabulary.hpp"
#include "engine/toolchain/assembly/cross_reference.hpp"

namespace curio::editing {

/// Bytes in one line of one of a program's files.
struct Span {
  u32 file = 0;
  u32 start = 0;
  u32 end = 0;
  friend auto operator<=>(const Span&, const Span&) = default;
};

Span span_of(Place place, const std::deque<SourceFile>& files);

/// Every name in a program, and every place where one is written. The assembler's word counts. For the lines that it
/// has not understood or not read, such as those of a macro that nothing calls, the index goes by how they look.
class Index {
 public:
  static constexpr size_t none = std::numeric_limits<size_t>::max();

  struct Name : CrossReference::Definition {
    /// As it is written where it is defined.
    std::string_view own_part() const { return is_local ? std::string_view(name).substr(name.rfind('.')) : name; }

    Span span{};
    bool is_local = false;
    bool is_implied = false;  ///< By a directive, as `.width` is.
    /// The label of a local name, or the macro of a parameter or of its own local name.
    size_t parent = none;
    u32 end = 0;  ///< Where the lines of a macro or a global label end.
  };
  struct Mention {
    Span span;
    size_t name;
    friend auto operator<=>(const Mention&, const Mention&) = default;
  };

  Index(const CrossReference& cross_reference, const std::deque<SourceFile>& files, const Dialect& dialect,
        const Vocabulary& vocabulary);

  /// Those that hold a place or end there. One word in a macro may mean several names.
  std::span<const Mention> mentions_at(u32 file, u32 offset) const;
  /// The innermost macro, or else the global label, whose lines hold a place.
  size_t owner_at(u32 file, u32 offset) const;
  /// In either case. Null if there is none.
  const Name* macro(std::string_view text) const;
  Phrases phrases_of(Tokens line) const;

  std::vector<Name> names;
  std::vector<Mention> mentions;  ///< In order. Definitions are among them.

 private:
  class Reader;

  size_t add(CrossReference::Definition definition);
  void add_use(Place place, size_t name);
  void sort_mentions();

  const std::deque<SourceFile>& files_;
  const Dialect& dialect_;
  const Vocabulary& vocabulary_;
  std::map<std::string, size_t, std::less<>> symbols_;
  std::map<std::string, size_t, std::less<>> macros_;  ///< In lower case.
};

}  // namespace curio::editing
