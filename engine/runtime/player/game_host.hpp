// The Host of a game in a page or the libretro core. It has no files: saved data, disk and image lie in a Storage.
#pragma once

#include "engine/runtime/player/game.hpp"
#include "engine/runtime/player/stored_disk.hpp"
#include "engine/runtime/session/program.hpp"

namespace curio {

class GameHost final : public Host {
 public:
  /// Throws if the stored disk is damaged.
  GameHost(const Game& game, Storage& storage);

  /// The image that this version of the game has saved, if any.
  const std::optional<std::string>& saved_image() const { return image_; }
  /// Writes the disk's pending changes to the storage. Throws if that fails.
  void store_disk();

  std::unique_ptr<DiskFile> open_disk(const Path& path, size_t capacity) override;
  std::string store_image(const Path& path, std::string_view bytes) override;
  std::string read_saved_data_file(const Path& path) const override;
  Path change_saved_data_file(const Path& path, const std::function<bool(std::string&)>& change) override;
  i64 seconds_now() const override;

 private:
  Storage& storage_;
  std::string image_name_;
  std::optional<std::string> image_;  ///< The stored image as last seen, to notice another run of the game.
  std::optional<StoredDisk> disk_;
};

/// Returns the Program with which a session runs a game on a GameHost.
Program program_from_game(const Game& game, std::shared_ptr<GameHost> host);

}  // namespace curio
