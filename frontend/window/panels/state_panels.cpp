#include "frontend/window/panels/state_panels.hpp"

#include "engine/debug/inspection/number_text.hpp"
#include "engine/debug/inspection/watch.hpp"

namespace curio {

using namespace ui;

namespace {

size_t value_columns(const MachineType& type, const Field& field) {
  if (type.signed_decimal) return field.width < 4 ? 5 : 11;
  return number_text(type, 0, static_cast<int>(std::bit_width(field.limit))).size();
}

void draw_value(Inspector& inspector, const Field& field, size_t index) {
  const MachineType& type = inspector.type();
  inspector.value(field.name, index, number_text(type, field.get(index), static_cast<int>(std::bit_width(field.limit))),
                  value_columns(type, field), field.limit,
                  field.get(index) != inspector.before().state.field(field.name)->get(index));
  if (ImGui::IsItemHovered()) {
    tooltip(fmt::format("{}{} = {}", field.name, field.count > 1 ? fmt::format("[{}]", index) : "",
                        readings_of(type.number(field.get(index)), static_cast<int>(std::bit_width(field.limit)))));
  }
}

/// Draws a field that has several items. Past the first few, only the items that are not 0 are shown.
void draw_row_of_values(Inspector& inspector, const Field& field) {
  constexpr size_t always_shown = 16;
  const bool long_row = field.count > always_shown;
  text(field.name, theme::dim);
  const float indent = long_row || field.name.size() > 3 ? columns(1) : columns(field.name.size() + 1);
  if (!long_row && field.name.size() <= 3) ImGui::SameLine(indent);
  ImGui::Indent(indent);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {columns(1) / 2, 0});
  for (size_t index = 0; index < field.count; ++index) {
    if (index >= always_shown && field.get(index) == 0) continue;
    if (index > 0) same_line_if_fits(columns(value_columns(inspector.type(), field) + (long_row ? 5 : 0)));
    if (long_row) {
      text(fmt::format("{:4}", index), theme::dim);
      ImGui::SameLine();
    }
    draw_value(inspector, field, index);
  }
  ImGui::PopStyleVar();
  ImGui::Unindent(indent);
  ImGui::Dummy({0, 0});
}

void draw_fields(Inspector& inspector, Role role) {
  size_t name_columns = 0;
  size_t widest = 0;
  std::vector<const Field*> singles;
  for (const Field& field : inspector.machine().state.fields()) {
    if (field.role != role || field.count > 1) continue;
    singles.push_back(&field);
    name_columns = std::max(name_columns, field.name.size() + 1);
    widest = std::max(widest, value_columns(inspector.type(), field));
  }
  const size_t pitch = name_columns + widest + 2;
  const size_t across = std::max<size_t>(1, (columns_in(ImGui::GetContentRegionAvail().x) + 2) / pitch);
  for (size_t index = 0; index < singles.size(); ++index) {
    if (index % across != 0) ImGui::SameLine(columns(index % across * pitch));
    text(singles[index]->name, theme::dim);
    ImGui::SameLine(columns(index % across * pitch + name_columns));
    draw_value(inspector, *singles[index], 0);
  }
  for (const Field& field : inspector.machine().state.fields()) {
    if (field.role == role && field.count > 1) draw_row_of_values(inspector, field);
  }
}

void draw_stack(Inspector& inspector, const Stack& stack, const Stack& before, ImVec2 size) {
  constexpr u32 deepest_shown = 4096;
  const Child column(stack.name.c_str(), size);
  text(fmt::format("{} ({})", stack.name, *stack.depth), *stack.depth != *before.depth ? theme::amber : theme::teal);
  tooltip("The top comes first");
  ImGuiListClipper clipper;
  for (clipper.Begin(static_cast<int>(std::min(*stack.depth, deepest_shown))); clipper.Step();) {
    for (int down = clipper.DisplayStart; down < clipper.DisplayEnd; ++down) {
      const u32 index = *stack.depth - 1 - static_cast<u32>(down);
      const u32 cell = stack.cells->unit(index);
      inspector.value(stack.name + ".stack", index, number_text(inspector.type(), cell, 32), 11, 0xFFFFFFFF,
                      index >= *before.depth || cell != before.cells->unit(index));
      if (ImGui::IsItemHovered())
        tooltip(fmt::format("{}[{}] = {:#x}\n{}", stack.name, down, cell, inspector.describe(cell)));
    }
  }
}

}  // namespace

