#include "engine/programs/loading/catalog.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"
#include "engine/programs/loading/source_heading.hpp"

namespace curio {
namespace {

/// Returns the earlier ROMs of the program MACHINE/NAME, which are the files MACHINE/released/NAME.RELEASE.rom.
std::vector<std::string_view> released_roms_of(EmbeddedFolder sources, const Path& name) {
  const std::string start = (name.parent_path() / "released" / name.filename()).string() + '.';
  std::vector<std::string_view> roms;
  for (const EmbeddedFile& file : sources) {
    if (file.name.starts_with(start)) roms.push_back(file.bytes);
  }
  return roms;
}

}  // namespace

Catalog::Catalog(MachineTypes types, EmbeddedFolder sources, EmbeddedFolder bundle, Path folder)
    : Targets(types, sources), data_folder(std::move(folder)) {
  for (const MachineType* type : machines) {
    for (const EmbeddedFile& file : sources) {
      const bool is_c = file.name.ends_with(".c");
      if (!(is_c || file.name.ends_with(type->source_suffixes[0])) || Path(file.name).parent_path() != type->id)
        continue;
      const std::string name(file.name.substr(0, file.name.find('.')));
      if (is_c && !bundle.empty() && !find_embedded(bundle, name + ".rom")) continue;  // The build had no compiler.
      programs.push_back({name, type, std::string(file.name), file.bytes,
                          find_embedded(bundle, name + ".rom").value_or(""),
                          find_embedded(bundle, name + ".png").value_or(""), heading_in(file.bytes, "Title"),
                          heading_in(file.bytes, "About"), heading_in(file.bytes, "Controls"),
                          !heading_in(file.bytes, "Disk").empty(), find_embedded(sources, name + ".demo").value_or(""),
                          released_roms_of(sources, name), find_embedded(bundle, name + ".map").value_or("")});
    }
  }
  std::stable_partition(programs.begin(), programs.end(),
                        [](const BundledProgram& program) { return is_c_source(program.source_name); });
}

Path Catalog::saved_image_of(const BundledProgram& program) const {
  return data_folder / "programs" / (program.name + std::string(program.type->rom_suffixes[0]));
}

std::string whole_name(const Program& program) {
  return program.bundled != nullptr ? program.bundled->name : absolute_path(program.request.file).string();
}

Path Catalog::data_path_for(std::string_view kind, const Program& program) const {
  const std::string& file = program.request.file;
  if (program.bundled != nullptr || is_stream(file)) return data_path_by_name(kind, program);
  return data_path_by_name(kind, {{real_path(file).string()}, program.type});
}

Path Catalog::data_path_by_name(std::string_view kind, const Program& program) const {
  return data_folder / kind / program.type->id /
         fmt::format("{}-{:08x}", program.short_name(), static_cast<u32>(fingerprint(whole_name(program))));
}

CarriedFiles Catalog::files_of(const BundledProgram& program) const {
  return files_of(program.source_name, program.name + "/");
}

CarriedFiles Catalog::files_of(const Path& source, const std::string& parts) const {
  CarriedFiles files;
  for (const EmbeddedFile& file : sources()) {
    if (file.name != source && !file.name.starts_with(parts)) continue;
    files.insert(file.name == source ? files.begin() : files.end(),
                 {Path(file.name).lexically_relative(source.parent_path()).string(), std::string(file.bytes)});
  }
  return files;
}

}  // namespace curio
