#include "frontend/window/panels/disassembly_panel.hpp"

#include <algorithm>

#include "engine/debug/inspection/instructions.hpp"
#include "engine/debug/inspection/number_text.hpp"
#include "frontend/window/panels/code_row.hpp"

namespace curio {

using namespace ui;

namespace {

std::string units_text(const Inspector& inspector, Location location, const Instruction& instruction) {
  const MachineType& type = inspector.type();
  const Region& memory = inspector.machine().memory();
  if (type.streams) return type.streams->describe(memory, location);
  std::string units;
  for (u32 i = 0; i < instruction.size && memory.holds(address_of(location), i + 1); ++i) {
    units +=
        number_text(type, memory.unit(address_of(location) + i), bits_in(type.unit)) + (type.signed_decimal ? " " : "");
  }
  return fmt::format("{:<7} {:<14}", type.format_address(address_of(location)), shortened(trim(units), 14));
}

}  // namespace

void DisassemblyPanel::look_at(const Inspector& inspector, Location location) {
  constexpr size_t lines_above = 5;
  cursor_ = location;
  const auto found = std::ranges::find(shown_, location);
  if (shown_.end() - found > 2) return;
  top_ = location;
  for (size_t i = 0; i < lines_above; ++i) top_ = location_before(inspector.context(), top_);
}

void DisassemblyPanel::draw(Inspector& inspector) {
  const DebugContext context = inspector.context();
  const View& view = inspector.shell.view();
  inspector.shell.stage.set_source_visible(false);
  const Location here = inspector.machine().location();
  if (std::exchange(followed_stop_, view.stops) != view.stops || ImGui::IsWindowAppearing()) look_at(inspector, here);
  try {
    if (field("##go", "go to an address or a label\ngo to", typed_, -FLT_MIN))
      inspector.show_code = static_cast<u32>(evaluate(typed_, context, /*as_address=*/true));
  } catch (const Error& error) {
    inspector.shell.messages.toast(error.what());
  }
  if (const auto address = std::exchange(inspector.show_code, std::nullopt))
    look_at(inspector, location_of(context, *address));
  for (const Action action : inspector.shell.cursor_actions.take()) act_at(inspector, action, address_of(cursor_));
  if (const auto& streams = inspector.type().streams)
    text(std::string(gutter_columns, ' ') + std::string(streams->heading), theme::dim);

  const Child list("lines", {0, 0}, ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  const int scroll = ImGui::IsWindowHovered() ? static_cast<int>(3 * ImGui::GetIO().MouseWheel) : 0;
  for (int i = 0; i < std::abs(scroll); ++i)
    top_ = scroll > 0 ? location_before(context, top_) : instruction_at(context, top_).next;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  shown_.clear();
  for (Location at = top_;
       ImGui::GetContentRegionAvail().y >= rows(1) && address_of(at) < context.machine.memory().size();) {
    const size_t room = columns_in(ImGui::GetContentRegionAvail().x) - gutter_columns;
    if (const auto label = context.labels.find(address_of(at)); label != context.labels.end()) {
      text(std::string(gutter_columns, ' ') + shortened(printable(label->second) + ":", room), theme::teal);
      if (ImGui::GetContentRegionAvail().y < rows(1)) break;
    }
    const ImVec2 corner = ImGui::GetCursorScreenPos() + ImVec2{columns(gutter_columns), 0};
    const Instruction instruction = instruction_at(context, at);
    if (code_row(inspector, static_cast<int>(shown_.size()),
                 {.location = at, .current = at == here && is_stopped(view.state), .chosen = at == cursor_}))
      cursor_ = at;
    const std::string units = units_text(inspector, at, instruction);
    const size_t used = character_count(units) + 1;
    text_at(corner, units, theme::dim);
    text_at(corner + ImVec2{columns(used), 0},
            instruction.valid() ? shortened(printable(instruction.text), room - std::min(room, used)) : "?");
    shown_.push_back(std::exchange(at, instruction.next));
  }
  ImGui::PopStyleVar();
}

}  // namespace curio
