// Checks the tunes and samples in a guest's memory, and finds all that are there.
#pragma once

#include "engine/hardware/machine/guest_bytes.hpp"
#include "engine/hardware/sound/sound_chip.hpp"

namespace curio {

/// These throw an Error that says what is wrong, unless the card can play what lies at the address.
SoundChip::Tune checked_tune(const GuestBytes& bytes, WorkMeter& meter, u32 address);
void check_sample(const GuestBytes& bytes, u32 address);

struct GuestSound {
  u32 address = 0;
  std::optional<Sample> sample{};  ///< Nothing for a tune.
  u32 voices = 1;
};

/// Returns the tunes and samples that start below `end`, in order. They are told by their bytes, so they need no names.
std::vector<GuestSound> find_sounds(Region& memory, size_t end);

}  // namespace curio
