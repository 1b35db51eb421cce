#include "frontend/window/panels/inspector.hpp"

#include <imgui_internal.h>

#include <algorithm>

namespace curio {

using namespace ui;

void Inspector::refresh() {
  now_.show(view().state);
  before_.show(view().last_stop);
}

std::string Inspector::describe(u32 address) const {
  return std::string(
      trim(fmt::format("{} {}", type().format_address(address), printable(label_near(*view().labels, address)))));
}

void Inspector::value(const std::string& target, u64 index, const std::string& shown, size_t width, u64 limit,
                      bool changed) {
  if (is_editing(target, index)) {
    edit_field(width, limit);
    return;
  }
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  if (ImGui::Selectable(fmt::format("##{} {}", target, index).c_str(), false, 0, {columns(width), 0}))
    begin_editing(target, index, shown);
  text_at(corner, shown, changed ? theme::amber : theme::text);
}

void Inspector::begin_editing(const std::string& target, u64 index, std::string shown) {
  editing_ = Edit{target, index};
  typed_ = std::move(shown);
  frames_editing_ = 0;
}

bool Inspector::edit_field(size_t width, u64 limit) {
  constexpr int frames_to_take_focus = 2;
  Edit edit = editing_.value();
  if (frames_editing_++ == 0) ImGui::SetKeyboardFocusHere();
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
  const bool entered =
      field(fmt::format("##edit {} {}", edit.target, edit.index).c_str(), "", typed_, columns(width) + 2);
  ImGui::PopStyleVar();
  // The first click of two has begun the edit, and the second must not lose the selection.
  if (ImGuiInputTextState* input = ImGui::GetInputTextState(ImGui::GetItemID());
      input != nullptr && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) {
    input->SelectAll();
    input->SelectedAllMouseLock = true;
  }
  if (entered || (!ImGui::IsItemActive() && frames_editing_ > frames_to_take_focus)) editing_.reset();
  if (!entered) return false;
  try {
    edit.value = typed_value(typed_, subject(), limit);
    shell.send(edit);
    return true;
  } catch (const Error& error) {
    shell.messages.toast(error.what());
    return false;
  }
}

const Breakpoint* Inspector::breakpoint_at(u32 address) const {
  const auto found = std::ranges::find_if(view().breakpoints, [&](const Breakpoint& breakpoint) {
    return breakpoint.kind == Breakpoint::Kind::Execute && breakpoint.covers(address);
  });
  return found == view().breakpoints.end() ? nullptr : &*found;
}

// It is tied to a line or a label where there is one, so that it keeps its place when the source changes.
void Inspector::toggle_breakpoint(u32 address) {
  if (const Breakpoint* existing = breakpoint_at(address)) return shell.send(command::RemoveBreakpoint{existing->id});
  const Placement* placement = program->map ? program->map->placement_at(address) : nullptr;
  if (placement != nullptr && placement->code && placement->address == address)
    return shell.send(Breakpoint{.line = placement->source});
  const std::string label = program->map ? label_near(program->map->labels, address) : "";
  shell.send(Breakpoint{.where = label.empty() ? type().format_address(address) : label});
}

}  // namespace curio
