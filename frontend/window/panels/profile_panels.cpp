#include "frontend/window/panels/profile_panels.hpp"

namespace curio {

using namespace ui;

namespace {

/// Draws the profiler's controls. Returns the profile, or null while the profiler is off.
const Profile* profile_switch(Inspector& inspector) {
  const Profile* profile = inspector.view().profile.get();
  if (bool on = profile != nullptr; ImGui::Checkbox("Count", &on)) inspector.shell.send(command::SetProfiling{on});
  ImGui::SameLine();
  if (profile == nullptr) {
    paragraph("every step, read and write from now on", theme::dim);
  } else if (ImGui::Button("Clear")) {
    inspector.shell.send(command::SetProfiling{true});
  }
  return profile;
}

void draw_ranking(Inspector& inspector, const char* id, const std::vector<Profile::Entry>& entries, u64 total,
                  float width) {
  const Child list(id, {width, 0});
  text(id, theme::teal);
  int index = 0;
  for (const Profile::Entry& entry : entries) {
    const double share = static_cast<double>(entry.steps) / static_cast<double>(total);
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    ImGui::GetWindowDrawList()->AddRectFilled(
        corner, corner + ImVec2{ImGui::GetContentRegionAvail().x * static_cast<float>(share), rows(1)},
        theme::current_line);
    const size_t room = std::max<size_t>(columns_in(ImGui::GetContentRegionAvail().x), 8) - 7;
    if (row(index++,
            fmt::format("{:5.1f}% {}", 100 * share,
                        shortened(printable(entry.name), room, &entries == &inspector.view().profile->by_line)))) {
      inspector.show_code = entry.address;
    }
    if (ImGui::IsItemHovered()) tooltip(fmt::format("{}: {} steps", printable(entry.name), with_commas(entry.steps)));
  }
}

}  // namespace

void draw_profile(Inspector& inspector) {
  const Profile* profile = profile_switch(inspector);
  if (profile == nullptr) return;
  ImGui::SameLine();
  text(with_commas(profile->steps) + " steps", theme::dim);
  const float half = ImGui::GetContentRegionAvail().x / 2;
  draw_ranking(inspector, inspector.is_c() ? "By function" : "By label", profile->by_label, profile->steps, half);
  ImGui::SameLine();
  draw_ranking(inspector, "By line", profile->by_line, profile->steps, 0);
}

void draw_heat_map(Inspector& inspector) {
  const Profile* profile = profile_switch(inspector);
  if (profile == nullptr) return;
  for (const auto& [name, code] : {std::pair("■ execute", 0x40FF40U), {"■ read", 0x6070FFU}, {"■ write", 0xFF4040U}}) {
    ImGui::SameLine();
    text(name, theme::rgb(code));
  }
  const Child map("map");
  const auto brightness = [](u64 count) {
    return count == 0 ? 24U : std::min(255U, 90 + 8 * static_cast<u32>(std::bit_width(count)));
  };
  const float margin =
      columns(inspector.type().format_address(static_cast<u32>(inspector.machine().memory().size() - 1)).size() + 1);
  const float side = std::max(1.0F, std::floor((ImGui::GetContentRegionAvail().x - margin) / Profile::heat_columns));
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  for (const Profile::HeatRow& line : profile->heat) {
    const ImVec2 corner = ImGui::GetCursorScreenPos() + ImVec2{margin, 0};
    text(inspector.type().format_address(line.address), theme::dim);
    for (u32 column = 0; column < Profile::heat_columns; ++column) {
      const auto& [executes, reads, writes] = line.counts[column];
      const ImVec2 from = corner + ImVec2{side * static_cast<float>(column), 0};
      const ImVec2 to = from + ImVec2{side, rows(1) - 1};
      ImGui::GetWindowDrawList()->AddRectFilled(
          from, to, theme::rgb(brightness(writes) << 16 | brightness(executes) << 8 | brightness(reads)));
      if (!ImGui::IsWindowHovered() || !ImGui::IsMouseHoveringRect(from, to)) continue;
      const u32 address = line.address + column * profile->units_in_square;
      ImGui::BeginTooltip();
      text(fmt::format("{}\n{} executes, {} reads, {} writes", inspector.describe(address), with_commas(executes),
                       with_commas(reads), with_commas(writes)));
      ImGui::EndTooltip();
      auto& request = executes > 0 ? inspector.show_code : inspector.show_memory;
      if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) request = address;
    }
  }
  ImGui::PopStyleVar();
}

}  // namespace curio
