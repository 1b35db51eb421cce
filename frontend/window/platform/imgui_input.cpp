#include "frontend/window/platform/imgui_input.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <utility>

#include "frontend/window/platform/keys.hpp"

namespace curio {
namespace {

/// The keys that text fields and dialogs ask for.
constexpr auto interface_keys = std::to_array<std::pair<SDL_Keycode, ImGuiKey>>({
    {SDLK_TAB, ImGuiKey_Tab},
    {SDLK_LEFT, ImGuiKey_LeftArrow},
    {SDLK_RIGHT, ImGuiKey_RightArrow},
    {SDLK_UP, ImGuiKey_UpArrow},
    {SDLK_DOWN, ImGuiKey_DownArrow},
    {SDLK_PAGEUP, ImGuiKey_PageUp},
    {SDLK_PAGEDOWN, ImGuiKey_PageDown},
    {SDLK_HOME, ImGuiKey_Home},
    {SDLK_END, ImGuiKey_End},
    {SDLK_INSERT, ImGuiKey_Insert},
    {SDLK_DELETE, ImGuiKey_Delete},
    {SDLK_BACKSPACE, ImGuiKey_Backspace},
    {SDLK_SPACE, ImGuiKey_Space},
    {SDLK_RETURN, ImGuiKey_Enter},
    {SDLK_ESCAPE, ImGuiKey_Escape},
    {SDLK_a, ImGuiKey_A},
    {SDLK_c, ImGuiKey_C},
    {SDLK_v, ImGuiKey_V},
    {SDLK_x, ImGuiKey_X},
    {SDLK_y, ImGuiKey_Y},
    {SDLK_z, ImGuiKey_Z},
});

SDL_SystemCursor system_cursor_for(ImGuiMouseCursor shape) {
  switch (shape) {
    case ImGuiMouseCursor_TextInput: return SDL_SYSTEM_CURSOR_IBEAM;
    case ImGuiMouseCursor_ResizeEW: return SDL_SYSTEM_CURSOR_SIZEWE;
    case ImGuiMouseCursor_ResizeNS: return SDL_SYSTEM_CURSOR_SIZENS;
    default: return SDL_SYSTEM_CURSOR_ARROW;
  }
}

}  // namespace

ImguiInput::ImguiInput() {
  ImGuiIO& io = ImGui::GetIO();
  io.BackendFlags |= ImGuiBackendFlags_HasMouseCursors;
  imgui::prepare_input(io);
  imgui::use_clipboard_of(*this);
}

bool ImguiInput::must_wait(const SDL_Event& event) const {
  // A field ignores text in the frame in which it gets the focus.
  const bool moves_focus = ImGui::GetCurrentContext()->NavMoveSubmitted;
  switch (event.type) {
    case SDL_KEYDOWN: return fed_.press || fed_.typing || moves_focus;
    case SDL_TEXTINPUT: return fed_.press || moves_focus;
    case SDL_MOUSEBUTTONDOWN: return fed_.press || fed_.motion;
    case SDL_KEYUP:
    case SDL_MOUSEBUTTONUP:
    case SDL_MOUSEMOTION: return fed_.press;
    default: return false;
  }
}

void ImguiInput::feed(const SDL_Event& event) {
  switch (event.type) {
    case SDL_KEYDOWN:
    case SDL_KEYUP: return feed_key(event.key);
    case SDL_TEXTINPUT: fed_.typing = true; return ImGui::GetIO().AddInputCharactersUTF8(event.text.text);
    case SDL_MOUSEMOTION:
      fed_.motion = true;
      pointer_ = Point{event.motion.x, event.motion.y};
      break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP: return feed_button(event.button);
    case SDL_MOUSEWHEEL:
      fed_.press = true;
      fed_.wheel.x -= static_cast<float>(event.wheel.x);
      fed_.wheel.y += static_cast<float>(event.wheel.y);
      break;
    case SDL_WINDOWEVENT:
      if (event.window.event == SDL_WINDOWEVENT_FOCUS_LOST) buttons_ = {};
      if (event.window.event == SDL_WINDOWEVENT_LEAVE && !holds_button()) pointer_.reset();
      break;
    default: break;
  }
}

void ImguiInput::feed_key(const SDL_KeyboardEvent& event) {
  if (event.type == SDL_KEYUP) {
    fed_.typing = keys_.erase(event.keysym.scancode) != 0 || fed_.typing;
    return;
  }
  fed_.press = true;
  const SDL_Keycode meant = meaning_of(event.keysym);
  for (const auto& [meaning, key] : interface_keys) {
    if (meaning == meant) keys_[event.keysym.scancode] = key;
  }
}

void ImguiInput::feed_button(const SDL_MouseButtonEvent& event) {
  constexpr std::array<u8, 3> order{SDL_BUTTON_LEFT, SDL_BUTTON_RIGHT, SDL_BUTTON_MIDDLE};
  fed_.press = true;
  for (size_t index = 0; index < order.size(); ++index) {
    if (order[index] == event.button) buttons_[index] = event.type == SDL_MOUSEBUTTONDOWN;
  }
}

void ImguiInput::begin_frame() {
  ImGuiIO& io = ImGui::GetIO();
  const auto now = std::chrono::steady_clock::now();
  io.DeltaTime = std::max(std::chrono::duration<float>(now - std::exchange(last_frame_, now)).count(), 1e-6F);
  imgui::set_modifiers(io, {holds_ctrl(), (modifiers_ & KMOD_SHIFT) != 0, (modifiers_ & KMOD_LALT) != 0});
  for (const auto& entry : interface_keys) {
    const auto means_it = [&](const auto& held) { return held.second == entry.second; };
    imgui::set_key(io, entry.second, std::ranges::any_of(keys_, means_it));
  }
  const ImVec2 pointer =
      pointer_ ? ImVec2{static_cast<float>(pointer_->x), static_cast<float>(pointer_->y)} : ImVec2{-FLT_MAX, -FLT_MAX};
  imgui::set_mouse(io, pointer, buttons_, fed_.wheel);
  fed_ = {};
  shape_pointer();
}

void ImguiInput::shape_pointer() {
  if (std::exchange(shape_, ImGui::GetMouseCursor()) == ImGui::GetMouseCursor()) return;
  Owned<SDL_Cursor, SDL_FreeCursor> cursor(SDL_CreateSystemCursor(system_cursor_for(shape_)));
  SDL_SetCursor(cursor.get());
  cursor_ = std::move(cursor);
}

const char* ImguiInput::read_clipboard() {
  clipboard_.reset(SDL_GetClipboardText());
  return clipboard_.get();
}

}  // namespace curio
