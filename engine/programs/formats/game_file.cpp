#include "engine/programs/formats/game_file.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {

bool is_cartridge_name(const Path& file) {
  const std::string suffix = lower_case_suffix(file);
  return suffix == ".png" || suffix == ".curio";
}

RomFile read_rom(const Path& file, const std::vector<const MachineType*>& candidates, const ReadWithLimit& read) {
  const size_t largest = std::ranges::max(candidates, {}, &MachineType::largest_rom)->largest_rom;
  RomFile rom{candidates[0], read(file, largest)};
  if (candidates.size() > 1 && !rom.bytes.empty()) {
    const auto recognised = std::ranges::find_if(candidates, [&](const MachineType* type) {
      return naming_file_in_errors(file, [&] { return type->recognises(rom.bytes); });
    });
    if (recognised == candidates.end()) return {};
    rom.type = *recognised;
  }
  if (rom.type->check_file != nullptr) naming_file_in_errors(file, [&] { rom.type->check_file(rom.bytes); });
  return rom;
}

void check_rom_size(const Path& file, std::string_view rom, const MachineType& type) {
  if (rom.empty()) throw Error("{}: the file is empty", file.string());
  if (rom.size() > type.largest_rom)
    throw Error("{}: too large: the limit is {} bytes", file.string(), with_commas(type.largest_rom));
}

Game read_game(const Path& file, const Targets& targets, const ReadWithLimit& read) {
  if (is_cartridge_name(file)) {
    const std::string png = read(file, largest_cartridge);
    Cartridge cartridge = naming_file_in_errors(file, [&] { return decode_cartridge(png, targets.machines); });
    // Early cartridges lack the entry `no_heap`, so the map decides.
    set_heap_flag(cartridge.game, cartridge.map.get());
    return std::move(cartridge.game);
  }
  if (targets.is_source(file))
    throw Error("{}: this is a source; 'curio export' makes a cartridge of it", file.string());
  const std::vector<const MachineType*> candidates = targets.machines_for_rom(file);
  RomFile rom = candidates.empty() ? RomFile{} : read_rom(file, candidates, read);
  if (rom.type == nullptr) throw Error("{}: the name does not tell the machine", file.string());
  check_rom_size(file, rom.bytes, *rom.type);
  return {.type = rom.type, .rom = std::move(rom.bytes), .title = to_caption(short_name_of(file), longest_game_title)};
}

void set_heap_flag(Game& game, const SourceMap* map) {
  if (map != nullptr && map->c) game.may_have_heap = map->symbols.contains("sbrk");
}

}  // namespace curio
