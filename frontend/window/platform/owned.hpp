#pragma once

#include <memory>

namespace curio {

/// Owns something of SDL's or ImGui's.
template <class T, auto destroy>
using Owned = std::unique_ptr<T, std::integral_constant<decltype(destroy), destroy>>;

}  // namespace curio
