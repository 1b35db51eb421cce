// The source map, which ties a ROM's addresses to lines of source and to names, for both assembly and C.
#pragma once

#include <deque>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "engine/base/error.hpp"
#include "engine/hardware/machine/instruction.hpp"

namespace curio {

namespace c {
struct DebugInfo;
}

struct SourceFile {
  std::string name;  ///< The name that messages show.
  Path path;         ///< It is empty for a built-in file.
  std::string text;
  bool is_library = false;  ///< Whether it is one of Curio's libraries, rather than the program's own.
};

struct SourceLine {
  u32 file = 0;
  u32 line = 0;  ///< Counted from 1.
  friend auto operator<=>(const SourceLine&, const SourceLine&) = default;
};

/// Memory that a line of source filled. What a macro emits belongs to the line that called it.
struct Placement {
  u32 address = 0;
  u32 size = 0;
  SourceLine source;
  bool code = false;
};

/// One time that a line emitted instructions. A line in a macro's body has a use for each expansion.
struct LineUse {
  static constexpr u32 none = 0xFFFFFFFF;
  SourceLine source;
  u32 start = 0;     ///< The address of its first instruction.
  u32 outer = none;  ///< The use of the line that called the macro. It is always an earlier one.
};

/// A run of instructions, and the use of the innermost line that emitted them.
struct CodePiece {
  u32 address = 0;
  u32 size = 0;
  u32 use = 0;
};

/// A call that a macro makes out of plain jumps, as its `.returns` declares.
struct MacroCall {
  u32 start = 0;   ///< The address of the call's last instruction. A cartridge may have that of an earlier one.
  u32 resume = 0;  ///< The return address.
};

/// Where a label, a constant or a macro is defined.
struct Declaration {
  SourceLine source;
  bool is_label = false;
  std::string parameters{};  ///< A macro's parameters, with commas between them.
};

/// An `.alias` outside any macro, and the address from which it holds.
struct Alias {
  std::string name;
  std::string meaning;
  u32 address = 0;
  SourceLine source;
};

/// What the assembler or the compiler knows about a ROM, for listings and the debugger.
struct SourceMap {
  using LineStarts = std::vector<std::pair<SourceLine, u32>>;

  /// Returns the placement that covers an address, or null if no line filled it.
  const Placement* placement_at(u32 address) const;
  /// Returns the placement that covers an address, or null unless it is code.
  const Placement* code_at(u32 address) const;
  /// Returns the addresses where a line's code starts: several if the line is repeated, and none if it has no code.
  std::vector<u32> addresses_of(SourceLine line) const;
  /// Returns every line that has code, once with each address where its code starts. They are in order of address.
  LineStarts line_starts() const;
  /// Returns where breakpoints can go, sorted by line. A line in a macro has a place in each expansion.
  LineStarts stopping_places() const;
  std::string_view text_of(SourceLine line) const;
  /// Returns the line of the instruction at an address, and then the lines of the macros that it went through.
  std::vector<const LineUse*> lines_at(u32 address) const;
  /// Whether an address holds an instruction from a line outside the libraries.
  bool is_own_code(u32 address) const;
  /// Returns the alias with a name that holds at an address, or else the first alias with that name, or else null.
  const Alias* alias_at(std::string_view name, u32 address) const;
  /// Returns "FILE:LINE" with the file's whole name. `short_name_of` leaves out the folders.
  std::string name_of(SourceLine line) const { return fmt::format("{}:{}", files[line.file].name, line.line); }
  std::string short_name_of(SourceLine line) const {
    return fmt::format("{}:{}", Path(files[line.file].name).filename().string(), line.line);
  }

  /// Makes `uses` and `pieces` from `placements`, where no macros are known.
  void take_lines_as_uses();

  std::deque<SourceFile> files{};
  std::vector<Placement> placements{};  ///< Sorted by address.
  std::map<std::string, i64, std::less<>> symbols{};
  Labels labels{};
  std::vector<MacroCall> calls{};
  std::vector<LineUse> uses{};
  std::vector<CodePiece> pieces{};                                 ///< Sorted by address.
  std::map<std::string, Declaration, std::less<>> declarations{};  ///< Where each of the `symbols` is defined.
  std::map<std::string, Declaration, std::less<>> macros{};        ///< By their names in lower case.
  std::vector<Alias> aliases{};
  std::shared_ptr<const c::DebugInfo> c{};  ///< Null for assembly.
};

}  // namespace curio
