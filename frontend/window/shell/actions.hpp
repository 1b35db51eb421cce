// The actions that menus, buttons and shortcuts stand for, with their labels and keys.
#pragma once

#include <SDL.h>

#include <array>
#include <optional>
#include <string>

#include "engine/base/numbers.hpp"

namespace curio {

/// The menus list ranges of these, so the order matters.
enum class Action : u8 {
  Launcher,
  New,
  Open,
  Edit,
  CopySources,
  ExportPage,
  ExportCartridge,
  PlayInRetroArch,
  Quit,  //
  RunOrPause,
  Reset,
  FastForward,
  Rewind,
  Paste,
  ReplayOnSave,  //
  SaveState,
  LoadState,
  Slots,
  UndoState,
  OpenState,
  Screenshot,
  Animation,
  SaveRecording,
  PlayRecording,  //
  FullScreen,
  Fitted,
  Mute,
  Players,
  Shortcuts,  //
  Debugger,
  Step,
  StepOver,
  StepOut,
  RunToCursor,
  NextFrame,
  StepBack,
  StepBackOver,
  StepBackOut,
  ReverseContinue,
  BackToOwnCode,
  ToggleBreakpoint,
  Find,
  ResetLayout,
};

struct ActionInfo {
  enum Modifier : u8 { Plain = 0, Ctrl = 1, Shift = 2, Alt = 4 };
  const char* label = nullptr;
  SDL_Keycode key = SDLK_UNKNOWN;
  u8 modifiers = Plain;
};

/// This table is indexed by Action. No shortcut is a key that types, so the guest gets all of those.
constexpr auto actions = std::to_array<ActionInfo>({
    {"Launcher", SDLK_l, ActionInfo::Ctrl},
    {"New...", SDLK_n, ActionInfo::Ctrl},
    {"Open...", SDLK_o, ActionInfo::Ctrl},
    {"Edit the source", SDLK_e, ActionInfo::Ctrl},
    {"Copy the sources..."},
    {"Export a web page..."},
    {"Export a cartridge..."},
    {"Play in RetroArch"},
    {"Quit", SDLK_q, ActionInfo::Ctrl},
    {"Run or pause", SDLK_F5},
    {"Reset", SDLK_r, ActionInfo::Ctrl},
    {"Fast-forward (hold)", SDLK_F7},
    {"Rewind (hold)", SDLK_F6},
    {"Type the clipboard", SDLK_v, ActionInfo::Ctrl},
    {"Keep my place on save"},
    {"Save state", SDLK_F2},
    {"Load state", SDLK_F4},
    {"Slots...", SDLK_F3},
    {"Undo a load, save or reset", SDLK_z, ActionInfo::Ctrl},
    {"Load a state file..."},
    {"Save a screenshot", SDLK_F8},
    {"Save a GIF of 10 s", SDLK_F8, ActionInfo::Shift},
    {"Save a recording", SDLK_F8, ActionInfo::Ctrl},
    {"Play a recording..."},
    {"Full screen", SDLK_RETURN, ActionInfo::Alt},
    {"Fit to the window"},
    {"Mute", SDLK_m, ActionInfo::Ctrl},
    {"Keys and controllers..."},
    {"Shortcuts", SDLK_F1},
    {"Debugger", SDLK_F12},
    {"Step", SDLK_F11},
    {"Step over", SDLK_F10},
    {"Step out", SDLK_F11, ActionInfo::Shift},
    {"Run to cursor", SDLK_F10, ActionInfo::Shift},
    {"Next frame", SDLK_F5, ActionInfo::Shift},
    {"Step back", SDLK_F11, ActionInfo::Ctrl},
    {"Step back over", SDLK_F10, ActionInfo::Ctrl},
    {"Step back out", SDLK_F11, ActionInfo::Ctrl | ActionInfo::Shift},
    {"Run backwards", SDLK_F5, ActionInfo::Ctrl},
    {"Back to my last line", SDLK_b, ActionInfo::Ctrl},
    {"Toggle breakpoint", SDLK_F9},
    {"Find in the sources", SDLK_f, ActionInfo::Ctrl},
    {"Reset the layout"},
});

constexpr const ActionInfo& info_of(Action action) { return actions[static_cast<size_t>(action)]; }

/// Returns an action's shortcut, such as "Ctrl+O", or an empty text if it has none.
std::string shortcut_of(Action action);
std::optional<Action> action_for(const SDL_Keysym& key);

}  // namespace curio
