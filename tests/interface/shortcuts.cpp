// Each shortcut that the menus and the manual name is the key that works.

#include <regex>
#include <set>

#include "frontend/window/shell/actions.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

/// Returns what happens when a user presses the keys that a label such as "Ctrl+Shift+F11" names.
std::optional<Action> action_of_label(std::string_view label) {
  SDL_Keysym key{};
  for (std::string_view word = take_until(label, "+"); !word.empty(); word = take_until(label, "+")) {
    if (word == "Ctrl") key.mod |= KMOD_LCTRL;
    if (word == "Shift") key.mod |= KMOD_LSHIFT;
    if (word == "Alt") key.mod |= KMOD_LALT;
    key.sym = word == "Enter" ? SDL_Keycode{SDLK_RETURN} : SDL_GetKeyFromName(std::string(word).c_str());
  }
  return action_for(key);
}

TEST_CASE("a shortcut is shown with all its modifiers") {
  CHECK(shortcut_of(Action::RunOrPause) == "F5");
  CHECK(shortcut_of(Action::Reset) == "Ctrl+R");
  CHECK(shortcut_of(Action::StepBackOut) == "Ctrl+Shift+F11");
}

TEST_CASE("the keys that a menu shows for an action do that action") {
  for (size_t index = 0; index < actions.size(); ++index) {
    const auto action = static_cast<Action>(index);
    INFO(std::string(info_of(action).label));
    CHECK((shortcut_of(action).empty() || action_of_label(shortcut_of(action)) == action));
  }
}

TEST_CASE("the manual names every shortcut, and no other") {
  std::string manual;
  for (const char* page : {"debugger", "history", "window"})
    manual += contents_of(project_path(fmt::format("docs/{}.md", page)));
  const std::regex shortcut(R"(((Ctrl|Shift|Alt)\+)+(Enter|Insert|[A-Z]\d*)\b|\bF\d\d?\b)");
  std::set<Action> named;
  for (std::sregex_iterator match(manual.begin(), manual.end(), shortcut); match != std::sregex_iterator(); ++match) {
    const std::optional<Action> action = action_of_label(match->str());
    CHECK_MESSAGE(action, match->str());
    if (action) named.insert(*action);
  }
  for (size_t index = 0; index < actions.size(); ++index)
    CHECK_MESSAGE((actions[index].key == SDLK_UNKNOWN || named.contains(static_cast<Action>(index))),
                  std::string(actions[index].label));
}

}  // namespace
}  // namespace curio
