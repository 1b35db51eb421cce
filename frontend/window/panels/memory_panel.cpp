#include "frontend/window/panels/memory_panel.hpp"

#include <algorithm>

namespace curio {

using namespace ui;

void MemoryPanel::draw(Inspector& inspector) {
  draw_controls(inspector);
  const auto last = static_cast<u32>(inspector.machine().memory().size() - 1);
  if (const auto address = std::exchange(inspector.show_memory, std::nullopt)) {
    chosen_ = *address;
    reveal_ = true;
  }
  chosen_ = std::min(chosen_, last);
  {
    const Child list("rows", {0, -ImGui::GetFrameHeightWithSpacing()},
                     ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    draw_rows(inspector);
  }
  if (ImGui::Button("Who wrote this?")) inspector.shell.send(command::WhoWrote{chosen_});
  ImGui::SameLine();
  if (ImGui::Button("Watch")) {
    const std::string label = inspector.program->map ? label_near(inspector.program->map->labels, chosen_) : "";
    inspector.shell.send(Breakpoint{.kind = Breakpoint::Kind::Write,
                                    .where = label.empty() ? inspector.type().format_address(chosen_) : label});
  }
  tooltip("Stop when it is written");
  ImGui::SameLine();
  const std::string line = problem_.empty() ? inspector.describe(chosen_) : printable(problem_);
  text(shortened(line, columns_in(ImGui::GetContentRegionAvail().x)), problem_.empty() ? theme::teal : theme::red);
  tooltip(line);
}

void MemoryPanel::draw_controls(Inspector& inspector) {
  const float half = (ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x) / 2;
  const bool goes = field("##place", "go to address or label", place_, half);
  ImGui::SameLine();
  const bool finds = field("##pattern", "find values or \"text\"", pattern_, half);
  if (finds) ImGui::SetKeyboardFocusHere(-1);  // So that Enter finds the next.
  if (!goes && !finds) return;
  problem_.clear();
  try {
    const Subject subject = inspector.subject();
    const i64 address =
        goes ? evaluate(place_, subject, true) : find_in_memory(pattern_, subject, chosen_ + 1).value_or(0xFFFFFFFF);
    if (static_cast<u64>(address) >= subject.machine.memory().size())
      throw Error("{}", goes ? "that is outside memory" : "not found");
    inspector.show_memory = static_cast<u32>(address);
  } catch (const Error& error) {
    problem_ = error.what();
  }
}

void MemoryPanel::draw_rows(Inspector& inspector) {
  const MachineType& type = inspector.type();
  const auto size = static_cast<u32>(inspector.machine().memory().size());
  const ImVec2 room = ImGui::GetContentRegionAvail();
  const float bar = ImGui::GetStyle().ScrollbarSize;
  const size_t unit_columns = type.unit == Unit::Bit ? 1 : type.unit == Unit::Byte ? 2 : 8;
  Grid grid{type.format_address(size - 1).size() + 1, unit_columns, unit_columns + (type.unit == Unit::Bit ? 0 : 1),
            64};
  // Room is kept at the right for the row's text and its first label.
  const auto columns_needed = [&] {
    return grid.address_columns + grid.across * (grid.pitch + (type.unit == Unit::Byte ? 1 : 0)) + 8;
  };
  while (grid.across > 1 && columns_needed() > columns_in(room.x - bar)) grid.across /= 2;

  const u32 shown = std::max(1U, static_cast<u32>(room.y / rows(1)));
  const i64 last_top = std::max<i64>(0, i64{(size - 1) / grid.across} + 1 - shown);
  i64 top_row = top_ / grid.across;
  const i64 chosen_row = chosen_ / grid.across;
  if (std::exchange(reveal_, false) && (chosen_row < top_row || chosen_row >= top_row + shown))
    top_row = chosen_row - 1;
  if (ImGui::IsWindowHovered()) top_row -= static_cast<i64>(3 * ImGui::GetIO().MouseWheel);
  top_row = std::clamp<i64>(top_row, 0, last_top);

  const ImVec2 corner = ImGui::GetCursorScreenPos();
  for (u32 line = 0; line < shown && (top_row + line) * grid.across < size; ++line) {
    ImGui::SetCursorScreenPos(corner + ImVec2{0, rows(line)});
    draw_row(inspector, grid, static_cast<u32>(top_row + line) * grid.across);
  }
  ImGui::SetCursorScreenPos(corner + ImVec2{room.x - bar, 0});
  const i64 first_top = 0;
  i64 from_end = last_top - top_row;
  ImGui::VSliderScalar("##scroll", {bar, std::max(room.y, 1.0F)}, ImGuiDataType_S64, &from_end, &first_top, &last_top,
                       "");
  top_ = static_cast<u32>(last_top - from_end) * grid.across;
}

void MemoryPanel::draw_row(Inspector& inspector, const Grid& grid, u32 first) {
  const Region& memory = inspector.machine().memory();
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const size_t room = columns_in(ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ScrollbarSize);
  text_at(corner, inspector.type().format_address(first), theme::dim);
  std::string letters;
  for (u32 i = 0; i < grid.across && first + i < memory.size(); ++i) {
    // Bits are set apart in eights.
    const u32 groups = grid.pitch == 1 ? i / 8 : 0;
    ImGui::SetCursorScreenPos(corner + ImVec2{columns(grid.address_columns + i * grid.pitch) + columns(groups) / 2, 0});
    draw_unit(inspector, grid, first + i);
    const u32 unit = memory.unit(first + i);
    if (inspector.type().unit == Unit::Byte) letters += unit >= ' ' && unit <= '~' ? static_cast<char>(unit) : '.';
  }
  size_t used = grid.address_columns + grid.across * grid.pitch + (grid.pitch == 1 ? grid.across / 16 + 1 : 0);
  text_at(corner + ImVec2{columns(used), 0}, letters, theme::dim);
  used += letters.empty() ? 0 : grid.across + 1;
  const Names& labels = *inspector.view().labels;
  const auto label = labels.lower_bound(chosen_ - first < grid.across && labels.contains(chosen_) ? chosen_ : first);
  if (label == labels.end() || label->first >= first + grid.across || used >= room) return;
  text_at(corner + ImVec2{columns(used), 0}, shortened(printable(label->second), room - used), theme::teal);
}

void MemoryPanel::draw_unit(Inspector& inspector, const Grid& grid, u32 address) {
  const MachineType& type = inspector.type();
  const auto text_of_unit = [&](u32 at) {
    return number_text(type, inspector.machine().memory().unit(at), bits_in(type.unit));
  };
  if (inspector.is_editing("memory", address)) {
    if (!inspector.edit_field(grid.unit_columns, largest_value(type.unit)) ||
        address + 1 == inspector.machine().memory().size())
      return;
    chosen_ = address + 1;
    reveal_ = true;
    return inspector.begin_editing("memory", chosen_, text_of_unit(chosen_));
  }
  const u32 unit = inspector.machine().memory().unit(address);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size{columns(grid.unit_columns), rows(1)};
  ImGui::PushID(static_cast<int>(address));
  if (hot_spot("unit", size)) {
    problem_.clear();
    if (std::exchange(chosen_, address) == address) inspector.begin_editing("memory", address, text_of_unit(address));
  }
  ImGui::PopID();
  if (ImGui::IsItemHovered())
    tooltip(fmt::format("{}\n{} = {:#x}{}", inspector.describe(address), type.number(unit), unit,
                        address == chosen_ ? "\nClick to edit" : ""));
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (address == chosen_) list.AddRectFilled(corner, corner + size, theme::hovered);
  if (inspector.view().labels->contains(address))
    list.AddLine(corner + ImVec2{0, size.y - 1}, corner + ImVec2{size.x, size.y - 1}, theme::teal);
  // A cell too long for decimal fits as hex.
  const std::string shown =
      text_of_unit(address).size() > grid.unit_columns ? fmt::format("{:08X}", unit) : text_of_unit(address);
  const ImU32 colour = unit != inspector.before().memory().unit(address) ? theme::amber
                       : shown != text_of_unit(address)                  ? theme::teal
                       : unit == 0                                       ? theme::dim
                                                                         : theme::text;
  text_at(corner + ImVec2{size.x - columns(shown.size()), 0}, shown, colour);
}

}  // namespace curio
