// Adds up the counts of a probe and a CallProfiler into the profiler's lists and heat map.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "engine/debug/inspection/debug_expression.hpp"

namespace curio {

class CallProfiler;

/// A library's steps count for the routine and the line of the program that called the library.
struct Profile {
  static constexpr size_t longest_list = 200;
  static constexpr u32 heat_columns = 64;
  static constexpr size_t most_heat_rows = 48;

  struct Entry {
    std::string name;
    u32 address = 0;
    u64 steps = 0;
    // The steps in these two lists include all deeper calls.
    std::vector<Entry> callers{};  ///< The lines that have called a routine.
    std::vector<Entry> callees{};  ///< What a routine or a line has called.
  };
  /// A row of the heat map. Rows in which nothing happened are left out.
  struct HeatRow {
    u32 address = 0;
    std::array<std::array<u64, 3>, heat_columns> counts{};  ///< Executes, reads and writes.
  };

  u64 steps = 0;
  std::vector<Entry> by_label;  ///< Both lists have the most steps first. In C, this one is by function.
  std::vector<Entry> by_line;   ///< By source line, or by instruction where there is no source.
  u32 units_in_square = 1;      ///< The units of memory that one square of the heat map covers.
  std::vector<HeatRow> heat;
};

Profile profile_of(const Probe& probe, const CallProfiler& calls, const DebugContext& context);

}  // namespace curio
