#include "engine/run/cartridge_loading.hpp"

#include "engine/host/new_file.hpp"
#include "engine/share/cartridge.hpp"

namespace curio {
namespace {

Options combined(Options asked, const Options& carried) {
  asked.quirks = asked.quirks || carried.quirks;
  asked.with_texts = carried.with_texts;
  for (const auto& [name, option] : numeric_options) {
    if (!(asked.*option)) asked.*option = carried.*option;
  }
  return asked;
}

/// It stays one plain word when the user pastes it into a shell.
std::string shell_word(const std::string& text) {
  const auto is_plain = [](char letter) {
    return std::isalnum(static_cast<u8>(letter)) != 0 ||
           std::string_view("_=./-").find(letter) != std::string_view::npos;
  };
  if (std::ranges::all_of(text, is_plain)) return text;
  std::string quoted = "'";
  for (const char letter : text) quoted += letter == '\'' ? R"('\'')" : std::string(1, letter);
  return quoted + '\'';
}

}  // namespace

bool is_cartridge_name(const Path& file) {
  const std::string ending = lower_case(file.extension().string());
  return ending == ".png" || ending == ".curio";
}

std::optional<Program> load_cartridge(const Catalog& catalog, const Request& request) {
  if (!is_cartridge_name(request.file) || (!request.machine.empty() && is_stream(request.file))) return std::nullopt;
  const std::string bytes = read_file(request.file, largest_cartridge);
  if (!request.machine.empty() && !holds_cartridge(bytes)) return std::nullopt;  // A ROM may have any name.
  const auto cartridge = std::make_shared<const Cartridge>(
      concerning(request.file, [&] { return decode_cartridge(bytes, catalog.machines); }));
  const Game& game = cartridge->game;
  if (!request.machine.empty() && &catalog.machine(request.machine) != game.type)
    throw Error("{}: this cartridge is for the machine {}", request.file, game.type->id);

  Program program{request, game.type, game.rom, combined(request.options, game.options)};
  program.cartridge = cartridge;
  program.map = cartridge->map;
  const std::string place = catalog.place_for("programs", program).string();
  if (game.disk && program.options.disk.empty()) program.options.disk = place + ".disk";
  // A new version of the cartridge does not start from the image that an old one saved.
  program.image_file = fmt::format("{}-{}{}", place, program.checksum(), game.type->rom_endings[0]);
  return program;
}

void unpack_disk(const Program& program) {
  const Path& disk = program.options.disk;
  if (!program.cartridge || disk.empty() || !program.request.options.disk.empty() || is_present(disk)) return;
  make_folder(disk.parent_path(), Privacy::Private);
  write_file(disk, program.cartridge->game.disk.value_or(""));
}

Request copy_out(const Catalog& catalog, const Program& program, const Path& folder) {
  const std::string& file = program.request.file;
  if (!program.cartridge) throw Error("{}: this is no cartridge", file);
  const CarriedFiles& files = program.cartridge->files;
  if (files.empty()) throw Error("{}: this cartridge has no sources", file);
  if (const std::string objection = objection_to(files, *program.type, catalog.library_for(*program.type));
      !objection.empty())
    throw Error("{}: the sources are not copied, since they do not assemble by themselves: {}", file, objection);
  Request request{write_new_files(files, folder).string(), "", program.cartridge->game.options, true,
                  program.cartridge->c};
  if (is_c_source(request.file) && catalog.machine_for_source(request.file) != program.type)
    request.machine = program.type->id;
  for (std::vector<Path>* paths : {&request.c.more_sources, &request.c.include_folders}) {
    for (Path& path : *paths) path = folder / path;
  }
  return request;
}

std::string flags_of(const Request& request) {
  const Options& carried = request.options;
  std::string flags;
  for (const Path& source : request.c.more_sources) flags += ' ' + shell_word(source);
  for (const Path& folder : request.c.include_folders) flags += " -I " + shell_word(folder);
  for (const std::string& definition : request.c.definitions) flags += " -D " + shell_word(definition);
  if (!request.machine.empty()) flags += " --machine " + request.machine;
  if (carried.quirks) flags += " --quirks";
  for (const auto& [name, option] : numeric_options) {
    if (const std::optional<u64>& value = carried.*option) flags += fmt::format(" --{} {}", name, *value);
  }
  return flags;
}

}  // namespace curio
