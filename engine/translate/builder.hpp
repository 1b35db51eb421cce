#pragma once

#include <map>
#include <set>

#include "engine/hardware/machine/machine_type.hpp"
#include "engine/translate/code_map.hpp"
#include "engine/translate/graph.hpp"

namespace curio::ir {

/// What a machine's translation writes an instruction with. It reads like the interpreter, but makes nodes.
///
/// The builder also works out each value as it would be if the block ran now. That is how it knows which way a branch
/// is likely to go; a guard checks every such guess when the block runs.
///
/// builder.cpp has the path and the registers, memory.cpp the loads and stores, forks.cpp the branches without jumps,
/// and card_data.cpp the one device that native code uses.
class Builder : public Graph {
 public:
  struct Setting {
    const Machine& machine;
    const Translation& translation;
    CodeMap& code_map;
    std::span<const std::pair<u32, u32>> steady;  ///< Fields, with the value that each has had at every visit.
    std::span<const u32> kept;                    ///< The fields of `Translation::kept`.
    bool is_variant;
    bool quirks;
    bool has_vectors;
    bool counts;  ///< Whether a probe counts the accesses.
  };

  explicit Builder(const Setting& setting) : setting_(setting) {}

  /// Follows the program from a position until `ends` says to stop before one, or an instruction is refused.
  Block build(u32 start, const std::function<bool(u32 position, u32 steps)>& ends);

  /// Whether an exit here would have stacks or vectors to write out, which the next block must read back.
  bool is_costly_to_leave() const;

  const State& state() const { return setting_.machine.state; }
  size_t memory_size() const { return memory_.size(); }
  bool quirks() const { return setting_.quirks; }

  /// Leaves this instruction to the interpreter.
  void refuse() { refused_ = true; }
  /// Does that unless the value is not 0. All of these must come before the instruction's stores.
  void require(Value condition);
  /// The value as it is now. If it differs when the block runs, another block is made.
  u32 assume(Value value);
  /// Bytes or a cell of the instruction itself: a constant, unless the program rewrites them.
  Value code(u32 address, u8 width = 1, bool big_endian = false);
  /// The same as a plain number, or nothing if the program rewrites it.
  std::optional<u32> fixed_code(u32 address, u8 width = 1);

  Value get(const Field* field);
  /// The value must be within the field's limit.
  void set(const Field* field, Value value);
  Value lane(const Field* field, Value index);
  void set_lane(const Field* field, Value index, Value value);
  Value pop(size_t stack);
  void push(size_t stack, Value value);
  /// `width` counts units of memory. An address outside memory is left to the interpreter, except the card's DATA.
  Value load(Value address, u8 width = 1, bool big_endian = false);
  void store(Value address, Value value, u8 width = 1, bool big_endian = false);
  /// For a machine that has the card among its ports. If this is true, the instruction may use the next two.
  bool reaches_card_data(Value address, CardPlace card);
  Value read_card_data();
  void write_card_data(Value value);

  /// Every instruction ends with one of these.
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
  /// An address. It is fixed if the base is node 0.
  struct Spot {
    Id base = 0;
    u32 offset = 0;
    auto operator<=>(const Spot&) const = default;
    Spot after(u32 units) const { return {base, offset + units}; }
    Spot patch() const { return {base, offset / CodeMap::patch_size * CodeMap::patch_size}; }
  };
  /// A unit of memory, as the part of a value that starts at a bit. A store waits here until it must be made.
  struct Cell {
    Bit now;
    Bit in_memory{unknown};
  };
  struct Put {
    u32 address;
    u8 width;
    Id value;
  };
  /// How far one side of a branch has come.
  struct Arm {
    u32 position;
    u32 steps;
    Pending pending;
    std::optional<Put> put;
  };

  // builder.cpp
  bool translate_instruction();
  Binding* binding_at(Place place);
  static Knowledge knowledge_of(const Field& field);
  Id kept_node(Place place) const;
  void bind(Place place, Value value);
  Place place_of(const Field* field) const {
    return {Place::no_stack, static_cast<int>(field - state().fields().data())};
  }
  void write_back(const Field* field);
  void add_effect(const Node& node);
  void add_guard(Node node, Exit::Kind kind);
  void guard(Id compared, Exit::Kind kind);
  void leave_unless(Id compared, Value target);
  u16 add_exit(const Pending& pending, Exit::Kind kind, Value target, u32 steps);

  // memory.cpp
  Spot spot_of(Value address);
  Spot checked(Value address, u8 width, bool stores);
  bool is_fenced(Spot spot, u8 width);
  Id read(Spot spot, u8 width);
  void write(Spot spot, u8 width, Id value);
  Id fetch(Spot spot, u8 width);
  Id put_together(Spot spot, u8 width);
  Bit part_of(Id value, u32 unit) const;
  void make_store(Spot spot, u8 width, Id value);
  void flush();
  Value in_order(Value value, u8 width, bool big_endian);
  u32 present_memory(u32 address, u8 width) const;
  void count(Access access, Spot spot, u8 width);

  // card_data.cpp
  bool is_card_access(Value address, u8 width);

  // forks.cpp
  bool take_both_ways(Id compared, u32 target, u32 otherwise);
  std::vector<Arm> walk(u32 position);
  bool join(Id compared, const Arm& taken, const Arm& other);

  Setting setting_;
  const Region& memory_ = setting_.machine.memory();
  CodeMap& code_map_ = setting_.code_map;
  /// The first register of a position is the instruction's address.
  u32 address_mask_ = all_bits >> (32 - 8 * state().field(setting_.translation.position[0])->width);

  Block block_;
  Pending pending_;
  Pending before_;  ///< As the present instruction found it.
  u32 position_ = 0;
  u32 next_ = 0;

  std::map<Spot, Cell> cells_;
  bool has_waiting_stores_ = false;
  std::set<Spot> plain_patches_;
  std::set<u32> flagged_pages_;
  std::unordered_map<u32, u32> stored_;  ///< What the block would have written to memory by now.
  std::vector<Node> counts_;             ///< Of the present instruction, which count once it is sure to complete.

  bool in_arm_ = false;  ///< An arm may have no effect but one store to a fixed address, which waits in `put_`.
  std::optional<Put> put_;
};

}  // namespace curio::ir
