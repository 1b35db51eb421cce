#pragma once

#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// The source, following the program counter.
class SourcePanel {
 public:
  void draw(Inspector& inspector);

  /// Set when the machine has stopped somewhere that no line accounts for.
  bool lacks_line = false;

 private:
  void show_file(u32 file);
  void follow(Inspector& inspector);
  void draw_line(Inspector& inspector, u32 line, bool current);

  std::shared_ptr<const SourceMap> map_;
  u32 file_ = 0;
  u32 drawn_file_ = 0;
  std::vector<std::string_view> lines_;
  size_t longest_line_ = 0;
  std::map<u32, u32> addresses_;  ///< By line.
  u32 cursor_ = 0;
  bool reveal_cursor_ = false;
  u64 followed_stop_ = 0;
};

/// Memory as instructions, following the program counter.
class DisassemblyPanel {
 public:
  void draw(Inspector& inspector);

 private:
  void look_at(const Inspector& inspector, Location location);

  Location top_ = 0;
  Location cursor_ = 0;
  std::vector<Location> shown_;
  u64 followed_stop_ = 0;
  std::string typed_;
};

}  // namespace curio
