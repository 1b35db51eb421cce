// The Card panel's tabs for sound: Voices and Sounds. They may be drawn only for a machine that has the card.
#pragma once

#include "engine/hardware/sound/guest_sounds.hpp"
#include "frontend/window/panels/inspector.hpp"

namespace curio {

class SoundPanel {
 public:
  /// Draws what each voice plays, and whether that is music, an effect, a single note or a sample.
  void draw_voices(Inspector& inspector);
  /// Lists the program's tunes and samples, each with buttons that play it without touching the machine.
  void draw_list(Inspector& inspector);

 private:
  void find_sounds_of(const Inspector& inspector);

  std::weak_ptr<const Program> listed_;  ///< The program that `sounds_` belong to.
  std::vector<GuestSound> sounds_;
};

}  // namespace curio
