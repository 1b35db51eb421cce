#pragma once

#include <string_view>

#include "engine/runtime/session/program.hpp"
#include "engine/runtime/session/units.hpp"
#include "engine/toolchain/syntax/expression.hpp"

namespace curio {

/// A machine as the debugger sees it.
struct DebugContext {
  const Program& program;
  const Machine& machine;
  /// From the source, or from the program's own memory.
  const Names& labels;
  /// The address whose aliases or variables hold, if not that of the present instruction.
  std::optional<u32> scope{};
  /// In C: the call whose variables count, if not the innermost of the program's own.
  std::optional<size_t> frame{};

  bool is_c() const { return program.map && program.map->c; }
};

/// An expression about a machine, for conditions, watches and addresses. For a program in C, it is C where it can be.
class DebugExpression {
 public:
  /// Throws an Error that says what is wrong. Where a register and a label share a name, `as_address` picks the
  /// label. It also makes a variable of C stand for its address.
  DebugExpression(std::string_view text, const DebugContext& context, bool as_address = false);

  /// The same in the machine's own terms, also for a program in C.
  static DebugExpression of_machine(std::string_view text, const DebugContext& context);

  /// The machine must be of the same kind as the subject's. Throws an Error for an address outside memory and the like.
  i64 value(const Machine& machine) const;
  /// The same as text. In C, that goes by its type.
  std::string text(const Machine& machine) const;
  /// What it takes to give it another value, if it is a register, an item of a stack or a piece of memory.
  std::vector<Edit> edits_to(u64 value, const Machine& machine) const;
  /// For a variable of C that stands for its address: its size. Otherwise 1.
  u32 extent() const { return extent_; }
  bool is_c() const { return c_map_ != nullptr; }
  /// The bits of the widest register or piece of memory that it reads, or 0 if it reads none.
  int bits() const { return bits_; }
  /// A warning, if it likely does not mean what it seems to.
  const std::string& warning() const { return warning_; }

 private:
  explicit DebugExpression(const MachineType& type) : type_(&type) {}
  void parse(std::string_view text, const DebugContext& context, bool as_address);
  void parse_c(std::string_view text, const DebugContext& context, bool wants_address);

  const MachineType* type_;
  std::shared_ptr<const SourceMap> c_map_;
  std::string c_text_;
  std::optional<size_t> c_frame_;
  u32 extent_ = 1;
  int bits_ = 0;
  std::string warning_;
  Expression expression_;
};

/// The value of a text, now.
i64 evaluate(std::string_view text, const DebugContext& context, bool as_address = false);

/// A local name such as `.loop` gets the label of the code in the subject's scope. Any other stays as it is.
std::string whole_name_of(std::string_view name, const DebugContext& context);
/// The address of the last label of that name, since a Forth's newest word hides the older ones.
std::optional<u32> label_named(const Names& labels, std::string_view name);
/// "name" or "name+3" by the nearest label at or before an address, or nothing if none is near.
std::string label_near(const Names& labels, u32 address);
/// The same without its local part or its distance: "draw" for "draw.row+3".
std::string routine_near(const Names& labels, u32 address);

}  // namespace curio
