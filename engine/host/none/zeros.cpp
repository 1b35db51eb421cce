// Linked in place of engine/host/ where there is no operating system to ask.
#include "engine/base/zeros.hpp"

namespace curio {

Zeros make_zeros(size_t size) { return zeros_on_heap(size); }

}  // namespace curio
