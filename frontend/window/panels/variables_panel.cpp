#include "frontend/window/panels/variables_panel.hpp"

#include "engine/debug/c/evaluation.hpp"
#include "engine/debug/c/value_text.hpp"

namespace curio {

using namespace ui;

namespace {

constexpr size_t parts_in_page = 100;

bool has_changed(const Inspector& inspector, const std::string& expression, const std::string& shown) {
  try {
    c::CallStack before(*inspector.program->map, inspector.type(), inspector.before());
    return c::text_of(c::evaluate(expression, before, inspector.frame), before) != shown;
  } catch (const Error&) {
    return false;  // It was not in sight then.
  }
}

void draw_variable_menu(Inspector& inspector, const std::string& expression, const c::Value& value, size_t depth) {
  const std::optional<u32> address = value.address();
  const u8 source = value.start().first.riscv_register;
  if (ImGui::MenuItem("Who wrote this?", nullptr, false, address || source != 0))
    inspector.shell.send(command::WhoWrote{address.value_or(0), value.size(), expression, source, depth});
  if (ImGui::MenuItem("Stop when it is written", nullptr, false, address.has_value())) {
    // Another call's variable has no name here.
    const std::string where =
        inspector.frame ? fmt::format("{:#x}..{:#x}", *address, *address + value.size() - 1) : expression;
    inspector.shell.send(Breakpoint{.kind = Breakpoint::Kind::Write, .where = where});
  }
  if (ImGui::MenuItem("Add to Watch")) inspector.new_watch = expression;
  if (ImGui::MenuItem("Show in memory", nullptr, false, address < inspector.machine().memory().size() && address))
    inspector.show_memory = address;
}

}  // namespace

void VariablesPanel::draw(Inspector& inspector) {
  c::CallStack stack = inspector.c_stack();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  if (const c::Frame* const frame = stack.chosen(inspector.frame)) {
    row(0, "In " + stack.name_of(*frame), false, theme::teal);
    for (c::NamedValue& local : c::locals_of(*frame, stack)) draw_row(inspector, stack, {local, local.name});
    ImGui::Dummy({0, rows(1) / 2});
  }
  text("Globals", theme::teal);
  for (int id = 0; c::NamedValue & global : c::globals_of(stack)) {
    ImGui::PushID(++id);  // Two files may each have one of a name.
    draw_row(inspector, stack, {global, global.name, /*is_global=*/true});
    ImGui::PopID();
  }
  ImGui::PopStyleVar();
}

void VariablesPanel::draw_row(Inspector& inspector, c::CallStack& stack, const Row& row) {
  constexpr size_t deepest = 32;
  const std::pair key(row.is_global, row.expression + (row.named.name.empty() ? std::to_string(row.indent) : ""));
  const bool has_parts = row.indent < deepest && c::part_count(row.named.value, stack) > 0;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 start = corner + ImVec2{columns(row.indent), 0};
  const size_t room = columns_in(ImGui::GetContentRegionAvail().x);
  const std::string name = shortened(row.named.name, std::max<size_t>(room * 2 / 3, row.indent + 6) - row.indent - 2);
  ImGui::PushID(key.second.c_str());
  if (hot_spot("name", {columns(row.indent + character_count(name) + 3), rows(1)}) && has_parts &&
      open_.erase(key) == 0)
    open_[key] = parts_in_page;
  ImGui::OpenPopupOnItemClick("menu");
  if (ImGui::IsItemVisible()) {
    if (ImGui::IsItemHovered()) tooltip(row.named.value.type.name() + ' ' + row.expression);
    if (has_parts) text_at(start, open_.contains(key) ? "▼" : "▶", theme::dim);
    text_at(start + ImVec2{columns(2), 0}, name, theme::dim);
    ImGui::SameLine();
    draw_value(inspector, stack, row);
  }
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {columns(1), rows(1) / 4});
  if (ImGui::BeginPopup("menu")) {
    const c::Frame* const frame = stack.chosen(inspector.frame);
    draw_variable_menu(inspector, row.expression, row.named.value, frame != nullptr ? frame->depth : 0);
    ImGui::EndPopup();
  }
  ImGui::PopStyleVar();
  if (has_parts && open_.contains(key)) draw_parts(inspector, stack, row, open_[key]);
  ImGui::PopID();
}

void VariablesPanel::draw_value(Inspector& inspector, c::CallStack& stack, const Row& row) {
  const std::string shown = c::text_of(row.named.value, stack);
  const size_t room = std::max<size_t>(columns_in(ImGui::GetContentRegionAvail().x), 2);
  const u64 id = ImGui::GetID("value");
  if (inspector.is_editing("variable", id)) {
    const std::optional<std::string> typed = inspector.edit_text(shortened(shown, room - 1), room - 1);
    try {
      for (Edit& edit : typed ? c::assignment(row.named.value, *typed, stack, inspector.frame) : std::vector<Edit>())
        inspector.shell.send(std::move(edit));
    } catch (const Error& error) {
      inspector.shell.messages.toast(error.what());
    }
    return;
  }
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const c::ValueType type = row.named.value.type;
  const bool is_editable =
      type.is(c::Type::Kind::Array) ? type.target().name() == "char" : !type.is(c::Type::Kind::Record);
  if (ImGui::Selectable("##value", false, 0, {columns(room), rows(1)}) && is_editable)
    inspector.begin_editing("variable", id);
  ImGui::OpenPopupOnItemClick("menu");
  if (character_count(shown) > room) tooltip(shown);
  text_at(corner, shortened(shown, room),
          shown.starts_with('<')                          ? theme::dim
          : has_changed(inspector, row.expression, shown) ? theme::amber
                                                          : theme::text);
}

void VariablesPanel::draw_parts(Inspector& inspector, c::CallStack& stack, const Row& parent, size_t& shown) {
  const c::Value& whole = parent.named.value;
  const size_t count = c::part_count(whole, stack);
  for (size_t index = 0; index < std::min(count, shown); ++index) {
    const c::NamedValue part = c::part_of(whole, index, stack);
    draw_row(inspector, stack,
             {part, c::expression_of(parent.expression, whole, part.name), parent.is_global, parent.indent + 1});
  }
  if (count > shown &&
      row(1, fmt::format("{:{}}and {} more", "", parent.indent + 3, with_commas(count - shown)), false, theme::teal))
    shown *= 4;
}

void draw_c_calls(Inspector& inspector) {
  c::CallStack stack = inspector.c_stack();
  const c::Frame* const chosen = stack.chosen(inspector.frame);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  for (size_t index = 0; index < stack.size(); ++index) {
    const c::Frame& frame = *stack.at(index);
    const bool is_own = frame.line.line != 0;
    const ImU32 colour = &frame == chosen ? theme::amber : is_own ? theme::text : theme::dim;
    const auto id = static_cast<int>(2 * index);
    bool is_picked = row(id, ImGui::IsRectVisible({1, rows(1)}) ? c::text_of(frame, stack) : "", false, colour);
    if (is_own)
      is_picked = row(id + 1, "  " + printable(stack.map.short_name_of(frame.line)), false, theme::dim) || is_picked;
    if (is_picked && is_own) inspector.choose_frame(index == stack.first_own() ? std::nullopt : std::optional(index));
    if (is_picked && !is_own) inspector.show_code = frame.address;
  }
  ImGui::PopStyleVar();
  if (stack.size() == 0) paragraph("No call is open.", theme::dim);
  if (stack.size() >= c::CallStack::most_frames) paragraph("There are more.", theme::dim);
}

}  // namespace curio
