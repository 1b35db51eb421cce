#include "engine/programs/loading/new_game.hpp"

#include <random>

#include "engine/base/game_id.hpp"
#include "engine/base/text.hpp"
#include "engine/programs/loading/c_loading.hpp"
#include "engine/programs/loading/source_writing.hpp"
#include "engine/toolchain/project/project.hpp"

namespace curio {
namespace {

Path assembly_game_name(const MachineType& type) { return fmt::format("{}{}", new_game_stem, type.source_suffixes[0]); }

/// Returns where the main source of a machine's new game in assembly lies among the built-in files.
Path built_in_game_path(const MachineType& type) { return Path(type.id) / "new" / assembly_game_name(type); }

CarriedFiles files_of_assembly_game(const Catalog& catalog, const MachineType& type) {
  const auto has_game = [&](const MachineType& candidate) {
    return has_new_game(catalog, candidate, Language::Assembly);
  };
  if (!has_game(type))
    throw Error("there is no new game for {}; there is one for {}", type.id, catalog.machine_ids(has_game));
  const Path source = built_in_game_path(type);
  return catalog.files_of(source, source.parent_path().string() + "/");
}

CarriedFiles files_of_c_game(const Catalog& catalog, const MachineType& type) {
  require_c(catalog, type);
  CarriedFiles files = catalog.files_of("c/new/game.c", "c/new/");
  if (&type != &catalog.usual_machine()) files[0].name = fmt::format("{}.{}.c", new_game_stem, type.id);
  // Only an editor reads these headers. The compiler always gets Curio's own.
  for (const CarriedFile& header : catalog.files_of("c/include/curio.h", "c/include/curio/"))
    files.push_back({"clangd/" + header.name, header.bytes});
  return files;
}

/// Returns an id that no other game has: the plain letters and digits of the folder's name, and a random number.
std::string new_id(const Path& folder) {
  constexpr size_t longest_name = 40;
  std::string id;
  for (const char letter : lower_case(name_of_folder(folder))) {
    if (is_game_id({&letter, 1})) {
      id += letter;
    } else if (!id.empty() && id.back() != '-') {
      id += '-';
    }
  }
  id = id.empty() ? new_game_stem : id.substr(0, longest_name);
  return fmt::format("{}{}{:08x}", id, id.ends_with('-') ? "" : "-", std::random_device()());
}

/// A `curio new` that was killed may have written its curio.toml, and the next one completes that project.
std::string id_for(const Targets& targets, const Path& folder) {
  const std::string known = is_file(folder / project_file_name) ? Project(targets, folder).keys.id : "";
  return known.empty() ? new_id(folder) : known;
}

}  // namespace

bool has_new_game(const Catalog& catalog, const MachineType& type, Language language) {
  if (language == Language::C) return type.c_target != nullptr;
  return find_embedded(catalog.sources(), built_in_game_path(type).string()).has_value();
}

Path write_new_game(const Catalog& catalog, const MachineType& type, const Path& folder, Language language) {
  CarriedFiles files = language == Language::C ? files_of_c_game(catalog, type) : files_of_assembly_game(catalog, type);
  files.push_back({std::string(project_file_name),
                   encode_project_file({.id = id_for(catalog, folder), .edition = newest_edition})});
  return write_new_files(files, folder);
}

}  // namespace curio
