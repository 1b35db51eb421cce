// What the debugger knows of a C program: the compiler's DWARF in a plain form, so that a cartridge can carry it and
// have it checked. Its code addresses are RISC-V's.
#pragma once

#include "engine/toolchain/debug_info/source_map.hpp"
#include "engine/toolchain/lowering/riscv.hpp"

namespace curio::c {

constexpr u32 none = 0xFFFFFFFF;
/// How deeply scopes may be nested.
constexpr size_t deepest_scope = 1000;

struct Type {
  enum class Kind : u8 { Void, Signed, Unsigned, Boolean, Float, Pointer, Array, Record, Enum, Function, Alias };
  /// A member of a struct or a union, or an enumerator.
  struct Member {
    std::string name;
    u32 type = 0;
    i64 value = 0;  ///< A member's offset in bits, or an enumerator's value.
    u32 bits = 0;   ///< The width of a bit field, and otherwise 0.
  };

  Kind kind = Kind::Void;
  std::string name{};
  u32 size = 0;
  u32 target = 0;  ///< What it points to, is an array of, or is another name for. For an enum, its integer.
  u32 count = 0;   ///< The number of an array's items.
  std::vector<Member> members{};
};

/// An operation of a DWARF expression.
struct Operation {
  u8 code = 0;    ///< One of DWARF's DW_OP numbers.
  i64 first = 0;  ///< The operation's first operand.
};
using DwarfExpression = std::vector<Operation>;

/// Where a variable is while the code from `start` up to `end` runs.
struct LocationListEntry {
  u32 start = 0;
  u32 end = 0;
  DwarfExpression expression{};
};
using LocationList = std::vector<LocationListEntry>;

struct Variable {
  std::string name;
  u32 type = 0;
  bool is_parameter = false;
  SourceLine declared{};  ///< It has line 0 if the variable is in none of the program's files.
  LocationList locations{};
};

/// A file's globals, a function, one place where a function is inlined, or a block.
struct Scope {
  enum class Kind : u8 { File, Function, Inlined, Block };

  Kind kind = Kind::File;
  u32 parent = none;  ///< The index of the scope around it, which is always an earlier one.
  std::string name{};
  u32 entry = 0;      ///< Where a breakpoint on the function goes.
  SourceLine call{};  ///< The line that calls an inlined function.
  std::vector<Variable> variables{};
};

/// How to find the caller's frame. The frame address (DWARF's CFA) is the stack pointer before the call, and equals the
/// register `base` plus `offset`.
struct UnwindRule {
  struct Saved {
    u8 source = 0;   ///< A register that has been saved.
    i32 offset = 0;  ///< Where it is saved, relative to the frame address.
    auto operator<=>(const Saved&) const = default;
  };
  u8 base = lowering::sp;
  i32 offset = 0;
  u8 link = lowering::ra;  ///< The register that holds the return address.
  std::vector<Saved> saved{};
};

/// What a call passed in a register, in the caller's terms. It brings back an argument that has since been overwritten.
struct CallSiteParameter {
  u32 resume = 0;  ///< The call's return address.
  u8 source = 0;   ///< The register.
  DwarfExpression expression{};
};

/// What is known about one RISC-V instruction.
struct InstructionInfo {
  u32 scope = none;  ///< It is `none` in a library.
  u32 unwind_rule = 0;
  SourceLine statement{};  ///< The line of the statement that starts here, or else line 0.
};

/// Where a breakpoint on a line goes.
struct LineStart {
  SourceLine line;
  u32 origin = 0;  ///< The address of a RISC-V instruction.
};

struct DebugInfo {
  /// `origin` must be a result of `Layout::origin_of`.
  const InstructionInfo& instruction_at(u32 origin) const {
    return instructions[(origin - lowering::text_address) / 4];
  }
  /// Returns the function, inlined or not, that a scope is or lies in.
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
