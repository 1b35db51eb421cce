#include "frontend/window/platform/speaker.hpp"

#include <algorithm>
#include <utility>

namespace curio {

using namespace std::chrono_literals;

void Speaker::play(u32 note, float volume, Clock::time_point now) {
  note_ = note;
  volume_ = volume;
  if (is_open() && SDL_GetAudioDeviceStatus(device_) == SDL_AUDIO_STOPPED) close();
  if (!lacks_device() || now < next_try_) return;
  open();
  SDL_FlushEvent(SDL_AUDIODEVICEADDED);  // Each start lists the devices that have just been tried.
  // A try can take a while and print complaints, so a computer that has never had sound is seldom asked.
  has_worked_ = has_worked_ || is_open();
  pause_ = std::min<Clock::duration>(2 * pause_, has_worked_ ? 2s : 1h);
  next_try_ = now + pause_;
}

void Speaker::note_new_device() {
  pause_ = first_pause;
  next_try_ = {};
}

void Speaker::close() {
  if (is_open()) SDL_CloseAudioDevice(std::exchange(device_, 0));
}

// SDL connects to the sound server only as it starts, and the server may be a new one.
void Speaker::open() {
  if (SDL_WasInit(SDL_INIT_AUDIO) != 0) SDL_QuitSubSystem(SDL_INIT_AUDIO);
  if (SDL_InitSubSystem(SDL_INIT_AUDIO) != 0) return;
  SDL_AudioSpec format{};
  format.freq = ToneGenerator::sample_rate;
  format.format = AUDIO_F32SYS;
  format.channels = 1;
  format.samples = 512;
  format.userdata = this;
  format.callback = [](void* context, Uint8* bytes, int size) {
    Speaker& speaker = *static_cast<Speaker*>(context);
    speaker.generator_.fill({reinterpret_cast<float*>(bytes), static_cast<size_t>(size) / sizeof(float)}, speaker.note_,
                            speaker.volume_);
  };
  device_ = SDL_OpenAudioDevice(nullptr, 0, &format, nullptr, 0);
  if (device_ != 0) SDL_PauseAudioDevice(device_, 0);
}

}  // namespace curio
