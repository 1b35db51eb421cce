#pragma once

#include <map>
#include <optional>
#include <unordered_map>

#include "engine/machine/machine_type.hpp"
#include "engine/translate/block.hpp"

namespace curio::ir {

class Builder;

/// A value of a block that is being built, or a plain number that has yet to become one.
struct Value {
  Value(u32 constant = 0) : number(constant) {}  // Implicit, so that `value + 1` reads as usual.
  Value(Builder& owner, Id id) : builder(&owner), number(id) {}

  Builder* builder = nullptr;
  u32 number;
};

/// What a machine's translation writes an instruction with. It reads like the interpreter, but makes nodes.
///
/// The builder also works out each value as it would be if the block ran now. That is how it knows which way a branch
/// is likely to go; a guard checks every such guess when the block runs.
class Builder {
 public:
  /// `rewritten` has a byte for each unit of memory, set where the program is known to change its code.
  Builder(const Machine& machine, const Options& options, const Region& rewritten, bool has_vectors);

  /// Follows the program from a position until `ends` says to stop before one, or an instruction is refused.
  Block build(u32 start, const Translation& translation, const std::function<bool(u32 position, u32 steps)>& ends);

  const State& state() const { return machine_.state; }
  size_t memory_size() const { return memory_.size(); }
  bool quirks() const { return quirks_; }

  /// Leaves this instruction to the interpreter.
  void refuse() { refused_ = true; }
  /// Does that unless the value is not 0. All of these must come before the instruction's stores.
  void require(Value condition);
  /// The value as it is now. If it differs when the block runs, another block is made.
  u32 assume(Value value);
  /// Bytes or a cell of the instruction itself: a constant, unless the program rewrites them.
  Value code(u32 address, u8 width = 1, bool big_endian = false);
  /// The same as a plain number, or nothing if the program rewrites it.
  std::optional<u32> fixed_code(u32 address, u8 width = 1, bool big_endian = false);

  Value get(const Field* field);
  void set(const Field* field, Value value);
  Value lane(const Field* field, Value index);
  void set_lane(const Field* field, Value index, Value value);
  Value pop(size_t stack);
  void push(size_t stack, Value value);
  /// `width` counts units of memory. An address outside memory is left to the interpreter.
  Value load(Value address, u8 width = 1, bool big_endian = false);
  void store(Value address, Value value, u8 width = 1, bool big_endian = false);

  Value make(Op op, Value a, Value b = 0, Value c = 0);
  Value select(Value condition, Value then, Value otherwise);

  /// Every instruction ends with one of these.
  void jump(Value target) { branch(1, target, target); }
  void branch(Value condition, Value target, Value otherwise);

 private:
  struct Binding {
    Place place;
    Id value;
    bool changed;
  };
  /// What the block has made of the registers and the stacks so far.
  struct Pending {
    std::vector<Binding> bindings;
    std::array<int, most_stacks> growth{};
  };
  struct Knowledge {
    u32 present;   ///< The value if the block ran now.
    u32 possible;  ///< The bits that can be set.
  };

  Id id_of(Value value);
  Id append(const Node& node, Knowledge knowledge);
  /// The same, unless an equal node is there already.
  Id intern(const Node& node, Knowledge knowledge);
  std::optional<u32> constant_in(Id id) const;
  std::optional<Value> simplified(Op op, Id a, Id b);
  Id comparison(Value value);
  Id opposite_of(Id compared);
  Binding* binding_at(Place place);
  void bind(Place place, Value value);
  void require_in_memory(Value address, u8 width);
  Place place_of(const Field* field) const {
    return {Place::no_stack, static_cast<int>(field - state().fields().data())};
  }
  void write_back(const Field* field);
  void guard(Id compared, const Pending& pending, Exit::Kind kind, Value target, u32 steps);
  u32 add_exit(const Pending& pending, Exit::Kind kind, Value target, u32 steps);
  u32 exit_to_interpreter();
  u32 present_memory(u32 address, u8 width, bool big_endian) const;

  const Machine& machine_;
  const Region& memory_;
  const Region& rewritten_;
  bool quirks_;
  bool has_vectors_;

  Block block_;
  std::vector<Knowledge> knowledge_;
  std::unordered_map<u64, Id> interned_;
  std::vector<bool> proven_;   ///< The comparisons that a guard has passed.
  std::map<u32, u32> stored_;  ///< What the block would have written to memory by now.
  Pending pending_;
  Pending before_;                   ///< As the present instruction found it.
  std::optional<u32> refusal_exit_;  ///< That instruction's way to the interpreter.
  u32 position_ = 0;
  u32 next_ = 0;
  bool refused_ = false;
};

/// At least one side must belong to a builder.
inline Value combined(Op op, Value a, Value b) {
  return (a.builder != nullptr ? a.builder : b.builder)->make(op, a, b);
}
inline Value operator+(Value a, Value b) { return combined(Op::Add, a, b); }
inline Value operator-(Value a, Value b) { return combined(Op::Subtract, a, b); }
inline Value operator*(Value a, Value b) { return combined(Op::Multiply, a, b); }
inline Value operator/(Value a, Value b) { return combined(Op::Divide, a, b); }
inline Value operator%(Value a, Value b) { return a - a / b * b; }
inline Value operator&(Value a, Value b) { return combined(Op::And, a, b); }
inline Value operator|(Value a, Value b) { return combined(Op::Or, a, b); }
inline Value operator^(Value a, Value b) { return combined(Op::Xor, a, b); }
inline Value operator~(Value a) { return a ^ 0xFFFFFFFF; }
/// Shift counts are taken modulo 32.
inline Value operator<<(Value a, Value b) { return combined(Op::ShiftLeft, a, b); }
inline Value operator>>(Value a, Value b) { return combined(Op::ShiftRight, a, b); }
inline Value equal(Value a, Value b) { return combined(Op::Equal, a, b); }
inline Value different(Value a, Value b) { return combined(Op::Different, a, b); }
inline Value below(Value a, Value b) { return combined(Op::Below, a, b); }
inline Value less(Value a, Value b) { return combined(Op::Less, a, b); }

}  // namespace curio::ir
