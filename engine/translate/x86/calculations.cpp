// The emitter's part of the card's arithmetic unit. Floats and doubles live in general registers, as their bits, and
// pass through SSE2's for each operation.

#include "engine/translate/x86/emitter.hpp"

namespace curio::native {
namespace {

/// The part of a general register that holds one word, or two.
x86::Gp words_of(const x86::Gp& reg, u32 count) { return count == 2 ? x86::Gp(reg.r64()) : x86::Gp(reg.r32()); }

/// SSE2's instructions for one of the two formats.
struct RealFormat {
  u32 words;
  u64 nan;
  x86::Inst::Id move, add, subtract, multiply, divide, square_root, compare, to_integer, from_integer;
};

using Inst = x86::Inst::Id;
constexpr RealFormat single_format{1,
                                   float_nan,
                                   Inst::kIdMovd,
                                   Inst::kIdAddss,
                                   Inst::kIdSubss,
                                   Inst::kIdMulss,
                                   Inst::kIdDivss,
                                   Inst::kIdSqrtss,
                                   Inst::kIdUcomiss,
                                   Inst::kIdCvttss2si,
                                   Inst::kIdCvtsi2ss};
constexpr RealFormat double_format{2,
                                   double_nan,
                                   Inst::kIdMovq,
                                   Inst::kIdAddsd,
                                   Inst::kIdSubsd,
                                   Inst::kIdMulsd,
                                   Inst::kIdDivsd,
                                   Inst::kIdSqrtsd,
                                   Inst::kIdUcomisd,
                                   Inst::kIdCvttsd2si,
                                   Inst::kIdCvtsi2sd};

/// Writes one operation. Its operands are in rax and rcx, with zeros above their words, and its result goes to rax.
class CalculationWriter {
 public:
  /// `spare` is a general register that the code may overwrite.
  CalculationWriter(x86::Assembler& out, const Stubs& stubs, Calculation calculation, const x86::Gp& spare,
                    bool keeps_vectors)
      : out_(out), stubs_(stubs), calculation_(calculation), spare_(spare), keeps_vectors_(keeps_vectors) {}

  void write() {
    using enum Calculation;
    switch (calculation_) {
      case MultiplyHigh:
      case MultiplyHighByUnsigned:
      case MultiplyHighUnsigned: return multiply_high();
      case LongDivide:
      case LongDivideUnsigned:
      case LongRemainder:
      case LongRemainderUnsigned: return divide_longs();
      case FloatAdd:
      case DoubleAdd: return combine(format_.add);
      case FloatSubtract:
      case DoubleSubtract: return combine(format_.subtract);
      case FloatMultiply:
      case DoubleMultiply: return combine(format_.multiply);
      case FloatDivide:
      case DoubleDivide: return combine(format_.divide);
      case FloatCompare:
      case DoubleCompare: return compare();
      case FloatSquareRoot:
      case DoubleSquareRoot: return transform(format_.square_root);
      case FloatFromDouble: return transform(Inst::kIdCvtsd2ss);
      case DoubleFromFloat: return widen();
      case FloatToInt:
      case DoubleToInt:
      case FloatToLong:
      case DoubleToLong: return to_integer(/*is_signed=*/true);
      case FloatToUnsigned:
      case DoubleToUnsigned:
      case FloatToUnsignedLong:
      case DoubleToUnsignedLong: return to_integer(/*is_signed=*/false);
      case FloatFromInt:
      case DoubleFromInt: out_.cdqe(); return from_long();
      case FloatFromUnsigned:
      case DoubleFromUnsigned:
      case FloatFromLong:
      case DoubleFromLong: return from_long();
      default: return call_calculate();
    }
  }

 private:
  void multiply_high() {
    if (calculation_ != Calculation::MultiplyHighUnsigned) out_.cdqe();
    if (calculation_ == Calculation::MultiplyHigh) out_.movsxd(x86::rcx, x86::ecx);
    out_.imul(x86::rax, x86::rcx);
    out_.shr(x86::rax, 32);
  }

  // A guard has ruled out the divisors that would trap.
  void divide_longs() {
    move(out_, spare_, x86::rdx);
    if (is_signed_division(calculation_)) {
      out_.cqo();
      out_.idiv(x86::rcx);
    } else {
      out_.xor_(x86::edx, x86::edx);
      out_.div(x86::rcx);
    }
    if (calculation_ >= Calculation::LongRemainder) out_.mov(x86::rax, x86::rdx);
    move(out_, x86::rdx, spare_);
  }

  void load_reals() {
    out_.emit(format_.move, x86::xmm14, words_of(x86::rax, format_.words));
    out_.emit(format_.move, x86::xmm15, words_of(x86::rcx, format_.words));
  }

  /// Takes the result from xmm14. The host's NaNs have a sign and a payload, and the card's has neither.
  void take_real() {
    const asmjit::Label is_number = out_.newLabel();
    out_.emit(format_.move, words_of(x86::rax, format_.words), x86::xmm14);
    out_.emit(format_.compare, x86::xmm14, x86::xmm14);
    out_.short_().jnp(is_number);  // With a conditional move, the next operation would have to wait for the test.
    out_.mov(x86::rax, format_.nan);
    out_.bind(is_number);
  }

