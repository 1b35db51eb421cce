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
};

/// An expression about a machine, for conditions, watches and addresses.
class Formula {
 public:
  /// Throws an Error that says what is wrong. Where a register and a label share a name, `labels_first` picks the
  /// label.
  Formula(std::string_view text, const Subject& subject, bool labels_first = false);

  /// The machine must be of the same kind as the subject's. Throws an Error for an address outside memory and the like.
  i64 value(const Machine& machine) const;

 private:
  const MachineType* type_;
  Expression expression_;
};

/// The value of a text, now.
i64 evaluate(std::string_view text, const Subject& subject, bool labels_first = false);

/// "name" or "name+3" by the nearest label at or before an address, or nothing if none is near.
std::string label_near(const Names& labels, u32 address);

}  // namespace curio
