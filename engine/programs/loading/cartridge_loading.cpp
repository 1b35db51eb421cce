#include "engine/programs/loading/cartridge_loading.hpp"

#include "engine/host/new_file.hpp"
#include "engine/programs/formats/cartridge.hpp"

namespace curio {
namespace {

Options merged_options(Options requested, const Options& carried) {
  requested.quirks = requested.quirks || carried.quirks;
  requested.with_texts = carried.with_texts;
  for (const auto& [name, option] : numeric_options) {
    if (!(requested.*option)) requested.*option = carried.*option;
  }
  return requested;
}

}  // namespace

std::optional<Program> load_cartridge(const Catalog& catalog, const ProgramRequest& request) {
  if (!is_cartridge_name(request.file) || (!request.machine.empty() && is_stream(request.file))) return std::nullopt;
  const std::string bytes = read_file(request.file, largest_cartridge);
  if (!request.machine.empty() && !holds_cartridge(bytes)) return std::nullopt;  // A ROM may have any name.
  const auto cartridge = std::make_shared<const Cartridge>(
      naming_file_in_errors(request.file, [&] { return decode_cartridge(bytes, catalog.machines); }));
  const Game& game = cartridge->game;
  if (!request.machine.empty() && &catalog.machine(request.machine) != game.type)
    throw Error("{}: this cartridge is for the machine {}", request.file, game.type->id);

  Program program{request, game.type, game.rom, merged_options(request.options, game.options)};
  program.cartridge = cartridge;
  program.map = cartridge->map;
  program.id = request.id.empty() ? game.id : request.id;
  program.id_is_from_cartridge = request.id.empty();
  const std::string data_path = catalog.data_path_for("programs", program).string();
  if (game.disk && program.options.disk.empty()) program.options.disk = data_path + ".disk";
  // A new version of the cartridge does not start from the image that an old one saved.
  program.image_file = fmt::format("{}-{}{}", data_path, program.checksum(), game.type->rom_suffixes[0]);
  return program;
}

void unpack_disk(const Program& program) {
  const Path& disk = program.options.disk;
  if (!program.cartridge || disk.empty() || !program.request.options.disk.empty() || is_present(disk)) return;
  make_folder(disk.parent_path(), Privacy::Private);
  write_file(disk, program.cartridge->game.disk.value_or(""));
}

}  // namespace curio
