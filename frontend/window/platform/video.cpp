#include "frontend/window/platform/video.hpp"

#include <SDL.h>

#include "engine/base/error.hpp"
#include "engine/host/shared_library.hpp"
#include "engine/host/user_folders.hpp"
#include "frontend/window/platform/wayland_link.hpp"

namespace curio {
namespace {

bool is_set(const char* variable) { return !environment_variable(variable).empty(); }

bool wayland_would_crash() {
  SDL_version version;
  SDL_GetVersion(&version);
  if (version.minor < 26 || version.minor >= 30) return false;
  const WaylandLink link;
  return link.is_open() && !link.has_seat();
}

bool has_library(const char* name) { return SharedLibrary::find(name).has_value(); }

// Under Wayland, SDL draws only with OpenGL or OpenGL ES, and it crashes if it tries one that is not installed.
void choose_wayland_renderer() {
  const bool has_opengl = has_library("libGL.so.1");
  if (!has_library("libEGL.so.1") || (!has_opengl && !has_library("libGLESv2.so.2")))
    Video::fail("Wayland needs libEGL, and libGL or libGLESv2");
  if (!has_opengl) SDL_SetHint(SDL_HINT_RENDER_DRIVER, "opengles2");
}

bool start_with(const std::string& drivers) {
  if (drivers.find("wayland") != std::string::npos && wayland_would_crash())
    Video::fail("the Wayland compositor has no keyboard or mouse, which makes SDL 2.26 and 2.28 crash");
  SDL_SetHint(SDL_HINT_VIDEODRIVER, drivers.c_str());
  return SDL_Init(SDL_INIT_VIDEO) == 0;
}

}  // namespace

bool Video::is_configured() { return is_set("SDL_VIDEODRIVER") || is_set("DISPLAY") || is_set("WAYLAND_DISPLAY"); }

void Video::fail(std::string_view cause) {
  throw Error("there is no display to open a window on ({}); --headless runs a program without one", cause);
}

Video::Video() {
  if (!is_configured()) fail("DISPLAY is not set");
  SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
  SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
  // Left to itself, SDL falls back on a driver that shows nothing.
  const bool started = is_set("SDL_VIDEODRIVER")
                           ? start_with(environment_variable("SDL_VIDEODRIVER"))
                           : start_with("x11") || (is_set("WAYLAND_DISPLAY") && start_with("wayland"));
  if (!started) fail(SDL_GetError());
  if (SDL_GetCurrentVideoDriver() == std::string_view("wayland")) choose_wayland_renderer();
}

Video::~Video() { SDL_Quit(); }

}  // namespace curio
