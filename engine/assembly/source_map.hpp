#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include "engine/base/error.hpp"
#include "engine/machine/instruction.hpp"

namespace curio {

struct SourceFile {
  std::string name;  ///< For messages.
  Path path;         ///< Empty for one that is built in.
  std::string text;
};

struct SourceLine {
  u32 file = 0;
  u32 line = 0;  ///< From 1.
  friend auto operator<=>(const SourceLine&, const SourceLine&) = default;
};

/// Memory that a line of source filled. What a macro emits belongs to the line that called it.
struct Placement {
  u32 address = 0;
  u32 size = 0;
  SourceLine source;
  bool code = false;
};

/// A call that a macro makes out of plain jumps, as its `.returns` declares.
struct MacroCall {
  u32 start = 0;
  u32 resume = 0;
};

/// What the assembler knows about a ROM, for listings and the debugger.
struct SourceMap {
  const Placement* placement_at(u32 address) const;
  /// The addresses where a line's code starts: several if the line is repeated, and none if it has no code.
  std::vector<u32> addresses_of(SourceLine line) const;

  std::deque<SourceFile> files{};
  std::vector<Placement> placements{};  ///< By address.
  std::map<std::string, i64, std::less<>> symbols{};
  Names labels{};
  std::vector<MacroCall> calls{};
};

}  // namespace curio
