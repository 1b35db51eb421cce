#pragma once

#include "engine/toolchain/debug_info/source_map.hpp"
#include "engine/toolchain/lowering/riscv.hpp"

/// What the debugger knows of a C program. It is the compiler's DWARF in a plain form, so that a cartridge can carry it
/// and have it checked. Its code addresses are RISC-V's.
namespace curio::c {

constexpr u32 none = 0xFFFFFFFF;
/// How many scopes may lie around one.
constexpr size_t deepest_scope = 1000;

struct Type {
  enum class Kind : u8 { Void, Signed, Unsigned, Boolean, Float, Pointer, Array, Record, Enum, Function, Alias };
  /// Of a struct or a union, or one of an enum's names.
  struct Member {
    std::string name;
    u32 type = 0;
    i64 value = 0;  ///< Its distance from the start in bits, or the name's number.
    u32 bits = 0;   ///< For a bit field.
  };

  Kind kind = Kind::Void;
  std::string name{};
  u32 size = 0;
  u32 target = 0;  ///< What it points to, is an array of, or is another name for. For an enum, its integer.
  u32 count = 0;   ///< Of an array's items.
  std::vector<Member> members{};
};

/// An operation of a DWARF expression, by DWARF's number.
struct Operation {
  u8 code = 0;
  i64 first = 0;
};
using DwarfExpression = std::vector<Operation>;

/// Where a variable is during some code.
struct LocationListEntry {
  u32 start = 0;
  u32 end = 0;
  DwarfExpression expression{};
};

struct Variable {
  std::string name;
  u32 type = 0;
  bool is_parameter = false;
  SourceLine declared{};  ///< Line 0 if it is in none of the program's files.
  std::vector<LocationListEntry> locations{};
};

/// A file's globals, a function, one place where a function is inlined, or a block.
struct Scope {
  enum class Kind : u8 { File, Function, Inlined, Block };

  Kind kind = Kind::File;
  u32 parent = none;  ///< Always an earlier one.
  std::string name{};
  u32 entry = 0;      ///< Where a breakpoint on the function goes.
  SourceLine call{};  ///< For an inlined one.
  std::vector<Variable> variables{};
};

/// How to find the caller. A frame's address is the stack pointer before the call.
struct UnwindRule {
  struct Saved {
    u8 source = 0;   ///< A register,
    i32 offset = 0;  ///< and its place from the frame's address.
    auto operator<=>(const Saved&) const = default;
  };
  u8 base = lowering::sp;
  i32 offset = 0;
  u8 link = lowering::ra;
  std::vector<Saved> saved{};
};

/// What a call passed in a register, in the caller's terms. It brings back an argument that has since been overwritten.
struct CallSiteParameter {
  u32 resume = 0;
  u8 source = 0;
  DwarfExpression expression{};
};

/// About one RISC-V instruction.
struct InstructionInfo {
  u32 scope = none;  ///< None in a library.
  u32 unwind_rule = 0;
  SourceLine statement{};  ///< The one that starts here, or line 0.
};

/// Where a breakpoint on a line goes.
struct LineStart {
  SourceLine line;
  u32 origin = 0;
};

struct DebugInfo {
  /// For a result of `Layout::origin_of`.
  const InstructionInfo& instruction_at(u32 origin) const {
    return instructions[(origin - lowering::text_address) / 4];
  }
  /// The function that a scope is or lies in, inlined or not.
  u32 function_of(u32 scope) const {
    while (scope != none && scopes[scope].kind == Scope::Kind::Block) scope = scopes[scope].parent;
    return scope;
  }

  lowering::Layout layout{};
  std::vector<InstructionInfo> instructions{};
  std::vector<LineStart> line_starts{};
  std::vector<Type> types{{}};  ///< The first is void.
  std::vector<Scope> scopes{};
  std::vector<UnwindRule> unwind_rules{{}};  ///< The first is for code that has no frame.
  std::vector<CallSiteParameter> call_site_parameters{};
};

}  // namespace curio::c
