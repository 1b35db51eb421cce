#include "engine/translate/wasm/code.hpp"

namespace curio::wasm {
namespace {

constexpr u8 more_follows = 0x80;

}  // namespace

void put_unsigned(std::string& bytes, size_t number) {
  for (; number >= more_follows; number >>= 7) bytes += static_cast<char>(number | more_follows);
  bytes += static_cast<char>(number);
}

void Code::put_signed(i64 number) {
  for (; number < -64 || number >= 64; number >>= 7) bytes += static_cast<char>(number | more_follows);
  bytes += static_cast<char>(number & 0x7F);
}

void Code::put(Instruction instruction) {
  const auto number = static_cast<u16>(instruction);
  const bool has_prefix = number > 0xFF;
  bytes += static_cast<char>(has_prefix ? number >> 8 : number);
  if (has_prefix) put_unsigned(bytes, number & 0xFFU);
}

void Code::put(Instruction instruction, u32 index) {
  put(instruction);
  put_unsigned(bytes, index);
}

void Code::constant(u32 number) {
  put(Instruction::I32Const);
  put_signed(static_cast<i32>(number));
}

void Code::wide_constant(u64 number) {
  put(Instruction::I64Const);
  put_signed(static_cast<i64>(number));
}

void Code::apply(Instruction instruction, u32 number) {
  constant(number);
  put(instruction);
}

void Code::access(Instruction instruction, u32 offset) {
  constexpr u32 no_alignment = 0;
  put(instruction, no_alignment);
  put_unsigned(bytes, offset);
}

void Code::load(size_t size, u32 offset) {
  const Instruction narrow = size == 1 ? Instruction::I32Load8U : Instruction::I32Load16U;
  access(size >= 4 ? Instruction::I32Load : narrow, offset);
}

void Code::store(size_t size, u32 offset) {
  const Instruction narrow = size == 1 ? Instruction::I32Store8 : Instruction::I32Store16;
  access(size >= 4 ? Instruction::I32Store : narrow, offset);
}

void Code::call(Instruction instruction, Signature signature) {
  constexpr u32 only_table = 0;
  put(instruction, static_cast<u32>(signature));
  put_unsigned(bytes, only_table);
}

void Code::begin(Instruction instruction) {
  constexpr u32 no_result = 0x40;
  put(instruction, no_result);
  ++depth_;
}

void Code::end() {
  put(Instruction::End);
  --depth_;
}

}  // namespace curio::wasm
