// Conditional assembly: `.if`, `.elif`, `.else` and `.endif`.
#pragma once

#include "engine/toolchain/assembly/statement.hpp"

namespace curio {

/// The `.if` blocks that are open in one file, or in one expansion of a macro or a repeat.
class Conditionals {
 public:
  static constexpr std::array<std::string_view, 4> keywords{".if", ".elif", ".else", ".endif"};

  /// Whether a line starts with one of the `keywords`.
  static bool is_keyword(Tokens line, const Dialect& dialect);
  /// Carries out a line that starts with one of the `keywords`. Throws a SourceError.
  void handle(std::string_view keyword, Statement& statement);

  bool skip_lines() const { return !open_.empty() && !open_.back().active; }
  /// Returns the place of the innermost `.if` that is still open, if there is one.
  std::optional<Place> unclosed() const { return open_.empty() ? std::nullopt : std::optional(open_.back().place); }

 private:
  struct Conditional {
    Place place;
    bool active = false;
    bool settled = true;  ///< No later branch can become active.
    bool in_else = false;
  };

  std::vector<Conditional> open_;
};

}  // namespace curio
