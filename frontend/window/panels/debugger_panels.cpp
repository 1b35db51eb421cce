#include "frontend/window/panels/debugger_panels.hpp"

#include <algorithm>

namespace curio {

using namespace ui;

namespace {

/// Draws a gap between tiles that can be dragged. `share` is its position as a fraction of `length`.
void divider(int id, ImVec2 corner, ImVec2 size, float& share, float length) {
  const bool upright = size.y > size.x;
  ImGui::SetCursorScreenPos(corner);
  ImGui::PushID(id);
  invisible_button("divider", size);
  ImGui::PopID();
  if (!ImGui::IsItemHovered() && !ImGui::IsItemActive()) return;
  ImGui::SetMouseCursor(upright ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
  ImGui::GetWindowDrawList()->AddRectFilled(corner, corner + size, theme::amber);
  if (ImGui::IsItemActive()) share += (upright ? ImGui::GetIO().MouseDelta.x : ImGui::GetIO().MouseDelta.y) / length;
}

void request_history_of(Point pixel, Inspector& inspector) {
  const Machine& machine = inspector.machine();
  if (!machine.screen_size().contains(pixel)) return;
  const std::optional<PixelSource> source = machine.pixel_source(pixel, inspector.shell.view().lines_back);
  if (!source || source->region != &machine.memory())
    return inspector.shell.messages.toast("This pixel is not in memory, so only its last write can be found");
  inspector.new_history = fmt::format("[{}]", inspector.type().format_address(static_cast<u32>(source->index)));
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

  if (const std::optional<Point> pixel = std::exchange(screen_.history_request, std::nullopt))
    request_history_of(*pixel, *inspector_);
  if (inspector_->show_code || shell_.stage.has_find_request()) shell_.reveal(Panel::Code);
  if (inspector_->new_watch) shell_.reveal(Panel::Watch);
  if (inspector_->show_memory || inspector_->new_history) shell_.reveal(Panel::Memory);

  const float gap = columns(1) / 2;
  const ImVec2 corner{ImGui::GetWindowPos().x, ImGui::GetCursorScreenPos().y};
  const ImVec2 room{ImGui::GetWindowWidth(), ImGui::GetContentRegionAvail().y - gap};
  if (const std::optional<Panel> whole = shell_.stage.maximised_panel)
    return place_tile(*whole, corner + ImVec2{gap, 0}, {room.x - 2 * gap, room.y});
  if (std::ranges::count(shell_.settings.hidden, false) == 0)
    return paragraph(" Every panel is hidden. Debug > Panels brings them back.", theme::dim);
  keep_in_bounds(shell_.settings.layout);
  draw_columns(corner, room);
  keep_in_bounds(shell_.settings.layout);
}

// If both tiles of a column are hidden, the other columns share its room.
void DebuggerPanels::draw_columns(ImVec2 corner, ImVec2 room) {
  Settings::Layout& layout = shell_.settings.layout;
  const auto hidden = shell_.settings.hidden;
  const float gap = columns(1) / 2;
  std::array shares{layout[0], layout[1] - layout[0], 1 - layout[1]};
  for (size_t column = 0; column < shares.size(); ++column) {
    if (hidden[2 * column] && hidden[2 * column + 1]) shares[column] = 0;
  }
  const float scale = room.x / (shares[0] + shares[1] + shares[2]);
  float used = 0;
  for (size_t column = 0; column < shares.size(); ++column) {
    if (shares[column] == 0) continue;
    const float edge = std::floor(scale * used);
    used += shares[column];
    const float left = edge + gap;
    const float width = std::min(std::floor(scale * used), room.x - gap) - left;
    const auto upper = static_cast<Panel>(2 * column);
    const auto lower = static_cast<Panel>(2 * column + 1);
    if (hidden[2 * column] || hidden[2 * column + 1]) {
      place_tile(hidden[2 * column] ? lower : upper, corner + ImVec2{left, 0}, {width, room.y});
    } else {
      const float split = std::floor(room.y * layout[2 + column]);
      place_tile(upper, corner + ImVec2{left, 0}, {width, split});
      place_tile(lower, corner + ImVec2{left, split + gap}, {width, room.y - split - gap});
      divider(static_cast<int>(2 + column), corner + ImVec2{left, split}, {width, gap}, layout[2 + column], room.y);
    }
    if (edge > 0)
      divider(static_cast<int>(column - 1), corner + ImVec2{edge, 0}, {gap, room.y}, layout[column - 1], scale);
  }
}

void DebuggerPanels::place_tile(Panel panel, ImVec2 corner, ImVec2 size) {
  ImGui::SetCursorScreenPos(corner);
  ImGui::PushStyleColor(ImGuiCol_ChildBg, theme::panel);
  const Child tile(name_of(panel), size, ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse,
                   Child::Padded);
  ImGui::PopStyleColor();
  draw_tile(panel, *inspector_);
  draw_tile_menu(panel);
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
  const char* const run_or_pause = is_stopped(shell_.view().state) ? " ▶ Run ###run" : "■ Pause###run";
  for (const auto& [action, label] : buttons) {
    action_button(shell_, action, label != nullptr ? label : run_or_pause);
    ImGui::SameLine();
  }
  timeline(shell_, ImGui::GetContentRegionAvail().x - columns(1));
}

void DebuggerPanels::draw_card(Inspector& inspector) {
  TabBar bar("card");
  bar.tab({"Voices"}, [&] { sounds_.draw_voices(inspector); });
  bar.tab({"Sounds", "Snd"}, [&] { sounds_.draw_list(inspector); });
  bar.tab({"Palette", "Pal"}, [&] { draw_palette(inspector); });
  bar.tab({"Sheets"}, [&] { sheets_.draw(inspector); });
}

void DebuggerPanels::draw_tile_menu(Panel panel) {
  std::optional<Panel>& whole = shell_.stage.maximised_panel;
  // The screen's button lies over the picture, so it shows only while the mouse is there.
  const bool is_near =
      ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) || ImGui::IsPopupOpen("tile");
  if (panel == Panel::Screen && !is_near) return;
  ImGui::SetCursorPos({ImGui::GetWindowWidth() - columns(3), columns(1)});
  const bool opens = ImGui::SmallButton("▼");
  tooltip("Enlarge or hide this panel");
  if (opens) ImGui::OpenPopup("tile");
  if (!ImGui::BeginPopup("tile")) return;
  if (ImGui::MenuItem(whole ? "Show the other panels" : "Take the whole window"))
    whole = whole ? std::nullopt : std::optional(panel);
  if (ImGui::MenuItem("Hide")) shell_.hide(panel);
  ImGui::EndPopup();
}

void DebuggerPanels::draw_code(TabBar& bar, Inspector& inspector) {
  const SourceMap* const map = inspector.program->map.get();
  const auto has_line = [&](u32 address) { return map != nullptr && !map->lines_at(address).empty(); };
  const u32 here = address_of(inspector.machine().location());
  // The runtime and the libraries of C have no lines.
  const bool is_in_code = inspector.is_c()
                              ? inspector.c_stack().at(0) != nullptr || shell_.view().state != RunState::Faulted
                              : has_line(here);
  const bool is_outside_code = map != nullptr && is_stopped(shell_.view().state) && !is_in_code;
  const bool is_new_stop = std::exchange(followed_stop_, shell_.view().stops) != shell_.view().stops;
  const bool wants_line = std::exchange(inspector.prefers_source, false) || shell_.stage.has_find_request();
  const bool lacks_line = inspector.show_code ? !has_line(*inspector.show_code) : is_new_stop && is_outside_code;
  const bool returns_to_source = !lacks_line && (wants_line || (is_new_stop && has_left_source_));
  if (lacks_line && shell_.stage.shows_source()) has_left_source_ = true;
  if (returns_to_source) has_left_source_ = false;
  // The tab changes in the next frame, and the tab in front must not take the request meanwhile.
  const bool holds_request = map != nullptr && returns_to_source && !shell_.stage.shows_source();
  const std::optional<u32> request = holds_request ? std::exchange(inspector.show_code, std::nullopt) : std::nullopt;
  const auto offer_way_back = [&] {
    if (is_outside_code)
      action_button(shell_, Action::BackToOwnCode,
                    ("◀ Back to my last line  " + shortcut_of(Action::BackToOwnCode)).c_str());
  };
  if (map != nullptr) {
    bar.tab({"Source"}, returns_to_source, [&] {
      offer_way_back();
      source_.draw(inspector);
    });
  }
  bar.tab({"Disassembly", "Disasm"}, lacks_line, [&] {
    offer_way_back();
    disassembly_.draw(inspector);
  });
  if (request) inspector.show_code = request;
}

void DebuggerPanels::draw_tile(Panel panel, Inspector& inspector) {
  if (panel == Panel::Screen) return screen_.draw();
  TabBar bar(inspector.is_c() ? "tabs of C" : "tabs");
  switch (panel) {
    case Panel::Memory:
      bar.tab({"Memory", "Mem"}, inspector.show_memory.has_value(), [&] { memory_.draw(inspector); });
      bar.tab({"History", "Hist"}, inspector.new_history.has_value(), [&] { history_.draw(inspector); });
      bar.tab({"Profile", "Prof"}, [&] { profile_.draw(inspector); });
      bar.tab({"Heat map", "Heat"}, [&] { draw_heat_map(inspector); });
      break;
    case Panel::Code: draw_code(bar, inspector); break;
    case Panel::Breakpoints:
      bar.tab({"Breakpoints", "Break"}, [&] { breakpoints_.draw(inspector); });
      bar.tab({"Steps"}, [&] { draw_recent_steps(inspector); });
      bar.tab({"Log"}, [&] { log_.draw(inspector); });
      if (inspector.machine().card() != nullptr) bar.tab({"Card"}, [&] { draw_card(inspector); });
      break;
    case Panel::Registers:
      if (inspector.is_c()) bar.tab({"Variables", "Vars"}, [&] { variables_.draw(inspector); });
      bar.tab({"Registers", "Regs"}, [&] { draw_registers(inspector); });
      bar.tab({"Devices", "Dev"}, [&] { draw_devices(inspector); });
      break;
    default:
      if (inspector.is_c()) bar.tab({"Calls"}, [&] { draw_c_calls(inspector); });
      bar.tab({"Watch"}, inspector.new_watch.has_value(), [&] { watches_.draw(inspector); });
      if (!inspector.is_c()) bar.tab({"Calls"}, [&] { draw_calls(inspector); });
  }
}

}  // namespace curio
