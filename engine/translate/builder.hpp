// Builds a block by following the program. A machine's translation writes each instruction through this interface.
#pragma once

#include "engine/hardware/machine/machine_type.hpp"
#include "engine/translate/code_map.hpp"
#include "engine/translate/graph.hpp"
#include "engine/translate/steady_fields.hpp"

namespace curio::ir {

/// Code that uses a builder reads like the interpreter, but makes nodes.
///
/// The builder also predicts each value: it works out what the value would be if the block ran now. That is how it
/// knows which way a branch is likely to go; a guard checks every such guess when the block runs.
///
/// builder.cpp has the path and the registers, memory.cpp the loads and stores, address_guards.cpp their checks,
/// if_conversion.cpp the branches without jumps, card_registers.cpp the one device that native code uses, and
/// stepping.cpp what the debugger's steps need.
class Builder : public Graph {
 public:
  struct Config {
    const Machine& machine;
    const Translation& translation;
    CodeMap& code_map;
    const SteadyFields& steady;
    std::span<const std::pair<u32, u32>> stable;  ///< Fields, with the value that each has had at every visit.
    std::span<const u32> pinned;                  ///< The fields of `Translation::pinned`.
    bool is_variant;  ///< Whether the block is any but the first variant, and so checks a stack's depth at each pop.
    bool quirks;
    bool has_vectors;
    bool counts;                   ///< Whether a probe counts the accesses.
    const Probe* probe = nullptr;  ///< The caller's, if there is one.
  };

  explicit Builder(const Config& config) : config_(config) {}

  /// Follows the program from a position until `ends` says to stop before one, or an instruction is refused.
  Block build(u32 start, const std::function<bool(u32 position, u32 steps)>& ends);

  /// Whether the last instruction was a branch or a jump. Anywhere else, the path may be in the middle of what a
  /// machine does in several steps and the host in one.
  bool has_just_branched() const { return has_just_branched_; }

  const State& state() const { return config_.machine.state; }
  /// Finds a field as `State::field` does, but quickly. The name must last as long as the builder.
  const Field* field_named(std::string_view name);
  size_t memory_size() const { return memory_.size(); }
  bool quirks() const { return config_.quirks; }

  /// Leaves this instruction to the interpreter.
  void refuse() { refused_ = true; }
  /// Leaves this instruction to the interpreter whenever the condition is 0. Call it before the instruction's stores.
  void require(Value condition);
  /// Returns the value as it is now, and guards it. If it differs when the block runs, another variant is made.
  u32 assume(Value value);
  /// Reads bytes or a cell of the instruction itself. The result is a constant, unless the program rewrites them.
  Value code(u32 address, u8 width = 1, bool big_endian = false);
  /// Reads code as a plain number. Returns nothing if the program rewrites that code.
  std::optional<u32> fixed_code(u32 address, u8 width = 1);

  Value get(const Field* field);
  /// The value must be within the field's limit. Set a steady field only before the instruction's stores.
  void set(const Field* field, Value value);
  Value lane(const Field* field, Value index);
  void set_lane(const Field* field, Value index, Value value);
  Value pop(size_t stack);
  void push(size_t stack, Value value);
  /// `width` counts units of memory. An address outside memory is left to the interpreter, except as below.
  Value load(Value address, u8 width = 1, bool big_endian = false);
  void store(Value address, Value value, u8 width = 1, bool big_endian = false);
  /// Returns the card's register at an address or a port, if it is DATA or one of the arithmetic unit's, and guards
  /// that. Only with such a result may the instruction use `read_card` and `write_card`.
  std::optional<u32> card_register_at(Value address, CardMapping card);
  Value read_card(u32 index);
  void write_card(u32 index, Value value);

  /// Every instruction ends with `jump` or `branch`.
  void jump(Value target) { branch(1, target, target); }
  void branch(Value condition, Value target, Value otherwise);

 private:
  static constexpr Id unknown = 0xFFFF;

  struct Binding {
    Place place;
    Id value;
    Id in_machine;  ///< What the place itself holds, or `unknown`.
  };
  /// What the block has made of the registers and the stacks so far.
  struct Pending {
    std::vector<Binding> bindings;
    std::array<int, most_stacks> growth{};
  };
  /// An address, as a node plus an offset. It is fixed if the base is node 0.
  struct MemoryRef {
    Id base = 0;
    u32 offset = 0;
    /// An offset from a base may be negative. So may a fixed address, but only one that is outside memory.
    i32 signed_offset() const { return static_cast<i32>(offset); }
    bool operator<(const MemoryRef& other) const {
      return base != other.base ? base < other.base : signed_offset() < other.signed_offset();
    }
    bool operator==(const MemoryRef&) const = default;
    MemoryRef after(u32 units) const { return {base, offset + units}; }
    MemoryRef rounded_down(u32 stride) const { return {base, offset & (0 - stride)}; }
  };
  /// A unit's contents, as the part of a value that starts at a bit. A store waits here until it must be made.
  struct CachedUnit {
    bool is_waiting() const { return now != in_memory; }

