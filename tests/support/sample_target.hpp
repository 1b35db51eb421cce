// The fuzz target for WAV and Ogg Vorbis files.
#pragma once

#include "tests/support/fuzz_targets.hpp"

namespace curio {

FuzzTarget sample_target();

}  // namespace curio
