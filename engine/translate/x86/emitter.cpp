#include "engine/translate/x86/emitter.hpp"

namespace curio::native {

using ir::Id;
using ir::Node;
using ir::Op;
using x86::Inst::kIdMov;

x86::Mem Emitter::at(const void* part_of_machine, u32 size) const {
  return x86::ptr(
      machine_base,
      static_cast<i32>(static_cast<const u8*>(part_of_machine) - reinterpret_cast<const u8*>(&around_.machine)), size);
}

x86::Mem Emitter::field_at(u32 index) const {
  const Field& field = around_.machine.state.fields()[index];
  return at(field.data, static_cast<u32>(field.byte_size()));
}

x86::Mem Emitter::indexed(const x86::Gp& base, Id address, u32 shift, u32 size) {
  const Node& node = block_.nodes[address];
  if (node.op == Op::Constant) return x86::ptr(base, static_cast<i32>(node.number << shift), size);
  return x86::ptr(base, general(registers_[address], x86::ecx).r64(), shift, 0, size);
}

x86::Mem Emitter::lane_at(const Node& node) {
  return indexed(machine_base, node.a, 2, 4).cloneAdjusted(field_at(node.number).offset());
}

void Emitter::move(const Operand& to, const Operand& from) {
  if (to != from) out_.emit(kIdMov, to, from);
}

x86::Gp Emitter::general(const Operand& value, const x86::Gp& scratch) {
  if (value.isReg()) return value.as<x86::Gp>();
  move(scratch, value);
  return scratch;
}

x86::CondCode Emitter::compare(Op op, Operand left, const Operand& right) {
  using enum x86::CondCode;
  constexpr std::array conditions{kE, kNE, kB, kAE, kL, kGE};
  if (left.isImm() || (left.isMem() && right.isMem())) left = general(left, x86::eax);
  out_.emit(x86::Inst::kIdCmp, left, right);
  return conditions[static_cast<size_t>(op) - static_cast<size_t>(Op::Equal)];
}

void Emitter::emit_node(Id id, const Node& node) {
  const auto result = [&](Id heir_of = 0) { return x86::gpd(registers_.define(id, heir_of)); };
  const auto fetch = [&](const x86::Gp& to, const x86::Mem& from) {
    out_.emit(from.size() < 4 ? x86::Inst::kIdMovzx : kIdMov, to, from);
  };
  switch (node.op) {
    case Op::Field: return fetch(result(), field_at(node.number));
    case Op::StackTop: {
      const Stack& stack = around_.machine.state.stacks()[node.number];
      const x86::Gp top = result().r64();
      out_.mov(x86::eax, at(stack.depth, 4));
      out_.mov(top, stack.cells->bytes());
      out_.lea(top, x86::ptr(top, x86::rax, 2));
      break;
    }
    case Op::StackCell: {
      const x86::Gp to = result();
      return fetch(to, x86::dword_ptr(general(registers_[node.a], x86::rax), 4 * static_cast<i32>(node.number)));
    }
    case Op::Load:
    case Op::Lane: {
      const x86::Gp to = result(node.a);
      fetch(to, node.op == Op::Load ? memory_at(node) : lane_at(node));
      if (node.big_endian && node.width == 4) out_.bswap(to);
      break;
    }
    case Op::Divide:
    case Op::DivideSigned: return emit_division(id, node);
    case Op::Select: {
      const x86::Gp to = result();
      move(to, registers_[node.c]);
      const x86::Gp then = general(registers_[node.b], x86::ecx);
      out_.cmov(compare(node.a), to, then);
      break;
    }
    case Op::AllEqual:
    case Op::AllAbove: return emit_all_lanes(id, node);
    case Op::Guard: out_.j(x86::negateCond(compare(node.a)), label_of(node.number)); break;
    case Op::GuardData: return emit_data_guard(node);
    case Op::Store: return emit_store(node);
    case Op::SetField: return write(field_at(node.number), {Op::Field, registers_[node.a], {}});
    case Op::SetLane: return write(lane_at(node), {Op::Field, registers_[node.b], {}});
    default:
      if (ir::is_vector(node.op)) return emit_vector(id, node);
      if (!ir::is_comparison(node.op)) return emit_arithmetic(id, node);
      const x86::Gp to = result();
      out_.xor_(to, to);
      out_.set(compare(id), to.r8());
  }
}

void Emitter::emit_arithmetic(Id id, const Node& node) {
  using namespace x86::Inst;
  constexpr std::array instructions{kIdAdd, kIdSub, kIdImul, kIdAnd, kIdOr, kIdXor, kIdShl, kIdShr, kIdSar};
  const x86::Gp to = x86::gpd(registers_.define(id, node.a));
  const Operand left = registers_[node.a];
  Operand right = registers_[node.b];
  if (node.op == Op::Add && left.isReg() && left != to && !right.isMem()) {
    const x86::Gp base = left.as<x86::Gp>().r64();
    out_.lea(to, right.isImm() ? x86::ptr(base, right.as<asmjit::Imm>().valueAs<i32>())
                               : x86::ptr(base, right.as<x86::Gp>().r64()));
    return;
  }
  if (node.op >= Op::ShiftLeft && right.isImm()) right = asmjit::Imm(block_.nodes[node.b].number % 32);
  if (node.op >= Op::ShiftLeft && !right.isImm()) move(x86::ecx, std::exchange(right, x86::cl));
  move(to, left);
  out_.emit(instructions[static_cast<size_t>(node.op) - static_cast<size_t>(Op::Add)], to, right);
}

// A guard has ruled out the divisors that would trap.
void Emitter::emit_division(Id id, const Node& node) {
  const x86::Gp to = x86::gpd(registers_.define(id));
  move(x86::eax, registers_[node.a]);
  move(x86::ecx, registers_[node.b]);
  move(to.r64(), x86::rdx);  // It may hold a value, and the result's register has nothing in it yet.
  node.op == Op::Divide ? out_.xor_(x86::edx, x86::edx) : out_.cdq();
  node.op == Op::Divide ? out_.div(x86::ecx) : out_.idiv(x86::ecx);
  move(x86::rdx, to.r64());
  move(to, x86::eax);
}

void Emitter::emit_data_guard(const Node& node) {
  const x86::Mem marks = indexed(marks_base, node.a, 0, node.width);
  if (node.width == ir::vector_bytes) {
    out_.vmovdqu(x86::ymm15, marks);
    out_.vpsllw(x86::ymm15, x86::ymm15, std::countl_zero(mask_of(Access::Write)));
    out_.vpmovmskb(x86::eax, x86::ymm15);
    out_.test(x86::eax, x86::eax);
  } else {
    out_.test(marks, mask_of(Access::Write) * (node.width == 4 ? 0x01010101 : 1));
  }
  out_.jnz(label_of(node.number));
}

void Emitter::emit_store(const Node& node) {
  Operand value = registers_[node.b];
  if (node.width == ir::vector_bytes) {
    value = vector_in(node.b, x86::ymm14);
    if (node.big_endian) swap_lane_bytes(x86::ymm14, std::exchange(value, x86::ymm14).as<x86::Ymm>());
  } else if (node.big_endian && node.width == 4) {
    move(x86::eax, std::exchange(value, x86::eax));
    out_.bswap(x86::eax);
  }
  write(memory_at(node), {Op::Store, value, {}});

  // A store of several units may reach into the next page, and flagging that one too is cheaper than finding out.
  const u32 flags_set = node.width > memory().unit_size() ? 2 : 1;
  const auto flags = static_cast<i32>(memory().change_flags() - memory().bytes());
  const int shift = Region::page_bits - (memory().unit_size() == 4 ? 2 : 0);
  if (const Node& address = block_.nodes[node.a]; address.op == Op::Constant) {
    const u32 page = address.number >> shift;
    if (flagged_pages_.insert(2 * page + flags_set).second)
      out_.mov(x86::ptr(memory_base, flags + static_cast<i32>(page), flags_set), -1);
    return;
  }
  move(x86::ecx, registers_[node.a]);
  out_.shr(x86::ecx, shift);
  out_.mov(x86::ptr(memory_base, x86::rcx, 0, flags, flags_set), -1);
}

void Emitter::write(const x86::Mem& to, const Source& source) {
  Operand value = source.left;
  if (to.size() == ir::vector_bytes) {
    if (value.isMem()) out_.emit(x86::Inst::kIdVmovdqu, x86::ymm15, std::exchange(value, x86::ymm15));
    out_.emit(x86::Inst::kIdVmovdqu, to, value);
    return;
  }
  if (ir::is_comparison(source.op)) {
    out_.set(compare(source.op, source.left, source.right), x86::al);
    out_.movzx(x86::eax, x86::al);
    value = x86::eax;
  }
  if (value.isImm()) {
    out_.mov(to, sign_extend(value.as<asmjit::Imm>().valueAs<u32>(), 8 * static_cast<int>(to.size())));
    return;
  }
  const x86::Gp from = general(value, x86::eax);
  out_.emit(kIdMov, to, to.size() == 1 ? Operand(from.r8()) : to.size() == 2 ? Operand(from.r16()) : Operand(from));
}

}  // namespace curio::native
