#include "frontend/window/panels/tab_bar.hpp"

namespace curio::ui {
namespace {

float tight_padding() { return ImGui::GetStyle().FramePadding.x / 3; }

float width_of_tab(const char* name) {
  return ImGui::CalcTextSize(name).x + 2 * tight_padding() + ImGui::GetStyle().ItemInnerSpacing.x;
}

}  // namespace

TabBar::TabBar(const char* id)
    : whole_key_(ImGui::GetID(id)), brief_key_(whole_key_ + 1), padding_(ImGui::GetStyle().FramePadding) {
  const float menu_width = columns(2);
  const float usual_padding_adds = columns(6);  // This is about right for a bar of four tabs.
  const float room = ImGui::GetContentRegionAvail().x - menu_width;
  spare_width_ = room - ImGui::GetStateStorage()->GetFloat(brief_key_);
  if (ImGui::GetStateStorage()->GetFloat(whole_key_) + usual_padding_adds > room) padding_.x = tight_padding();
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, padding_);
  is_open_ = ImGui::BeginTabBar(id);
  ImGui::PopStyleVar();
}

TabBar::~TabBar() {
  if (!is_open_) return;
  ImGui::EndTabBar();
  ImGui::GetStateStorage()->SetFloat(whole_key_, whole_width_);
  ImGui::GetStateStorage()->SetFloat(brief_key_, brief_width_);
}

void TabBar::tab(Name name, bool select, const std::function<void()>& contents) {
  if (!is_open_) return;
  whole_width_ += width_of_tab(name.whole);
  brief_width_ += width_of_tab(name.brief);
  spare_width_ -= width_of_tab(name.whole) - width_of_tab(name.brief);
  const bool is_brief = spare_width_ < 0 && name.brief != name.whole;
  const std::string label = fmt::format("{}###{}", is_brief ? name.brief : name.whole, name.whole);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, padding_);
  const bool is_in_front = ImGui::BeginTabItem(label.c_str(), nullptr, select ? ImGuiTabItemFlags_SetSelected : 0);
  ImGui::PopStyleVar();
  if (is_brief) tooltip(name.whole);
  if (!is_in_front) return;
  {
    const Child body(name.whole);
    contents();
  }
  ImGui::EndTabItem();
}

}  // namespace curio::ui
