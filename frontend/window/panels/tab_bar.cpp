#include "frontend/window/panels/tab_bar.hpp"

namespace curio::ui {
namespace {

float tight_padding() { return ImGui::GetStyle().FramePadding.x / 3; }

}  // namespace

TabBar::TabBar(const char* id) : needed_width_key_(ImGui::GetID(id)), padding_(ImGui::GetStyle().FramePadding) {
  const float room = ImGui::GetContentRegionAvail().x - columns(2);
  const float needed = ImGui::GetStateStorage()->GetFloat(needed_width_key_);
  is_brief_ = needed > room;
  if (needed + columns(6) > room) padding_.x = tight_padding();
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, padding_);
  is_open_ = ImGui::BeginTabBar(id);
  ImGui::PopStyleVar();
}

TabBar::~TabBar() {
  if (!is_open_) return;
  ImGui::EndTabBar();
  ImGui::GetStateStorage()->SetFloat(needed_width_key_, needed_width_);
}

void TabBar::tab(Name name, bool select, const std::function<void()>& contents) {
  if (!is_open_) return;
  needed_width_ += ImGui::CalcTextSize(name.whole).x + 2 * tight_padding() + ImGui::GetStyle().ItemInnerSpacing.x;
  const std::string label = fmt::format("{}###{}", is_brief_ ? name.brief : name.whole, name.whole);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, padding_);
  const bool is_in_front = ImGui::BeginTabItem(label.c_str(), nullptr, select ? ImGuiTabItemFlags_SetSelected : 0);
  ImGui::PopStyleVar();
  if (is_brief_ && name.brief != name.whole) tooltip(name.whole);
  if (!is_in_front) return;
  {
    const Child body(name.whole);
    contents();
  }
  ImGui::EndTabItem();
}

}  // namespace curio::ui
