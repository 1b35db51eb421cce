#pragma once

#include <array>
#include <string>
#include <vector>

#include "engine/debug/inspection/debug_expression.hpp"

namespace curio {

/// A probe's counts, added up for people.
struct Profile {
  static constexpr size_t longest_list = 200;
  static constexpr u32 heat_columns = 64;
  static constexpr size_t most_heat_rows = 48;

  struct Entry {
    std::string name;
    u32 address = 0;
    u64 steps = 0;
  };
  /// A row of the heat map. Rows in which nothing happened are left out.
  struct HeatRow {
    u32 address = 0;
    std::array<std::array<u64, 3>, heat_columns> counts{};  ///< Executes, reads and writes.
  };

  u64 steps = 0;
  std::vector<Entry> by_label;  ///< Largest first. In C, by function.
  std::vector<Entry> by_line;   ///< By source line, or by instruction where there is no source.
  u32 units_in_square = 1;
  std::vector<HeatRow> heat;
};

Profile profile_of(const Probe& probe, const DebugContext& context);

}  // namespace curio
