// Turns the bytes that a terminal sends into a guest's input events.
#pragma once

#include <string_view>
#include <vector>

#include "engine/hardware/machine/input.hpp"

namespace curio {

/// The arrow keys tap the pad, and all other bytes are typed.
std::vector<InputEvent> events_for_keys(std::string_view typed);

}  // namespace curio
