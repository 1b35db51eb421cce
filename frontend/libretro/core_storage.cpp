#include "frontend/libretro/core_storage.hpp"

#include "engine/host/new_file.hpp"
#include "engine/runtime/player/game.hpp"

namespace curio {

Path CoreStorage::file_without_id(std::string_view name) const {
  return fmt::format("{}.curio-{}", stem_.string(), name);
}

Path CoreStorage::file_by_id(std::string_view name) const {
  return stem_.parent_path() / fmt::format("{}.curio-id-{}", id_, name);
}

std::optional<std::string> CoreStorage::read_without_id(std::string_view name) const {
  if (name == saved_data) return std::string(save_ram.data(), save_ram.size());
  if (!is_present(file_without_id(name))) return std::nullopt;
  return read_file(file_without_id(name), 4 * largest_game);
}

std::optional<std::string> CoreStorage::read(std::string_view name) const {
  if (id_.empty()) return read_without_id(name);
  if (is_present(file_by_id(name))) return read_file(file_by_id(name), 4 * largest_game);
  // The old data is copied at once, since the game may get another name before it next saves.
  std::optional<std::string> old = read_without_id(name);
  if (old && old->find_first_not_of('\0') != std::string::npos)
    write_file(file_by_id(name), *old, Durability::Precious);
  return old;
}

void CoreStorage::write(std::string_view name, std::string_view bytes) {
  if (!id_.empty()) write_file(file_by_id(name), bytes, Durability::Precious);
  if (id_.empty() && name != saved_data) write_file(file_without_id(name), bytes, Durability::Precious);
  if (name != saved_data) return;
  // RetroArch may be reading the save RAM on another thread, so it is not cleared before it is filled.
  for (size_t index = 0; index < save_ram.size(); ++index) save_ram[index] = index < bytes.size() ? bytes[index] : '\0';
}

}  // namespace curio
