#include "engine/assembly/statement.hpp"
#include "machines/ngaro/image.hpp"
#include "machines/ngaro/instructions.hpp"

namespace curio::ngaro {
namespace {

void encode(Statement& statement, u32 code) {
  const auto op = static_cast<Op>(code);
  if (op == Op::ImplicitCall) {
    statement.emit(
        {.what = "the address of a call", .bits = 32, .least = opcode_count, .most = std::numeric_limits<i32>::max()});
    return;
  }
  statement.emit(static_cast<u32>(op == Op::Loop ? Op::Call : op));
  if (definition_of(op).has_operand) statement.emit(Slot::of(op == Op::Lit ? "a value" : "an address", 1, 32));
}

}  // namespace

Dialect dialect_for(const Revision& revision) {
  std::vector<Mnemonic> mnemonics = mnemonics_of(definitions);
  std::erase_if(mnemonics, [&](const Mnemonic& mnemonic) {
    const auto op = static_cast<Op>(mnemonic.code);
    return revision.implicit_calls ? op == Op::Call : op > Op::Wait;
  });
  return {
      .separator = Separator::Word,
      .odd_word = definition_of(Op::ReturnIfZero).name,
      .address_space = revision.memory_size,
      .mnemonics = std::move(mnemonics),
      .encode = encode,
      .is_reversed = is_big_endian,
  };
}

}  // namespace curio::ngaro
