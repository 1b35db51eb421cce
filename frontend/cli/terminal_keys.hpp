#pragma once

#include <string_view>
#include <vector>

#include "engine/hardware/machine/input.hpp"

namespace curio {

/// What a terminal's bytes mean to a guest: its arrows tap the pad, and the rest is typed.
std::vector<InputEvent> events_for_keys(std::string_view typed);

}  // namespace curio
