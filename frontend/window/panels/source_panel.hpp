#pragma once

#include "engine/debug/lookup.hpp"
#include "frontend/window/panels/inspector.hpp"

namespace curio {

/// The source, following the program counter.
class SourcePanel {
 public:
  void draw(Inspector& inspector);

 private:
  void show_file(u32 file);
  void show(SourceLine line);
  /// The same for a move that the button can take back.
  void visit(SourceLine line);
  void follow(Inspector& inspector);
  void draw_controls(Inspector& inspector);
  void draw_lines(Inspector& inspector, std::optional<SourceLine> current, float height);
  void draw_line(Inspector& inspector, u32 line, bool current);
  /// What the name under the mouse stands for, in a line whose text starts at `left`.
  const Meaning* meaning_under_mouse(const Inspector& inspector, u32 line, std::string_view words, float left);
  /// The lines around the one that is really running, in a macro or a library.
  void draw_inside(const Inspector& inspector, SourceLine line, const std::string& title, size_t count);

  std::shared_ptr<const SourceMap> map_;
  u32 file_ = 0;
  u32 drawn_file_ = 0;
  std::vector<std::string_view> lines_;
  size_t longest_line_ = 0;
  std::map<u32, u32> addresses_;  ///< By line.
  u32 cursor_ = 0;
  bool reveal_cursor_ = false;
  u64 followed_stop_ = 0;
  std::string sought_;
  std::vector<SourceLine> visited_;
  std::pair<SourceLine, std::string> hovered_name_;
  std::optional<Meaning> hovered_meaning_;
  std::optional<SourceLine> clicked_definition_;
};

}  // namespace curio
