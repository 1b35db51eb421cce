// Completes the symbol index by reading the source files themselves.
#pragma once

#include "engine/toolchain/analysis/index.hpp"
#include "engine/toolchain/assembly/lines.hpp"

namespace curio::analysis {

/// Finds what the assembler's cross-reference lacks: parameters, the lines that belong to each macro and label, and the
/// names in the lines that the assembler has skipped.
class Index::Reader {
 public:
  explicit Reader(Index& index) : index_(index) {}

  void read();

 private:
  using Names = std::map<std::string_view, size_t>;

  /// The body of a macro or a repeat.
  struct Body {
    size_t outer = none;
    size_t macro = none;
    bool is_closed = false;  ///< Whether it has its `.endm` or `.endr`. If not, the next empty line ends it.
    Names parameters{};
    Names locals{};
  };
  /// A word that may be a name which is defined further on.
  struct UnresolvedWord {
    Token word;
    bool is_head;
    size_t body;
    size_t label;
  };

  void read_file(u32 file);
  void read_line(Tokens line, bool opens_closed_body);
  void open_body(Tokens header, bool is_macro, bool is_closed);
  void close_body();
  /// Returns the index of the name, or `none` if the word stands for a macro's argument.
  size_t define(const Token& word, CrossReference::Kind kind);
  /// Records the words that may be uses of names. `is_head` says that they stand where a keyword would.
  void read_uses(Tokens words, bool is_head);
  void enter_label(size_t label);
  size_t resolve(const UnresolvedWord& unresolved) const;

  /// Returns the names that the assembler has resolved a word to.
  std::span<const Mention> mentions_from_assembler(const Token& word) const;
  size_t find_in_bodies(size_t body, Names Body::*kind, std::string_view text) const;
  void mention(const Token& word, size_t name) { found_.emplace_back(word.place(), name); }

  Index& index_;
  std::vector<Body> bodies_;
  std::vector<UnresolvedWord> unresolved_;
  std::vector<std::pair<Place, size_t>> found_;
  std::multimap<std::string_view, size_t> aliases_;
  size_t body_ = none;
  size_t label_ = none;
  u32 line_end_ = 0;  ///< The offset of the end of the last line that had code.
};

}  // namespace curio::analysis
