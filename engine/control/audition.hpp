// Plays one of a program's tunes or samples for the debugger, on a sound chip and a copy of memory of its own.
#pragma once

#include "engine/hardware/sound/guest_sounds.hpp"

namespace curio {

class Audition {
 public:
  /// Copies the first `end` units of memory. Throws an Error unless the sound can be played from them. With `loops`, a
  /// tune plays as music, and otherwise as an effect.
  Audition(const Region& memory, size_t end, const GuestSound& sound, bool loops);

  /// Returns nothing once the sound has ended.
  std::optional<Chord> next_frame();
  u32 address() const { return address_; }

 private:
  Region memory_;
  u32 address_;
  SoundChip chip_;
};

}  // namespace curio
