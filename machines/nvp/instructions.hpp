// NVP's instruction set, as its interpreter, assembler, disassembler, translation and lowering share it.
#pragma once

#include <array>

#include "engine/hardware/machine/machine_type.hpp"

namespace curio::nvp {

constexpr size_t usual_memory = mebibyte;
constexpr size_t largest_memory = 256 * mebibyte;
constexpr u32 lane_count = 8;
constexpr u32 vector_size = 4 * lane_count;
constexpr u32 console_data = 0xFFFFFF00;

/// Register codes. r0 to s7 and v0 to v7 follow on from the first of each.
enum Register : u8 { R0 = 0x10, S0 = 0x18, V0 = 0x20, OP = 0x30, PC, SP, FL, SY, RegisterEnd };

constexpr bool is_vector(u8 code) { return code >= V0 && code < V0 + 8; }
constexpr bool is_scalar(u8 code) { return (code >= R0 && code < V0) || (code >= OP && code < RegisterEnd); }

/// Returns a register's name in lower case, or an empty string if the code names no register.
std::string register_name(u8 code);

/// The instruction's type in the high byte and its opcode in the low one.
enum class Op : u16 {
  Loads = 0x010,
  Stores,
  Moves,
  Rloads,
  Rstores,
  Push,
  Pop,
  Loadc,
  Clrs,
  Loadb,
  Storeb,  //
  Loadv = 0x110,
  Storev,
  Movev,
  Rloadv,
  Rstorev,
  Rloadsv,
  Rstoresv,
  Clrv,  //
  Jmp = 0x210,
  Rjmp,
  Jmpr,
  Rjmpr,
  Clrf,
  Cjmp,
  Crjmp,
  Cjmpr,
  Crjmpr,
  Setsys,
  Syscall,
  Call,
  Rcall,
  Return,  //
  Halt = 0x21F,
  Nop = 0x2FF,  //
  Eqs = 0x310,
  Gts,
  Lts,
  Adds,
  Subs,
  Muls,
  Divs,
  Mods,
  Nands,  //
  Eqv = 0x410,
  Gtv,
  Ltv,
  Addv,
  Subv,
  Mulv,
  Divv,
  Modv,  //
  Bp = 0xF10,
  Print,
  Rfmt,
};

struct Definition {
  Op op;
  std::string_view name;
  /// A letter for each operand: `s` a scalar register, `v` a vector one, `r` either; `a` an address, `j` one to jump
  /// to, and `c` any other constant. A register is a byte and the rest are words.
  std::string_view operands;
  Flow flow;
  std::string_view help;

