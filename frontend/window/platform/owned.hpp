// A unique_ptr for the objects of SDL and ImGui.
#pragma once

#include <memory>

namespace curio {

/// `destroy` is the library's function that frees a `T`.
template <class T, auto destroy>
using Owned = std::unique_ptr<T, std::integral_constant<decltype(destroy), destroy>>;

}  // namespace curio
