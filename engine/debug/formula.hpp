#pragma once

#include <string_view>

#include "engine/language/expression.hpp"
#include "engine/session/program.hpp"

namespace curio {

/// A machine as the debugger sees it.
struct Subject {
  const Program& program;
  const Machine& machine;
  /// From the source, or from the program's own memory.
  const Names& labels;
  /// The address whose aliases hold, if not that of the present instruction.
  std::optional<u32> scope{};
};

/// An expression about a machine, for conditions, watches and addresses.
class Formula {
 public:
  /// Throws an Error that says what is wrong. Where a register and a label share a name, `labels_first` picks the
  /// label.
  Formula(std::string_view text, const Subject& subject, bool labels_first = false);

  /// The machine must be of the same kind as the subject's. Throws an Error for an address outside memory and the like.
  i64 value(const Machine& machine) const;
  /// The bits of the widest register or piece of memory that it reads, or 0 if it reads none.
  int bits() const { return bits_; }
  /// A warning, if it likely does not mean what it seems to.
  const std::string& doubt() const { return doubt_; }

 private:
  const MachineType* type_;
  int bits_ = 0;
  std::string doubt_;
  Expression expression_;
};

/// The bits in so many units of memory, in the machine's order. Throws an Error if they lie outside it.
u64 read_units(const MachineType& type, const Machine& machine, i64 address, u32 count);
u32 word_units_of(const MachineType& type);
/// The low `bits` of a value as a signed number, and as an unsigned one.
constexpr i64 as_signed(i64 value, int bits) {
  return static_cast<i64>(static_cast<u64>(value) << (64 - bits)) >> (64 - bits);
}
constexpr i64 as_unsigned(i64 value, int bits) {
  return static_cast<i64>(static_cast<u64>(value) & unlimited >> (64 - bits));
}

/// The value of a text, now.
i64 evaluate(std::string_view text, const Subject& subject, bool labels_first = false);

/// The address of the last label of that name, since a Forth's newest word hides the older ones.
std::optional<u32> label_named(const Names& labels, std::string_view name);
/// "name" or "name+3" by the nearest label at or before an address, or nothing if none is near.
std::string label_near(const Names& labels, u32 address);

}  // namespace curio
