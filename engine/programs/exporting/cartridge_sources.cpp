#include "engine/programs/exporting/cartridge_sources.hpp"

#include <algorithm>

#include "engine/programs/loading/description.hpp"
#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/project/project.hpp"

namespace curio {
namespace {

/// Returns the compiler's options with the paths that the files have in a cartridge. A folder of headers gets its name
/// from a carried file that lies in it.
COptions carried_options(const COptions& given, const std::map<Path, std::string>& names) {
  COptions carried;
  std::ranges::copy_if(given.definitions, std::back_inserter(carried.definitions),
                       [](const std::string& text) { return printable(text) == text; });
  for (const auto& [path, name] : names) {
    const auto is_this_file = [&, &file = path](const Path& source) { return same_file(source, file); };
    if (std::ranges::any_of(given.more_sources, is_this_file)) carried.more_sources.emplace_back(name);
    for (const Path& folder : given.include_folders) {
      const std::string inside = '/' + real_path(path).lexically_relative(real_path(folder)).string();
      if (inside.starts_with("/..") || !('/' + name).ends_with(inside)) continue;
      const Path carried_folder = name.size() < inside.size() ? "." : name.substr(0, name.size() - inside.size());
      if (std::ranges::count(carried.include_folders, carried_folder) == 0)
        carried.include_folders.push_back(carried_folder);
    }
  }
  return carried;
}

/// Whether the project's own file would build and describe the cartridge's game from the carried files.
bool is_described_by_project_file(const Cartridge& cartridge, const Program& program,
                                  const std::map<Path, std::string>& names) {
  if (!program.is_folder() || !program.project->file) return false;
  const ProjectKeys& keys = program.project->keys;
  const Game& game = cartridge.game;
  const COptions& given = program.request.c;
  const auto is_in_place = [&](const auto& entry) {
    return same_file(entry.first, program.folder / entry.second) && entry.second != project_file_name;
  };
  return given.more_sources.empty() && given.include_folders.empty() && given.definitions.empty() &&
         game.id == keys.id && game.title == title_for_sharing(program) && game.rewinds == keys.rewinds &&
         game.type == program.project->machine_for(program.sources[0]) && game.options.memory == keys.memory &&
         game.options.clock == keys.clock && cartridge.c.include_folders.size() == keys.include_folders.size() &&
         std::ranges::all_of(names, is_in_place);
}

}  // namespace

void add_sources(Cartridge& cartridge, const Catalog& catalog, const Program& program) {
  if (program.cartridge) {
    cartridge.files = program.cartridge->files;
    cartridge.map = program.cartridge->map;
    cartridge.c = program.cartridge->c;
    return;
  }
  if (!program.map) return;
  std::map<Path, std::string> names;
  if (program.bundled != nullptr) {
    cartridge.files = catalog.files_of(*program.bundled);
  } else {
    const Path given_folder =
        program.is_folder() ? path_in_folder(program.folder, "") : program.sources[0].parent_path();
    names = carried_names(program.sources, given_folder, real_path(program.folder), *program.type);
    for (const Path& source : program.sources) {
      if (std::ranges::count(cartridge.files, names[source], &CarriedFile::name) == 0)
        cartridge.files.push_back({names[source], read_file(source, assembly_limits::source_bytes)});
    }
  }
  cartridge.c = carried_options(program.c, names);
  if (is_described_by_project_file(cartridge, program, names))
    cartridge.files.push_back(
        {std::string(project_file_name), read_file(program.project->file->path(), largest_project_file)});
  SourceMap map = *program.map;
  for (SourceFile& file : map.files)
    file.name = file.path.empty() ? Path(file.name).lexically_normal().string() : names.at(file.path);
  cartridge.map = std::make_shared<SourceMap>(std::move(map));
}

}  // namespace curio
