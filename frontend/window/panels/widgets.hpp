// Small widgets that the panels share. ImGui reads `%` in its formats and `##` in its labels, so text from ROMs,
// sources and file names is only ever drawn through these.
#pragma once

#include <imgui.h>
#include <imgui_stdlib.h>

#include <cmath>
#include <string>
#include <string_view>

#include "engine/base/text.hpp"
#include "frontend/window/platform/keys.hpp"
#include "frontend/window/platform/texture.hpp"
#include "frontend/window/platform/theme.hpp"
#include "frontend/window/shell/shell.hpp"

namespace curio::ui {

inline ImVec2 operator+(ImVec2 left, ImVec2 right) { return {left.x + right.x, left.y + right.y}; }

/// `columns` returns the width of `count` characters, and `rows` the height of `count` lines.
inline float columns(size_t count) { return static_cast<float>(count) * ImGui::GetFontSize() / 2; }
inline float rows(size_t count) { return static_cast<float>(count) * ImGui::GetFontSize(); }
inline size_t columns_in(float width) { return static_cast<size_t>(std::max(0.0F, width / columns(1))); }
inline ImVec2 to_vector(Point point) { return {static_cast<float>(point.x), static_cast<float>(point.y)}; }
inline ImVec2 to_vector(Size size) { return {static_cast<float>(size.width), static_cast<float>(size.height)}; }

void text(std::string_view words, ImU32 colour = theme::text);
void paragraph(std::string_view words, ImU32 colour = theme::text);
/// Draws text without moving the cursor.
void text_at(ImVec2 position, std::string_view words, ImU32 colour = theme::text);
/// Formats a number of frames as minutes and seconds.
std::string clock_text(u64 frames);
/// Replaces a button's name in braces, such as `{a}`, by its key and its name: "Z (A)".
std::string with_pad_keys(std::string words, const Settings& settings);
/// Shows a tooltip while the pointer is over the item that was drawn last.
void tooltip(std::string_view words);
/// Draws a line of the full width, and returns whether it was clicked.
bool row(int id, std::string_view words, bool selected = false, ImU32 colour = theme::text);
/// Draws nothing, and returns whether the area was clicked. A size that has shrunk to nothing counts as one pixel.
bool invisible_button(const char* id, ImVec2 size);
/// Puts the next item on the current line, if an item of `width` still fits there.
void same_line_if_fits(float width);
/// Draws a text field, and returns true on Enter. Each line of `hints` is a shorter hint than the line before, and the
/// first that fits is shown.
bool field(const char* id, std::string_view hints, std::string& words, float width);

/// Draws the lines in sight, and stays at the end unless the user has scrolled away.
void draw_tail(size_t count, const auto& draw_line) {
  const bool at_end = ImGui::GetScrollY() >= ImGui::GetScrollMaxY() || ImGui::IsWindowAppearing();
  ImGuiListClipper clipper;
  for (clipper.Begin(static_cast<int>(count)); clipper.Step();) {
    for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index) draw_line(index);
  }
  if (at_end) ImGui::SetScrollHereY(1);
}

void action_item(Shell& shell, Action action, bool checked = false, const char* label = nullptr);
void action_button(Shell& shell, Action action, const char* label);
/// Draws a slider over all of history.
void timeline(Shell& shell, float width);

/// A child window that is ended with its scope.
class Child {
 public:
  enum Edge : u8 { Flush, Padded };

  explicit Child(const char* id, ImVec2 size = {0, 0}, ImGuiWindowFlags flags = 0, Edge edge = Flush) {
    imgui::begin_child(id, size, edge == Padded, flags);
  }
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() { ImGui::EndChild(); }
};

}  // namespace curio::ui
