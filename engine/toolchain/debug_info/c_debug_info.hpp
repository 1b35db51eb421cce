// What the debugger knows of a C program: the compiler's DWARF in a plain form, so that a cartridge can carry it and
// have it checked. Its code addresses are RISC-V's.
#pragma once

#include "engine/toolchain/debug_info/source_map.hpp"
#include "engine/toolchain/lowering/riscv.hpp"

namespace curio::c {

constexpr u32 none = 0xFFFFFFFF;
/// How deeply scopes may be nested, and how deeply namespaces.
constexpr size_t deepest_scope = 1000;

/// An operation of a DWARF expression.
struct Operation {
  u8 code = 0;    ///< One of DWARF's DW_OP numbers.
  i64 first = 0;  ///< The operation's first operand.
  bool operator==(const Operation&) const = default;
};
using DwarfExpression = std::vector<Operation>;

/// Where a variable is while the code from `start` up to `end` runs.
struct LocationListEntry {
  u32 start = 0;
  u32 end = 0;
  DwarfExpression expression{};
  bool operator==(const LocationListEntry&) const = default;
};
using LocationList = std::vector<LocationListEntry>;

/// What may stand before `::` in C++: a namespace, a class or an enum. All files share one that has a name. The `home`
/// of a variable, a function or a type is the index of the namespace that declares it.
struct Namespace {
  std::string name{};
  u32 parent = 0;          ///< An earlier namespace, except that the global one is its own parent.
  bool is_inline = false;  ///< Whether its names also belong to its parent.
};
constexpr u32 global_namespace = 0;

struct Type {
  enum class Kind : u8 { Void, Signed, Unsigned, Boolean, Float, Pointer, Array, Record, Enum, Function, Alias };
  /// A member or a base class of a record, or an enumerator.
  struct Member {
    enum class Kind : u8 {
      Field,
      Base,
      VirtualBase,
      Unplaced,  ///< A field that follows a variable-length array, and so has no fixed offset.
    };

    std::string name;  ///< It is empty for a base class, and for an anonymous struct or union.
    u32 type = 0;
    i64 value = 0;  ///< A member's offset in bits, or an enumerator's value.
    u32 bits = 0;   ///< The width of a bit field, and otherwise 0.
    Kind kind = Kind::Field;
    /// The offset of a virtual base is stored this many bytes before the address in the object's vtable pointer.
    u32 vtable_offset = 0;

    bool is_base() const { return kind == Kind::Base || kind == Kind::VirtualBase; }
  };

  Kind kind = Kind::Void;
  std::string name{};
  u32 size = 0;
  u32 target = 0;  ///< What it points to, is an array of, or is another name for. For an enum, its integer.
  u32 count = 0;   ///< The number of an array's items, unless it `has_variable_length`.
  std::vector<Member> members{};

  u32 home = global_namespace;
  u32 inner = global_namespace;  ///< The namespace that a class or an enum of C++ forms.
  bool is_reference = false;     ///< Whether a Pointer is a reference of C++.
  bool is_scoped = false;        ///< Whether an Enum is an `enum class`.
  bool has_variable_length = false;
  LocationList last_index{};  ///< Where the last index of a variable-length array is.
};

struct Variable {
  std::string name;
  u32 type = 0;
  bool is_parameter = false;
  SourceLine declared{};  ///< It has line 0 if the variable is in none of the program's files.
  LocationList locations{};

  u32 home = global_namespace;
  bool is_external = false;  ///< Whether other files may use it.
  bool is_listed = true;     ///< It is false for what is found only by name, such as a template's argument.
};

/// Brings names that are defined elsewhere into a block or a namespace.
struct Import {
  enum class Kind : u8 {
    Directive,    ///< `using namespace TARGET;`, which an anonymous namespace implies.
    Alias,        ///< `namespace NAME = TARGET;`
    Declaration,  ///< `using TARGET::NAME;` or `extern int NAME;`
  };

  Kind kind = Kind::Directive;
  std::string name{};
  u32 target = global_namespace;
  u32 home = global_namespace;
  SourceLine declared{};
};

/// A file with all its namespaces, a function, one place where a function is inlined, or a block.
struct Scope {
  enum class Kind : u8 { File, Function, Inlined, Block };

  Kind kind = Kind::File;
  u32 parent = none;  ///< The index of the scope around it, which is always an earlier one.
  std::string name{};
  u32 entry = 0;      ///< Where a breakpoint on the function goes.
  SourceLine call{};  ///< The line that calls an inlined function.
  std::vector<Variable> variables{};

  u32 home = global_namespace;
  u32 start = 0;  ///< The value of a pointer to the function, or 0 if it has none.
  bool is_external = false;
  SourceLine declared{};
  std::vector<u32> types{};  ///< The types that it declares.
  std::vector<Import> imports{};
};

/// Whether a register is callee-saved: tp, s0, s1, and s2 to s11.
constexpr bool survives_calls(std::integral auto riscv_register) {
  return riscv_register == 4 || riscv_register == 8 || riscv_register == 9 ||
         (riscv_register >= 18 && riscv_register <= 27);
}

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

/// Where a function has a copy of what it was passed in the register `source`.
struct ArgumentCopy {
  u8 source = 0;
  LocationListEntry location{};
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
  /// Like `function_of`, but passes over inlined functions.
  u32 real_function_of(u32 scope) const {
    while (scope != none && scopes[scope].kind != Scope::Kind::Function) scope = scopes[scope].parent;
    return scope;
  }
  /// Returns the File scope that a scope is or lies in.
  u32 file_of(u32 scope) const {
    while (scope != none && scopes[scope].parent != none) scope = scopes[scope].parent;
    return scope;
  }
  /// Returns a name with those of the namespaces around it, as in "boss::lives". An anonymous one is left out.
  std::string qualified(u32 home, std::string name) const {
    constexpr size_t longest = 1000;  // Every variable in a namespace repeats its name.
    for (; home != global_namespace; home = namespaces[home].parent) {
      if (name.size() + namespaces[home].name.size() > longest) return "...::" + name;
      if (!namespaces[home].name.empty()) name.insert(0, namespaces[home].name + "::");
    }
    return name;
  }

  lowering::Layout layout{};
  std::vector<InstructionInfo> instructions{};
  std::vector<LineStart> line_starts{};
  std::vector<Type> types{{}};  ///< The first is void.
  std::vector<Scope> scopes{};
  std::vector<UnwindRule> unwind_rules{{}};  ///< The first is for code that has no frame.
  std::vector<CallSiteParameter> call_site_parameters{};
  std::vector<ArgumentCopy> argument_copies{};
  std::vector<Namespace> namespaces{{}};  ///< The first is the global one.
};

}  // namespace curio::c
