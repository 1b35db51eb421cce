// Built in place of a real back end where there is no asmjit, or the host is not x86-64.

#include "engine/translate/backend.hpp"

namespace curio {

// NOLINTNEXTLINE(performance-unnecessary-value-param): a real back end keeps the argument.
std::unique_ptr<Backend> Backend::create(Config /*config*/, size_t /*capacity*/) { return nullptr; }

}  // namespace curio
