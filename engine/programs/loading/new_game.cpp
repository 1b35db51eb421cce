#include "engine/programs/loading/new_game.hpp"

#include "engine/base/text.hpp"
#include "engine/programs/loading/c_loading.hpp"
#include "engine/programs/loading/catalog.hpp"
#include "engine/programs/loading/source_writing.hpp"

namespace curio {
namespace {

constexpr std::string_view new_game_stem = "game";

Path assembly_game_name(const MachineType& type) { return fmt::format("{}{}", new_game_stem, type.source_suffixes[0]); }

/// Returns where the main source of a machine's new game in assembly lies among the built-in files.
Path built_in_game_path(const MachineType& type) { return Path(type.id) / "new" / assembly_game_name(type); }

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

bool Catalog::has_new_game(const MachineType& type, Language language) const {
  return language == Language::C ? type.c_target != nullptr
                                 : find_embedded(sources(), built_in_game_path(type).string()).has_value();
}

Path Catalog::write_new_game(const MachineType& type, const Path& folder, Language language) const {
  if (language == Language::C) {
    require_c(*this, type);
    CarriedFiles files = files_of("c/new/game.c", "c/new/");
    files[0].name = new_game_name(*this, type, language);
    // Only an editor reads these headers. The compiler always gets Curio's own.
    for (const CarriedFile& header : files_of("c/include/curio.h", "c/include/curio/"))
      files.push_back({"clangd/" + header.name, header.bytes});
    return write_new_files(files, folder);
  }
  if (has_new_game(type))
    return write_new_files(files_of(built_in_game_path(type), built_in_game_path(type).parent_path().string() + "/"),
                           folder);
  std::vector<std::string> ids;
  for (const MachineType* other : machines) {
    if (has_new_game(*other)) ids.emplace_back(other->id);
  }
  throw Error("there is no new game for {}; there is one for {}", type.id, join(ids, ", "));
}

}  // namespace curio
