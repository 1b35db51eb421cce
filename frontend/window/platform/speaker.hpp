#pragma once

#include <SDL.h>

#include <atomic>

#include "engine/devices/tone.hpp"
#include "engine/thread/pacer.hpp"

namespace curio {

/// Plays the card's tone. The device is opened at the first note, and again if it is lost or was not there.
class Speaker {
 public:
  Speaker() = default;
  Speaker(const Speaker&) = delete;
  Speaker& operator=(const Speaker&) = delete;
  ~Speaker() { close(); }

  void play(u32 note, float volume, Clock::time_point now);
  /// SDL has found a new device, which is worth a try at once.
  void note_new_device();
  /// When `play` should be called again although nothing has changed.
  Clock::time_point next_try() const { return lacks_device() ? next_try_ : Clock::time_point::max(); }
  bool is_open() const { return device_ != 0; }

 private:
  static constexpr Clock::duration first_pause = std::chrono::milliseconds(250);

  bool lacks_device() const { return !is_open() && note_ != 0 && volume_ > 0; }
  void open();
  void close();

  SDL_AudioDeviceID device_ = 0;
  bool has_worked_ = false;
  Clock::duration pause_ = first_pause;
  Clock::time_point next_try_;
  std::atomic<u32> note_ = 0;
  std::atomic<float> volume_ = 0;
  ToneGenerator generator_;  ///< The audio thread's.
};

}  // namespace curio
