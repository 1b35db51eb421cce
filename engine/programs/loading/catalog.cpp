#include "engine/programs/loading/catalog.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"
#include "engine/programs/loading/source_heading.hpp"
#include "engine/toolchain/project/project_file.hpp"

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

BundledProgram describe(const MachineType& type, const std::string& name, const EmbeddedFile& main,
                        EmbeddedFolder sources, EmbeddedFolder bundle) {
  return {.name = name,
          .type = &type,
          .source_name = std::string(main.name),
          .source = main.bytes,
          .rom = find_embedded(bundle, name + ".rom").value_or(""),
          .thumbnail = find_embedded(bundle, name + ".png").value_or(""),
          .title = heading_in(main.bytes, "Title"),
          .about = heading_in(main.bytes, "About"),
          .controls = heading_in(main.bytes, "Controls"),
          .has_disk = !heading_in(main.bytes, "Disk").empty(),
          .demo = find_embedded(sources, name + ".demo").value_or(""),
          .released_roms = released_roms_of(sources, name),
          .map = find_embedded(bundle, name + ".map").value_or("")};
}

/// A project's folder goes by its main source, so that both ways to open a game find the same data.
Path main_file_of(const Program& program) {
  return program.is_folder() ? program.sources[0] : Path(program.request.file);
}

std::string with_checksum(std::string_view short_name, std::string_view long_name) {
  return fmt::format("{}-{:08x}", short_name, static_cast<u32>(fingerprint(long_name)));
}

}  // namespace

Catalog::Catalog(MachineTypes types, EmbeddedFolder sources, EmbeddedFolder bundle, Path folder)
    : Targets(types, sources), data_folder(std::move(folder)) {
  for (const MachineType* type : machines) {
    for (const EmbeddedFile& file : sources) {
      if (!file.name.starts_with(type->id)) continue;
      const Path within = Path(file.name).parent_path();
      if (file.name.ends_with(type->source_suffixes[0]) && within == type->id) {
        programs.push_back(
            describe(*type, std::string(file.name.substr(0, file.name.find('.'))), file, sources, bundle));
      } else if (file.name.ends_with(project_file_name) && within.parent_path() == type->id) {
        add_project(*type, file, bundle);
      }
    }
  }
  // The games in C lead, and those for the usual machine lead them.
  const auto in_assembly = std::stable_partition(
      programs.begin(), programs.end(), [](const BundledProgram& program) { return is_c_source(program.source_name); });
  std::stable_partition(programs.begin(), in_assembly,
                        [this](const BundledProgram& program) { return program.type == &usual_machine(); });
}

void Catalog::add_project(const MachineType& type, const EmbeddedFile& file, EmbeddedFolder bundle) {
  const std::string name = Path(file.name).parent_path().string();
  if (!bundle.empty() && !find_embedded(bundle, name + ".rom")) return;  // The build had no compiler.
  const std::string main = name + "/main.c";
  BundledProgram program = describe(type, name, {main, find_embedded(sources(), main).value()}, sources(), bundle);
  const ProjectKeys keys = ProjectFile(file.name, file.bytes, *this).keys;
  program.title = keys.title;
  program.about = keys.about;
  program.controls = keys.controls;
  programs.push_back(std::move(program));
}

Path Catalog::saved_image_of(const BundledProgram& program) const {
  return data_folder / "programs" / (program.name + std::string(program.type->rom_suffixes[0]));
}

std::string whole_name(const Program& program) {
  if (program.bundled != nullptr) return program.bundled->name;
  return absolute_path(main_file_of(program)).string();
}

// The checksum keeps apart ids that differ only in case. Saved data means the same on any machine, but a state does
// not.
Path Catalog::data_path_for(std::string_view kind, const Program& program) const {
  if (program.id.empty()) return data_path_without_id(kind, program);
  const Path folder = data_folder / kind / (program.id_is_from_cartridge ? "cartridges" : "projects");
  return (kind == "saves" ? folder : folder / program.type->id) / with_checksum(program.id, program.id);
}

Path Catalog::data_path_without_id(std::string_view kind, const Program& program) const {
  const Path file = main_file_of(program);
  if (program.bundled != nullptr || is_stream(file)) return data_path_by_name(kind, program);
  return data_path_by_name(kind, {{real_path(file).string()}, program.type});
}

Path Catalog::data_path_by_name(std::string_view kind, const Program& program) const {
  const std::string name = whole_name(program);
  return data_folder / kind / program.type->id / with_checksum(short_name_of(name), name);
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
