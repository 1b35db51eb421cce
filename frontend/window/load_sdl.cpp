#include "frontend/window/load_sdl.hpp"

#include <dlfcn.h>

#include "engine/base/error.hpp"

namespace curio {

#ifdef CURIO_LATE_SDL
struct SdlFunction {
  void* address;
  const char* name;
};
extern "C" SdlFunction curio_sdl_functions[];  // NOLINT(modernize-avoid-c-arrays): its length is not known here.

void load_sdl() {
  void* const library = ::dlopen("libSDL2-2.0.so.0", RTLD_NOW);
  if (library == nullptr) throw Error("the window needs SDL2 ({}); --headless runs a program without it", ::dlerror());
  for (SdlFunction* function = curio_sdl_functions; function->name != nullptr; ++function)
    function->address = ::dlsym(library, function->name);
}
#else
void load_sdl() {}
#endif

}  // namespace curio
