#include "frontend/window/panels/screen_panel.hpp"

#include <algorithm>

namespace curio {

using namespace ui;

namespace {

/// Returns the top left part of a picture that holds all but its background.
Size used_part(const Picture& picture) {
  Size used{1, 1};
  for (int y = 0; y < picture.size.height; ++y) {
    for (int x = 0; x < picture.size.width; ++x) {
      if (picture.at({x, y}) != 0) used = {std::max(used.width, x + 1), std::max(used.height, y + 1)};
    }
  }
  return used;
}

}  // namespace

void ScreenPanel::draw() {
  const View& view = shell_.view();
  if (!view.picture) return;
  if (std::exchange(shown_, view.picture) != view.picture) {
    texture_.load(shell_.display, view.picture->to_bitmap());
    used_.reset();
  }
  const std::span<const KeypadKey> keys = view.program->type->keypad;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 room = ImGui::GetContentRegionAvail();
  const size_t keypad_rows = (keys.size() + 3) / 4;
  const float keypad_height =
      keys.empty() ? 0 : static_cast<float>(keypad_rows) * ImGui::GetFrameHeightWithSpacing() + rows(1) / 2;
  const Size area{static_cast<int>(room.x), static_cast<int>(room.y - keypad_height)};
  // In the debugger's small tile, a console is easier to read without its empty part.
  Size part = view.picture->size;
  if (shell_.stage.is_debugging() && view.shows_console) {
    if (!used_) used_ = used_part(*view.picture);
    part = {std::clamp(area.width, used_->width, part.width), std::clamp(area.height, used_->height, part.height)};
  }
  const ScreenFit fit = ScreenFit::of(part, {static_cast<int>(corner.x), static_cast<int>(corner.y)}, area,
                                      shell_.settings.fitted || shell_.stage.is_debugging());
  shell_.stage.place_screen(fit);
  if (fit.size.area() == 0) return;

  const ImVec2 start = to_vector(fit.corner);
  const ImVec2 end = start + to_vector(fit.size);
  ImGui::GetWindowDrawList()->AddRect(
      start + ImVec2{-1, -1}, end + ImVec2{1, 1},
      shell_.stage.is_debugging() && shell_.stage.guest_is_focused() ? theme::teal : theme::raised);
  texture_.draw(start, to_vector(fit.size), part);
  ImGui::SetCursorScreenPos(start);
  ImGui::Dummy(to_vector(fit.size));
  if (ImGui::IsItemHovered() && ImGui::GetIO().MouseWheel != 0)
    shell_.send(command::Scroll{static_cast<int>(3 * ImGui::GetIO().MouseWheel)});
  if (shell_.stage.is_debugging() && ImGui::IsItemHovered()) offer_pixel_search();
  if (!keys.empty()) draw_keypad(keys, {corner.x + room.x / 2, end.y + rows(1) / 2});
}

void ScreenPanel::offer_pixel_search() {
  const ImGuiIO& io = ImGui::GetIO();
  const bool stopped = is_stopped(shell_.view().state);
  if (!stopped && !io.KeyCtrl) return;
  const Point pixel =
      shell_.stage.screen().to_guest({static_cast<int>(io.MousePos.x), static_cast<int>(io.MousePos.y)});
  tooltip(fmt::format("{}, {}: colour {}\n{}: who wrote this?\nWith Shift: its history", pixel.x, pixel.y,
                      shown_->at(pixel), stopped ? "Right-click" : "Click"));
  if (!ImGui::IsMouseClicked(io.KeyCtrl ? ImGuiMouseButton_Left : ImGuiMouseButton_Right)) return;
  if (io.KeyShift) {
    history_request = pixel;
  } else {
    shell_.send(command::WhoDrew{pixel});
  }
}

void ScreenPanel::draw_keypad(std::span<const KeypadKey> keys, ImVec2 middle) {
  const ImVec2 pitch{columns(8), ImGui::GetFrameHeightWithSpacing()};
  for (size_t index = 0; index < keys.size(); ++index) {
    const size_t line = index / 4;
    ImGui::SetCursorScreenPos({std::floor(middle.x + (static_cast<float>(index % 4) - 2) * pitch.x),
                               middle.y + static_cast<float>(line) * pitch.y});
    ImGui::Button(std::string(keys[index].label).c_str(), {pitch.x - columns(1) / 2, 0});
    if (!ImGui::IsItemActivated()) continue;
    shell_.send(command::Send{InputEvent::type(std::string(1, keys[index].character))});
    shell_.stage.focus_guest(true);
  }
}

}  // namespace curio
