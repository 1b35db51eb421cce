// Plays the card's sound through SDL.
#pragma once

#include <SDL.h>

#include <atomic>

#include "engine/control/pacer.hpp"
#include "engine/control/sound_queue.hpp"

namespace curio {

/// The audio device is opened when it is first needed, and again if it is lost or was not there.
class Speaker {
 public:
  explicit Speaker(SoundQueue& sound) : sound_(sound) {}
  Speaker(const Speaker&) = delete;
  Speaker& operator=(const Speaker&) = delete;
  ~Speaker() { close(); }

  /// `sounds` is whether the program has anything to play, and `volume` runs from 0 to 1.
  void play(bool sounds, float volume, Clock::time_point now);
  /// SDL has found a new device, which is worth a try at once.
  void note_new_device();
  /// Returns when `play` should be called again although nothing has changed.
  Clock::time_point next_try() const { return lacks_device() ? next_try_ : Clock::time_point::max(); }
  bool is_open() const { return device_ != 0; }

 private:
  static constexpr Clock::duration first_retry_delay = std::chrono::milliseconds(250);

  bool lacks_device() const { return !is_open() && sounds_ && volume_ > 0; }
  void open();
  void close();
  void fill(std::span<i16> samples);

  SoundQueue& sound_;
  SDL_AudioDeviceID device_ = 0;
  bool has_worked_ = false;
  Clock::duration retry_delay_ = first_retry_delay;
  Clock::time_point next_try_;
  bool sounds_ = false;
  std::atomic<float> volume_ = 0;
  float gain_ = 0;  ///< Only the audio thread uses the gain, which follows the volume gradually.
};

}  // namespace curio
