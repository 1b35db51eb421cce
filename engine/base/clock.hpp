// The host's clock, for pacing and time-outs. A machine's own time is in engine/hardware/machine/time.hpp.
#pragma once

#include <chrono>

namespace curio {

using Clock = std::chrono::steady_clock;

}  // namespace curio
