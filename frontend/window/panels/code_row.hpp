// What a row of code has in both Source and Disassembly: its highlight, its gutter, its tooltip and its menu.
#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

constexpr size_t gutter_columns = 2;

/// Runs to an address, or toggles its breakpoint.
void act_at(Inspector& inspector, Action action, u32 address, std::optional<SourceLine> line = {});

struct CodeRow {
  std::optional<Location> location{};  ///< The location of the row's first instruction, if it has any.
  float width = 0;
  bool current = false;                ///< Whether the row runs next.
  bool chosen = false;                 ///< Whether the cursor is on the row.
  bool is_explained = false;           ///< Whether the caller has a better tooltip than the instruction's.
  std::optional<SourceLine> source{};  ///< Set only for a line of C.
};

/// Draws all of a row but its text. Returns true if the row was clicked.
bool code_row(Inspector& inspector, int id, const CodeRow& line);

}  // namespace curio
