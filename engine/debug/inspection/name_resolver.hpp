// Resolves the aliases, labels and constants of an assembly source as the assembler does at a given line. Expressions,
// watches, breakpoints and hovers all ask here. The names of C are resolved in engine/debug/c/names.hpp.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/debug/inspection/debug_context.hpp"

namespace curio {

/// A label or a constant.
struct SourceSymbol {
  std::string name;  ///< A local name comes with its parent, as in "draw.row".
  i64 value = 0;
  bool is_label = false;
  std::optional<SourceLine> declared{};
};

/// What a name stands for. Every member is empty for an unknown name.
struct ResolvedName {
  /// Whether the name is an alias that is in force, and so hides whatever else has that name.
  bool hides_other_names() const { return alias != nullptr && !is_defined_later; }

  const Alias* alias = nullptr;
  bool is_defined_later = false;  ///< The alias is not in force yet, but no symbol has its name.
  /// The register that the alias stands for, as a value of `Dialect::registers`.
  const std::string* register_name = nullptr;
  /// The symbol that has the name, or that the alias stands for.
  std::optional<SourceSymbol> symbol{};
};

/// The order is: an alias that is in force, then a symbol, then an alias that is only defined further on.
class NameResolver {
 public:
  /// Resolves names at the context's scope.
  explicit NameResolver(const DebugContext& context);
  /// Resolves names at a line, which need not have code.
  NameResolver(const SourceMap& map, const Dialect& dialect, SourceLine line);

  ResolvedName resolve(std::string_view name) const;
  /// Returns the symbol of a name even if an alias hides it, which is what `@name` asks for.
  std::optional<SourceSymbol> symbol(std::string_view name) const;
  /// Returns the label that a text such as `score` or `@score` names, even if a register or its alias hides that label.
  std::optional<SourceSymbol> label_in(std::string_view text) const;

 private:
  const Alias* alias_in_force(std::string_view name) const;
  /// Returns the last label without a dot that is defined at or above the line, in the same file.
  std::optional<SourceSymbol> last_parent_above() const;
  /// Returns the label that local names belong to here, or "" if there is none.
  std::string parent_label() const;
  bool is_above(SourceLine other) const { return line_ && other.file == line_->file && other <= *line_; }
  bool is_below(SourceLine other) const { return line_ && other.file == line_->file && other > *line_; }

  const SourceMap* map_;
  const Dialect* dialect_;
  const Labels& labels_;
  u32 address_;
  std::optional<SourceLine> line_;
};

/// Writes a label so that an expression takes it for that label at every line: with `@` if an alias shares its name.
/// The label may have an offset, as in "score+3".
std::string unambiguous_label(const std::string& label, const SourceMap* map);
/// Writes the name of a register or a device's value so that no alias hides it: in capitals if an alias shares the
/// name. Case matters in an alias's name, and not in a register's.
std::string unambiguous_field(const std::string& name, const SourceMap* map);

}  // namespace curio
