// The tabs of a debugger's tile, which take shorter names when the tile is narrow.
#pragma once

#include <functional>

#include "frontend/window/panels/widgets.hpp"

namespace curio::ui {

/// A bar of tabs that is ended with its scope. It leaves room on its right for the tile's menu.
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
  /// The room that the whole names take with the tight padding.
  float needed_width_ = 0;
  ImGuiID needed_width_key_;  ///< A bar knows its tabs only at its end, so it goes by the width from the last frame.
  bool is_brief_;
  ImVec2 padding_;
  bool is_open_;
};

}  // namespace curio::ui