  static constexpr bool is_word(char operand) { return operand == 'a' || operand == 'j' || operand == 'c'; }
  static constexpr bool accepts(char operand, u8 code) {
    return (operand != 'v' && is_scalar(code)) || (operand != 's' && is_vector(code));
  }
  constexpr u32 length() const {
    u32 bytes = 2;
    for (const char operand : operands) bytes += is_word(operand) ? 4 : 1;
    return bytes;
  }
  constexpr u8 first_byte() const { return static_cast<u8>(static_cast<u32>(op) >> 8 << 4 | length()); }
};

constexpr auto definitions = std::to_array<Definition>({
    {Op::Loads, "loads", "sa", Flow::Next, "The register = the word at the address."},
    {Op::Stores, "stores", "sa", Flow::Next, "The word at the address = the register."},
    {Op::Moves, "moves", "ss", Flow::Next, "Second = first."},
    {Op::Rloads, "rloads", "ss", Flow::Next, "First = the word that second points to."},
    {Op::Rstores, "rstores", "ss", Flow::Next, "The word that second points to = first."},
    {Op::Push, "push", "s", Flow::Next, "Stores the register at sp, then adds 4 to sp."},
    {Op::Pop, "pop", "s", Flow::Next, "Takes 4 from sp, then loads the register from there."},
    {Op::Loadc, "loadc", "sc", Flow::Next, "The register = the constant."},
    {Op::Clrs, "clrs", "s", Flow::Next, "The register = 0."},
    {Op::Loadb, "loadb", "sa", Flow::Next, "The register = the byte at the address."},
    {Op::Storeb, "storeb", "sa", Flow::Next, "The byte at the address = the register's low byte."},
    {Op::Loadv, "loadv", "va", Flow::Next, "The vector = the eight words at the address."},
    {Op::Storev, "storev", "va", Flow::Next, "The eight words at the address = the vector."},
    {Op::Movev, "movev", "vv", Flow::Next, "Second = first."},
    {Op::Rloadv, "rloadv", "vs", Flow::Next, "The vector = the eight words that the register points to."},
    {Op::Rstorev, "rstorev", "vs", Flow::Next, "The eight words that the register points to = the vector."},
    {Op::Rloadsv, "rloadsv", "svs", Flow::Next, "First = the lane of the vector that third selects."},
    {Op::Rstoresv, "rstoresv", "vss", Flow::Next, "The lane of the vector that third selects = second."},
    {Op::Clrv, "clrv", "v", Flow::Next, "Every lane = 0."},
    {Op::Nop, "nop", "", Flow::Next, "Does nothing."},
    {Op::Jmp, "jmp", "j", Flow::Jump, "Jumps to the address."},
    {Op::Rjmp, "rjmp", "c", Flow::Jump, "Jumps to op + the offset."},
    {Op::Jmpr, "jmpr", "s", Flow::Jump, "Jumps to the address in the register."},
    {Op::Rjmpr, "rjmpr", "s", Flow::Jump, "Jumps to op + the register."},
    {Op::Clrf, "clrf", "", Flow::Next, "fl = 0."},
    {Op::Cjmp, "cjmp", "j", Flow::Branch, "If fl is not 0, clears it and jumps to the address."},
    {Op::Crjmp, "crjmp", "c", Flow::Branch, "If fl is not 0, clears it and jumps to op + the offset."},
    {Op::Cjmpr, "cjmpr", "s", Flow::Branch, "If fl is not 0, clears it and jumps to the address in the register."},
    {Op::Crjmpr, "crjmpr", "s", Flow::Branch, "If fl is not 0, clears it and jumps to op + the register."},
    {Op::Setsys, "setsys", "j", Flow::Next, "sy = the address."},
    {Op::Syscall, "syscall", "", Flow::Call, "Pushes the next instruction's address and jumps to sy."},
    {Op::Call, "call", "j", Flow::Call, "Pushes the next instruction's address and jumps."},
    {Op::Rcall, "rcall", "c", Flow::Call, "Pushes the next instruction's address and jumps to op + the offset."},
    {Op::Return, "return", "", Flow::Return, "Pops an address and jumps to it."},
    {Op::Halt, "halt", "", Flow::End, "Stops the machine."},
    {Op::Eqs, "eqs", "ss", Flow::Next, "If first equals second, fl = 1."},
    {Op::Gts, "gts", "ss", Flow::Next, "If first is above second, unsigned, fl = 1."},
    {Op::Lts, "lts", "ss", Flow::Next, "If first is below second, unsigned, fl = 1."},
    {Op::Adds, "adds", "sss", Flow::Next, "First = second + third."},
    {Op::Subs, "subs", "sss", Flow::Next, "First = second - third."},
    {Op::Muls, "muls", "sss", Flow::Next, "First = second * third."},
    {Op::Divs, "divs", "sss", Flow::Next, "First = second / third. If third is 0, fl = 1 instead."},
    {Op::Mods, "mods", "sss", Flow::Next, "First = the remainder of second / third. If third is 0, fl = 1 instead."},
    {Op::Nands, "nands", "sss", Flow::Next, "First = not (second and third), bit by bit."},
    {Op::Eqv, "eqv", "vv", Flow::Next, "If first equals second in every lane, fl = 1."},
    {Op::Gtv, "gtv", "vv", Flow::Next, "If first is above second in every lane, fl = 1."},
    {Op::Ltv, "ltv", "vv", Flow::Next, "If first is below second in every lane, fl = 1."},
    {Op::Addv, "addv", "vvv", Flow::Next, "First = second + third, lane by lane."},
    {Op::Subv, "subv", "vvv", Flow::Next, "First = second - third, lane by lane."},
    {Op::Mulv, "mulv", "vvv", Flow::Next, "First = second * third, lane by lane."},
    {Op::Divv, "divv", "vvv", Flow::Next, "First = second / third, in the lanes where third is not 0."},
    {Op::Modv, "modv", "vvv", Flow::Next,
     "First = the remainder of second / third, in the lanes where third is not 0."},
    {Op::Bp, "bp", "", Flow::Next, "Pauses if the debugger is open."},
    {Op::Print, "print", "a", Flow::Next, "Prints the string at the address, up to a zero byte."},
    {Op::Rfmt, "rfmt", "r", Flow::Next, "Prints the register's name and its value in hex."},
});

constexpr u32 longest_instruction = 7;

/// The definitions rearranged so that an instruction is checked without a search or a loop.
class Decoder {
 public:
  constexpr Decoder() {
    for (size_t code = 0; code < kinds_.size(); ++code) kinds_[code] = kind_of(static_cast<u8>(code));
    for (size_t index = 0; index < definitions.size(); ++index) {
      const Definition& definition = definitions[index];
      Entry& entry = entries_[static_cast<size_t>(definition.op)];
      entry = {static_cast<u8>(index), static_cast<u8>(definition.length())};
      for (size_t i = 0; i < definition.operands.size() && !Definition::is_word(definition.operands[i]); ++i) {
        entry.refused[i] = kinds_refused_by(definition.operands[i]);
      }
    }
  }

