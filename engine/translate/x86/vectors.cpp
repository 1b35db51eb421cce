// The emitter's vector operations, in AVX2.

#include "engine/translate/x86/emitter.hpp"

namespace curio::native {
namespace {

struct alignas(ir::vector_bytes) Constants {
  std::array<u32, 8> byte_order{0x00010203, 0x04050607, 0x08090A0B, 0x0C0D0E0F,
                                0x00010203, 0x04050607, 0x08090A0B, 0x0C0D0E0F};
  /// With a 32-bit number as its low bits, a double of 2^52 is 2^52 plus that number.
  std::array<double, 4> two_to_52{0x1p52, 0x1p52, 0x1p52, 0x1p52};
};
constexpr Constants constants;

}  // namespace

x86::Ymm Emitter::vector_in(ir::Id id, const x86::Ymm& scratch) {
  if (registers_.in_register(id)) return operand(id).as<x86::Ymm>();
  out_.emit(x86::Inst::kIdVmovdqu, scratch, operand(id));
  return scratch;
}

void Emitter::emit_vector(ir::Id id, const ir::Node& node) {
  using namespace x86::Inst;
  const x86::Ymm to = x86::ymm(define(id));
  const auto lane_by_lane = [&](x86::Inst::Id instruction) {
    out_.emit(instruction, to, vector_in(node.a, x86::ymm15), operand(node.b));
  };
  switch (node.op) {
    case ir::Op::VectorField: out_.vmovdqu(to, field_at(node.number)); break;
    case ir::Op::VectorLoad: out_.vmovdqu(to, memory_at(node)); break;
    case ir::Op::VectorSwap:
      out_.mov(x86::rax, constants.byte_order.data());
      out_.vpshufb(to, vector_in(node.a, x86::ymm15), x86::ptr(x86::rax));
      break;
    case ir::Op::VectorZero: out_.vpxor(to, to, to); break;
    case ir::Op::VectorAdd: return lane_by_lane(kIdVpaddd);
    case ir::Op::VectorSubtract: return lane_by_lane(kIdVpsubd);
    case ir::Op::VectorMultiply: return lane_by_lane(kIdVpmulld);
    case ir::Op::VectorDivide: return emit_vector_division(to, node);
    default:
      out_.vpxor(to, to, to);
      out_.emit(kIdVpcmpeqd, to, to, operand(node.a));
      out_.emit(kIdVpblendvb, to, vector_in(node.b, x86::ymm15), operand(node.c), to);
  }
}

// A double's 53 bits make the truncated quotient of 32-bit numbers exact. The even lanes go first, then the odd ones.
void Emitter::emit_vector_division(const x86::Ymm& result, const ir::Node& node) {
  constexpr int high_halves = 0b10101010;
  constexpr int toward_zero = 0b1011;
  const x86::Ymm bias = x86::ymm12;
  out_.mov(x86::rax, constants.two_to_52.data());
  out_.vmovdqu(bias, x86::ptr(x86::rax));
  for (const bool odd : {false, true}) {
    const x86::Ymm quotient = odd ? x86::ymm13 : result;
    for (const auto& [value, real] : {std::pair(node.a, quotient), {node.b, x86::ymm14}}) {
      const x86::Ymm lanes = vector_in(value, real);
      if (odd) out_.vpsrlq(real, lanes, 32);
      out_.vpblendd(real, odd ? real : lanes, bias, high_halves);
      out_.vsubpd(real, real, bias);
    }
    out_.vdivpd(quotient, quotient, x86::ymm14);
    out_.vroundpd(quotient, quotient, toward_zero);
    out_.vaddpd(quotient, quotient, bias);
  }
  out_.vpsllq(x86::ymm13, x86::ymm13, 32);
  out_.vpblendd(result, result, x86::ymm13, high_halves);
}

void Emitter::emit_all_lanes(ir::Id id, const ir::Node& node) {
  const x86::Gp to = x86::gpd(define(id));
  // A lane of a is above b's where their minimum is not a's.
  const x86::Ymm left = vector_in(node.a, x86::ymm15);
  if (node.op == ir::Op::AllAbove) out_.emit(x86::Inst::kIdVpminud, x86::ymm14, left, operand(node.b));
  out_.emit(x86::Inst::kIdVpcmpeqd, x86::ymm14, left,
            node.op == ir::Op::AllAbove ? Operand(x86::ymm14) : operand(node.b));
  out_.vpmovmskb(x86::eax, x86::ymm14);
  out_.xor_(to, to);
  out_.cmp(x86::eax, node.op == ir::Op::AllAbove ? 0 : -1);
  out_.sete(to.r8());
}

}  // namespace curio::native
