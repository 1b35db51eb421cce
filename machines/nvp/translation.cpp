// Writes NVP's instructions for the translator.

#include "engine/translate/builder.hpp"
#include "machines/nvp/instructions.hpp"

namespace curio::nvp {
namespace {

using ir::Value;

class InstructionTranslator {
 public:
  InstructionTranslator(ir::Builder& block, u32 pc) : block_(block), pc_(pc) {}

  void translate() {
    for (u32 i = 0; i < 2; ++i) bytes_[i] = static_cast<u8>(block_.assume(block_.code(pc_ + i)));
    const Definition* definition = decoder.definition_of(bytes_.data());
    if (definition == nullptr) return block_.refuse();
    for (u32 i = 0; i < definition->operands.size(); ++i) {
      if (Definition::is_word(definition->operands[i])) {
        word_ = block_.code(pc_ + 2 + i, 4, true);
      } else {
        bytes_[2 + i] = static_cast<u8>(block_.assume(block_.code(pc_ + 2 + i)));
      }
    }
    if (!decoder.valid(bytes_.data())) return block_.refuse();
    next_ = block_.make(ir::Op::Add, pc_, definition->length());
    const Op op = definition->op;
    if (definition->flow == Flow::Branch) {
      const Value target = (op == Op::Cjmp || op == Op::Crjmp ? word_ : scalar(1)) +
                           (op == Op::Crjmp || op == Op::Crjmpr ? read(OP) : 0);
      const Value flagged = read(FL);
      write(FL, 0);
      return block_.branch(flagged, target, next_);
    }
    translate_scalar(op);
    block_.jump(next_);
  }

 private:
  const Field* field(u8 code) const {
    // The state lists r0 to s7, then the five special ones, then the vectors.
    if (code >= OP) return first_register_ + 16 + (code - OP);
    if (code >= V0) return first_register_ + 21 + (code - V0);
    return first_register_ + (code - R0);
  }
  Value read(u8 code) { return code == PC ? next_ : block_.get(field(code)); }
  void write(u8 code, Value value) {
    if (code == PC) {
      next_ = value;
    } else {
      block_.set(field(code), value);
    }
  }
  Value scalar(size_t operand) { return read(bytes_[1 + operand]); }
  void set(size_t operand, Value value) { write(bytes_[1 + operand], value); }
  void compare(Value holds) { write(FL, block_.quirks() ? holds : block_.select(holds, 1, read(FL))); }

  /// An operation that cannot be done sets fl instead, which is rare enough for the interpreter.
  Value allowed(Value value, Value possible) {
    block_.require(possible);
    return value;
  }
  Value lane_index() { return allowed(scalar(3), below(scalar(3), lane_count)); }

  void push(Value value) {
    block_.store(read(SP), value, 4, true);
    write(SP, read(SP) + 4);
  }
  Value pop() {
    write(SP, read(SP) - 4);
    return block_.load(read(SP), 4, true);
  }
  void call(Value target) { push(std::exchange(next_, target)); }

  void translate_scalar(Op op) {
    switch (op) {
      case Op::Loads: return set(1, block_.load(word_, 4, true));
      case Op::Stores: return block_.store(word_, scalar(1), 4, true);
      case Op::Moves: return set(2, scalar(1));
      case Op::Rloads: return set(1, block_.load(scalar(2), 4, true));
      case Op::Rstores: return block_.store(scalar(2), scalar(1), 4, true);
      case Op::Push: return push(scalar(1));
      case Op::Pop: return set(1, pop());
      case Op::Loadc: return set(1, word_);
      case Op::Clrs: return set(1, 0);
      case Op::Loadb: return set(1, block_.load(word_));
      case Op::Storeb: return block_.store(word_, scalar(1));
      case Op::Nop: return;
      case Op::Jmp: return write(PC, word_);
      case Op::Rjmp: return write(PC, read(OP) + word_);
      case Op::Jmpr: return write(PC, scalar(1));
      case Op::Rjmpr: return write(PC, read(OP) + scalar(1));
      case Op::Clrf: return write(FL, 0);
      case Op::Setsys: return write(SY, word_);
      case Op::Syscall: return call(read(SY));
      case Op::Call: return call(word_);
      case Op::Rcall: return call(read(OP) + word_);
      case Op::Return: return write(PC, pop());
      case Op::Eqs: return compare(equal(scalar(1), scalar(2)));
      case Op::Gts: return compare(below(scalar(2), scalar(1)));
      case Op::Lts: return compare(below(scalar(1), scalar(2)));
      case Op::Adds: return set(1, scalar(2) + scalar(3));
      case Op::Subs: return set(1, scalar(2) - scalar(3));
      case Op::Muls: return set(1, scalar(2) * scalar(3));
      case Op::Divs: return set(1, scalar(2) / allowed(scalar(3), scalar(3)));
      case Op::Mods: return set(1, scalar(2) % allowed(scalar(3), scalar(3)));
      case Op::Nands: return set(1, ~(scalar(2) & scalar(3)));
      default: return translate_vector(op);
    }
  }

  void translate_vector(Op op) {
    using enum ir::Op;
    const auto vector = [&](size_t operand) { return scalar(operand); };
    const auto lanes = [&](ir::Op operation) { return block_.make(operation, vector(2), vector(3)); };
    const auto unless_zero = [&](Value result) { set(1, block_.make(VectorUnlessZero, vector(3), result, vector(1))); };
    switch (op) {
      case Op::Loadv: return set(1, block_.load(word_, vector_size, true));
      case Op::Storev: return block_.store(word_, vector(1), vector_size, true);
      case Op::Movev: return set(2, vector(1));
      case Op::Rloadv: return set(1, block_.load(scalar(2), vector_size, true));
      case Op::Rstorev: return block_.store(scalar(2), vector(1), vector_size, true);
      case Op::Rloadsv: return set(1, block_.lane(field(bytes_[3]), lane_index()));
      case Op::Rstoresv: return block_.set_lane(field(bytes_[2]), lane_index(), scalar(2));
      case Op::Clrv: return set(1, block_.make(VectorZero, 0));
      case Op::Eqv: return compare(block_.make(AllEqual, vector(1), vector(2)));
      case Op::Gtv: return compare(block_.make(AllAbove, vector(1), vector(2)));
      case Op::Ltv: return compare(block_.make(AllAbove, vector(2), vector(1)));
      case Op::Addv: return set(1, lanes(VectorAdd));
      case Op::Subv: return set(1, lanes(VectorSubtract));
      case Op::Mulv: return set(1, lanes(VectorMultiply));
      case Op::Divv: return unless_zero(lanes(VectorDivide));
      case Op::Modv:
        return unless_zero(
            block_.make(VectorSubtract, vector(2), block_.make(VectorMultiply, lanes(VectorDivide), vector(3))));
      default: return block_.refuse();
    }
  }

  ir::Builder& block_;
  u32 pc_;
  const Field* first_register_ = block_.field_named("r0");
  Fetched bytes_{};
  Value word_;
  Value next_;
};

}  // namespace

void translate(ir::Builder& block, u32 position) { InstructionTranslator(block, position).translate(); }

}  // namespace curio::nvp
