// This covers the DWARF operations that GCC uses for 32-bit integers. A value that needs any other counts as lost.

#include "engine/debug/c/locations.hpp"

#include <dwarf.h>

#include <algorithm>

#include "engine/toolchain/lowering/exit_record.hpp"

namespace curio::c {
namespace {

/// While a call is open, GCC's ranges hold for the last byte of its instruction. Those that cover only the first bytes
/// name registers that the call overwrites.
bool covers(const LocationListEntry& location, const Frame* frame) {
  const u32 address = frame == nullptr ? 0 : frame->origin + (frame->depth > 0 ? 3 : 0);
  return address >= location.start && address < location.end;
}

class DwarfEvaluator {
 public:
  DwarfEvaluator(const Frame* frame, CallStack& stack) : frame_(frame), stack_(stack) {}

  std::vector<Piece> run(std::span<const Operation> expression) {
    std::vector<Piece> pieces;
    for (std::span<const Operation> rest = expression; !rest.empty();) {
      const auto end = std::ranges::find(rest, DW_OP_piece, &Operation::code);
      pieces.push_back(piece_from({rest.begin(), end}));
      pieces.back().size = end != rest.end() ? static_cast<u32>(end->first) : none;
      rest = {end + (end != rest.end() ? 1 : 0), rest.end()};
    }
    return pieces;
  }

 private:
  Piece piece_from(std::span<const Operation> operations) {
    try {
      if (operations.empty()) return {};
      const Operation& last = operations.back();
      if (last.code >= DW_OP_reg0 && last.code <= DW_OP_reg31) return frame().registers[last.code - DW_OP_reg0];
      if (last.code == DW_OP_implicit_value) return {Piece::Kind::Number, static_cast<u64>(last.first)};
      // An argument that still has its first value lives in its copy, and can be changed there.
      if (operations.size() == 2 && operations[0].code == DW_OP_entry_value && last.code == DW_OP_stack_value) {
        if (const Piece copy = copy_of_argument(operations[0].first); copy.kind != Piece::Kind::Lost) return copy;
      }
      if (last.code == DW_OP_stack_value)
        return {Piece::Kind::Number, value_of(operations.first(operations.size() - 1))};
      return {Piece::Kind::Memory, value_of(operations)};
    } catch (const Error&) {
      return {};
    }
  }

  const Frame& frame() const {
    if (frame_ == nullptr) throw OptimisedAway();
    return *frame_;
  }

  u32 value_of(std::span<const Operation> operations) {
    numbers_.clear();
    for (const Operation& operation : operations) numbers_.push_back(result_of(operation));
    return pop();
  }

  u32 peek(size_t down) const {
    if (down >= numbers_.size()) throw OptimisedAway();
    return numbers_[numbers_.size() - 1 - down];
  }
  u32 pop() {
    const u32 top = peek(0);
    numbers_.pop_back();
    return top;
  }

  u32 result_of(const Operation& operation) {
    const u8 code = operation.code;
    const auto operand = static_cast<u32>(operation.first);
    if (code >= DW_OP_lit0 && code <= DW_OP_lit31) return code - DW_OP_lit0;
    if (code == DW_OP_addr || (code >= DW_OP_const1u && code <= DW_OP_consts)) return operand;
    if (code >= DW_OP_breg0 && code <= DW_OP_breg31)
      return stack_.word_in(frame().registers[code - DW_OP_breg0]) + operand;
    switch (code) {
      case DW_OP_fbreg: return frame().base + operand;
      case DW_OP_entry_value: return passed_in(operation.first);
      case DW_OP_dup: return peek(0);
      case DW_OP_over: return peek(1);
      case DW_OP_pick: return peek(operand);
      case DW_OP_drop: pop(); return pop();  // The caller pushes the result back.
      case DW_OP_swap: {
        const u32 second = peek(1);
        numbers_[numbers_.size() - 2] = peek(0);
        pop();
        return second;
      }
      case DW_OP_deref: return stack_.word_in({Piece::Kind::Memory, pop()});
      case DW_OP_deref_size:
        return static_cast<u32>(lowering::read_number(stack_.machine.memory(), pop(), std::min(operand, 4U)));
      case DW_OP_plus_uconst: return pop() + operand;
      case DW_OP_neg: return -pop();
      case DW_OP_not: return ~pop();
      case DW_OP_abs: return static_cast<u32>(std::abs(i64{static_cast<i32>(pop())}));
      default: break;
    }
    const i64 right = static_cast<i32>(pop());
    return static_cast<u32>(combine(code, static_cast<i32>(pop()), right));
  }

