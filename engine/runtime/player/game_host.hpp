#pragma once

#include "engine/runtime/player/game.hpp"
#include "engine/runtime/player/stored_disk.hpp"
#include "engine/runtime/session/program.hpp"

namespace curio {

/// A host with no files, whose saved data, disk and saved image lie in a Storage.
class GameHost final : public Host {
 public:
  /// Throws if the stored disk is damaged.
  GameHost(const Game& game, Storage& storage);

  /// The image that this version of the game has saved, if any.
  const std::optional<std::string>& saved_image() const { return image_; }
  /// Throws if it fails.
  void store_disk();

  std::unique_ptr<DiskFile> open_disk(const Path& path, size_t capacity) override;
  std::string store_image(const Path& path, std::string_view bytes) override;
  std::string read_save_file(const Path& path) const override;
  Path change_save_file(const Path& path, const std::function<bool(std::string&)>& change) override;
  i64 seconds_now() const override;

 private:
  Storage& storage_;
  std::string image_name_;
  std::optional<std::string> image_;  ///< As last seen, to notice another run of the game.
  std::optional<StoredDisk> disk_;
};

/// The game, ready for a session on such a host.
Program program_of(const Game& game, std::shared_ptr<GameHost> host);

}  // namespace curio
