#pragma once

#include "frontend/window/panels/widgets.hpp"

namespace curio {

/// The gallery of bundled programs, and the recent files.
class Launcher {
 public:
  explicit Launcher(Shell& shell) : shell_(shell) {}

  void draw();

 private:
  void steer();
  void draw_gallery();
  bool card(size_t index, ImVec2 size);
  void draw_details(const BundledProgram& program);
  void start(size_t index);
  void set_aside(const Path& image);

  Shell& shell_;
  std::vector<Texture> thumbnails_;
  /// The programs come first and then the recent files.
  size_t chosen_ = 0;
  bool reveal_ = false;
  std::vector<ImVec2> corners_;
};

}  // namespace curio
