#pragma once

#include <deque>
#include <set>
#include <unordered_map>

#include "engine/toolchain/assembly/cross_reference.hpp"
#include "engine/toolchain/syntax/expression.hpp"

namespace curio {

/// The labels, constants and variables of an assembly, and the expressions that use them.
class Symbols : private Expression::Meanings {
 public:
  Symbols(const Dialect& dialect, bool notes_uses) : dialect_(dialect) {
    if (notes_uses) uses_.emplace();
  }

  /// `here` is the value of `$`.
  Expression parse(Tokens tokens, u32 here);

  /// A label without a leading dot starts a new scope for those with one.
  void define_label(const Token& name, u32 address);
  /// The value may use names that are defined later.
  void define_constant(const Token& name, Expression value);
  /// Defines a local name in the current scope, unless it has one already.
  void offer_local(std::string_view name, i64 value, Place place);
  /// The directive that was to offer local names has failed. Uses of them are then no further errors.
  void excuse_scope() { excused_.insert(scope_); }
  /// The same for the names in a line that has failed, since it may have been their definition.
  void excuse(Tokens line);
  bool is_label(std::string_view name) const;
  void set_variable(const Token& name, i64 value);

  /// Nothing if the value depends on a name that is not defined yet.
  std::optional<i64> try_value(const Expression& expression) { return expression.evaluate(*this); }
  /// Throws a SourceError in that case.
  i64 value(const Expression& expression);
  /// From now on, a name without a value is one that does not exist.
  void close() { closed_ = true; }

  void describe(SourceMap& map, Sources& sources) const;
  void describe(CrossReference& cross_reference) const;

  /// A warning about the present line.
  void doubt(SourceError warning) { doubts_.push_back(std::move(warning)); }
  std::vector<SourceError> take_doubts() { return std::exchange(doubts_, {}); }

 private:
  class Parser;
  enum class Kind : u8 { Unknown, Label, Constant, Variable };
  struct Symbol {
    std::string_view name;
    Kind kind = Kind::Unknown;
    std::optional<i64> value{};
    Expression waiting{};  ///< The value of a constant, until it is known.
    Place place{};
    bool in_progress = false;
    bool excused = false;
    size_t failed_at = 0;  ///< `definitions_` when it last turned out to have no value yet.
  };

  [[noreturn]] static void refuse_register(Place place, std::string_view name);

  std::optional<i64> look_up(const Expression::Node& name) override;
  i64 apply(const Expression::Node& function, i64 argument) override;
  size_t index_of(const Token& name);
  /// The same for a name as it stands in the source.
  size_t use(const Token& name);
  Symbol& define(const Token& name, Kind kind);
  std::string suggestion_for(std::string_view name) const;
  std::string locals_beside(std::string_view name) const;

  const Dialect& dialect_;
  std::optional<CrossReference::Uses> uses_;  ///< Of the symbols, by their indices.
  std::unordered_map<std::string, size_t> indices_;
  std::deque<Symbol> symbols_;
  std::string scope_;
  std::set<std::string, std::less<>> excused_;
  std::vector<SourceError> doubts_;
  size_t definitions_ = 1;
  size_t depth_ = 0;
  Expression::Node missing_{};
  bool closed_ = false;
};

}  // namespace curio
