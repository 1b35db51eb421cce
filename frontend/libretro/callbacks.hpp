// The functions through which the core calls RetroArch, or whichever program has loaded it.
#pragma once

#include <libretro.h>

#include <string>

namespace curio {

struct Callbacks {
  /// How long a message stays on the screen.
  static constexpr unsigned frames_on_screen = 360;

  /// Makes one of the RETRO_ENVIRONMENT requests, and returns whether the front end understood it.
  template <class T>
  bool call_environment(unsigned request, T& data) const {
    return environment != nullptr && environment(request, static_cast<void*>(&data));
  }
  /// Returns what the user has chosen for one of the core's options, or an empty text if the front end does not say.
  std::string value_of(const retro_variable& option) const {
    retro_variable asked{option.key, nullptr};
    return call_environment(RETRO_ENVIRONMENT_GET_VARIABLE, asked) && asked.value != nullptr ? asked.value : "";
  }
  /// Shows a line on the screen, and logs it.
  void show_message(const std::string& text, retro_log_level level = RETRO_LOG_WARN) const {
    retro_message message{text.c_str(), frames_on_screen};
    call_environment(RETRO_ENVIRONMENT_SET_MESSAGE, message);
    if (retro_log_callback log{}; call_environment(RETRO_ENVIRONMENT_GET_LOG_INTERFACE, log) && log.log != nullptr)
      log.log(level, "Curio: %s\n", text.c_str());
  }

  retro_environment_t environment = nullptr;
  retro_video_refresh_t show = nullptr;
  retro_audio_sample_batch_t play = nullptr;
  retro_input_poll_t poll = nullptr;
  retro_input_state_t input = nullptr;
};

}  // namespace curio
