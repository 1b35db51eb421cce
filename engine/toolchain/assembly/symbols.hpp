// The assembler's symbol table: labels, constants and variables, and the evaluation of expressions that use them.
#pragma once

#include <deque>
#include <set>
#include <unordered_map>

#include "engine/toolchain/assembly/cross_reference.hpp"
#include "engine/toolchain/syntax/expression.hpp"

namespace curio {

class Symbols : private Expression::SymbolResolver {
 public:
  Symbols(const Dialect& dialect, bool records_uses) : dialect_(dialect) {
    if (records_uses) uses_.emplace();
  }

  /// Parses an operand. `here` is the value of `$`.
  Expression parse(Tokens tokens, u32 here);

  /// A label without a leading dot starts a new scope for those with one.
  void define_label(const Token& name, u32 address);
  /// The value may use names that are defined later.
  void define_constant(const Token& name, Expression value);
  /// Defines a local name that a directive implies, such as `.width`, unless the current scope has it already.
  void define_implied(std::string_view name, i64 value, Place place);
  /// Keeps unknown local names of the current scope from giving errors, after the directive to define them has failed.
  void suppress_errors_in_scope() { failed_scopes_.insert(scope_); }
  /// Keeps the names in a line that has failed from giving errors, since the line may have been their definition.
  void suppress_errors_for(Tokens line);
  bool is_label(std::string_view name) const;
  /// Returns the value of a name without a leading dot, if the lines so far have given it one.
  std::optional<i64> value_so_far(std::string_view name) const;
  void set_variable(const Token& name, i64 value);

  /// Evaluates an expression. Returns nothing if it depends on a name that is not defined yet.
  std::optional<i64> try_value(const Expression& expression) { return expression.evaluate(*this); }
  /// Evaluates an expression. Throws a SourceError if it depends on a name that is not defined yet.
  i64 value(const Expression& expression);
  /// Marks the end of the source. After that, a name without a value is one that does not exist.
  void close() { closed_ = true; }

  void export_to(SourceMap& map, Sources& sources) const;
  void export_to(CrossReference& cross_reference) const;

  /// Adds a warning about the present line.
  void warn(SourceError warning) { warnings_.push_back(std::move(warning)); }
  std::vector<SourceError> take_warnings() { return std::exchange(warnings_, {}); }

 private:
  class Parser;
  enum class Kind : u8 { Unknown, Label, Constant, Variable };
  struct Symbol {
    std::string_view name;
    Kind kind = Kind::Unknown;
    std::optional<i64> value{};
    Expression definition{};  ///< The definition of a constant, until its value is known.
    Place place{};
    bool in_progress = false;
    bool suppresses_errors = false;
    size_t failed_at = 0;  ///< `definitions_` when it last turned out to have no value yet.
  };

  [[noreturn]] static void refuse_register(Place place, std::string_view name);

  std::optional<i64> look_up(const Expression::Node& name) override;
  i64 apply(const Expression::Node& function, i64 argument) override;
  /// Returns the index of a symbol, which is added if it is new.
  size_t index_of(const Token& name);
  /// Like `index_of`, but also records the use for the cross-reference.
  size_t use(const Token& name);
  Symbol& define(const Token& name, Kind kind);
  std::string suggestion_for(std::string_view name) const;
  std::string locals_beside(std::string_view name) const;

  const Dialect& dialect_;
  std::optional<CrossReference::Uses> uses_;  ///< Each use has the index of its symbol as its `definition`.
  std::unordered_map<std::string, size_t> indices_;
  std::deque<Symbol> symbols_;
  std::string scope_;
  std::set<std::string, std::less<>> failed_scopes_;
  std::vector<SourceError> warnings_;
  size_t definitions_ = 1;
  size_t depth_ = 0;
  Expression::Node missing_{};  ///< The name that the last evaluation had no value for.
  bool closed_ = false;
};

}  // namespace curio
