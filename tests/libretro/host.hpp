// The smallest libretro front end, which loads the core into the test's own process.
#pragma once

#include <dlfcn.h>
#include <libretro.h>

#include <algorithm>
#include <map>

#include "tests/frontend/user.hpp"

namespace curio {

constexpr const char* core_library = CURIO_BINARY_FOLDER "/curio_libretro.so";

/// libretro's callbacks have no context, so only one CoreHost may exist at a time.
class CoreHost : public User {
 public:
  CoreHost() : library_(::dlopen(core_library, RTLD_NOW), ::dlclose), save_folder_(folder.string()) {
    REQUIRE(library_);
    self() = this;
    call<decltype(retro_set_environment)>("retro_set_environment", environment);
    call<decltype(retro_set_video_refresh)>("retro_set_video_refresh", show);
    call<decltype(retro_set_audio_sample_batch)>("retro_set_audio_sample_batch", play);
    call<decltype(retro_set_input_poll)>("retro_set_input_poll", [] {});
    call<decltype(retro_set_input_state)>("retro_set_input_state", input);
    call<void()>("retro_init");
  }
  CoreHost(const CoreHost&) = delete;
  CoreHost& operator=(const CoreHost&) = delete;
  ~CoreHost() { call<void()>("retro_deinit"); }

  template <class Function, class... Arguments>
  std::invoke_result_t<Function, Arguments...> call(const char* name, Arguments... arguments) const {
    return reinterpret_cast<Function*>(::dlsym(library_.get(), name))(arguments...);
  }

  bool load(const std::string& name) const {
    const std::string path = *this / name;
    const retro_game_info game{path.c_str(), nullptr, 0, nullptr};
    return call<decltype(retro_load_game)>("retro_load_game", &game);
  }
  void frames(int count) const {
    while (count-- > 0) call<void()>("retro_run");
  }
  void tap(unsigned device, unsigned id) {
    for (const int level : {1, 0}) {
      inputs[{device, id}] = static_cast<i16>(level);
      frames(1);
    }
  }
  size_t state_size() const { return call<size_t()>("retro_serialize_size"); }
  bool save(std::string& state) const {
    return call<decltype(retro_serialize)>("retro_serialize", state.data(), state.size());
  }
  bool restore(const std::string& state) const {
    return call<decltype(retro_unserialize)>("retro_unserialize", state.data(), state.size());
  }
  std::span<char> save_ram() const {
    return {static_cast<char*>(call<void*(unsigned)>("retro_get_memory_data", RETRO_MEMORY_SAVE_RAM)),
            call<size_t(unsigned)>("retro_get_memory_size", RETRO_MEMORY_SAVE_RAM)};
  }
  bool shows(const Path& png) const {
    const Bitmap expected = decode_png(read(png));
    return size == expected.size && std::ranges::equal(pixels, expected.pixels, [](u32 code, Colour colour) {
             return code == (u32{colour.red} << 16 | u32{colour.green} << 8 | colour.blue);
           });
  }

  std::map<std::pair<unsigned, unsigned>, i16> inputs;
  std::map<std::pair<unsigned, unsigned>, i16> other_pads;  ///< By port and button.
  std::vector<std::string> descriptors;
  bool sends_keys = true;
  retro_keyboard_event_t key = nullptr;
  std::map<std::string, const char*> options;
  Size size;
  std::vector<u32> pixels;
  Size geometry;
  std::string sound;  ///< The left channel, as in a WAV file.
  std::string messages;

 private:
  static CoreHost*& self() {
    static CoreHost* one = nullptr;
    return one;
  }

  static bool environment(unsigned request, void* data) {
    switch (request) {
      case RETRO_ENVIRONMENT_SET_PIXEL_FORMAT:
        return *static_cast<retro_pixel_format*>(data) == RETRO_PIXEL_FORMAT_XRGB8888;
      case RETRO_ENVIRONMENT_GET_SAVE_DIRECTORY: *static_cast<const char**>(data) = self()->save_folder_.c_str(); break;
      case RETRO_ENVIRONMENT_GET_VARIABLE: {
        auto& option = *static_cast<retro_variable*>(data);
        option.value = self()->options[option.key];
        break;
      }
      case RETRO_ENVIRONMENT_SET_MESSAGE: self()->messages += static_cast<retro_message*>(data)->msg; break;
      case RETRO_ENVIRONMENT_SET_KEYBOARD_CALLBACK:
        self()->key = static_cast<retro_keyboard_callback*>(data)->callback;
        return self()->sends_keys;
      case RETRO_ENVIRONMENT_SET_GEOMETRY: {
        const auto& reported = *static_cast<retro_game_geometry*>(data);
        self()->geometry = {static_cast<int>(reported.base_width), static_cast<int>(reported.base_height)};
        break;
      }
      case RETRO_ENVIRONMENT_SET_INPUT_DESCRIPTORS:
        for (const auto* named = static_cast<retro_input_descriptor*>(data); named->description != nullptr; ++named)
          self()->descriptors.push_back(fmt::format("{} {} {}", named->port, named->id, named->description));
        break;
      default: return false;
    }
    return true;
  }

  static i16 input(unsigned port, unsigned device, unsigned /*index*/, unsigned id) {
    return port == 0 ? self()->inputs[{device, id}] : self()->other_pads[{port, id}];
  }

  static void show(const void* data, unsigned width, unsigned height, size_t pitch) {
    const auto* const first = static_cast<const u32*>(data);
    self()->size = {static_cast<int>(width), static_cast<int>(height)};
    self()->pixels.assign(first, first + pitch / sizeof(u32) * height);
  }

  static size_t play(const i16* samples, size_t count) {
    for (size_t index = 0; index < count; ++index)
      append_number(self()->sound, static_cast<u16>(samples[2 * index]), 2);
    return count;
  }

  std::unique_ptr<void, int (*)(void*)> library_;
  std::string save_folder_;
};

}  // namespace curio
