#include "frontend/window/platform/speaker.hpp"

#include <utility>

namespace curio {

Speaker::~Speaker() {
  if (device_ != 0) SDL_CloseAudioDevice(device_);
}

void Speaker::play(u32 note, float volume) {
  note_ = note;
  volume_ = volume;
  if (note != 0 && volume > 0 && !std::exchange(tried_, true)) open();
}

void Speaker::open() {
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
