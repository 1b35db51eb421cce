// The functions that libretro.h asks of a core.

#include <set>

#include "frontend/libretro/core.hpp"
#include "machines/machines.hpp"

namespace curio {
namespace {

/// This state is global because libretro passes no context.
struct CoreGlobals {
  Callbacks callbacks;
  std::unique_ptr<Core> core;
};

CoreGlobals& core_globals() {
  static CoreGlobals globals;
  return globals;
}

/// No exception may reach the front end, so the user gets its message and the caller a result of 0.
template <class Work>
auto reporting_errors(Work work) -> decltype(work()) {
  try {
    return work();
  } catch (const std::bad_alloc&) {
    core_globals().callbacks.show_message("out of memory", RETRO_LOG_ERROR);
  } catch (const std::exception& error) {
    std::string_view lines = error.what();
    core_globals().callbacks.show_message(printable(take_until(lines, "\n")), RETRO_LOG_ERROR);
  }
  return decltype(work())();
}

template <class Work>
auto with_core(Work work) {
  using Result = decltype(work(*core_globals().core));
  return core_globals().core ? reporting_errors([&] { return work(*core_globals().core); }) : Result();
}

void take_key(bool is_down, unsigned key, u32 character, u16 modifiers) {
  if (is_down) with_core([&](Core& core) { core.input.key_went_down(key, character, modifiers); });
}

std::string known_extensions() {
  std::set<std::string> extensions{"curio", "png"};
  for (const MachineType* type : all_machines()) {
    for (const std::string_view suffix : type->rom_suffixes) {
      if (suffix.starts_with('.')) extensions.emplace(suffix.substr(1));
    }
  }
  return join(std::vector(extensions.begin(), extensions.end()), "|");
}

}  // namespace
}  // namespace curio

using curio::Core;
using curio::core_globals;
using curio::with_core;

unsigned retro_api_version() { return RETRO_API_VERSION; }
void retro_init() {}
void retro_deinit() { core_globals().core.reset(); }

void retro_set_environment(retro_environment_t environment) {
  core_globals().callbacks.environment = environment;
  std::array<retro_variable, 3> options{curio::pointer_option, curio::room_option};
  core_globals().callbacks.call_environment(RETRO_ENVIRONMENT_SET_VARIABLES, options[0]);
}

void retro_set_video_refresh(retro_video_refresh_t show) { core_globals().callbacks.show = show; }
void retro_set_audio_sample(retro_audio_sample_t /*play*/) {}
void retro_set_audio_sample_batch(retro_audio_sample_batch_t play) { core_globals().callbacks.play = play; }
void retro_set_input_poll(retro_input_poll_t poll) { core_globals().callbacks.poll = poll; }
void retro_set_input_state(retro_input_state_t input) { core_globals().callbacks.input = input; }
void retro_set_controller_port_device(unsigned port, unsigned device) {
  with_core([&](Core& core) { core.input.set_port_device(port, device); });
}

void retro_get_system_info(retro_system_info* info) {
  static const std::string extensions = curio::known_extensions();
  *info = {"Curio", CURIO_VERSION, extensions.c_str(), /*need_fullpath=*/true, /*block_extract=*/false};
}

void retro_get_system_av_info(retro_system_av_info* info) {
  *info = with_core([](const Core& core) { return core.picture_and_sound(); });
}

unsigned retro_get_region() { return RETRO_REGION_NTSC; }

bool retro_load_game(const retro_game_info* game) {
  core_globals().core.reset();
  if (game == nullptr || game->path == nullptr) return false;
  core_globals().core = curio::reporting_errors(
      [&] { return std::make_unique<Core>(core_globals().callbacks, game->path, curio::take_key); });
  return core_globals().core != nullptr;
}

bool retro_load_game_special(unsigned /*type*/, const retro_game_info* /*games*/, size_t /*count*/) { return false; }
void retro_unload_game() { core_globals().core.reset(); }

void retro_run() {
  with_core([](Core& core) { core.run_frame(); });
}

void retro_reset() {
  with_core([](Core& core) { core.reset(); });
}

size_t retro_serialize_size() {
  return with_core([](const Core& core) { return core.state_size(); });
}

bool retro_serialize(void* data, size_t size) {
  return with_core([&](Core& core) { return core.save_state({static_cast<char*>(data), size}); });
}

bool retro_unserialize(const void* data, size_t size) {
  return with_core([&](Core& core) {
    core.load_state({static_cast<const char*>(data), size});
    return true;
  });
}

void* retro_get_memory_data(unsigned id) {
  return core_globals().core && id == RETRO_MEMORY_SAVE_RAM ? core_globals().core->storage.save_ram.data() : nullptr;
}

size_t retro_get_memory_size(unsigned id) { return retro_get_memory_data(id) != nullptr ? curio::saved_data_size : 0; }

void retro_cheat_reset() {}
void retro_cheat_set(unsigned /*index*/, bool /*enabled*/, const char* /*code*/) {}
