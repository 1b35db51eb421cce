// The Source panel, which shows the program's files and follows the program counter.
#pragma once

#include "engine/debug/inspection/source_lookup.hpp"
#include "frontend/window/panels/inspector.hpp"
#include "frontend/window/panels/source_text.hpp"

namespace curio {

class SourcePanel {
 public:
  void draw(Inspector& inspector);

 private:
  /// A line, or one of its instructions.
  struct Row {
    u32 line;
    std::optional<u32> instruction{};
  };

  void show_file(u32 file);
  void list_rows(const Inspector& inspector);
  void show(SourceLine line);
  /// Shows a line, and remembers the present line for the back button.
  void visit(SourceLine line);
  void follow(Inspector& inspector);
  void draw_controls(Inspector& inspector);
  void draw_lines(Inspector& inspector, std::optional<SourceLine> current, float height);
  void draw_line(Inspector& inspector, u32 line, bool current);
  void draw_instruction(Inspector& inspector, u32 address) const;
  float row_width() const;
  std::optional<SourceLine> line_of_c(u32 line) const {
    return map_->c ? std::optional(SourceLine{file_, line}) : std::nullopt;
  }
  /// Describes the name under the mouse, in a line whose text starts at `left`. Returns null if no known name is there.
  const NameDescription* description_under_mouse(const Inspector& inspector, u32 line, std::string_view words,
                                                 float left);
  /// Draws the lines around the one that is really running, in a macro or a library.
  void draw_inside(SourceLine line, const std::string& title, size_t count);

  std::shared_ptr<const SourceMap> map_;
  u32 file_ = 0;
  u32 drawn_file_ = 0;
  const Dialect* dialect_ = nullptr;
  SourceText text_;
  std::vector<Row> rows_;
  bool shows_instructions_ = false;
  std::map<u32, u32> addresses_;  ///< The first address of each line of the file that has code.
  u32 cursor_ = 0;
  bool reveal_cursor_ = false;
  u64 followed_stop_ = 0;
  std::string sought_;
  std::vector<SourceLine> visited_;
  std::pair<SourceLine, std::string> hovered_name_;
  std::optional<NameDescription> hovered_description_;
  std::optional<SourceLine> clicked_definition_;
};

}  // namespace curio
