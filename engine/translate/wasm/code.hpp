// WebAssembly's instructions in their binary form, as far as the back end uses them.
#pragma once

#include <string>
#include <vector>

#include "engine/base/numbers.hpp"

namespace curio::wasm {

enum class Type : u8 { I32 = 0x7F, I64 = 0x7E, F32 = 0x7D, F64 = 0x7C, V128 = 0x7B };

/// The names are the specification's. An instruction with a prefix has that in its high byte.
enum class Instruction : u16 {
  Unreachable = 0x00,
  Block = 0x02,
  Loop,
  If,
  End = 0x0B,
  Br,
  BrIf,
  Return = 0x0F,
  CallIndirect = 0x11,
  ReturnCallIndirect = 0x13,
  Select = 0x1B,
  LocalGet = 0x20,
  LocalSet,
  LocalTee,

  I32Load = 0x28,
  I64Load,
  I32Load8U = 0x2D,
  I32Load16U = 0x2F,
  I32Store = 0x36,
  I64Store,
  I32Store8 = 0x3A,
  I32Store16,
  I32Const = 0x41,
  I64Const,

  I32Eqz = 0x45,
  I32Eq,
  I32Ne,
  I32LtS,
  I32LtU,
  I32GtU = 0x4B,
  I32GeS = 0x4E,
  I32GeU,
  F32Ne = 0x5C,
  F32Lt,
  F32Gt,
  F64Ne = 0x62,
  F64Lt,
  F64Gt,

  I32Add = 0x6A,
  I32Sub,
  I32Mul,
  I32DivS,
  I32DivU,
  I32And = 0x71,
  I32Or,
  I32Xor,
  I32Shl,
  I32ShrS,
  I32ShrU,
  I32Rotl,
  I32Rotr,
  I64Add = 0x7C,
  I64Sub,
  I64Mul,
  I64DivS,
  I64DivU,
  I64RemS,
  I64RemU,
  I64Or = 0x84,
  I64Shl = 0x86,
  I64ShrU = 0x88,
  F32Sqrt = 0x91,
  F32Add,
  F32Sub,
  F32Mul,
  F32Div,
  F64Sqrt = 0x9F,
  F64Add,
  F64Sub,
  F64Mul,
  F64Div,

  I32WrapI64 = 0xA7,
  I64ExtendI32S = 0xAC,
  I64ExtendI32U,
  F32ConvertI32S = 0xB2,
  F32ConvertI32U,
  F32DemoteF64 = 0xB6,
  F64ConvertI32S,
  F64ConvertI32U,
  F64ConvertI64S,
  F64PromoteF32 = 0xBB,
  I32ReinterpretF32,
  I64ReinterpretF64,
  F32ReinterpretI32,
  F64ReinterpretI64,
  I32Extend8S,
  I32Extend16S,

  I32TruncSatF32S = 0xFC00,
  I32TruncSatF32U,
  I32TruncSatF64S,
  I32TruncSatF64U,
  I64TruncSatF32S,
  I64TruncSatF32U,
  I64TruncSatF64S,
  I64TruncSatF64U,

  V128Load = 0xFD00,
  V128Store = 0xFD0B,
  I8x16Shuffle = 0xFD0D,
  I32x4Splat = 0xFD11,
  I32x4Eq = 0xFD37,
  I32x4GtU = 0xFD3C,
  V128And = 0xFD4E,
  V128Bitselect = 0xFD52,
  I32x4AllTrue = 0xFDA3,
  I32x4Add = 0xFDAE,
  I32x4Sub = 0xFDB1,
  I32x4Mul = 0xFDB5,
  F64x2Div = 0xFDF3,
  I32x4TruncSatF64x2UZero = 0xFDFD,
  F64x2ConvertLowI32x4U = 0xFDFF,
};

/// Appends a number in LEB128, in which the format has nearly all its numbers.
void put_unsigned(std::string& bytes, size_t number);

/// The types of the functions that native code calls, by their index in every module.
enum class Signature : u8 {
  Block,      ///< Takes the budget of steps, and returns what is left of it.
  OpenChunk,  ///< Takes an address and a chunk's index, and returns a truth.
  Calculate,  ///< That of `calculate`.
};

/// The instructions of one function, or of a part of one.
class Code {
 public:
  enum class Likelihood : u8 { Unlikely, Likely };
  /// Tells the browser's compiler whether the branch at an offset is taken.
  struct Hint {
    size_t offset;
    Likelihood likelihood;
  };

  void put(Instruction instruction);
  /// Writes an instruction that names a local or a label.
  void put(Instruction instruction, u32 index);
  void constant(u32 number);
  void wide_constant(u64 number);
  /// Writes a constant, and then an instruction that takes it as its right operand.
  void apply(Instruction instruction, u32 number);
  /// Writes a load or a store. Its address is `offset` more than its operand.
  void access(Instruction instruction, u32 offset);
  /// Writes an access to 1, 2 or 4 bytes.
  void load(size_t size, u32 offset);
  void store(size_t size, u32 offset);
  /// Writes a call of the function whose index in the table is the last operand.
  void call(Instruction instruction, Signature signature);
  /// Marks the next instruction, which must be an If or a BrIf.
  void hint(Likelihood likelihood) { hints.push_back({bytes.size(), likelihood}); }
  /// Begins a Block, a Loop or an If that leaves no value.
  void begin(Instruction instruction);
  void end();
  /// How many constructs have begun and not ended.
  u32 depth() const { return depth_; }

  std::string bytes;
  std::vector<Hint> hints;

 private:
  void put_signed(i64 number);

  u32 depth_ = 0;
};

/// Native code shares the engine's memory and its table of functions, so a pointer of C++ is an address or an index.
template <class T>
u32 number_of(T* pointer) {
  return static_cast<u32>(reinterpret_cast<std::uintptr_t>(pointer));
}

}  // namespace curio::wasm