  void combine(Inst instruction) {
    load_reals();
    out_.emit(instruction, x86::xmm14, x86::xmm15);
    take_real();
  }

  void transform(Inst instruction) {
    out_.movq(x86::xmm14, x86::rax);
    out_.emit(instruction, x86::xmm14, x86::xmm14);
    take_real();
  }

  /// The host treats a NaN as the card does here.
  void widen() {
    out_.movd(x86::xmm14, x86::eax);
    out_.cvtss2sd(x86::xmm14, x86::xmm14);
    out_.movq(x86::rax, x86::xmm14);
  }

  void compare() {
    load_reals();
    out_.xor_(x86::eax, x86::eax);
    out_.emit(format_.compare, x86::xmm14, x86::xmm15);
    out_.seta(x86::al);
    out_.mov(x86::ecx, -1);
    out_.cmovb(x86::eax, x86::ecx);
    out_.mov(x86::ecx, unordered);
    out_.cmovp(x86::eax, x86::ecx);
  }

  void from_long() {
    out_.xorps(x86::xmm14, x86::xmm14);  // The conversion would otherwise wait for the register's old value.
    out_.emit(format_.from_integer, x86::xmm14, x86::rax);
    out_.emit(format_.move, words_of(x86::rax, format_.words), x86::xmm14);
  }

  /// The host converts to a long, and gives the most negative one if it cannot. What is out of range is left to C++.
  void to_integer(bool is_signed) {
    const bool is_long = word_counts_of(calculation_).result == 2;
    const asmjit::Label fits = out_.newLabel();
    out_.movq(x86::xmm14, x86::rax);
    out_.emit(format_.to_integer, x86::rax, x86::xmm14);
    if (is_long) {
      out_.cmp(x86::rax, is_signed ? 1 : 0);
      out_.j(is_signed ? x86::CondCode::kNO : x86::CondCode::kGE, fits);
    } else {
      out_.emit(is_signed ? Inst::kIdMovsxd : Inst::kIdMov, words_of(x86::rcx, is_signed ? 2 : 1), x86::eax);
      out_.cmp(x86::rax, x86::rcx);
      out_.je(fits);
    }
    out_.movq(x86::rax, x86::xmm14);
    call_calculate();
    out_.bind(fits);
  }

  void call_calculate() {
    const std::span<const int> vectors = keeps_vectors_ ? value_registers(0).vector : std::span<const int>();
    const auto room = static_cast<i32>(vectors.size() * ir::vector_bytes);
    const auto slot = [](int reg) { return x86::ptr(x86::rsp, reg * ir::vector_bytes); };
    if (keeps_vectors_) out_.sub(x86::rsp, room);
    for (const int reg : vectors) out_.vmovdqu(slot(reg), x86::ymm(static_cast<u32>(reg)));
    if (keeps_vectors_) out_.vzeroupper();
    out_.push(static_cast<i32>(calculation_));
    out_.call(asmjit::Imm(stubs_.calculate));
    for (const int reg : vectors) out_.vmovdqu(x86::ymm(static_cast<u32>(reg)), slot(reg));
    if (keeps_vectors_) out_.add(x86::rsp, room);
  }

  x86::Assembler& out_;
  const Stubs& stubs_;
  Calculation calculation_;
  x86::Gp spare_;
  bool keeps_vectors_;
  const RealFormat& format_ = calculation_ >= Calculation::DoubleAdd ? double_format : single_format;
};

}  // namespace

void Emitter::emit_calculation(ir::Id id, const ir::Node& node) {
  const x86::Gp to = x86::gpq(define(id, node.a));
  const auto calculation = static_cast<Calculation>(node.number);
  const WordCounts counts = word_counts_of(calculation);
  move(words_of(x86::rax, counts.left), operand(node.a));
  if (counts.right != 0) move(words_of(x86::rcx, counts.right), operand(node.b));
  CalculationWriter(out_, stubs_, calculation, to, has_vectors_).write();
  out_.emit(Inst::kIdMov, operand(id), words_of(x86::rax, counts.result));
}

void Emitter::emit_words(ir::Id id, const ir::Node& node) {
  const u32 reg = define(id, node.a);
  const x86::Gp to = x86::gpq(reg);
  const x86::Gp low_half = x86::gpd(reg);
  if (node.op == ir::Op::JoinWords) {
    move(x86::eax, operand(node.b));
    out_.shl(x86::rax, 32);
    move(low_half, operand(node.a));
    out_.or_(to, x86::rax);
    return;
  }
  move(to, operand(node.a));
  if (node.op == ir::Op::HighWord) {
    out_.shr(to, 32);
  } else {
    out_.mov(low_half, low_half);  // This clears the upper half.
  }
}

}  // namespace curio::native
