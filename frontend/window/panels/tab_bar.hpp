// The tabs of a debugger's tile, which take shorter names when the tile is narrow.
#pragma once

#include <functional>

#include "frontend/window/panels/widgets.hpp"

namespace curio::ui {

/// A bar of tabs that is ended with its scope. It leaves room for the tile's menu, by shortening names from the right.
class TabBar {
 public:
  struct Name {
    const char* whole;
    const char* brief = whole;
  };

  explicit TabBar(const char* id);
  TabBar(const TabBar&) = delete;
  TabBar& operator=(const TabBar&) = delete;
  ~TabBar();

  /// Adds a tab, and draws its contents if it is in front. With `select`, it comes to the front.
  void tab(Name name, bool select, const std::function<void()>& contents);
  void tab(Name name, const std::function<void()>& contents) { tab(name, false, contents); }

 private:
  // A bar knows all its tabs only at its end, so it goes by the sums from the last frame, which ImGui keeps.
  ImGuiID whole_key_;
  ImGuiID brief_key_;
  float whole_width_ = 0;  ///< What the tabs so far take with their whole names and the tight padding.
  float brief_width_ = 0;
  float spare_width_;  ///< What would be left if all further names were brief.
  ImVec2 padding_;
  bool is_open_;
};

}  // namespace curio::ui
