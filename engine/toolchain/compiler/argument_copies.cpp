#include "engine/toolchain/compiler/argument_copies.hpp"

#include <dwarf.h>

#include <algorithm>
#include <set>

#include "engine/toolchain/lowering/fields.hpp"

namespace curio::c {
namespace {

constexpr i64 first_argument = 10;  ///< The register a0.
constexpr i64 last_argument = 17;

/// Which argument each place holds. A place is a register's number, or the negative offset of a word from the frame
/// address. An argument goes by the register that it came in.
using Copies = std::map<i32, u8>;

/// Returns the registers whose first values the locations of a function's variables refer to.
Copies wanted_arguments(const Scope& function) {
  Copies wanted;
  for (const Variable& variable : function.variables) {
    for (const LocationListEntry& location : variable.locations) {
      for (const auto& [code, source] : location.expression) {
        if (code == DW_OP_entry_value && source >= first_argument && source <= last_argument)
          wanted[static_cast<i32>(source)] = static_cast<u8>(source);
      }
    }
  }
  return wanted;
}

/// A forward data-flow analysis of one function. A place holds an argument only if it does so on every path.
class CopyTracker {
 public:
  CopyTracker(std::string_view text, DebugInfo& info, size_t first, size_t end)
      : text_(text), info_(info), first_(first), end_(end), before_(end - first) {
    find_spill_slots();
  }

  void run(const Copies& arguments) {
    flow_to(first_, arguments);
    while (!pending_.empty()) step(pending_.extract(pending_.begin()).value());
    for (const auto& [place, source] : arguments) add_ranges(source);
  }

  /// A parameter whose address is taken lives in the frame, but GCC says so only up to the next call. The code of the
  /// function's first line shows where it is stored.
  void add_home(Variable& parameter, std::span<const SourceLine> lines) const {
    using namespace lowering;
    const LocationList& known = parameter.locations;
    if (known.empty() || known[0].start != address_of(first_) || known[0].expression.empty()) return;
    const int source = known[0].expression[0].code - DW_OP_reg0;
    for (size_t index = first_; index < end_ && lines[index] == lines[first_]; ++index) {
      const Fields fields = fields_at(index);
      if (fields.result() == source || fields.flow() != Flow::Next || fields.opcode() == BranchOpcode) return;
      const bool stores_it = fields.opcode() == StoreOpcode && fields.rs2() == source;
      const std::optional<i32> slot = stores_it ? slot_at(index, fields.store_offset()) : std::nullopt;
      if (slot && exposed_slots_.contains(*slot))
        return parameter.locations.push_back({address_of(index + 1), address_of(end_), {{DW_OP_fbreg, *slot}}});
    }
  }

 private:
  static u32 address_of(size_t index) { return static_cast<u32>(lowering::text_address + 4 * index); }
  lowering::Fields fields_at(size_t index) const { return {load<u32>(&text_[4 * index])}; }
  const UnwindRule& rule_at(size_t index) const { return info_.unwind_rules[info_.instructions[index].unwind_rule]; }

  /// Returns the offset from the frame address of `rs1` plus a number, if that lies in the function's own frame.
  std::optional<i32> slot_at(size_t index, i32 offset) const {
    const UnwindRule& rule = rule_at(index);
    const i64 slot = i64{offset} - rule.offset;
    const bool is_in_frame = fields_at(index).rs1() == rule.base && slot < 0 && slot > -i64{1 << 30};
    return is_in_frame ? std::optional(static_cast<i32>(slot)) : std::nullopt;
  }

  /// Finds the words that no other function can change. They lie below every variable whose address is taken. The
  /// function also reads them itself, which it never does with the arguments that it passes on the stack.
  void find_spill_slots() {
    using namespace lowering;
    i32 lowest_exposed = 0;
    for (size_t index = first_; index < end_; ++index) {
      const Fields fields = fields_at(index);
      const std::optional<i32> slot = slot_at(index, fields.immediate());
      if (slot && fields.opcode() == LoadOpcode) spill_slots_.insert(*slot);
      if (slot && fields.opcode() == ImmediateOpcode && fields.rd() != sp) {
        exposed_slots_.insert(*slot);
        lowest_exposed = std::min(lowest_exposed, *slot);
      }
      const u8 base = rule_at(index).base;
      if (fields.opcode() == RegisterOpcode && (fields.rs1() == base || fields.rs2() == base))
        lowest_exposed = std::numeric_limits<i32>::min();  // The sum may be any address in the frame.
    }
    spill_slots_.erase(spill_slots_.lower_bound(lowest_exposed), spill_slots_.end());
  }

  static void copy(Copies& copies, i32 target, std::optional<i32> from) {
    if (const auto source = from ? copies.find(*from) : copies.end(); source != copies.end()) {
      copies[target] = source->second;
    } else {
      copies.erase(target);
    }
  }

