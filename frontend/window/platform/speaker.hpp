#pragma once

#include <SDL.h>

#include <atomic>

#include "engine/devices/tone.hpp"

namespace curio {

/// Plays the card's tone. The device is opened at the first note, and without one there is only silence.
class Speaker {
 public:
  Speaker() = default;
  Speaker(const Speaker&) = delete;
  Speaker& operator=(const Speaker&) = delete;
  ~Speaker();

  void play(u32 note, float volume);

 private:
  void open();

  SDL_AudioDeviceID device_ = 0;
  bool tried_ = false;
  std::atomic<u32> note_ = 0;
  std::atomic<float> volume_ = 0;
  ToneGenerator generator_;  ///< The audio thread's.
};

}  // namespace curio
