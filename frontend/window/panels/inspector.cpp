#include "frontend/window/panels/inspector.hpp"

#include <algorithm>

#include "engine/debug/inspection/assignment.hpp"
#include "engine/debug/inspection/name_resolver.hpp"

namespace curio {

using namespace ui;

void Inspector::refresh() {
  now_.show(view().state);
  before_.show(view().last_stop);
  const bool stands_still = is_stopped(shell.view().state) || shell.view().searched;
  if (std::exchange(stop_, shell.view().stops) != shell.view().stops || !stands_still) frame.reset();
}

std::string Inspector::describe(u32 address) const {
  return std::string(
      trim(fmt::format("{} {}", type().format_address(address), printable(label_near(*view().labels, address)))));
}

std::string Inspector::breakpoint_location(u32 address) const {
  const std::string label = program->map ? label_near(program->map->labels, address) : "";
  return label.empty() ? type().format_address(address) : unambiguous_label(label, program->map.get());
}

void Inspector::value(const std::string& target, u64 index, const std::string& shown, size_t width, u64 limit,
                      bool changed) {
  if (is_editing(target, index)) {
    if (const std::optional<u64> typed = edit_field(shown, width, limit, !type().signed_decimal))
      shell.send(Edit{target, index, *typed});
    return;
  }
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  if (ImGui::Selectable(fmt::format("##{} {}", target, index).c_str(), false, 0, {columns(width), 0}))
    begin_editing(target, index);
  text_at(corner, shown, changed ? theme::amber : theme::text);
}

void Inspector::begin_editing(const std::string& target, u64 index) {
  editing_ = Edit{target, index};
  typed_.clear();
  frames_editing_ = 0;
}

std::optional<std::string> Inspector::edit_text(const std::string& shown, size_t width) {
  constexpr int frames_to_take_focus = 2;
  const Edit edit = editing_.value();
  if (frames_editing_++ == 0) ImGui::SetKeyboardFocusHere();
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
  const bool entered =
      field(fmt::format("##edit {} {}", edit.target, edit.index).c_str(), shown, typed_, columns(width) + 2);
  ImGui::PopStyleVar();
  if (entered || (!ImGui::IsItemActive() && frames_editing_ > frames_to_take_focus)) editing_.reset();
  return entered && !trim(typed_).empty() ? std::optional(typed_) : std::nullopt;
}

std::optional<u64> Inspector::edit_field(const std::string& shown, size_t width, u64 limit, bool is_hex) {
  if (!edit_text(shown, width)) return std::nullopt;
  try {
    return typed_value(typed_, context(), limit, is_hex);
  } catch (const Error& error) {
    shell.messages.toast(error.what());
    return std::nullopt;
  }
}

const Breakpoint* Inspector::breakpoint_at(u32 address, std::optional<SourceLine> line) const {
  const auto found = std::ranges::find_if(view().breakpoints, [&](const Breakpoint& breakpoint) {
    if (line && breakpoint.line) return line == breakpoint.line;
    return breakpoint.kind == Breakpoint::Kind::Execute && breakpoint.covers(address);
  });
  return found == view().breakpoints.end() ? nullptr : &*found;
}

// The breakpoint is tied to a line or a label if possible, so that it keeps its place when the source changes.
void Inspector::toggle_breakpoint(u32 address, std::optional<SourceLine> line) {
  if (const Breakpoint* existing = breakpoint_at(address, line))
    return shell.send(command::RemoveBreakpoint{existing->id});
  if (line) return shell.send(Breakpoint{.line = line});
  if (is_c()) return shell.send(Breakpoint{.where = type().format_address(address)});
  const Placement* placement = program->map ? program->map->code_at(address) : nullptr;
  if (placement != nullptr && placement->address == address) return shell.send(Breakpoint{.line = placement->source});
  shell.send(Breakpoint{.where = breakpoint_location(address)});
}

}  // namespace curio
