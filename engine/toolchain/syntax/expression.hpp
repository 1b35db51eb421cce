// Parses and evaluates the integer expressions of the assembler and the debugger.
#pragma once

#include <optional>
#include <vector>

#include "engine/toolchain/syntax/token.hpp"

namespace curio {

/// Integer arithmetic with C's operators, in 64 bits. The assembler and the debugger each bring their own names.
struct Expression {
  enum class Op : u8 {
    Number,
    Name,
    Apply,
    Negate,
    Not,
    Complement,
    High,
    Low,
    Truth,  //
    // These skip to the node whose index is their value.
    AndThen,
    OrElse,
    SkipIfZero,
    Skip,  //
    Multiply,
    Divide,
    Remainder,
    Add,
    Subtract,
    ShiftLeft,
    ShiftRight,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,  //
    Equal,
    Different,
    And,
    Xor,
    Or,
  };
  struct Node {
    Op op;
    i64 value;
    Place place;
  };

  /// Gives the values of the names and functions of one language.
  class SymbolResolver {
   public:
    virtual ~SymbolResolver() = default;
    /// Returns the value of a Name node, if it has one yet.
    virtual std::optional<i64> look_up(const Node& name) = 0;
    /// Returns the result of an Apply node, which is the language's own kind of function.
    virtual i64 apply(const Node& function, i64 argument) = 0;
  };

  /// Returns the value, or nothing if a name has no value yet. Throws a SourceError on overflow
  /// and on division by zero.
  std::optional<i64> evaluate(SymbolResolver& resolver) const;

  std::vector<Node> nodes;  ///< In postfix order.
  Place place;
};

/// Parses the operators, brackets, characters, `hi()` and `lo()`. A subclass reads the other values.
class ExpressionParser {
 public:
  static constexpr int deepest_nesting = 64;

  /// The tokens must not be empty.
  explicit ExpressionParser(Tokens tokens)
      : rest_(tokens), last_(tokens.back().place()), result_{{}, place_of(tokens)} {}
  virtual ~ExpressionParser() = default;

  /// Reads all the tokens as one expression, or throws a SourceError.
  Expression parse();

  /// Whether the token is an operator that stands between two values.
  static bool is_infix(const Token& token);

 protected:
  /// Reads the value that starts with `first`, which has been taken. Returns false if none does.
  virtual bool parse_value(const Token& first) = 0;
  virtual void parse_suffixes() {}

  void parse_nested();
  void parse_unary();
  const Token& take();
  bool take_if(std::string_view sign);
  void expect(std::string_view sign);
  void add(Expression::Op op, i64 value, Place place) { result_.nodes.push_back({op, value, place}); }

  Tokens rest_;

 private:
  void parse_infix(int lowest_precedence);
  void parse_primary(const Token& first);
  void descend();
  size_t add_skip(Expression::Op op);
  /// Makes the skip node at an index lead to the next node that is added.
  void patch_skip(size_t skip) { result_.nodes[skip].value = static_cast<i64>(result_.nodes.size()); }

  Place last_;
  Expression result_;
  int depth_ = 0;
};

/// Returns the value of a word that is written as a number: 12, 0x0c, 0Ch, 0t12 or 0y1100, with `_` anywhere after
/// the first digit. If `hex` is set, plain digits are hex and may start with a letter. Throws if the word starts with
/// a digit but is no number.
std::optional<i64> number_in(const Token& word, bool hex);

}  // namespace curio
