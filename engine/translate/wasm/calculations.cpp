// The emitter's part of the card's arithmetic unit. WebAssembly gives the card's results except where a NaN is
// involved, and those cases are left to `calculate`, as are the operations that have no instruction.

#include <algorithm>

#include "engine/translate/wasm/emitter.hpp"

namespace curio::wasm {
namespace {

/// What the bits of an operand or of a result stand for.
enum class Format : u8 { Integer, Float, Double };

/// How an operation is done with one instruction. For a comparison, that instruction tests for "less".
struct Recipe {
  Calculation calculation;
  Format operands;
  Instruction instruction;
  Format result;
};

constexpr auto recipes = [] {
  using enum Calculation;
  using enum Format;
  using enum Instruction;
  return std::to_array<Recipe>({
      {LongDivide, Integer, I64DivS, Integer},  // A guard has ruled out the divisors that would trap.
      {LongDivideUnsigned, Integer, I64DivU, Integer},
      {LongRemainder, Integer, I64RemS, Integer},
      {LongRemainderUnsigned, Integer, I64RemU, Integer},

      {FloatAdd, Float, F32Add, Float},
      {FloatSubtract, Float, F32Sub, Float},
      {FloatMultiply, Float, F32Mul, Float},
      {FloatDivide, Float, F32Div, Float},
      {FloatCompare, Float, F32Lt, Integer},
      {FloatSquareRoot, Float, F32Sqrt, Float},
      {FloatToInt, Float, I32TruncSatF32S, Integer},
      {FloatToUnsigned, Float, I32TruncSatF32U, Integer},
      {FloatToLong, Float, I64TruncSatF32S, Integer},
      {FloatToUnsignedLong, Float, I64TruncSatF32U, Integer},
      {FloatFromInt, Integer, F32ConvertI32S, Float},
      {FloatFromUnsigned, Integer, F32ConvertI32U, Float},
      {FloatFromDouble, Double, F32DemoteF64, Float},

      {DoubleAdd, Double, F64Add, Double},
      {DoubleSubtract, Double, F64Sub, Double},
      {DoubleMultiply, Double, F64Mul, Double},
      {DoubleDivide, Double, F64Div, Double},
      {DoubleCompare, Double, F64Lt, Integer},
      {DoubleSquareRoot, Double, F64Sqrt, Double},
      {DoubleToInt, Double, I32TruncSatF64S, Integer},
      {DoubleToUnsigned, Double, I32TruncSatF64U, Integer},
      {DoubleToLong, Double, I64TruncSatF64S, Integer},
      {DoubleToUnsignedLong, Double, I64TruncSatF64U, Integer},
      {DoubleFromInt, Integer, F64ConvertI32S, Double},
      {DoubleFromUnsigned, Integer, F64ConvertI32U, Double},
      {DoubleFromLong, Integer, F64ConvertI64S, Double},
      {DoubleFromFloat, Float, F64PromoteF32, Double},
  });
}();

/// The instructions for one of the two real formats.
struct RealInstructions {
  Instruction from_bits, to_bits, differ, greater;
};

constexpr RealInstructions instructions_for(Format format) {
  using enum Instruction;
  if (format == Format::Float) return {F32ReinterpretI32, I32ReinterpretF32, F32Ne, F32Gt};
  return {F64ReinterpretI64, I64ReinterpretF64, F64Ne, F64Gt};
}

}  // namespace

void Emitter::emit_calculation(ir::Id id, const ir::Node& node) {
  using enum Instruction;
  const auto calculation = static_cast<Calculation>(node.number);
  const auto* const recipe = std::ranges::find(recipes, calculation, &Recipe::calculation);
  if (recipe == recipes.end()) {
    if (calculation <= Calculation::MultiplyHighUnsigned) {
      push_high_product(calculation, node);
    } else {
      push_call_of_calculate(node);
    }
    return set(local_of(id));
  }

  const auto push_as = [&](Format format, ir::Id value) {
    push(value);
    if (format != Format::Integer) out_.put(instructions_for(format).from_bits);
  };
  const auto push_result_of = [&](Instruction instruction) {
    push_as(recipe->operands, node.a);
    if (word_counts_of(calculation).right != 0) push_as(recipe->operands, node.b);
    out_.put(instruction);
  };
  const auto push_is_nan = [&](Format format, ir::Id value) {
    push_as(format, value);
    push_as(format, value);
    out_.put(instructions_for(format).differ);
  };
  const bool compares = calculation == Calculation::FloatCompare || calculation == Calculation::DoubleCompare;
  if (compares) push_result_of(instructions_for(recipe->operands).greater);
  push_result_of(recipe->instruction);
  if (compares) out_.put(I32Sub);
  if (recipe->result != Format::Integer) out_.put(instructions_for(recipe->result).to_bits);
  set(local_of(id));
  if (recipe->operands == Format::Integer) return;

  if (recipe->result != Format::Integer) {
    push_is_nan(recipe->result, id);
  } else {
    push_is_nan(recipe->operands, node.a);
  }
  if (compares) {
    push_is_nan(recipe->operands, node.b);
    out_.put(I32Or);
  }
  out_.hint(Code::Likelihood::Unlikely);
  out_.begin(If);
  push_call_of_calculate(node);
  set(local_of(id));
  out_.end();
}

void Emitter::push_high_product(Calculation calculation, const ir::Node& node) {
  using enum Instruction;
  push(node.a);
  out_.put(calculation == Calculation::MultiplyHighUnsigned ? I64ExtendI32U : I64ExtendI32S);
  push(node.b);
  out_.put(calculation == Calculation::MultiplyHigh ? I64ExtendI32S : I64ExtendI32U);
  out_.put(I64Mul);
  out_.wide_constant(32);
  out_.put(I64ShrU);
  out_.put(I32WrapI64);
}

void Emitter::push_call_of_calculate(const ir::Node& node) {
  using enum Instruction;
  out_.constant(node.number);
  for (const ir::Id operand : {node.a, node.b}) {
    push(operand);
    if (!ir::is_wide(block_.nodes[operand])) out_.put(I64ExtendI32U);
  }
  out_.constant(number_of(&calculate));
  out_.call(CallIndirect, Signature::Calculate);
  if (!ir::is_wide(node)) out_.put(I32WrapI64);
}

void Emitter::push_words(const ir::Node& node) {
  using enum Instruction;
  push(node.a);
  if (node.op == ir::Op::JoinWords) {
    out_.put(I64ExtendI32U);
    push(node.b);
    out_.put(I64ExtendI32U);
    out_.wide_constant(32);
    out_.put(I64Shl);
    return out_.put(I64Or);
  }
  if (node.op == ir::Op::HighWord) {
    out_.wide_constant(32);
    out_.put(I64ShrU);
  }
  out_.put(I32WrapI64);
}

}  // namespace curio::wasm
