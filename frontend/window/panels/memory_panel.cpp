#include "frontend/window/panels/memory_panel.hpp"

#include <algorithm>

#include "engine/debug/inspection/memory_search.hpp"
#include "engine/debug/inspection/number_text.hpp"

namespace curio {

using namespace ui;

std::vector<MemoryPanel::Format> MemoryPanel::formats_for(const MachineType& type) {
  if (type.unit == Unit::Cell) return {{"cells", 1, true}, {"hex cells", 1, false}};
  const Format words{"words", word_units_of(type), false};
  const Format signed_words{"signed words", words.units, true};
  if (type.unit == Unit::Bit) return {{"bits", 1, false}, words, signed_words};
  return {{"bytes", 1, false}, {"signed bytes", 1, true}, words, signed_words};
}

void MemoryPanel::draw(Inspector& inspector) {
  draw_controls(inspector);
  const auto last = static_cast<u32>(inspector.machine().memory().size() - 1);
  if (const auto address = std::exchange(inspector.show_memory, std::nullopt)) {
    chosen_ = *address;
    reveal_ = true;
  }
  chosen_ = std::min(chosen_, last);
  const bool has_two_rows = ImGui::GetContentRegionAvail().x < columns(48);
  {
    const Child list("rows", {0, -ImGui::GetFrameHeightWithSpacing() * (has_two_rows ? 2.0F : 1.0F)},
                     ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    draw_rows(inspector);
  }
  if (ImGui::Button("Who wrote this?")) inspector.shell.send(command::WhoWrote{chosen_});
  ImGui::SameLine();
  if (ImGui::Button("History")) inspector.new_history = chosen_expression(inspector);
  tooltip("Every line that has written it, and a plot");
  if (!has_two_rows) ImGui::SameLine();
  if (ImGui::Button("Watch"))
    inspector.shell.send(Breakpoint{.kind = Breakpoint::Kind::Write, .where = inspector.breakpoint_location(chosen_)});
  tooltip("Stop when it is written");
  ImGui::SameLine();
  const std::string line = problem_.empty() ? inspector.describe(chosen_) : printable(problem_);
  text(shortened(line, columns_in(ImGui::GetContentRegionAvail().x)), problem_.empty() ? theme::teal : theme::red);
  tooltip(line);
}

std::string MemoryPanel::chosen_expression(const Inspector& inspector) const {
  const Format format = formats_for(inspector.type())[format_];
  const std::string value =
      fmt::format("{}[{}]", format.units > 1 ? "word" : "", inspector.breakpoint_location(chosen_));
  return format.is_signed && !inspector.type().signed_decimal ? fmt::format("signed({})", value) : value;
}

void MemoryPanel::draw_controls(Inspector& inspector) {
  const std::vector<Format> formats = formats_for(inspector.type());
  format_ = std::min(format_, formats.size() - 1);
  ImGui::SetNextItemWidth(ImGui::CalcTextSize(formats[format_].name).x + columns(2));
  if (ImGui::BeginCombo("##form", formats[format_].name, ImGuiComboFlags_NoArrowButton)) {
    for (size_t index = 0; index < formats.size(); ++index) {
      if (ImGui::Selectable(formats[index].name, index == format_)) format_ = index;
    }
    ImGui::EndCombo();
    reveal_ = true;
  }
  tooltip("How to read memory");
  ImGui::SameLine();
  const float half = (ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x) / 2;
  const bool goes = field("##place", "go to address or label\ngo to a label\ngo to", place_, half);
  ImGui::SameLine();
  const bool finds = field("##pattern", "find values or \"text\"\nfind values\nfind", pattern_, half);
  if (finds) ImGui::SetKeyboardFocusHere(-1);  // The field keeps the focus, so that Enter finds the next match.
  if (!goes && !finds) return;
  problem_.clear();
  try {
    const DebugContext context = inspector.context();
    const i64 address = goes ? evaluate(place_, context, /*as_address=*/true)
                             : find_in_memory(pattern_, context, chosen_ + 1).value_or(0xFFFFFFFF);
    if (static_cast<u64>(address) >= context.machine.memory().size())
      throw Error("{}", goes ? "that is outside memory" : "not found");
    inspector.show_memory = static_cast<u32>(address);
  } catch (const Error& error) {
    problem_ = error.what();
  }
}

MemoryPanel::Grid MemoryPanel::grid_for(const Inspector& inspector, size_t room) const {
  constexpr size_t label_columns = 8;
  const MachineType& type = inspector.type();
  const Format format = formats_for(type)[format_];
  const int bits = bits_in(type.unit) * static_cast<int>(format.units);
  const size_t width = format.is_signed && type.unit != Unit::Cell ? std::to_string(-(i64{1} << (bits - 1))).size()
                                                                   : static_cast<size_t>(bits + 3) / 4;
  const std::string last_address = type.format_address(static_cast<u32>(inspector.machine().memory().size() - 1));
  const auto fitted = [&](bool is_narrow) {
    Grid grid{format, bits, last_address.size() + 1 - (is_narrow && !type.signed_decimal ? 2 : 0), width,
              width + (bits == 1 ? 0 : 1)};
    grid.is_narrow = is_narrow;
    const auto needed = [&] {
      return grid.address_columns + grid.across * (grid.pitch + (grid.has_letters() ? 1 : 0)) +
             (bits == 1 ? grid.across / 16 : 0) + (is_narrow ? 0 : label_columns + 1) - 1;
    };
    while (grid.across > 1 && needed() > room) grid.across /= 2;
    return grid;
  };
  const Grid usual = fitted(false);
  const Grid narrow = fitted(true);
  return usual.across * static_cast<u32>(bits) < 64 && narrow.across > usual.across ? narrow : usual;
}

void MemoryPanel::draw_rows(Inspector& inspector) {
  const ImVec2 room = ImGui::GetContentRegionAvail();
  const float bar = ImGui::GetStyle().ScrollbarSize;
  const Grid grid = grid_for(inspector, columns_in(room.x - bar));
  // Words are aligned with the chosen word, which may be at any address.
  const u32 phase = chosen_ % grid.format.units;
  const u32 size = static_cast<u32>(inspector.machine().memory().size()) - phase;

  const u32 shown = std::max(1U, static_cast<u32>(room.y / rows(1)));
  const i64 last_top = std::max<i64>(0, i64{(size - 1) / grid.row_units()} + 1 - shown);
  i64 top_row = top_ / grid.row_units();
  const i64 chosen_row = chosen_ / grid.row_units();
  if (std::exchange(reveal_, false) && (chosen_row < top_row || chosen_row >= top_row + shown))
    top_row = chosen_row - 1;
  if (ImGui::IsWindowHovered()) top_row -= static_cast<i64>(3 * ImGui::GetIO().MouseWheel);
  top_row = std::clamp<i64>(top_row, 0, last_top);

  const ImVec2 corner = ImGui::GetCursorScreenPos();
  for (u32 line = 0; line < shown && (top_row + line) * grid.row_units() < size; ++line) {
    ImGui::SetCursorScreenPos(corner + ImVec2{0, rows(line)});
    draw_row(inspector, grid, phase + static_cast<u32>(top_row + line) * grid.row_units());
  }
  ImGui::SetCursorScreenPos(corner + ImVec2{room.x - bar, 0});
  const i64 first_top = 0;
  i64 from_end = last_top - top_row;
  ImGui::VSliderScalar("##scroll", {bar, std::max(room.y, 1.0F)}, ImGuiDataType_S64, &from_end, &first_top, &last_top,
                       "");
  top_ = static_cast<u32>(last_top - from_end) * grid.row_units();
}

void MemoryPanel::draw_row(Inspector& inspector, const Grid& grid, u32 first) {
  const Region& memory = inspector.machine().memory();
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const size_t room = columns_in(ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ScrollbarSize);
  const std::string address = inspector.type().format_address(first);
  text_at(corner, std::string_view(address).substr(grid.is_narrow && address.starts_with("0x") ? 2 : 0), theme::dim);
  std::string letters;
  for (u32 i = 0; i < grid.across && memory.holds(first, u64{i + 1} * grid.format.units); ++i) {
    // Bits are set apart in eights.
    const u32 groups = grid.pitch == 1 ? i / 8 : 0;
    ImGui::SetCursorScreenPos(corner + ImVec2{columns(grid.address_columns + i * grid.pitch) + columns(groups) / 2, 0});
    draw_value(inspector, grid, first + i * grid.format.units);
    const u32 unit = memory.unit(first + i);
    if (grid.has_letters()) letters += unit >= ' ' && unit <= '~' ? static_cast<char>(unit) : '.';
  }
  size_t used = grid.address_columns + grid.across * grid.pitch + (grid.pitch == 1 ? grid.across / 16 + 1 : 0);
  text_at(corner + ImVec2{columns(used), 0}, letters, theme::dim);
  used += letters.empty() ? 0 : grid.across + 1;
  const Labels& labels = *inspector.view().labels;
  const auto label =
      labels.lower_bound(chosen_ - first < grid.row_units() && labels.contains(chosen_) ? chosen_ : first);
  if (label == labels.end() || label->first >= first + grid.row_units() || used + 1 >= room) return;
  text_at(corner + ImVec2{columns(used), 0}, shortened(printable(label->second), room - used), theme::teal);
}

void MemoryPanel::draw_value(Inspector& inspector, const Grid& grid, u32 address) {
  const MachineType& type = inspector.type();
  const u32 units = grid.format.units;
  const u64 value = read_units(type, inspector.machine(), address, units);
  const i64 signed_value = as_signed(static_cast<i64>(value), grid.bits);
  const std::string plain =
      grid.format.is_signed ? std::to_string(signed_value) : fmt::format("{:0{}x}", value, grid.value_columns);
  if (inspector.is_editing("memory", address)) {
    const auto typed =
        inspector.edit_field(plain, grid.value_columns, unlimited >> (64 - grid.bits), !grid.format.is_signed);
    if (!typed) return;
    for (const Edit& edit : edits_for(type, address, units, *typed)) inspector.shell.send(edit);
    if (!inspector.machine().memory().holds(address + units, units)) return;
    reveal_ = true;
    return inspector.begin_editing("memory", chosen_ = address + units);
  }
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size{columns(grid.value_columns), rows(1)};
  ImGui::PushID(static_cast<int>(address));
  if (invisible_button("value", size)) {
    problem_.clear();
    inspector.begin_editing("memory", chosen_ = address);
  }
  ImGui::PopID();
  if (ImGui::IsItemHovered()) {
    tooltip(fmt::format("{}\n{}\nClick, and type a new value", inspector.describe(address),
                        readings_of(grid.format.is_signed ? signed_value : static_cast<i64>(value), grid.bits)));
  }
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (address == chosen_) list.AddRectFilled(corner, corner + size, theme::hovered);
  if (inspector.view().labels->contains(address))
    list.AddLine(corner + ImVec2{0, size.y - 1}, corner + ImVec2{size.x, size.y - 1}, theme::teal);
  // A cell too long for decimal fits as hex.
  const std::string shown = plain.size() > grid.value_columns ? fmt::format("{:08X}", value) : plain;
  ImU32 colour = value == 0 ? theme::dim : theme::text;
  if (shown != plain) colour = theme::teal;
  if (value != read_units(type, inspector.before(), address, units)) colour = theme::amber;
  text_at(corner + ImVec2{size.x - columns(shown.size()), 0}, shown, colour);
}

}  // namespace curio
