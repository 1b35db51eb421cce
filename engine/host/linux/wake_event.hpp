// What a WakeEvent holds on Linux, for code that polls it together with other descriptors.
#pragma once

#include "engine/host/linux/descriptor.hpp"
#include "engine/host/wake_event.hpp"

namespace curio {

struct WakeEvent::Native {
  Descriptor counter;  ///< An eventfd, which is readable once the event has been notified.
};

}  // namespace curio
