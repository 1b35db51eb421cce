#include <imgui_internal.h>

#include "tests/interface/desktop.hpp"

namespace curio {
namespace {

TEST_CASE("a window that is out of sight draws nothing, and its program runs on") {
  Desktop desktop;
  desktop.open("316/life");
  SDL_HideWindow(desktop.window());
  const int drawn = ImGui::GetFrameCount();
  const u64 frame = desktop.shell.view().now.frame;
  desktop.post(event_of(SDL_MOUSEBUTTONUP));  // In a visible window, the next key would now wait for a frame.
  SDL_Event mute = event_of(SDL_KEYDOWN);
  mute.key.keysym = {SDL_SCANCODE_M, SDLK_m, KMOD_LCTRL, 0};
  desktop.post(mute);
  CHECK(desktop.shell.settings.muted);
  CHECK(desktop.loop_until([&] { return desktop.shell.view().now.frame > frame + 10; }));
  CHECK(ImGui::GetFrameCount() == drawn);
  SDL_ShowWindow(desktop.window());
  desktop.loop.turn();
  CHECK(ImGui::GetFrameCount() == drawn + 1);
}

TEST_CASE("the debugger's tabs have room for their names, from the smallest window on") {
  Desktop desktop;
  for (const char* program : {"srisc/wick", "ngaro/breakout"}) {
    desktop.open(program, /*debug=*/true);
    for (int width = 640; width < 1300; width += 30) {
      SDL_SetWindowSize(desktop.window(), width, 480);
      desktop.settle();
      int shown = 0;
      for (const ImGuiTabBar& bar : ImGui::GetCurrentContext()->TabBars.Buf) {
        if (bar.CurrFrameVisible != ImGui::GetFrameCount()) continue;
        INFO(program, " at ", width);
        const float menu_button = 1.5F * ImGui::CalcTextSize("x").x;
        CHECK(bar.WidthAllTabsIdeal + menu_button <= bar.BarRect.GetWidth());
        ++shown;
      }
      CHECK(shown == 5);
    }
  }
}

// ImGui's assertions end the process.
TEST_CASE("every screen can be drawn at any size") {
  Desktop desktop;
  SDL_SetWindowMinimumSize(desktop.window(), 1, 1);
  const auto sweep = [&] {
    const int drawn = ImGui::GetFrameCount();
    int sizes = 0;
    for (int length = 1; length < 420; length += length < 100 ? 7 : 23) {
      for (const Size size : {Size{640, length}, Size{length, 420}, Size{length, length}}) {
        SDL_SetWindowSize(desktop.window(), size.width, size.height);
        desktop.loop.turn();
        ++sizes;
      }
    }
    CHECK(ImGui::GetFrameCount() == drawn + sizes);
  };
  sweep();
  desktop.open("316/hello");
  sweep();
  desktop.open("nvp/notebook", /*debug=*/true);
  for (const float share : {0.0F, 0.5F, 1.0F}) {
    desktop.shell.settings.layout.fill(share);
    sweep();
  }
  desktop.shell.settings.hidden = {true, true, false, true, true, false};
  sweep();
  desktop.shell.stage.maximised_panel = Panel::Memory;
  sweep();
  for (const Dialog dialog : {Dialog::OpenProgram, Dialog::WhichMachine, Dialog::Slots, Dialog::Shortcuts}) {
    desktop.shell.overlays.open(dialog);
    sweep();
  }
}

}  // namespace
}  // namespace curio
