#include "frontend/libretro/core.hpp"

#include <algorithm>

#include "engine/hardware/card/card.hpp"
#include "engine/host/files.hpp"
#include "engine/programs/formats/game_file.hpp"
#include "machines/machines.hpp"

namespace curio {
namespace {

/// Returns the start of the paths of a game's saved files: in RetroArch's folder for saves, or else beside the game.
Path save_stem_of(const Callbacks& callbacks, const Path& file) {
  const char* folder = nullptr;
  const bool has_folder =
      callbacks.call_environment(RETRO_ENVIRONMENT_GET_SAVE_DIRECTORY, folder) && folder != nullptr && *folder != 0;
  return (has_folder ? Path(folder) : folder_of(file)) / file.stem();
}

Game load_game_file(const Path& file) { return read_game(absolute_path(file), Targets(all_machines(), {}), read_file); }

CoreStates::BufferSize parse_buffer_size(std::string_view choice) {
  if (choice == "full") return CoreStates::BufferSize::Full;
  return choice == "small" ? CoreStates::BufferSize::Small : CoreStates::BufferSize::Automatic;
}

retro_game_geometry geometry_of(Size size) {
  const auto side = [](int pixels) { return static_cast<unsigned>(pixels); };
  return {side(size.width), side(size.height), side(CardScreen::largest.width), side(CardScreen::largest.height), 0};
}

/// Gives each pixel as 0xRRGGBB.
void convert(const Picture& picture, std::vector<u32>& pixels) {
  std::array<u32, std::tuple_size_v<Palette>> codes{};
  std::ranges::transform(picture.palette, codes.begin(),
                         [](Colour colour) { return u32{colour.red} << 16 | u32{colour.green} << 8 | colour.blue; });
  pixels.resize(picture.pixels.size());
  std::ranges::transform(picture.pixels, pixels.begin(), [&](u8 index) { return codes[index]; });
}

}  // namespace

Core::Core(const Callbacks& callbacks, const Path& file, retro_keyboard_event_t on_key)
    : Core(callbacks, save_stem_of(callbacks, file), load_game_file(file), on_key) {}

Core::Core(const Callbacks& callbacks, const Path& save_stem, Game game, retro_keyboard_event_t on_key)
    : storage(save_stem, game.id),
      input(callbacks, on_key),
      callbacks_(callbacks),
      player_(std::move(game), storage),
      size_(player_.machine().screen_size()),
      states_(player_, parse_buffer_size(callbacks.value_of(room_option))) {
  retro_pixel_format format = RETRO_PIXEL_FORMAT_XRGB8888;
  if (!callbacks.call_environment(RETRO_ENVIRONMENT_SET_PIXEL_FORMAT, format))
    throw Error("the front end lacks 32-bit colour");
}

retro_system_av_info Core::picture_and_sound() const { return {geometry_of(size_), {frames_per_second, sample_rate}}; }

// RetroArch must get its turn, so a frame with a very fast clock is spread over several calls.
void Core::run_frame() {
  constexpr u64 most_steps = 2 * (Card::fastest_wanted_clock / frames_per_second);
  // An unpaced game takes all that it is given, so it gets no more than the interpreter can do in a frame.
  constexpr u64 unpaced_steps = 2'000'000;
  constexpr int most_extra_frames = 1000;
  if (!is_on_) return;
  input.deliver(player_);
  const u64 start = player_.machine().time.steps;
  const bool has_ended = player_.run(most_steps);
  play_sound(has_ended ? player_.sound() : Samples{});
  for (int extra = 0;
       extra < most_extra_frames && player_.runs_unpaced() && player_.machine().time.steps - start < unpaced_steps;
       ++extra)
    player_.run(unpaced_steps);
  player_.store_saved_data();
  show_picture();
  for (const std::string& notice : player_.take_notices()) callbacks_.show_message(notice);
  const std::string reason = player_.reason();
  if (std::exchange(reason_, reason) != reason && !reason.empty()) callbacks_.show_message(reason);
  frames_until_warning_ -= std::min(frames_until_warning_, 1U);
  if (const std::string unsaved = player_.storage_warning(); !unsaved.empty()) keep_warning(unsaved);
}

void Core::keep_warning(const std::string& text) {
  if (frames_until_warning_ != 0) return;
  frames_until_warning_ = Callbacks::frames_on_screen;
  callbacks_.show_message(text);
}

void Core::reset() {
  is_on_ = false;
  player_.reset();
  is_on_ = true;
}

void Core::show_picture() {
  const std::shared_ptr<const Picture>& picture = player_.picture();
  retro_game_geometry geometry = geometry_of(picture->size);
  if (std::exchange(size_, picture->size) != picture->size)
    callbacks_.call_environment(RETRO_ENVIRONMENT_SET_GEOMETRY, geometry);
  if (std::exchange(converted_, picture) != picture) convert(*picture, pixels_);
  if (const std::optional<Point> pointer = input.recent_pointer()) {
    draw_pointer(*pointer);
    converted_.reset();
  }
  callbacks_.show(pixels_.data(), geometry.base_width, geometry.base_height, geometry.base_width * sizeof(u32));
}

// The core draws its own pointer, since RetroArch hides the system's pointer in full screen.
void Core::draw_pointer(Point tip) {
  constexpr std::array<std::string_view, 7> arrow{"x", "xx", "xox", "xoox", "xooox", "xoxxx", "xx"};
  if (callbacks_.value_of(pointer_option) != "enabled") return;
  const int scale = 1 + size_.height / 300;
  for (int y = 0; y < std::min(static_cast<int>(arrow.size()) * scale, size_.height - tip.y); ++y) {
    const std::string_view row = arrow[y / scale];
    for (int x = 0; x < std::min(static_cast<int>(row.size()) * scale, size_.width - tip.x); ++x)
      pixels_[(tip.y + y) * size_.width + tip.x + x] = row[x / scale] == 'o' ? 0xFFFFFF : 0;
  }
}

void Core::play_sound(const Samples& samples) const {
  std::array<i16, size_t{2} * samples_in_frame> stereo{};
  for (size_t index = 0; index < stereo.size(); ++index) stereo[index] = samples[index / 2];
  callbacks_.play(stereo.data(), samples.size());
}

bool Core::save_state(std::span<char> into) {
  if (!is_on_) return false;
  if (states_.save(player_, into)) return true;
  keep_warning(
      fmt::format("the game has outgrown the {} MiB of a state, so saving and rewinding do not work; "
                  "see the core's options",
                  into.size() / mebibyte));
  return false;
}

void Core::load_state(std::string_view bytes) {
  CoreStates::load(player_, bytes);
  is_on_ = true;
}

}  // namespace curio
