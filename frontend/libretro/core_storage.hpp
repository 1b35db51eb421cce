// The Storage of the libretro core: RetroArch's save RAM, and files in its folder for saves.
#pragma once

#include "engine/hardware/machine/environment.hpp"
#include "engine/runtime/player/storage.hpp"

namespace curio {

/// Saved data is the save RAM, which RetroArch fills and writes. A disk or an image is a file, `STEM.curio-NAME`.
class CoreStorage final : public Storage {
 public:
  explicit CoreStorage(Path stem) : stem_(std::move(stem)) {}

  std::optional<std::string> read(std::string_view name) const override;
  void write(std::string_view name, std::string_view bytes) override;

  std::array<char, saved_data_size> save_ram{};

 private:
  Path file_for(std::string_view name) const;

  Path stem_;
};

}  // namespace curio
