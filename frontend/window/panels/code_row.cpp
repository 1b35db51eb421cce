#include "frontend/window/panels/code_row.hpp"

#include <algorithm>

#include "engine/debug/inspection/instructions.hpp"

namespace curio {

using namespace ui;

void act_at(Inspector& inspector, Action action, u32 address, std::optional<SourceLine> line) {
  if (action == Action::RunToCursor) return inspector.shell.send(command::RunTo{address});
  inspector.toggle_breakpoint(address, line);
}

bool code_row(Inspector& inspector, int id, const CodeRow& line) {
  const auto& [location, width, current, chosen, is_explained, source] = line;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size{std::max(width, ImGui::GetContentRegionAvail().x), rows(1)};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (current || chosen) list.AddRectFilled(corner, corner + size, current ? theme::current_line : theme::chosen_line);
  ImGui::PushID(id);
  const bool clicked = invisible_button("line", size);
  const bool in_gutter = ImGui::IsItemHovered() && ImGui::GetIO().MousePos.x < corner.x + columns(gutter_columns + 4);
  if (location) {
    const u32 address = address_of(*location);
    const Breakpoint* breakpoint = inspector.breakpoint_at(address, source);
    const ImVec2 centre = corner + ImVec2{columns(1), rows(1) / 2};
    if (breakpoint != nullptr && breakpoint->enabled) {
      list.AddCircleFilled(centre, rows(1) / 3, breakpoint->log_only ? theme::teal : theme::red);
    } else if (breakpoint != nullptr || in_gutter) {
      list.AddCircle(centre, rows(1) / 3, theme::red);
    }
    if (clicked && in_gutter) inspector.toggle_breakpoint(address, source);
    if (ImGui::IsItemHovered() && !in_gutter && !is_explained && !source) {
      const Instruction instruction = instruction_at(inspector.context(), *location);
      const bool has_data = instruction.data && *instruction.data < inspector.machine().memory().size();
      tooltip(fmt::format(
          "{}  {}\n{}{}", inspector.type().format_address(address), printable(instruction.text), instruction.help,
          has_data ? fmt::format("\n[{}] = {}", inspector.describe(*instruction.data),
                                 inspector.type().number(inspector.machine().memory().unit(*instruction.data)))
                   : ""));
    }
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {columns(1), rows(1) / 4});
    if (ImGui::BeginPopupContextItem("menu")) {
      for (const Action action : {Action::RunToCursor, Action::ToggleBreakpoint}) {
        if (ImGui::MenuItem(info_of(action).label, shortcut_of(action).c_str()))
          act_at(inspector, action, address, source);
      }
      if (ImGui::MenuItem("Show in memory")) inspector.show_memory = address;
      ImGui::EndPopup();
    }
    ImGui::PopStyleVar();
  }
  ImGui::PopID();
  if (current) text_at(corner + ImVec2{columns(1) / 2, 0}, "▶", theme::amber);
  return clicked;
}

}  // namespace curio
