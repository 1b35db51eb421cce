// The Memory panel, which shows, searches and edits the machine's memory.
#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// The panel counts rows itself and draws only those in sight, since ImGui's scroll positions are floats
/// and would lose rows among millions.
class MemoryPanel {
 public:
  void draw(Inspector& inspector);

 private:
  /// A way to read memory.
  struct Format {
    const char* name;
    u32 units;  ///< The units of memory in each value.
    bool is_signed;
  };
  struct Grid {
    Format format;
    int bits;
    size_t address_columns;
    size_t value_columns;    ///< The width of a value, without the space after it.
    size_t pitch;            ///< The columns from one value to the next.
    u32 across = 64;         ///< The number of values in a row.
    bool is_narrow = false;  ///< Whether the rows lack room for letters and for 0x.

    u32 row_units() const { return across * format.units; }
    bool has_letters() const { return bits == 8 && !is_narrow; }
  };

  static std::vector<Format> formats_for(const MachineType& type);
  Grid grid_for(const Inspector& inspector, size_t room) const;
  /// Returns an expression for the chosen value, in the chosen format.
  std::string chosen_expression(const Inspector& inspector) const;
  void draw_controls(Inspector& inspector);
  void draw_rows(Inspector& inspector);
  void draw_row(Inspector& inspector, const Grid& grid, u32 first);
  void draw_value(Inspector& inspector, const Grid& grid, u32 address);

  size_t format_ = 0;
  u32 top_ = 0;
  u32 chosen_ = 0;
  bool reveal_ = false;
  std::string place_;
  std::string pattern_;
  std::string problem_;
};

}  // namespace curio
