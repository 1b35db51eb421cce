#include "frontend/window/platform/speaker.hpp"

#include <algorithm>
#include <utility>

namespace curio {

using namespace std::chrono_literals;

void Speaker::play(bool sounds, float volume, Clock::time_point now) {
  sounds_ = sounds || sound_.auditioned();
  volume_ = volume;
  if (is_open() && SDL_GetAudioDeviceStatus(device_) == SDL_AUDIO_STOPPED) close();
  if (!lacks_device() || now < next_try_) return;
  open();
  SDL_FlushEvent(SDL_AUDIODEVICEADDED);  // Each start lists the devices that have just been tried.
  // A try can take a while and print complaints, so a computer that has never had sound is seldom asked.
  has_worked_ = has_worked_ || is_open();
  retry_delay_ = std::min<Clock::duration>(2 * retry_delay_, has_worked_ ? 2s : 1h);
  next_try_ = now + retry_delay_;
}

void Speaker::note_new_device() {
  retry_delay_ = first_retry_delay;
  next_try_ = {};
}

void Speaker::close() {
  if (is_open()) SDL_CloseAudioDevice(std::exchange(device_, 0));
}

void Speaker::fill(std::span<i16> samples) {
  constexpr float fade_step = 1 / (0.004F * sample_rate);
  const float volume = volume_;
  const bool was_auditioning = sound_.auditioned().has_value();
  sound_.fill(samples);
  if (was_auditioning && !sound_.auditioned()) {
    SDL_Event redraw{.type = SDL_USEREVENT};
    SDL_PushEvent(&redraw);
  }
  for (i16& sample : samples) {
    gain_ += std::clamp(volume * volume - gain_, -fade_step, fade_step);
    sample = static_cast<i16>(gain_ * static_cast<float>(sample));
  }
}

// SDL connects to the sound server only as it starts, and the server may be a new one.
void Speaker::open() {
  if (SDL_WasInit(SDL_INIT_AUDIO) != 0) SDL_QuitSubSystem(SDL_INIT_AUDIO);
  if (SDL_InitSubSystem(SDL_INIT_AUDIO) != 0) return;
  SDL_AudioSpec format{};
  format.freq = sample_rate;
  format.format = AUDIO_S16SYS;
  format.channels = 1;
  format.samples = 512;
  format.userdata = this;
  format.callback = [](void* context, Uint8* bytes, int size) {
    static_cast<Speaker*>(context)->fill({reinterpret_cast<i16*>(bytes), static_cast<size_t>(size) / sizeof(i16)});
  };
  device_ = SDL_OpenAudioDevice(nullptr, 0, &format, nullptr, 0);
  if (device_ != 0) SDL_PauseAudioDevice(device_, 0);
}

}  // namespace curio
