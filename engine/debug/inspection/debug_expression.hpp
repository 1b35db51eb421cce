// The expressions that users type into conditions, watches and address fields. One is either C, or an assembler's
// expression on registers, labels and memory, whose operators and functions are in `toolchain/syntax/expression.hpp`.
#pragma once

#include <string_view>

#include "engine/debug/inspection/debug_context.hpp"
#include "engine/debug/inspection/labels.hpp"
#include "engine/runtime/session/units.hpp"
#include "engine/toolchain/syntax/expression.hpp"

namespace curio {

/// A run of consecutive units of a machine's memory.
struct MemoryRange {
  u32 address = 0;
  u32 size = 0;
};

enum class ExpressionLanguage : u8 {
  Machine,  ///< The assembler's operators, on registers, labels and memory.
  C,
};

/// Chooses the language of a text. In a program in C, a text is C unless it has one of the machine's own forms: a name
/// or a number after `@`, `$` or `#`, `[16]`, `word[16]`, or an address such as `label+4` that names no variable.
ExpressionLanguage language_of(std::string_view text, const DebugContext& context, bool as_address = false);

/// An expression that is parsed once, and can then be evaluated on the machine at any moment.
class DebugExpression {
 public:
  /// Throws an Error that says what is wrong with the text. With `as_address`, a label wins over a register of the same
  /// name, and a variable of C stands for its address.
  DebugExpression(std::string_view text, const DebugContext& context, bool as_address = false);

  /// Parses a text in the machine's own terms, even if the program is in C.
  static DebugExpression of_machine(std::string_view text, const DebugContext& context);

  /// The machine must be of the same type as the context's. Throws an Error for an address outside memory and the like.
  i64 value(const Machine& machine) const;
  /// Returns the value as text. A value of C is written according to its type.
  std::string text(const Machine& machine) const;
  /// Returns the edits that assign a value. Throws an Error unless this is a register, a stack's item or memory.
  std::vector<Edit> edits_to(u64 value, const Machine& machine) const;
  /// Returns the memory that `[address]` or `word[address]` reads, or nothing for any other expression.
  std::optional<MemoryRange> memory_range(const Machine& machine) const;
  /// The size of a C variable that stands for its address, or else 1.
  u32 extent() const { return extent_; }
  /// Whether this is evaluated as C. An address is worked out when it is parsed, so it never is.
  bool is_c() const { return c_map_ != nullptr; }
  /// The width of the widest register or piece of memory that the expression reads, or 0 if it reads none.
  int bits() const { return bits_; }
  /// Says why the expression probably does not mean what the user intends. It is usually empty.
  const std::string& warning() const { return warning_; }

 private:
  explicit DebugExpression(const MachineType& type) : type_(&type) {}
  void parse_machine_terms(std::string_view text, const DebugContext& context, bool as_address);
  void parse_c_value(std::string_view text, const DebugContext& context);
  void parse_c_address(std::string_view text, const DebugContext& context);
  /// Returns the outermost node if the whole expression is a register, a stack's item or memory, or else null.
  const Expression::Node* lvalue() const;
  /// Evaluates what stands in the brackets of `lvalue()`. Returns 0 if it has no brackets.
  u32 lvalue_index(const Machine& machine) const;

  const MachineType* type_;
  std::shared_ptr<const SourceMap> c_map_;
  std::string c_text_;
  std::optional<size_t> c_frame_;
  u32 extent_ = 1;
  int bits_ = 0;
  std::string warning_;
  Expression expression_;
};

/// Parses a text and evaluates it on the context's machine.
i64 evaluate(std::string_view text, const DebugContext& context, bool as_address = false);

}  // namespace curio
