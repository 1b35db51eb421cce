// Takes the place of the decoders in a build that only plays ROMs.

#include "engine/toolchain/content/sound_file.hpp"

#include "engine/base/error.hpp"

namespace curio {

SoundFile read_sound_file(std::string_view /*bytes*/) { throw Error("this build of Curio cannot read sound files"); }

}  // namespace curio
