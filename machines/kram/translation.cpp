// Writes KRAM's instructions for the translator.

#include "engine/translate/builder.hpp"
#include "machines/kram/instructions.hpp"

namespace curio::kram {
namespace {

using ir::Value;

class InstructionTranslator {
 public:
  InstructionTranslator(ir::Builder& block, u32 pc)
      : block_(block),
        pc_(pc),
        opcode_(static_cast<u8>(block.assume(block.code(pc)))),
        end_(pc + length_of(opcode_, block.quirks())),
        next_(end_) {}

  void translate() {
    const Op op = op_of(opcode_);
    if (op == Op::Syscall || end_ >= address_space || end_ > block_.memory_size()) return block_.refuse();
    const bool quirks = block_.quirks();
    switch (op) {
      case Op::Bne: return block_.branch(quirks ? read(Flags) : read(Flags) & equal_flag, end_, address());
      case Op::Beq: return block_.branch(read(Flags) & equal_flag, address(), end_);
      case Op::Jmp: next_ = address(); break;
      case Op::Mov: write(own(), right()); break;
      case Op::Cmp: write(Flags, (read(Flags) & ~u32{equal_flag}) | equal(left(), right())); break;
      case Op::Poke: block_.store(address(), read(own())); break;
      case Op::Peek: write(quirks ? u8{A} : own(), block_.load(address())); break;
      case Op::Add: write(A, left() + right()); break;
      case Op::Sub: write(A, left() - right()); break;
      case Op::Mul: write(A, left() * right()); break;
      case Op::Div: divide(left(), right()); break;
      case Op::And: write(A, left() & right()); break;
      case Op::Or: write(A, left() | right()); break;
      case Op::Not: write(quirks ? own() : u8{A}, ~(immediate() ? byte(1) : left())); break;
      default:
        if (quirks) {
          write(A, byte(1) ^ (immediate() ? byte(2) : left()));
        } else {
          write(A, left() ^ right());
        }
    }
    block_.jump(next_);
  }

 private:
  bool immediate() const { return (opcode_ & register_mode) == 0; }
  u8 own() const { return opcode_ & register_bits; }
  Value byte(u32 offset) { return block_.code(pc_ + offset); }
  Value left() { return own() == Pc ? block_.make(ir::Op::And, pc_ + 1, 0xFF) : read(own()); }
  Value right() { return immediate() ? byte(1) : read(static_cast<u8>(block_.assume(byte(1) & register_bits))); }
  Value address() { return immediate() ? byte(1) << 8 | byte(2) : read(X) << 8 | read(Y); }

  const Field* field(u8 code) const {
    constexpr std::array<std::string_view, 8> names{"a", "x", "y", "sp", "pc", "flg", "b", "sp"};
    return block_.field_named(names[code]);
  }

  Value read(u8 code) {
    if (code == Pc) return block_.make(ir::Op::And, end_, 0xFF);
    return (code == SpHigh ? block_.get(field(code)) >> 8 : block_.get(field(code))) & 0xFF;
  }

  void write(u8 code, Value wide) {
    const Value value = wide & 0xFF;
    switch (code) {
      case Pc: next_ = value; break;
      case SpHigh: block_.set(field(code), value << 8 | read(SpLow)); break;
      case SpLow: block_.set(field(code), read(SpHigh) << 8 | value); break;
      default: block_.set(field(code), value);
    }
  }

  void divide(Value dividend, Value divisor) {
    block_.require(divisor);
    write(A, dividend / divisor);
    write(B, dividend % divisor);
  }

  ir::Builder& block_;
  u32 pc_;
  u8 opcode_;
  u32 end_;
  Value next_;
};

}  // namespace

void translate(ir::Builder& block, u32 position) { InstructionTranslator(block, position).translate(); }

}  // namespace curio::kram
