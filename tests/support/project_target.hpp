// The fuzz target for curio.toml.
#pragma once

#include "tests/support/fuzz_targets.hpp"

namespace curio {

FuzzTarget project_target();

}  // namespace curio
