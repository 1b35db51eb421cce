#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// The memory editor. It counts rows itself and draws only those in sight, since ImGui's scroll positions are floats
/// and would lose rows among millions.
class MemoryPanel {
 public:
  void draw(Inspector& inspector);

 private:
  struct Grid {
    size_t address_columns;
    size_t unit_columns;  ///< Without the space between.
    size_t pitch;
    u32 across;
  };

  void draw_controls(Inspector& inspector);
  void draw_rows(Inspector& inspector);
  void draw_row(Inspector& inspector, const Grid& grid, u32 first);
  void draw_unit(Inspector& inspector, const Grid& grid, u32 address);

  u32 top_ = 0;
  u32 chosen_ = 0;
  bool reveal_ = false;
  std::string place_;
  std::string pattern_;
  std::string problem_;
};

}  // namespace curio
