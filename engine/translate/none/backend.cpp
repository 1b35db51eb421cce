#include "engine/translate/backend.hpp"

namespace curio {

// Built in place of a real back end where there is no asmjit, or the host is not x86-64.
// NOLINTNEXTLINE(performance-unnecessary-value-param): a real one keeps it.
std::unique_ptr<Backend> Backend::create(Surroundings /*surroundings*/, size_t /*capacity*/) { return nullptr; }

}  // namespace curio
