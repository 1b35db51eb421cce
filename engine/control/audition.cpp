#include "engine/control/audition.hpp"

namespace curio {

Audition::Audition(const Region& memory, size_t end, const GuestSound& sound, bool loops)
    : memory_(std::min(end, memory.size()), memory.unit_size()), address_(sound.address) {
  memory_.copy_in(0, {reinterpret_cast<const char*>(memory.bytes()), memory_.byte_size()});
  WorkMeter meter;
  const GuestBytes bytes(memory_, meter);
  if (sound.sample) {
    check_sample(bytes, address_);
    chip_.sample_voices.play_on(0, address_, /*volume=*/100, /*pitch=*/0, loops);
  } else if (loops) {
    chip_.play_music(checked_tune(bytes, meter, address_));
  } else {
    chip_.play_effect(checked_tune(bytes, meter, address_), /*transposition=*/0);
  }
}

std::optional<Chord> Audition::next_frame() {
  if (!chip_.is_busy()) return std::nullopt;
  return chip_.advance(memory_, /*tone=*/0, /*frames=*/1);
}

}  // namespace curio