void draw_registers(Inspector& inspector) {
  draw_fields(inspector, Role::Register);
  const std::span<const Stack> stacks = inspector.machine().state.stacks();
  if (stacks.empty()) return;
  ImGui::Separator();
  const ImVec2 room = ImGui::GetContentRegionAvail();
  const auto count = static_cast<float>(stacks.size());
  const bool is_side_by_side = room.x >= count * columns(12);
  const ImVec2 size =
      is_side_by_side ? ImVec2{room.x / count, 0} : ImVec2{0, std::max(room.y / count - rows(1) / 2, rows(2))};
  for (size_t index = 0; index < stacks.size(); ++index) {
    if (index > 0 && is_side_by_side) ImGui::SameLine(0, 0);
    draw_stack(inspector, stacks[index], inspector.before().state.stacks()[index], size);
  }
}

void draw_devices(Inspector& inspector) { draw_fields(inspector, Role::Device); }

void draw_calls(Inspector& inspector) {
  const SourceMap* const map = inspector.program->map.get();
  std::vector<u32> addresses{address_of(inspector.machine().location())};
  addresses.insert(addresses.end(), inspector.view().calls.begin(), inspector.view().calls.end());
  for (int id = 0; const u32 address : addresses) {
    const Placement* const placement = map != nullptr ? map->code_at(address) : nullptr;
    std::string line = inspector.describe(address);
    if (placement != nullptr)
      line =
          printable(fmt::format("{} {}", routine_at(*map, *placement, address), map->short_name_of(placement->source)));
    const bool is_library = placement != nullptr && !map->is_own_code(address);
    const ImU32 caller_colour = is_library ? theme::dim : theme::text;
    if (row(id, trim(line), false, id == 0 ? theme::amber : caller_colour)) {
      inspector.show_code = address;
      inspector.prefers_source = true;
    }
    ++id;
  }
  if (addresses.size() > 1) return;
  paragraph(map == nullptr && inspector.type().call_convention ? "On this machine, only a source shows the calls."
                                                               : "No call is open.",
            theme::dim);
}

void WatchPanel::draw(Inspector& inspector) {
  if (std::exchange(program_, inspector.program->request.file) != inspector.program->request.file) watches_.clear();
  if (inspector.new_watch) watches_.push_back(*std::exchange(inspector.new_watch, std::nullopt));
  const char* const hints = inspector.is_c() ? "add one, such as enemies[i].x\nadd one, such as a[i].x\nadd one"
                                             : "add one, such as [0x10] + 1\nadd one, such as [16]\nadd one";
  if (field("##new", hints, typed_, -FLT_MIN) && !trim(typed_).empty()) {
    watches_.push_back(std::exchange(typed_, {}));
    ImGui::SetKeyboardFocusHere(-1);
  }
  std::optional<size_t> removed;
  for (size_t index = 0; index < watches_.size(); ++index) {
    ImGui::PushID(static_cast<int>(index));
    if (ImGui::SmallButton("×")) removed = index;
    ImGui::PopID();
    ImGui::SameLine();
    try {
      const DebugExpression expression(watches_[index], inspector.context());
      const std::string shown = watch_text(watches_[index], inspector.context());
      bool changed = true;
      try {
        changed = watch_text(watches_[index], inspector.context_before()) != shown;
      } catch (const Error&) {  // The expression had no value at the last stop.
      }
      paragraph(printable(watches_[index]) + ' ' + shown, changed ? theme::amber : theme::text);
      if (!expression.warning().empty() && shown.find('\n') == std::string::npos)
        paragraph(printable(expression.warning()), theme::dim);
    } catch (const Error& error) {
      paragraph(printable(fmt::format("{}: {}", watches_[index], error.what())), theme::red);
    }
  }
  if (removed) watches_.erase(watches_.begin() + static_cast<std::ptrdiff_t>(*removed));
}

}  // namespace curio