    MemoryRef ref;
    Bit now{};
    Bit in_memory{unknown};
    Bit whole{};  ///< Where the unit lies in the value that was last loaded or stored here.
  };
  /// What the block would have written to memory, if it ran now.
  struct PredictedStore {
    u32 address;
    u32 width;
    u32 value;
  };
  /// The one store that a side of an if-converted branch may make.
  struct SideStore {
    u32 address;
    u8 width;
    Id value;
  };
  /// The state of one side of a branch, after some of its instructions.
  struct BranchSide {
    u32 position;
    u32 steps;
    Pending pending;
    std::optional<SideStore> side_store;
  };

  // builder.cpp
  bool translate_instruction();
  Binding* binding_at(Place place);
  static ValueInfo info_of(const Field& field);
  Id pinned_node(Place place) const;
  void bind(Place place, Value value);
  Place place_of(const Field* field) const {
    return {Place::no_stack, static_cast<int>(field - state().fields().data())};
  }
  void write_back(const Field* field);
  void add_effect(const Node& node);
  void add_guard(Node node, Exit::Kind kind);
  void guard(Id compared, Exit::Kind kind);
  void leave_unless(Id compared, Value target);
  void log_transfer(Value destination);
  Value call_depth();
  u16 add_exit(const Pending& pending, Exit::Kind kind, Value target, u32 steps);

  // address_guards.cpp
  MemoryRef ref_of(Value address);
  Id lies_in_memory(MemoryRef first, u32 units);
  bool guard_chunk(MemoryRef ref);
  bool is_known_in_memory(MemoryRef ref, u8 width) const;
  bool guard_surroundings(MemoryRef ref);
  MemoryRef guard_access(Value address, u8 width, bool stores);
  bool is_in_safe_chunk(MemoryRef ref, u8 width) const;

  // memory.cpp
  bool is_apart(MemoryRef ref, u8 width) const;
  bool is_fenced(MemoryRef ref, u8 width);
  Id read(MemoryRef ref, u8 width);
  void write(MemoryRef ref, u8 width, Id value);
  Id fetch(MemoryRef ref, u8 width);
  std::span<CachedUnit> cached_units_at(MemoryRef ref, u32 width);
  CachedUnit& cached_unit_at(MemoryRef ref);
  Id put_together(std::span<const CachedUnit> units);
  Bit part_of(Id value, u32 unit) const;
  void flag_page_of(u32 address);
  void make_store(MemoryRef ref, u8 width, Id value);
  void flush();
  Value in_byte_order(Value value, u8 width, bool big_endian);
  u32 predicted_memory(u32 address, u8 width) const;
  void count(Access access, MemoryRef ref, u8 width);

  // card_registers.cpp
  std::optional<u32> card_register_in_memory(Value address, u8 width);
  void push_card_argument(Value value);
  void run_calculation(u32 number);

  // stepping.cpp
  void guard_return(Value condition, Value target, Value otherwise);
  bool lowers_call_depth();
  bool may_arrive_at_mark(Value target) const;

  // if_conversion.cpp
  bool if_convert(Id compared, u32 target, u32 otherwise);
  std::vector<BranchSide> try_side(u32 position);
  bool merge_sides(Id compared, const BranchSide& taken, const BranchSide& other);

  Config config_;
  const Region& memory_ = config_.machine.memory();
  CodeMap& code_map_ = config_.code_map;
  /// The first register of a position is the instruction's address.
  u32 address_mask_ = all_bits >> (32 - 8 * state().field(config_.translation.position[0])->width);

  std::vector<std::pair<std::string_view, const Field*>> named_fields_;
  Block block_;
  Pending pending_;
  Pending before_;  ///< `pending_` as the present instruction found it.
  u32 position_ = 0;
  u32 next_ = 0;
  bool has_just_branched_ = false;

  std::vector<CachedUnit> cached_units_;  ///< In the order of their addresses.
  bool has_waiting_stores_ = false;
  std::vector<MemoryRef> safe_chunks_;
  std::vector<u32> flagged_pages_;
  std::vector<PredictedStore> predicted_stores_;
  std::vector<Node> counts_;  ///< The present instruction's counting nodes, which wait until it is sure to complete.

  /// Set while a side of a branch is tried. Its only effect may be one store to a fixed address, in `side_store_`.
  bool in_side_ = false;
  std::optional<SideStore> side_store_;
};

}  // namespace curio::ir
