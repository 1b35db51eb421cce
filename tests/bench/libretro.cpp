// The libretro core's time for a frame, against the window's without SDL.
#include "tests/bench/fast_forward.hpp"

#if __has_include(<libretro.h>)
#include <dlfcn.h>
#include <libretro.h>

namespace curio::bench {
namespace {

/// A front end that gives no input, and throws the pictures and the sound away.
class IdleFrontEnd {
 public:
  explicit IdleFrontEnd(const std::string& file)
      : library_(::dlopen(CURIO_BINARY_FOLDER "/curio_libretro.so", RTLD_NOW), ::dlclose) {
    if (!library_) throw Error("the libretro core is not built");
    function<decltype(retro_set_environment)>("retro_set_environment")(
        [](unsigned request, void* /*data*/) { return request == RETRO_ENVIRONMENT_SET_PIXEL_FORMAT; });
    function<decltype(retro_set_video_refresh)>("retro_set_video_refresh")(
        [](const void*, unsigned, unsigned, size_t) {});
    function<decltype(retro_set_audio_sample_batch)>("retro_set_audio_sample_batch")(
        [](const i16* /*samples*/, size_t count) { return count; });
    function<decltype(retro_set_input_poll)>("retro_set_input_poll")([] {});
    function<decltype(retro_set_input_state)>("retro_set_input_state")(
        [](unsigned, unsigned, unsigned, unsigned) { return i16{0}; });
    function<void()>("retro_init")();
    const retro_game_info game{file.c_str(), nullptr, 0, nullptr};
    if (!function<decltype(retro_load_game)>("retro_load_game")(&game)) throw Error("the core refuses {}", file);
    state_.resize(function<size_t()>("retro_serialize_size")());
  }
  IdleFrontEnd(const IdleFrontEnd&) = delete;
  IdleFrontEnd& operator=(const IdleFrontEnd&) = delete;
  ~IdleFrontEnd() { function<void()>("retro_deinit")(); }

  void run_frame() const { function<void()>("retro_run")(); }
  /// Runs a frame, and another that is then taken back, as RetroArch's run-ahead does.
  void run_ahead() {
    run_frame();
    const bool is_saved = function<decltype(retro_serialize)>("retro_serialize")(state_.data(), state_.size());
    run_frame();
    if (!is_saved || !function<decltype(retro_unserialize)>("retro_unserialize")(state_.data(), state_.size()))
      throw Error("the core cannot run ahead");
  }

 private:
  template <class Function>
  Function* function(const char* name) const {
    return reinterpret_cast<Function*>(::dlsym(library_.get(), name));
  }

  std::unique_ptr<void, int (*)(void*)> library_;
  std::string state_;
};

/// Both sides play the same cartridge, a second at a time by turns.
void compare_core(const std::string& name, const Words& options) {
  constexpr u64 frames = 20 * frames_per_second;
  const Scratch scratch;
  const std::string cartridge = (scratch.folder / "game.png").string();
  Words command{curio_binary, "export", "-o", cartridge};
  command.insert(command.end(), options.begin(), options.end());
  run_in(scratch.folder, command);

  IdleFrontEnd core(cartridge);
  FastForwardController window;
  window.open({{cartridge}});
  const Session& session = window.settled_timeline()->session();
  window.handle(command::Resume{});
  Synthesizer synthesizer;
  std::shared_ptr<const Picture> shown;
  Bitmap bitmap;
  double window_seconds = 0;
  double core_seconds = 0;
  for (u64 frame = 0; frame < frames;) {
    window_seconds += seconds_for([&] {
      while (session.now().frame < frame + frames_per_second) {
        if (!is_running(window.state())) throw Error("{} has stopped", name);
        const u64 frame_before = session.now().frame;
        window.work_at_once();
        // The window has threads for these two, which the core does itself.
        if (session.now().frame != frame_before) synthesizer.play(session.last_frame().chord);
        if (const auto view = window.take_view(); view && std::exchange(shown, view->picture) != view->picture)
          bitmap = shown->to_bitmap();
      }
    });
    core_seconds += seconds_for([&] {
      for (; frame < session.now().frame; ++frame) core.run_frame();
    });
  }
  const double ahead_seconds = seconds_for([&] {
    for (u64 frame = 0; frame < frames; ++frame) core.run_ahead();
  });
  constexpr double to_microseconds_a_frame = 1e6 / frames;
  fmt::print("{:<26} {:7.0f} {:7.0f} {:6.2f} {:14.0f}\n", name, window_seconds * to_microseconds_a_frame,
             core_seconds * to_microseconds_a_frame, core_seconds / window_seconds,
             ahead_seconds * to_microseconds_a_frame);
}

}  // namespace

void libretro() {
  fmt::print("\nMicroseconds for a frame    window    core  ratio  running ahead\n");
  for (const char* name : {"316/life", "ngaro/breakout", "nvp/plasma", "nvp/beacon", "srisc/wick"})
    compare_core(name, {name});
  for (const Path& rom : benchmark_roms())
    compare_core(rom.filename().string(), {rom.string(), "--clock", "120000000"});
  for (const std::string machine : {"srisc", "nvp", "ngaro"}) {
    compare_core("path.c " + machine, {project_path("tests/bench/c/path.c").string(), "--machine", machine,
                                       "-DROUNDS=1000000", "--clock", "120000000"});
  }
}

}  // namespace curio::bench
#else
void curio::bench::libretro() { fmt::print("\nThere is no libretro.h, so the libretro core is not measured.\n"); }
#endif
