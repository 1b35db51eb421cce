#include "engine/host/shared_library.hpp"

#include "engine/base/error.hpp"

namespace curio {

std::optional<SharedLibrary> SharedLibrary::find(const char* name) try {
  return SharedLibrary(name);
} catch (const Error&) {
  return std::nullopt;
}

}  // namespace curio
