#include "frontend/libretro/core_storage.hpp"

#include "engine/host/new_file.hpp"
#include "engine/runtime/player/game.hpp"

namespace curio {

Path CoreStorage::file_for(std::string_view name) const { return fmt::format("{}.curio-{}", stem_.string(), name); }

std::optional<std::string> CoreStorage::read(std::string_view name) const {
  if (name == saved_data) return std::string(save_ram.data(), save_ram.size());
  if (!is_present(file_for(name))) return std::nullopt;
  return read_file(file_for(name), 4 * largest_game);
}

void CoreStorage::write(std::string_view name, std::string_view bytes) {
  if (name != saved_data) return write_file(file_for(name), bytes, Durability::Precious);
  // RetroArch may be reading the save RAM on another thread, so it is not cleared before it is filled.
  for (size_t index = 0; index < save_ram.size(); ++index) save_ram[index] = index < bytes.size() ? bytes[index] : '\0';
}

}  // namespace curio
