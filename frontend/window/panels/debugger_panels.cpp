#include "frontend/window/panels/debugger_panels.hpp"

#include <algorithm>

#include "frontend/window/panels/profile_panels.hpp"

namespace curio {

using namespace ui;

namespace {

void tab(const char* name, bool select, const auto& contents) {
  if (!ImGui::BeginTabItem(name, nullptr, select ? ImGuiTabItemFlags_SetSelected : 0)) return;
  {
    const Child body(name);
    contents();
  }
  ImGui::EndTabItem();
}

void tab(const char* name, const auto& contents) { tab(name, false, contents); }

/// A gap between tiles that can be dragged. `share` is its place along `length`.
void divider(int id, ImVec2 corner, ImVec2 size, float& share, float length) {
  const bool upright = size.y > size.x;
  ImGui::SetCursorScreenPos(corner);
  ImGui::PushID(id);
  hot_spot("divider", size);
  ImGui::PopID();
  if (!ImGui::IsItemHovered() && !ImGui::IsItemActive()) return;
  ImGui::SetMouseCursor(upright ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
  ImGui::GetWindowDrawList()->AddRectFilled(corner, corner + size, theme::amber);
  if (ImGui::IsItemActive()) share += (upright ? ImGui::GetIO().MouseDelta.x : ImGui::GetIO().MouseDelta.y) / length;
}

void keep_in_bounds(Settings::Layout& layout) {
  constexpr float least = 0.12F;
  for (float& share : layout) share = std::clamp(share, least, 1 - least);
  layout[0] = std::min(layout[0], 1 - 2 * least);
  layout[1] = std::max(layout[1], layout[0] + least);
}

}  // namespace

void DebuggerPanels::draw() {
  if (!inspector_ || inspector_->program != shell_.view().program) {
    try {
      inspector_ = std::make_unique<Inspector>(shell_, shell_.view().program);
    } catch (const Error& error) {
      shell_.messages.fail(error.what());
      return shell_.stage.set_debugging(false);
    }
  }
  inspector_->refresh();
  draw_toolbar();

  Settings::Layout& layout = shell_.settings.layout;
  const float gap = columns(1) / 2;
  const ImVec2 corner{ImGui::GetWindowPos().x, ImGui::GetCursorScreenPos().y};
  const ImVec2 room{ImGui::GetWindowWidth(), ImGui::GetContentRegionAvail().y - gap};
  keep_in_bounds(layout);
  const std::array<float, 4> edges{0, std::floor(room.x * layout[0]), std::floor(room.x * layout[1]), room.x - gap};
  for (size_t column = 0; column < 3; ++column) {
    const float left = edges[column] + gap;
    const float width = edges[column + 1] - left;
    const float split = std::floor(room.y * layout[2 + column]);
    for (size_t half = 0; half < 2; ++half) {
      ImGui::SetCursorScreenPos(corner + ImVec2{left, half == 0 ? 0 : split + gap});
      ImGui::PushStyleColor(ImGuiCol_ChildBg, theme::panel);
      const Child tile(fmt::format("tile {} {}", column, half).c_str(),
                       {width, half == 0 ? split : room.y - split - gap},
                       ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse, Child::Padded);
      ImGui::PopStyleColor();
      draw_tile(2 * column + half, *inspector_);
    }
    divider(static_cast<int>(2 + column), corner + ImVec2{left, split}, {width, gap}, layout[2 + column], room.y);
    if (column > 0)
      divider(static_cast<int>(column - 1), corner + ImVec2{edges[column], 0}, {gap, room.y}, layout[column - 1],
              room.x);
  }
  keep_in_bounds(layout);
}

void DebuggerPanels::draw_toolbar() {
  constexpr auto buttons = std::to_array<std::pair<Action, const char*>>({
      {Action::ReverseContinue, "◀◀"},
      {Action::StepBackOver, "◀ Over"},
      {Action::StepBack, "◀ Step"},
      {Action::RunOrPause, nullptr},
      {Action::Step, "Step ▶"},
      {Action::StepOver, "Over ▶"},
      {Action::StepOut, "Out ▶"},
      {Action::NextFrame, "Frame ▶"},
      {Action::Reset, "Reset"},
  });
  ImGui::SetCursorPos({columns(1) / 2, columns(1) / 2});
  for (const auto& [action, label] : buttons) {
    action_button(shell_, action,
                  label != nullptr                  ? label
                  : is_stopped(shell_.view().state) ? " ▶ Run ###run"
                                                    : "■ Pause###run");
    ImGui::SameLine();
  }
  timeline(shell_, ImGui::GetContentRegionAvail().x - columns(1));
}

void DebuggerPanels::draw_card(Inspector& inspector) {
  if (!ImGui::BeginTabBar("card")) return;
  tab("Voices", [&] { draw_voices(inspector); });
  tab("Palette", [&] { draw_palette(inspector); });
  tab("Sheets", [&] { sheets_.draw(inspector); });
  ImGui::EndTabBar();
}

void DebuggerPanels::draw_tile(size_t tile, Inspector& inspector) {
  if (tile == 0) return screen_.draw();
  if (!ImGui::BeginTabBar("tabs")) return;
  switch (tile) {
    case 1:
      tab("Memory", inspector.show_memory.has_value(), [&] { memory_.draw(inspector); });
      tab("Profile", [&] { draw_profile(inspector); });
      tab("Heat map", [&] { draw_heat_map(inspector); });
      break;
    case 2:
      shell_.stage.note_source_in_sight(false);
      if (inspector.program->map) tab("Source", [&] { source_.draw(inspector); });
      tab("Disassembly", std::exchange(source_.lacks_line, false), [&] { disassembly_.draw(inspector); });
      break;
    case 3:
      tab("Breakpoints", [&] { breakpoints_.draw(inspector); });
      tab("Steps", [&] { draw_recent_steps(inspector); });
      tab("Log", [&] { draw_log(inspector); });
      if (inspector.machine().card() != nullptr) tab("Card", [&] { draw_card(inspector); });
      break;
    case 4:
      tab("Registers", [&] { draw_registers(inspector); });
      tab("Devices", [&] { draw_devices(inspector); });
      break;
    default: tab("Watch", [&] { watches_.draw(inspector); }); tab("Calls", [&] { draw_calls(inspector); });
  }
  ImGui::EndTabBar();
}

}  // namespace curio
