#include "engine/programs/loading/new_game.hpp"

#include "engine/base/text.hpp"
#include "engine/programs/loading/c_loading.hpp"
#include "engine/programs/loading/source_writing.hpp"

namespace curio {
namespace {

constexpr std::string_view new_game_stem = "game";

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
  files[0].name = new_game_name(catalog, type, Language::C);
  // Only an editor reads these headers. The compiler always gets Curio's own.
  for (const CarriedFile& header : catalog.files_of("c/include/curio.h", "c/include/curio/"))
    files.push_back({"clangd/" + header.name, header.bytes});
  return files;
}

}  // namespace

Path new_game_name(const Targets& targets, const MachineType& type, Language language) {
  if (language == Language::Assembly) return assembly_game_name(type);
  if (&type == &targets.usual_machine()) return fmt::format("{}.c", new_game_stem);
  return fmt::format("{}.{}.c", new_game_stem, type.id);
}

bool has_new_game_name(const Path& file, const MachineType& type) {
  if (is_c_source(file)) return short_name_of(file) == new_game_stem;
  return file.filename() == assembly_game_name(type);
}

bool has_new_game(const Catalog& catalog, const MachineType& type, Language language) {
  if (language == Language::C) return type.c_target != nullptr;
  return find_embedded(catalog.sources(), built_in_game_path(type).string()).has_value();
}

Path write_new_game(const Catalog& catalog, const MachineType& type, const Path& folder, Language language) {
  return write_new_files(
      language == Language::C ? files_of_c_game(catalog, type) : files_of_assembly_game(catalog, type), folder);
}

}  // namespace curio
