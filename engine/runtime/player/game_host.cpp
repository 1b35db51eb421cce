#include "engine/runtime/player/game_host.hpp"

#include <chrono>

namespace curio {

GameHost::GameHost(const Game& game, Storage& storage)
    : storage_(storage), image_name_(fmt::format("image-{:016x}", fingerprint(game.rom))) {
  if (game.type->saves_image) image_ = storage.read(image_name_);
  if (game.disk) disk_.emplace(storage, *game.disk);
}

void GameHost::store_disk() {
  if (disk_) disk_->store();
}

std::unique_ptr<DiskFile> GameHost::open_disk(const Path& /*path*/, size_t /*capacity*/) {
  return disk_ ? disk_->open() : nullptr;
}

std::string GameHost::store_image(const Path& /*path*/, std::string_view bytes) {
  if (storage_.read(image_name_) != image_) throw Error("another run of this game has changed it since this one began");
  storage_.write(image_name_, bytes);
  image_ = bytes;
  return "";
}

std::string GameHost::read_saved_data_file(const Path& /*path*/) const {
  return storage_.read(Storage::saved_data).value_or("").substr(0, saved_data_size);
}

Path GameHost::change_saved_data_file(const Path& path, const std::function<bool(std::string&)>& change) {
  std::string bytes = read_saved_data_file(path);
  bytes.resize(saved_data_size);
  change(bytes);
  bytes.resize(bytes.find_last_not_of('\0') + 1);
  storage_.write(Storage::saved_data, bytes);
  return {};
}

i64 GameHost::seconds_now() const {
  using namespace std::chrono;
  return duration_cast<seconds>(system_clock::now().time_since_epoch()).count();
}

// A GameHost ignores paths. The paths set here only say that the game has saved data or a disk.
Program program_from_game(const Game& game, std::shared_ptr<GameHost> host) {
  Program program{.request = {game.title},
                  .type = game.type,
                  .rom = game.rom,
                  .options = game.options,
                  .saved_data_file = Storage::saved_data,
                  .host = std::move(host)};
  if (game.disk) program.options.disk = Storage::disk;
  return program;
}

}  // namespace curio