  static constexpr Op op_of(const u8* bytes) { return static_cast<Op>(bytes[0] >> 4 << 8 | bytes[1]); }

  /// Returns null for an unknown type or opcode.
  const Definition* definition_of(const u8* bytes) const {
    return entry_of(bytes).length == 0 ? nullptr : &definitions[entry_of(bytes).index];
  }

  /// Whether the bytes start with a known instruction of the right length, whose registers are of the right kinds.
  bool valid(const u8* bytes) const {
    const Entry& entry = entry_of(bytes);
    const int wrong = (kinds_[bytes[2]] & entry.refused[0]) | (kinds_[bytes[3]] & entry.refused[1]) |
                      (kinds_[bytes[4]] & entry.refused[2]);
    return entry.length != 0 && entry.length == (bytes[0] & 15) && wrong == 0;
  }

 private:
  enum Kind : u8 { Neither = 1, Scalar = 2, Vector = 4 };
  struct Entry {
    u8 index = 0;
    u8 length = 0;
    std::array<u8, 3> refused{};
  };

  static constexpr Kind kind_of(u8 code) {
    if (is_scalar(code)) return Scalar;
    return is_vector(code) ? Vector : Neither;
  }
  static constexpr u8 kinds_refused_by(char operand) {
    if (operand == 's') return Neither | Vector;
    if (operand == 'v') return Neither | Scalar;
    return Neither;
  }
  const Entry& entry_of(const u8* bytes) const { return entries_[static_cast<size_t>(op_of(bytes))]; }

  std::array<u8, 256> kinds_{};
  std::array<Entry, 0x1000> entries_{};
};

inline constexpr Decoder decoder;

/// The bytes at an address and after it, with zeros for any beyond memory.
using Fetched = std::array<u8, 8>;

inline Fetched fetch(const Region& memory, u32 address) {
  if (memory.holds(address, sizeof(Fetched))) [[likely]]
    return load<Fetched>(memory.bytes() + address);
  Fetched bytes{};
  for (size_t i = 0; address + i < memory.size(); ++i) bytes[i] = memory.bytes()[address + i];
  return bytes;
}

inline u32 word_at(const u8* bytes) { return swap_bytes(load<u32>(bytes)); }

/// Why the bytes are not a valid instruction.
std::string why_invalid(const Fetched& bytes);

Instruction decode(const Code& code, Location location);
const Dialect& dialect();
void translate(ir::Builder& block, u32 position);
extern const lowering::Target c_target;

}  // namespace curio::nvp
