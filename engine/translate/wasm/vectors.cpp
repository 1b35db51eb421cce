// The emitter's vector operations, in WebAssembly's SIMD of 128 bits.

#include "engine/base/text.hpp"
#include "engine/translate/wasm/emitter.hpp"

namespace curio::wasm {

void Emitter::push_vector_half(const ir::Node& node, u32 half) {
  using enum Instruction;
  const u32 offset = half * ir::vector_bytes / 2;
  const auto lane_by_lane = [&](Instruction instruction) {
    push(node.a, half);
    push(node.b, half);
    out_.put(instruction);
  };
  switch (node.op) {
    case ir::Op::VectorField:
      out_.constant(0);
      return out_.access(V128Load, number_of(field_at(node.number).data) + offset);
    case ir::Op::VectorLoad: push(node.a); return out_.access(V128Load, offset_in_memory(node) + offset);
    case ir::Op::VectorSwap:
      push(node.a, half);
      push(node.a, half);
      return shuffle({0x00010203, 0x04050607, 0x08090A0B, 0x0C0D0E0F});
    case ir::Op::VectorZero: return out_.apply(I32x4Splat, 0);
    case ir::Op::VectorAdd: return lane_by_lane(I32x4Add);
    case ir::Op::VectorSubtract: return lane_by_lane(I32x4Sub);
    case ir::Op::VectorMultiply: return lane_by_lane(I32x4Mul);
    case ir::Op::VectorDivide: return push_half_quotient(node, half);
    default:
      push(node.c, half);
      push(node.b, half);
      push(node.a, half);
      out_.apply(I32x4Splat, 0);
      out_.put(I32x4Eq);
      return out_.put(V128Bitselect);
  }
}

/// Picks sixteen bytes out of two operands. Each byte of `byte_indices` is the index of one.
void Emitter::shuffle(std::array<u32, 4> byte_indices) {
  out_.put(Instruction::I8x16Shuffle);
  for (const u32 word : byte_indices) append_number(out_.bytes, word, 4);
}

// A double's 53 bits make the truncated quotient of 32-bit numbers exact. Two lanes are divided at a time.
void Emitter::push_half_quotient(const ir::Node& node, u32 half) {
  using enum Instruction;
  for (const bool is_upper_pair : {false, true}) {
    for (const ir::Id operand : {node.a, node.b}) {
      push(operand, half);
      if (is_upper_pair) {
        push(operand, half);
        shuffle({0x0B0A0908, 0x0F0E0D0C, 0x0B0A0908, 0x0F0E0D0C});
      }
      out_.put(F64x2ConvertLowI32x4U);
    }
    out_.put(F64x2Div);
    out_.put(I32x4TruncSatF64x2UZero);
  }
  shuffle({0x03020100, 0x07060504, 0x13121110, 0x17161514});
}

void Emitter::push_all_lanes(const ir::Node& node) {
  using enum Instruction;
  for (const u32 half : {0U, 1U}) {
    push(node.a, half);
    push(node.b, half);
    out_.put(node.op == ir::Op::AllAbove ? I32x4GtU : I32x4Eq);
  }
  out_.put(V128And);
  out_.put(I32x4AllTrue);
}

}  // namespace curio::wasm
