#include "engine/translate/x86/emitter.hpp"

#include "engine/translate/graph.hpp"

namespace curio::native {

using ir::Id;
using ir::Node;
using ir::Op;

namespace {

/// As much of a register as the node's value takes.
asmjit::Operand register_for(const Node& node, u32 number) {
  if (ir::is_vector(node.op)) return x86::ymm(number);
  if (ir::is_wide(node)) return x86::gpq(number);
  return x86::gpd(number);
}

}  // namespace

asmjit::Operand Emitter::operand(Id id) const {
  const Node& node = block_.nodes[id];
  if (node.op == Op::Constant) return asmjit::Imm(static_cast<i32>(node.number));
  const auto [reg, slot, access] = registers_.home_of(id);
  if (reg >= 0) return register_for(node, static_cast<u32>(reg));
  if (access != 0) {
    const Node& holder = block_.nodes[access];
    if (holder.op == Op::Field) return field_at(holder.number);
    return x86::dword_ptr(memory_base, static_cast<i32>(holder.number << memory_.unit_shift()));
  }
  return x86::ptr(context_base, static_cast<i32>(offsetof(NativeContext, spills)) + slot * ir::vector_bytes,
                  bytes_in(register_for(node, 0)));
}

u32 Emitter::define(Id id, Id reuse) {
  const ir::RegisterAllocator::Allocation allocation = registers_.define(id, reuse);
  const auto reg = static_cast<u32>(allocation.reg);
  if (allocation.spilled == 0) return reg;
  const Node& spilled = block_.nodes[allocation.spilled];
  out_.emit(ir::is_vector(spilled.op) ? x86::Inst::kIdVmovdqu : x86::Inst::kIdMov, operand(allocation.spilled),
            register_for(spilled, reg));
  return reg;
}

x86::Mem Emitter::lane_at(const Node& node) {
  return indexed(machine_base, node.a, 0, 2, 4).cloneAdjusted(field_at(node.number).offset());
}

x86::Gp Emitter::general(const Operand& value, const x86::Gp& scratch) {
  if (value.isReg()) return value.as<x86::Gp>();
  move(scratch, value);
  return scratch;
}

void Emitter::write(const x86::Mem& to, Operand value) {
  if (to.size() == ir::vector_bytes) {
    if (value.isMem()) out_.emit(x86::Inst::kIdVmovdqu, x86::ymm15, std::exchange(value, x86::ymm15));
    out_.emit(x86::Inst::kIdVmovdqu, to, value);
  } else if (value.isImm()) {
    out_.mov(to, sign_extend(value.as<asmjit::Imm>().valueAs<u32>(), 8 * static_cast<int>(to.size())));
  } else {
    move(to, general(value, x86::eax));
  }
}

x86::CondCode Emitter::compare(Id id) {
  using enum x86::CondCode;
  constexpr std::array conditions{kE, kNE, kB, kAE, kL, kGE, kS, kNS};
  const Node& node = block_.nodes[id];
  Operand left = operand(node.a);
  const Operand right = operand(node.b);
  if (left.isImm() || (left.isMem() && right.isMem())) left = general(left, x86::eax);
  const bool tests = node.b == 0 && left.isReg();
  out_.emit(tests ? x86::Inst::kIdTest : x86::Inst::kIdCmp, left, tests ? left : right);
  return conditions[static_cast<size_t>(node.op) - static_cast<size_t>(Op::Equal)];
}

void Emitter::emit_nodes(const std::vector<Id>& nodes) {
  for (const Id id : nodes) {
    if (!registers_.leave_in_machine(id)) emit_node(id, block_.nodes[id]);
    registers_.finish(id);
  }
}

void Emitter::emit_node(Id id, const Node& node) {
  const auto result = [&](Id reuse = 0) { return x86::gpd(define(id, reuse)); };
  switch (node.op) {
    case Op::Pinned: break;
    case Op::Field: return move(result(), field_at(node.number));
    case Op::StackCell:
      return move(result(), x86::dword_ptr(stack_tops[node.width], 4 * static_cast<i32>(node.number)));
    case Op::StackDepth: {
      const x86::Gp to = result();
      move(to, stack_tops[node.width].r32());
      return top_to_depth(out_, to, stacks_[node.width]);
    }
    case Op::Load:
    case Op::Lane: {
      const x86::Gp to = result(node.a);
      return move(to, node.op == Op::Load ? memory_at(node) : lane_at(node));
    }
    case Op::Swap: {
      const x86::Gp to = result(node.a);
      if (has_movbe_ && operand(node.a).isMem()) return void(out_.emit(x86::Inst::kIdMovbe, to, operand(node.a)));
      move(to, operand(node.a));
      out_.bswap(to);
      break;
    }
    case Op::SignExtend: {
      const x86::Gp to = result(node.a);
      const x86::Gp from = general(operand(node.a), x86::eax);
      out_.movsx(to, block_.nodes[node.b].number == 8 ? x86::Gp(from.r8()) : x86::Gp(from.r16()));
      break;
    }
    case Op::Divide:
    case Op::DivideSigned: return emit_division(id, node);
    case Op::Select: return emit_selection(id, node);
    case Op::AllEqual:
    case Op::AllAbove: return emit_all_lanes(id, node);
    case Op::Calculate: return emit_calculation(id, node);
    case Op::JoinWords:
    case Op::LowWord:
    case Op::HighWord: return emit_words(id, node);
    case Op::Guard: out_.j(x86::negateCond(compare(node.a)), side_exit_label(id)); break;
    case Op::GuardDepth:
      compare_depth(node.width, node.number);
      out_.js(side_exit_label(id));
      break;
    case Op::SetField: return write(field_at(node.number), operand(node.a));
    case Op::SetLane: return write(lane_at(node), operand(node.b));
    case Op::RefundSteps: out_.add(budget, general(operand(node.a), x86::eax).r64()); break;
    default:
      if (ir::is_effect(node.op)) return emit_access(id, node);
      if (ir::is_vector(node.op)) return emit_vector(id, node);
      if (!ir::is_comparison(node.op)) return emit_arithmetic(id, node);
      const x86::Gp to = result();
      out_.xor_(to, to);
      out_.set(compare(id), to.r8());
  }
}

void Emitter::emit_arithmetic(Id id, const Node& node) {
  using namespace x86::Inst;
  constexpr std::array instructions{kIdAdd, kIdSub, kIdImul, kIdAnd, kIdOr, kIdXor, kIdShl, kIdShr, kIdSar, kIdRol};
  const bool swaps = ir::commutes(node.op) && registers_.dies_at(node.b, id);
  const x86::Gp to = x86::gpd(define(id, swaps ? node.b : node.a));
  const Operand left = operand(swaps ? node.b : node.a);
  Operand right = operand(swaps ? node.a : node.b);
  const u32 constant = right.isImm() ? block_.nodes[node.b].number : 0;
  if (node.op == Op::Add && left.isReg() && left != to && !right.isMem()) {
    const x86::Gp base = left.as<x86::Gp>().r64();
    out_.lea(to,
             right.isImm() ? x86::ptr(base, static_cast<i32>(constant)) : x86::ptr(base, right.as<x86::Gp>().r64()));
    return;
  }
  if (node.op == Op::ShiftLeft && constant == 1 && left.isReg()) return emit_multiplication(to, left, 2);
  if (node.op == Op::Multiply && right.isImm()) return emit_multiplication(to, left, static_cast<i32>(constant));
  if (node.op == Op::And && left.isReg() && (constant == 0xFF || constant == 0xFFFF)) {
    out_.emit(kIdMovzx, to, constant == 0xFF ? Operand(left.as<x86::Gp>().r8()) : Operand(left.as<x86::Gp>().r16()));
    return;
  }
  if (node.op >= Op::ShiftLeft && right.isImm()) right = asmjit::Imm(constant % 32);
  if (node.op >= Op::ShiftLeft && !right.isImm()) move(x86::ecx, std::exchange(right, x86::cl));
  move(to, left);
  out_.emit(instructions[static_cast<size_t>(node.op) - static_cast<size_t>(Op::Add)], to, right);
}

void Emitter::emit_multiplication(const x86::Gp& to, const Operand& left, i32 factor) {
  const x86::Gp from = general(left, x86::eax);
  if (factor == 2 || factor == 3 || factor == 5 || factor == 9) {
    out_.lea(to, x86::ptr(from.r64(), from.r64(), static_cast<u32>(std::countr_zero(static_cast<u32>(factor - 1)))));
  } else {
    out_.imul(to, from, factor);
  }
}

// A guard has ruled out the divisors that would trap.
void Emitter::emit_division(Id id, const Node& node) {
  const x86::Gp to = x86::gpd(define(id));
  if (node.op == Op::DivideSigned && operand(node.b).isImm() && static_cast<i32>(block_.nodes[node.b].number) > 0)
    return emit_signed_division_by_constant(to, node);
  const bool is_by_constant = node.op == Op::Divide && operand(node.b).isImm();
  move(x86::eax, operand(node.a));
  if (!is_by_constant) move(x86::ecx, operand(node.b));
  move(to.r64(), x86::rdx);  // rdx may hold a value, and the result's register has nothing in it yet.
  if (is_by_constant) {      // The upper half of the product with 2^64 over the divisor, rounded up, is exact.
    out_.mov(x86::rcx, unlimited / block_.nodes[node.b].number + 1);
    out_.mul(x86::rcx);
    move(x86::eax, x86::edx);
  } else if (node.op == Op::Divide) {
    out_.xor_(x86::edx, x86::edx);
    out_.div(x86::ecx);
  } else {
    out_.cdq();
    out_.idiv(x86::ecx);
  }
  move(x86::rdx, to.r64());
  move(to, x86::eax);
}

// The product with the reciprocal is rounded down, so a negative quotient is 1 too small (Granlund and Montgomery,
// 1994).
void Emitter::emit_signed_division_by_constant(const x86::Gp& to, const Node& node) {
  const u32 divisor = block_.nodes[node.b].number;
  const auto shift = static_cast<u32>(31 + std::bit_width(divisor - 1));
  move(to, operand(node.a));
  out_.movsxd(x86::rax, to);
  out_.mov(x86::rcx, (u64{1} << shift) / divisor + 1);
  out_.imul(x86::rax, x86::rcx);
  out_.sar(x86::rax, shift);
  out_.shr(to, 31);
  out_.add(to, x86::eax);
}

void Emitter::emit_selection(Id id, const Node& node) {
  const bool swaps = registers_.dies_at(node.b, id);
  const x86::Gp to = x86::gpd(define(id, swaps ? node.b : node.c));
  const x86::CondCode holds = compare(node.a);
  const x86::Gp chosen = general(operand(swaps ? node.c : node.b), x86::ecx);
  move(to, operand(swaps ? node.b : node.c));
  out_.cmov(swaps ? x86::negateCond(holds) : holds, to, chosen);
}

}  // namespace curio::native
