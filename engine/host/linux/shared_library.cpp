#include "engine/host/shared_library.hpp"

#include <dlfcn.h>

#include "engine/base/error.hpp"

namespace curio {

SharedLibrary::SharedLibrary(const char* name) : handle_(::dlopen(name, RTLD_NOW)) {
  if (handle_ == nullptr) throw Error("{}", ::dlerror());
}

void* SharedLibrary::symbol(const char* name) const { return ::dlsym(handle_, name); }

}  // namespace curio
