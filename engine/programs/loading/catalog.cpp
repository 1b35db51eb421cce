#include "engine/programs/loading/catalog.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/host/new_file.hpp"
#include "engine/programs/loading/c_loading.hpp"

namespace curio {
namespace {

Path new_game_of(const MachineType& type) {
  return Path(type.id) / "new" / fmt::format("game{}", type.source_suffixes[0]);
}

/// Those of MACHINE/NAME are MACHINE/released/NAME.RELEASE.rom.
std::vector<std::string_view> released_roms_of(EmbeddedFolder sources, const Path& name) {
  const std::string start = (name.parent_path() / "released" / name.filename()).string() + '.';
  std::vector<std::string_view> roms;
  for (const EmbeddedFile& file : sources) {
    if (file.name.starts_with(start)) roms.push_back(file.bytes);
  }
  return roms;
}

/// Text that was pasted from a web page may have no-break spaces.
std::string with_plain_spaces(std::string_view text) {
  std::string plain;
  while (const std::optional<char32_t> character = take_utf8(text))
    append_utf8(plain, *character == '\t' || is_odd_space(*character) ? ' ' : *character);
  return plain.append(text);
}

}  // namespace

std::string heading_in(std::string_view source, std::string_view name) {
  const std::string_view mark = source.starts_with("//") ? "//" : ";";
  const std::string start = fmt::format(" {}: ", name);
  std::string text;
  while (source.starts_with(mark)) {
    const std::string line = with_plain_spaces(take_until(source, "\n").substr(mark.size()));
    if (!text.empty() && !line.starts_with("   ")) break;
    if (!text.empty()) text += fmt::format(" {}", trim(line));
    if (line.starts_with(start)) text = trim(line.substr(start.size()));
  }
  return text;
}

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

Path Catalog::new_game_name(const MachineType& type, Language language) const {
  if (language == Language::Assembly) return new_game_of(type).filename();
  return &type == &usual_machine() ? "game.c" : fmt::format("game.{}.c", type.id);
}

std::string whole_name(const Program& program) {
  return program.bundled != nullptr ? program.bundled->name : absolute_path(program.request.file).string();
}

Path Catalog::place_for(std::string_view kind, const Program& program) const {
  const std::string& file = program.request.file;
  if (program.bundled != nullptr || is_stream(file)) return place_by_name(kind, program);
  return place_by_name(kind, {{real_path(file).string()}, program.type});
}

Path Catalog::place_by_name(std::string_view kind, const Program& program) const {
  return data_folder / kind / program.type->id /
         fmt::format("{}-{:08x}", program.short_name(), static_cast<u32>(fingerprint(whole_name(program))));
}

CarriedFiles Catalog::files_of(const BundledProgram& program) const {
  return files_of(program.source_name, program.name + "/");
}

bool Catalog::has_new_game(const MachineType& type, Language language) const {
  return language == Language::C ? type.c_target != nullptr
                                 : find_embedded(sources(), new_game_of(type).string()).has_value();
}

Path Catalog::write_new_game(const MachineType& type, const Path& folder, Language language) const {
  if (language == Language::C) {
    require_c(*this, type);
    CarriedFiles files = files_of("c/new/game.c", "c/new/");
    files[0].name = new_game_name(type, language);
    // Only an editor reads these. The compiler always gets Curio's own.
    for (const CarriedFile& header : files_of("c/include/curio.h", "c/include/curio/"))
      files.push_back({"clangd/" + header.name, header.bytes});
    return write_new_files(files, folder);
  }
  if (has_new_game(type))
    return write_new_files(files_of(new_game_of(type), new_game_of(type).parent_path().string() + "/"), folder);
  std::vector<std::string> ids;
  for (const MachineType* other : machines) {
    if (has_new_game(*other)) ids.emplace_back(other->id);
  }
  throw Error("there is no new game for {}; there is one for {}", type.id, join(ids, ", "));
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

Path write_new_files(const CarriedFiles& files, const Path& folder) {
  const auto refusal = [&](const CarriedFile& file) {
    return Error("{}: already exists; choose another folder", (folder / file.name).string());
  };
  std::vector<const CarriedFile*> missing;
  for (const CarriedFile& file : files) {
    if (!is_present(folder / file.name)) {
      missing.push_back(&file);
    } else if (!has_contents(folder / file.name, file.bytes)) {
      throw refusal(file);
    }
  }
  if (missing.empty()) throw refusal(files.at(0));
  NewFiles written;
  for (const CarriedFile* file : missing) written.add(folder / file->name, file->bytes);
  written.keep();
  return folder / files[0].name;
}

}  // namespace curio
