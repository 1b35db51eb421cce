// The Storage of the libretro core: RetroArch's save RAM, and files in its folder for saves.
#pragma once

#include "engine/hardware/machine/environment.hpp"
#include "engine/runtime/player/storage.hpp"

namespace curio {

/// Saved data is the save RAM, which RetroArch fills and writes. A disk or an image is a file, `STEM.curio-NAME`.
///
/// RetroArch names the save RAM's file after the game's file. So a game with an id keeps everything in files of its
/// own, `ID.curio-id-NAME`. Until it has written one of those, it reads what it had without the id.
class CoreStorage final : public Storage {
 public:
  CoreStorage(Path stem, std::string id) : stem_(std::move(stem)), id_(std::move(id)) {}

  std::optional<std::string> read(std::string_view name) const override;
  void write(std::string_view name, std::string_view bytes) override;

  std::array<char, saved_data_size> save_ram{};

 private:
  std::optional<std::string> read_without_id(std::string_view name) const;
  Path file_without_id(std::string_view name) const;
  Path file_by_id(std::string_view name) const;

  Path stem_;
  std::string id_;
};

}  // namespace curio
