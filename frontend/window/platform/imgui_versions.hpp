// All that differs between the versions of Dear ImGui, from 1.86 to 1.91. No other file asks which version it has.
#pragma once

#include <SDL.h>
#include <imgui.h>

#include <array>

namespace curio::imgui {

struct Modifiers {
  bool ctrl = false;
  bool shift = false;
  bool alt = false;
};

/// Whether the left, the right and the middle button are down.
using MouseButtons = std::array<bool, 3>;

#if IMGUI_VERSION_NUM < 18700
// Input is a set of fields, and the program chooses a number for each key.
inline void prepare_input(ImGuiIO& io) {
  for (int key = 0; key < ImGuiKey_COUNT; ++key) io.KeyMap[key] = key;
}
inline void set_key(ImGuiIO& io, ImGuiKey key, bool down) { io.KeysDown[key] = down; }
inline void set_mouse(ImGuiIO& io, ImVec2 pointer, MouseButtons buttons, ImVec2 wheel) {
  io.MousePos = pointer;
  for (size_t button = 0; button < buttons.size(); ++button) io.MouseDown[button] = buttons[button];
  io.MouseWheelH = wheel.x;
  io.MouseWheel = wheel.y;
}
#else
// Input is a queue. ImGui would spread it over several frames, which the window may never draw.
inline void prepare_input(ImGuiIO& io) { io.ConfigInputTrickleEventQueue = false; }
inline void set_key(ImGuiIO& io, ImGuiKey key, bool down) { io.AddKeyEvent(key, down); }
inline void set_mouse(ImGuiIO& io, ImVec2 pointer, MouseButtons buttons, ImVec2 wheel) {
  io.AddMousePosEvent(pointer.x, pointer.y);
  for (size_t button = 0; button < buttons.size(); ++button)
    io.AddMouseButtonEvent(static_cast<int>(button), buttons[button]);
  io.AddMouseWheelEvent(wheel.x, wheel.y);
}
#endif

inline void set_modifiers(ImGuiIO& io, Modifiers held) {
#if IMGUI_VERSION_NUM < 18700
  io.KeyCtrl = held.ctrl;
  io.KeyShift = held.shift;
  io.KeyAlt = held.alt;
#elif IMGUI_VERSION_NUM < 18900
  io.AddKeyEvent(ImGuiKey_ModCtrl, held.ctrl);
  io.AddKeyEvent(ImGuiKey_ModShift, held.shift);
  io.AddKeyEvent(ImGuiKey_ModAlt, held.alt);
#else
  io.AddKeyEvent(ImGuiMod_Ctrl, held.ctrl);
  io.AddKeyEvent(ImGuiMod_Shift, held.shift);
  io.AddKeyEvent(ImGuiMod_Alt, held.alt);
#endif
}

/// Lets text fields call `read_clipboard` and `write_clipboard` of `owner`.
template <class Owner>
void use_clipboard_of(Owner& owner) {
#if IMGUI_VERSION_NUM < 19103
  ImGuiIO& io = ImGui::GetIO();
  io.ClipboardUserData = &owner;
  io.GetClipboardTextFn = [](void* data) { return static_cast<Owner*>(data)->read_clipboard(); };
  io.SetClipboardTextFn = [](void* /*data*/, const char* text) { Owner::write_clipboard(text); };
#else
  ImGuiPlatformIO& io = ImGui::GetPlatformIO();
  io.Platform_ClipboardUserData = &owner;
  io.Platform_GetClipboardTextFn = [](ImGuiContext* /*context*/) {
    return static_cast<Owner*>(ImGui::GetPlatformIO().Platform_ClipboardUserData)->read_clipboard();
  };
  io.Platform_SetClipboardTextFn = [](ImGuiContext* /*context*/, const char* text) { Owner::write_clipboard(text); };
#endif
}

inline void begin_child(const char* id, ImVec2 size, bool padded, ImGuiWindowFlags flags) {
#if IMGUI_VERSION_NUM < 19000
  ImGui::BeginChild(id, size, false, flags | (padded ? ImGuiWindowFlags_AlwaysUseWindowPadding : 0));
#else
  ImGui::BeginChild(id, size, padded ? ImGuiChildFlags_AlwaysUseWindowPadding : ImGuiChildFlags_None, flags);
#endif
}

// A texture's name is a pointer before 1.91.4, and a number since.
inline ImTextureID name_of(SDL_Texture* texture) { return reinterpret_cast<ImTextureID>(texture); }
inline SDL_Texture* texture_named(ImTextureID name) {
  return reinterpret_cast<SDL_Texture*>(name);  // NOLINT(performance-no-int-to-ptr)
}

#if IMGUI_VERSION_NUM < 19090
constexpr ImGuiCol selected_tab = ImGuiCol_TabActive;
constexpr ImGuiCol dimmed_tab = ImGuiCol_TabUnfocused;
constexpr ImGuiCol dimmed_selected_tab = ImGuiCol_TabUnfocusedActive;
#else
constexpr ImGuiCol selected_tab = ImGuiCol_TabSelected;
constexpr ImGuiCol dimmed_tab = ImGuiCol_TabDimmed;
constexpr ImGuiCol dimmed_selected_tab = ImGuiCol_TabDimmedSelected;
#endif

#if IMGUI_VERSION_NUM < 19100
constexpr ImGuiSelectableFlags keeps_popup_open = ImGuiSelectableFlags_DontClosePopups;
#else
constexpr ImGuiSelectableFlags keeps_popup_open = ImGuiSelectableFlags_NoAutoClosePopups;
#endif

#if IMGUI_VERSION_NUM < 19140
constexpr ImGuiCol keyboard_cursor = ImGuiCol_NavHighlight;
#else
constexpr ImGuiCol keyboard_cursor = ImGuiCol_NavCursor;
#endif

}  // namespace curio::imgui