  void apply(size_t index, Copies& copies) const {
    using namespace lowering;
    const Fields fields = fields_at(index);
    const bool is_word = fields.funct3() == 2;
    if (fields.flow() == Flow::Call) {
      std::erase_if(copies, [](const auto& held) { return held.first >= 0 && !survives_calls(held.first); });
    } else if (fields.opcode() == StoreOpcode) {
      const std::optional<i32> slot = slot_at(index, fields.store_offset());
      if (!slot) return;
      const bool is_spill = is_word && spill_slots_.contains(*slot);
      copy(copies, *slot & ~3, is_spill ? std::optional<i32>(fields.rs2()) : std::nullopt);
    } else if (fields.result() != 0) {
      std::optional<i32> from;
      if (fields.opcode() == ImmediateOpcode && fields.funct3() == 0 && fields.immediate() == 0) from = fields.rs1();
      if (fields.opcode() == LoadOpcode && is_word) from = slot_at(index, fields.immediate());
      copy(copies, fields.result(), from);
    }
  }

  void step(size_t index) {
    using namespace lowering;
    const Fields fields = fields_at(index);
    Copies copies = before_[index - first_].value();
    apply(index, copies);
    const auto target = [&](i32 offset) { return index + static_cast<size_t>(offset / 4); };
    if (fields.flow() == Flow::Return) return;
    if (fields.flow() == Flow::Next && fields.opcode() == JalOpcode)
      return flow_to(target(fields.jump_offset()), copies);
    if (fields.flow() == Flow::Next && fields.opcode() == JalrOpcode) return jump_through_table(copies);
    if (fields.opcode() == BranchOpcode) flow_to(target(fields.branch_offset()), copies);
    flow_to(index + 1, copies);
  }

  /// A `switch` or a computed `goto` may lead to any instruction after the function's first branch or jump.
  void jump_through_table(const Copies& copies) {
    using namespace lowering;
    bool is_past_first = false;
    for (size_t index = first_; index < end_; ++index) {
      if (is_past_first) flow_to(index, copies);
      const Fields fields = fields_at(index);
      const bool jumps = (fields.opcode() == JalOpcode || fields.opcode() == JalrOpcode) && fields.rd() == 0;
      is_past_first = is_past_first || jumps || fields.opcode() == BranchOpcode;
    }
  }

  void flow_to(size_t index, const Copies& copies) {
    if (index < first_ || index >= end_) return;
    std::optional<Copies>& known = before_[index - first_];
    const auto is_lost = [&](const auto& held) { return std::ranges::count(copies, held) == 0; };
    if (known && std::erase_if(*known, is_lost) == 0) return;
    if (!known) known = copies;
    pending_.insert(index);
  }

  /// Returns where an argument is before an instruction. A place that a call leaves alone is the best.
  DwarfExpression location_of(u8 source, size_t index) const {
    DwarfExpression location;
    for (const auto& [place, held] : before_[index - first_].value_or(Copies())) {
      if (held != source) continue;
      location = {place < 0 ? Operation{DW_OP_fbreg, place} : Operation{static_cast<u8>(DW_OP_reg0 + place)}};
      if (place < 0 || survives_calls(place)) break;
    }
    return location;
  }

  void add_ranges(u8 source) {
    for (size_t start = first_, end = first_; start < end_; start = end) {
      const DwarfExpression location = location_of(source, start);
      while (end < end_ && location_of(source, end) == location) ++end;
      if (!location.empty()) info_.argument_copies.push_back({source, {address_of(start), address_of(end), location}});
    }
  }

  std::string_view text_;
  DebugInfo& info_;
  size_t first_;  ///< The index of the function's first instruction.
  size_t end_;
  std::vector<std::optional<Copies>> before_;  ///< For each instruction that has been reached.
  std::set<size_t> pending_;
  std::set<i32> spill_slots_;
  std::set<i32> exposed_slots_;  ///< Those whose addresses the function takes.
};

}  // namespace

void find_argument_copies(std::string_view text, std::span<const SourceLine> lines, DebugInfo& info) {
  const size_t count = std::min(info.instructions.size(), text.size() / 4);
  const auto function_at = [&](size_t index) { return info.real_function_of(info.instructions[index].scope); };
  for (size_t first = 0, end = 0; first < count; first = end) {
    const u32 function = function_at(first);
    while (end < count && function_at(end) == function) ++end;
    if (function == none || info.scopes[function].start != lowering::text_address + 4 * first) continue;
    CopyTracker tracker(text, info, first, end);
    if (const Copies arguments = wanted_arguments(info.scopes[function]); !arguments.empty()) tracker.run(arguments);
    for (Variable& variable : info.scopes[function].variables) {
      if (variable.is_parameter) tracker.add_home(variable, lines);
    }
  }
}

}  // namespace curio::c
