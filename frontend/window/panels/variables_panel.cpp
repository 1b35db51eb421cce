#include "frontend/window/panels/variables_panel.hpp"

#include "engine/debug/c/evaluation.hpp"
#include "engine/debug/c/value_text.hpp"

namespace curio {

using namespace ui;

namespace {

constexpr size_t children_in_page = 100;

bool has_changed(const Inspector& inspector, const std::string& expression, const std::string& shown) {
  try {
    c::CallStack before = inspector.context_before().c_stack();
    return c::text_of(c::evaluate(expression, before, inspector.frame), before) != shown;
  } catch (const Error&) {
    return false;  // The variable was not in scope at the last stop.
  }
}

void draw_variable_menu(Inspector& inspector, const VariableNode& node, size_t call_depth) {
  const std::optional<u32> address = node.address;
  const std::string& expression = node.expression;
  if (ImGui::MenuItem("Who wrote this?", nullptr, false, address || node.riscv_register != 0))
    inspector.shell.send(
        command::WhoWrote{address.value_or(0), node.size, expression, node.riscv_register, call_depth});
  if (ImGui::MenuItem("Show its history")) inspector.new_history = expression;
  if (ImGui::MenuItem("Stop when it is written", nullptr, false, address.has_value())) {
    // A breakpoint cannot name a variable of an outer call, so it gets the addresses.
    const std::string where =
        inspector.frame ? fmt::format("{:#x}..{:#x}", *address, *address + node.size - 1) : expression;
    inspector.shell.send(Breakpoint{.kind = Breakpoint::Kind::Write, .where = where});
  }
  if (ImGui::MenuItem("Add to Watch")) inspector.new_watch = expression;
  if (ImGui::MenuItem("Show in memory", nullptr, false, address < inspector.machine().memory().size() && address))
    inspector.show_memory = address;
}

}  // namespace

void VariablesPanel::draw(Inspector& inspector) {
  const CVariables variables(inspector.context());
  const c::Frame* const frame = variables.stack().chosen(inspector.frame);
  const size_t call_depth = frame != nullptr ? frame->depth : 0;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  if (frame != nullptr) {
    row(0, "In " + variables.stack().name_of(*frame), false, theme::teal);
    for (VariableNode& local : variables.locals(*frame)) draw_row(inspector, call_depth, {std::move(local)});
    ImGui::Dummy({0, rows(1) / 2});
  }
  text("Globals", theme::teal);
  int id = 0;
  for (VariableNode& global : variables.globals()) {
    ImGui::PushID(++id);  // Two files may each have a global of the same name.
    draw_row(inspector, call_depth, {std::move(global), /*is_global=*/true});
    ImGui::PopID();
  }
  ImGui::PopStyleVar();
}

void VariablesPanel::draw_row(Inspector& inspector, size_t call_depth, const Row& row) {
  constexpr size_t deepest = 32;
  const VariableNode& node = row.node;
  // An anonymous member has the same expression as its parent.
  const std::pair key(row.is_global, node.expression + (node.name.empty() ? std::to_string(row.indent) : ""));
  const bool has_children = row.indent < deepest && node.child_count > 0;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 start = corner + ImVec2{columns(row.indent), 0};
  const size_t room = columns_in(ImGui::GetContentRegionAvail().x);
  const std::string name = shortened(node.name, std::max<size_t>(room * 2 / 3, row.indent + 6) - row.indent - 2);
  ImGui::PushID(key.second.c_str());
  const bool is_clicked = invisible_button("name", {columns(row.indent + character_count(name) + 3), rows(1)});
  if (is_clicked && has_children) {
    const bool was_open = open_.erase(key) != 0;
    if (!was_open) open_[key] = children_in_page;
  }
  ImGui::OpenPopupOnItemClick("menu");
  if (ImGui::IsItemVisible()) {
    if (ImGui::IsItemHovered()) tooltip(node.type + ' ' + node.expression);
    if (has_children) text_at(start, open_.contains(key) ? "▼" : "▶", theme::dim);
    text_at(start + ImVec2{columns(2), 0}, name, theme::dim);
    ImGui::SameLine();
    draw_value(inspector, node);
  }
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {columns(1), rows(1) / 4});
  if (ImGui::BeginPopup("menu")) {
    draw_variable_menu(inspector, node, call_depth);
    ImGui::EndPopup();
  }
  ImGui::PopStyleVar();
  if (has_children && open_.contains(key)) draw_children(inspector, call_depth, row, open_[key]);
  ImGui::PopID();
}

void VariablesPanel::draw_value(Inspector& inspector, const VariableNode& node) {
  const std::string shown = node.text();
  const size_t room = std::max<size_t>(columns_in(ImGui::GetContentRegionAvail().x), 2);
  const u64 id = ImGui::GetID("value");
  if (inspector.is_editing("variable", id)) {
    const std::optional<std::string> typed = inspector.edit_text(shortened(shown, room - 1), room - 1);
    if (!typed) return;
    try {
      for (Edit& edit : node.edits_to(*typed)) inspector.shell.send(std::move(edit));
    } catch (const Error& error) {
      inspector.shell.messages.toast(error.what());
    }
    return;
  }
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  if (ImGui::Selectable("##value", false, 0, {columns(room), rows(1)}) && !node.is_aggregate)
    inspector.begin_editing("variable", id);
  ImGui::OpenPopupOnItemClick("menu");
  if (character_count(shown) > room) tooltip(shown);
  ImU32 colour = theme::dim;  // For a value that cannot be read, such as <optimised away>.
  if (!shown.starts_with('<')) colour = has_changed(inspector, node.expression, shown) ? theme::amber : theme::text;
  text_at(corner, shortened(shown, room), colour);
}

void VariablesPanel::draw_children(Inspector& inspector, size_t call_depth, const Row& parent, size_t& shown) {
  const size_t count = parent.node.child_count;
  for (size_t index = 0; index < std::min(count, shown); ++index)
    draw_row(inspector, call_depth, {parent.node.child(index), parent.is_global, parent.indent + 1});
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
    ImU32 colour = is_own ? theme::text : theme::dim;
    if (&frame == chosen) colour = theme::amber;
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
