#include "frontend/window/panels/breakpoint_panel.hpp"

#include "engine/debug/inspection/instructions.hpp"

namespace curio {

using namespace ui;

namespace {

void choose_kind(Breakpoint::Kind& kind) {
  int index = static_cast<int>(kind);
  ImGui::SetNextItemWidth(
      std::min(columns(18), ImGui::CalcTextSize(Breakpoint::kind_names[static_cast<size_t>(kind)]).x + columns(5)));
  ImGui::Combo("##kind", &index, Breakpoint::kind_names.data(), static_cast<int>(Breakpoint::kind_names.size()));
  kind = static_cast<Breakpoint::Kind>(index);
}

std::string summary_of(const Breakpoint& breakpoint, const SourceMap* map) {
  std::string summary = Breakpoint::kind_names[static_cast<size_t>(breakpoint.kind)];
  if (breakpoint.line && map != nullptr && breakpoint.line->file < map->files.size()) {
    summary = map->short_name_of(*breakpoint.line);
  } else if (breakpoint.kind != Breakpoint::Kind::Fault) {
    summary += " " + breakpoint.where;
  }
  if (!breakpoint.condition.empty()) summary += " if " + breakpoint.condition;
  if (breakpoint.from_hit > 1) summary += fmt::format(", from hit {}", breakpoint.from_hit);
  if (breakpoint.log_only) summary += ", log only";
  if (breakpoint.hits > 0)
    summary += fmt::format(" ({} hit{})", with_commas(breakpoint.hits), breakpoint.hits == 1 ? "" : "s");
  return printable(summary);
}

}  // namespace

void BreakpointPanel::draw(Inspector& inspector) {
  choose_kind(draft_.kind);
  ImGui::SameLine();
  const float half = (ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x) / 2;
  bool adds = field("##where",
                    inspector.is_c()
                        ? "A function, FILE:LINE or a variable. Enter adds the breakpoint\nfunction, variable\nwhere"
                        : "An address, a label or a range. Enter adds the breakpoint\nlabel, a or a..b\nwhere",
                    draft_.where, half);
  ImGui::SameLine();
  adds = field("##condition", inspector.is_c() ? "if, such as x > 3\nif" : "if, such as [x]>3\nif", draft_.condition,
               half) ||
         adds;
  if (adds) inspector.shell.send(std::exchange(draft_, {.kind = draft_.kind}));
  const Child list("list");
  for (const Breakpoint& breakpoint : inspector.view().breakpoints) {
    ImGui::PushID(static_cast<int>(breakpoint.id));
    draw_entry(inspector, breakpoint);
    ImGui::PopID();
  }
}

void BreakpointPanel::draw_entry(Inspector& inspector, const Breakpoint& breakpoint) {
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ImGui::GetStyle().FramePadding.x, 0});
  if (Breakpoint changed = breakpoint; ImGui::Checkbox("##on", &changed.enabled)) inspector.shell.send(changed);
  ImGui::SameLine();
  if (ImGui::Button("×")) inspector.shell.send(command::RemoveBreakpoint{breakpoint.id});
  ImGui::SameLine();
  if (ImGui::Button("Edit")) {
    edited_ = breakpoint;
    ImGui::OpenPopup("form");
  }
  ImGui::PopStyleVar();
  ImGui::SameLine();
  if (row(0, summary_of(breakpoint, inspector.program->map.get()), false,
          breakpoint.enabled ? theme::text : theme::dim) &&
      !breakpoint.ranges.empty() && breakpoint.kind != Breakpoint::Kind::Port) {
    auto& request = breakpoint.kind == Breakpoint::Kind::Execute ? inspector.show_code : inspector.show_memory;
    request = breakpoint.ranges[0].first;
  }
  if (!breakpoint.problem.empty()) paragraph(printable(breakpoint.problem), theme::red);
  if (!breakpoint.warning.empty()) paragraph(printable(breakpoint.warning), theme::amber);
  if (!ImGui::BeginPopup("form")) return;
  draw_form(inspector);
  ImGui::EndPopup();
}

void BreakpointPanel::draw_form(Inspector& inspector) {
  const float width = columns(36);
  bool done = false;
  if (!edited_.line) {
    choose_kind(edited_.kind);
    done = field("Where", "an address, a label or first..last", edited_.where, width);
  }
  done = field("Condition", "always", edited_.condition, width) || done;
  ImGui::SetNextItemWidth(width);
  ImGui::InputScalar("From hit", ImGuiDataType_U64, &edited_.from_hit);
  done = field("Log", "an expression to log", edited_.log_value, width) || done;
  ImGui::Checkbox("Only log, and run on", &edited_.log_only);
  done = ImGui::Button("Apply") || done;
  if (done) inspector.shell.send(edited_);
  if (done || ImGui::IsKeyPressed(ImGuiKey_Escape)) ImGui::CloseCurrentPopup();
}

void draw_recent_steps(Inspector& inspector) {
  const std::vector<Location>& trail = inspector.view().trail;
  if (trail.empty()) return paragraph("When the program stops, its last instructions are listed here.", theme::dim);
  const u64 first_step = inspector.machine().time.steps - trail.size() + 1;
  draw_tail(trail.size(), [&](int index) {
    const Location location = trail[static_cast<size_t>(index)];
    const std::string line = fmt::format("{}  {}  {}", first_step + static_cast<u64>(index),
                                         inspector.type().format_address(address_of(location)),
                                         printable(instruction_at(inspector.context(), location).text));
    if (row(index, line)) inspector.show_code = address_of(location);
  });
}

}  // namespace curio
