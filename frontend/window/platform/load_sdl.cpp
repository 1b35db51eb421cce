#include "frontend/window/platform/load_sdl.hpp"

#include "engine/base/error.hpp"
#include "engine/host/shared_library.hpp"

namespace curio {

#ifdef CURIO_LATE_SDL
struct SdlFunction {
  void* address;
  const char* name;
};
extern "C" SdlFunction curio_sdl_functions[];  // NOLINT(modernize-avoid-c-arrays): its length is not known here.

void load_sdl() try {
  const SharedLibrary library("libSDL2-2.0.so.0");
  for (SdlFunction* function = curio_sdl_functions; function->name != nullptr; ++function)
    function->address = library.symbol(function->name);
} catch (const Error& cause) {
  throw Error("the window needs SDL2 ({}); --headless runs a program without it", cause.what());
}
#else
void load_sdl() {}
#endif

}  // namespace curio
