#include "frontend/window/shell/actions.hpp"

#include "frontend/window/platform/keys.hpp"

namespace curio {

std::string shortcut_of(Action action) {
  const ActionInfo& info = info_of(action);
  if (info.key == SDLK_UNKNOWN) return "";
  std::string held;
  if ((info.modifiers & ActionInfo::Ctrl) != 0) held += "Ctrl+";
  if ((info.modifiers & ActionInfo::Shift) != 0) held += "Shift+";
  if ((info.modifiers & ActionInfo::Alt) != 0) held += "Alt+";
  return held + (info.key == SDLK_RETURN ? "Enter" : SDL_GetKeyName(info.key));
}

std::optional<Action> action_for(const SDL_Keysym& key) {
  const int modifiers = ((key.mod & KMOD_CTRL) != 0 ? ActionInfo::Ctrl : 0) |
                        ((key.mod & KMOD_SHIFT) != 0 ? ActionInfo::Shift : 0) |
                        ((key.mod & KMOD_LALT) != 0 ? ActionInfo::Alt : 0);
  const SDL_Keycode code = meaning_of(key);
  if (code == SDLK_PAUSE) return Action::RunOrPause;
  if (code == SDLK_INSERT && modifiers == ActionInfo::Shift) return Action::Paste;
  for (size_t index = 0; index < actions.size() && code != SDLK_UNKNOWN; ++index) {
    if (actions[index].key == code && actions[index].modifiers == modifiers) return static_cast<Action>(index);
  }
  return std::nullopt;
}

}  // namespace curio