  static i64 combine(u8 code, i64 left, i64 right) {
    if ((code == DW_OP_div || code == DW_OP_mod) && right == 0) throw OptimisedAway();
    switch (code) {
      case DW_OP_plus: return left + right;
      case DW_OP_minus: return left - right;
      case DW_OP_mul: return left * right;
      case DW_OP_div: return left / right;
      case DW_OP_mod: return static_cast<u32>(left) % static_cast<u32>(right);
      case DW_OP_and: return left & right;
      case DW_OP_or: return left | right;
      case DW_OP_xor: return left ^ right;
      case DW_OP_shl: return static_cast<u32>(left) << (right & 31);
      case DW_OP_shr: return static_cast<u32>(left) >> (right & 31);
      case DW_OP_shra: return left >> (right & 31);
      case DW_OP_eq: return left == right ? 1 : 0;
      case DW_OP_ne: return left != right ? 1 : 0;
      case DW_OP_lt: return left < right ? 1 : 0;
      case DW_OP_le: return left <= right ? 1 : 0;
      case DW_OP_gt: return left > right ? 1 : 0;
      case DW_OP_ge: return left >= right ? 1 : 0;
      default: throw OptimisedAway();
    }
  }

  /// Returns where the function has a copy of what it was passed in a register.
  Piece copy_of_argument(i64 riscv_register) const {
    for (const auto& [source, location] : stack_.info.argument_copies) {
      if (source != riscv_register || !covers(location, frame_) || location.expression.empty()) continue;
      const auto [code, offset] = location.expression[0];
      if (code == DW_OP_fbreg) return {Piece::Kind::Memory, frame().base + static_cast<u32>(offset)};
      if (code >= DW_OP_reg0 && code <= DW_OP_reg31) return frame().registers[code - DW_OP_reg0];
    }
    return {};
  }

  /// Returns what a register held when the function was called.
  u32 passed_in(i64 riscv_register) {
    constexpr size_t most_lookups = 16;
    if (const Piece copy = copy_of_argument(riscv_register); copy.kind != Piece::Kind::Lost)
      return stack_.word_in(copy);
    const Frame* const caller = stack_.caller_of(frame());
    if (caller == nullptr || ++*lookups_ > most_lookups) throw OptimisedAway();
    for (const CallSiteParameter& parameter : stack_.info.call_site_parameters) {
      if (parameter.resume != caller->origin + 4 || parameter.source != riscv_register) continue;
      DwarfEvaluator outer(caller, stack_);
      outer.lookups_ = lookups_;
      return outer.value_of(parameter.expression);
    }
    throw OptimisedAway();
  }

  const Frame* frame_;
  CallStack& stack_;
  std::vector<u32> numbers_;
  size_t own_lookups_ = 0;
  size_t* lookups_ = &own_lookups_;
};

}  // namespace

std::span<const Operation> expression_in(const LocationList& locations, const Frame* frame) {
  for (const LocationListEntry& location : locations) {
    if (covers(location, frame)) return location.expression;
  }
  return {};
}

std::vector<Piece> pieces_of(std::span<const Operation> expression, const Frame* frame, CallStack& stack) {
  return DwarfEvaluator(frame, stack).run(expression);
}

}  // namespace curio::c
