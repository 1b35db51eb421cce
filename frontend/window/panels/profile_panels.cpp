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

struct RankingStyle {
  const char* title;
  ImVec2 size;
  bool has_lines;  ///< Whether the names end with a line's number, which must not be cut off.
};

/// Places two lists side by side, or one above the other in a tile that would leave no room for their names.
struct ListLayout {
  ImVec2 size_of(const std::vector<Profile::Entry>& entries) const {
    constexpr size_t most_rows = 3;
    if (is_stacked)
      return {0, ImGui::GetTextLineHeightWithSpacing() * static_cast<float>(1 + std::min(entries.size(), most_rows))};
    return {is_single ? 0 : (width - ImGui::GetStyle().ItemSpacing.x) / 2, height};
  }
  void go_to_second() const {
    if (!is_stacked) ImGui::SameLine();
  }

  bool is_stacked;
  float width;
  float height;  ///< 0 for all that is left.
  bool is_single = false;
};

/// Draws a list with each entry's share of all steps. A click shows an entry's code. Returns that entry, or null.
const Profile::Entry* draw_ranking(Inspector& inspector, const std::vector<Profile::Entry>& entries,
                                   const RankingStyle& style, const Profile::Entry* chosen = nullptr) {
  const Child list(style.title, style.size);
  text(style.title, theme::teal);
  const Profile::Entry* clicked = nullptr;
  int index = 0;
  for (const Profile::Entry& entry : entries) {
    const double share = static_cast<double>(entry.steps) / static_cast<double>(inspector.view().profile->steps);
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    ImGui::GetWindowDrawList()->AddRectFilled(
        corner, corner + ImVec2{ImGui::GetContentRegionAvail().x * static_cast<float>(share), rows(1)},
        theme::current_line);
    const size_t room = std::max<size_t>(columns_in(ImGui::GetContentRegionAvail().x), 8) - 7;
    if (row(index++, fmt::format("{:5.1f}% {}", 100 * share, shortened(printable(entry.name), room, style.has_lines)),
            false, &entry == chosen ? theme::amber : theme::text)) {
      inspector.show_code = entry.address;
      clicked = &entry;
    }
    if (ImGui::IsItemHovered()) tooltip(fmt::format("{}: {} steps", printable(entry.name), with_commas(entry.steps)));
  }
  return clicked;
}

const Profile::Entry* entry_named(const Profile& profile, const std::string& name) {
  for (const std::vector<Profile::Entry>* const entries : {&profile.by_label, &profile.by_line}) {
    const auto found = std::ranges::find(*entries, name, &Profile::Entry::name);
    if (found != entries->end()) return &*found;
  }
  return nullptr;
}

}  // namespace

void ProfilePanel::draw(Inspector& inspector) {
  const Profile* profile = profile_switch(inspector);
  if (profile == nullptr) return;
  const std::string total = with_commas(profile->steps) + " steps";
  same_line_if_fits(columns(total.size()));
  text(total, theme::dim);
  const Profile::Entry* const chosen = entry_named(*profile, chosen_);
  const bool has_calls = chosen != nullptr && !(chosen->callers.empty() && chosen->callees.empty());
  const ImVec2 room = ImGui::GetContentRegionAvail();
  const ListLayout layout{room.x < columns(34), room.x, has_calls ? std::floor(room.y * 3 / 5) : 0};
  const RankingStyle by_routine{inspector.is_c() ? "By function" : "By label", layout.size_of(profile->by_label),
                                false};
  if (const auto* entry = draw_ranking(inspector, profile->by_label, by_routine, chosen)) chosen_ = entry->name;
  layout.go_to_second();
  const RankingStyle by_line{"By line", layout.size_of(profile->by_line), true};
  if (const auto* entry = draw_ranking(inspector, profile->by_line, by_line, chosen)) chosen_ = entry->name;
  if (!has_calls) return;
  ImGui::Separator();
  const ListLayout lower{layout.is_stacked, room.x, 0, chosen->callers.empty() || chosen->callees.empty()};
  if (!chosen->callers.empty()) {
    draw_ranking(inspector, chosen->callers, {"Called from", lower.size_of(chosen->callers), true});
    if (chosen->callees.empty()) return;
    lower.go_to_second();
  }
  const Profile::Entry* const callee =
      draw_ranking(inspector, chosen->callees, {"It calls", lower.size_of(chosen->callees), false});
  if (callee != nullptr && entry_named(*profile, callee->name) != nullptr) chosen_ = callee->name;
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
