#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

constexpr size_t gutter_columns = 2;

/// Runs to an address, or toggles its breakpoint.
void act_at(Inspector& inspector, Action action, u32 address, std::optional<SourceLine> line = {});

struct CodeRow {
  std::optional<Location> location{};  ///< Of its first instruction, if it has one.
  float width = 0;
  bool current = false;
  bool chosen = false;
  bool is_explained = false;           ///< Whether the caller has a better tooltip than the instruction's.
  std::optional<SourceLine> source{};  ///< For a line of C.
};

/// The frame of a line of code, with its gutter, its explanation and its menu. Returns true if it was picked.
bool code_row(Inspector& inspector, int id, const CodeRow& line);

}  // namespace curio
