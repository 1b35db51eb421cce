#include "frontend/window/panels/widgets.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio::ui {

void text(std::string_view words, ImU32 colour) {
  if (words.empty()) words = "";
  ImGui::PushStyleColor(ImGuiCol_Text, colour);
  ImGui::TextUnformatted(words.data(), words.data() + words.size());
  ImGui::PopStyleColor();
}

void paragraph(std::string_view words, ImU32 colour) {
  ImGui::PushTextWrapPos();
  text(words, colour);
  ImGui::PopTextWrapPos();
}

void text_at(ImVec2 position, std::string_view words, ImU32 colour) {
  if (!words.empty()) ImGui::GetWindowDrawList()->AddText(position, colour, words.data(), words.data() + words.size());
}

std::string clock_text(u64 frames) {
  return fmt::format("{}:{:02}", frames / frames_per_second / 60, frames / frames_per_second % 60);
}

std::string with_pad_keys(std::string words, const Settings& settings) {
  for (size_t index = 0; index < pad_button_count; ++index) {
    const std::string mark = fmt::format("{{{}}}", name_of(pad_buttons[index]));
    std::string button(name_of(pad_buttons[index]));
    button[0] = static_cast<char>(std::toupper(button[0]));
    const std::string key = key_name(settings.pad_keys[0][index]);
    const std::string both = key.empty() ? button : fmt::format("{} ({})", key, button);
    for (size_t at = 0; (at = words.find(mark, at)) != std::string::npos; at += both.size())
      words.replace(at, mark.size(), both);
  }
  return words;
}

void tooltip(std::string_view words) {
  if (!ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) || words.empty()) return;
  ImGui::BeginTooltip();
  ImGui::PushTextWrapPos(columns(56));
  text(words);
  ImGui::PopTextWrapPos();
  ImGui::EndTooltip();
}

bool row(int id, std::string_view words, bool selected, ImU32 colour) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const std::string shown = shortened(words, columns_in(ImGui::GetContentRegionAvail().x));
  ImGui::PushID(id);
  const bool clicked = ImGui::Selectable("##row", selected, imgui::keeps_popup_open);
  ImGui::PopID();
  text_at(corner, shown, colour);
  if (shown != words) tooltip(words);
  return clicked;
}

bool invisible_button(const char* id, ImVec2 size) {
  return ImGui::InvisibleButton(id, {std::max(size.x, 1.0F), std::max(size.y, 1.0F)});
}

void same_line_if_fits(float width) {
  ImGui::SameLine();
  if (ImGui::GetContentRegionAvail().x < width) ImGui::NewLine();
}

bool field(const char* id, std::string_view hints, std::string& words, float width) {
  ImGui::SetNextItemWidth(width);
  const size_t room = columns_in(ImGui::CalcItemWidth() - 2 * ImGui::GetStyle().FramePadding.x);
  const std::string_view whole = take_until(hints, "\n");
  std::string_view hint = whole;
  while (character_count(hint) > room && !hints.empty()) hint = take_until(hints, "\n");
  const std::string shown = shortened(hint, room);
  const bool entered = ImGui::InputTextWithHint(
      id, shown.c_str(), &words, ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
  if (shown != whole && words.empty() && !ImGui::IsItemActive()) tooltip(whole);
  return entered;
}

void action_item(Shell& shell, Action action, bool checked, const char* label) {
  if (ImGui::MenuItem(label != nullptr ? label : info_of(action).label, shortcut_of(action).c_str(), checked,
                      shell.can(action)))
    shell.perform(action);
}

void action_button(Shell& shell, Action action, const char* label) {
  ImGui::BeginDisabled(!shell.can(action));
  if (ImGui::Button(label)) shell.perform(action);
  ImGui::EndDisabled();
  tooltip(fmt::format("{}  {}", info_of(action).label, shortcut_of(action)));
}

void timeline(Shell& shell, float width) {
  const View& view = shell.view();
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const float height = ImGui::GetFrameHeight();
  invisible_button("timeline", {std::max(width, columns(4)), height});
  const float radius = rows(1) / 3;
  const float length = std::max(width, columns(4)) - 2 * radius;
  const auto span = static_cast<double>(view.last.frame - view.first.frame);
  const double pointed = std::clamp((ImGui::GetIO().MousePos.x - corner.x - radius) / length, 0.0F, 1.0F);
  const u64 frame = view.first.frame + static_cast<u64>(std::llround(pointed * span));
  if (ImGui::IsItemActivated() || (ImGui::IsItemActive() && ImGui::GetIO().MouseDelta.x != 0))
    shell.send(command::Seek{frame});
  tooltip(fmt::format("Go to {} (frame {})", clock_text(frame), with_commas(frame)));

  const auto share = static_cast<float>(span == 0 ? 1 : static_cast<double>(view.now.frame - view.first.frame) / span);
  const ImVec2 start = corner + ImVec2{radius, height / 2};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddLine(start, start + ImVec2{length, 0}, theme::hovered, radius / 1.5F);
  list.AddLine(start, start + ImVec2{length * share, 0}, theme::teal, radius / 1.5F);
  list.AddCircleFilled(start + ImVec2{length * share, 0}, radius, view.now < view.last ? theme::amber : theme::teal);
}

}  // namespace curio::ui
