#include "engine/programs/loading/cartridge_copying.hpp"

#include <algorithm>

#include "engine/host/files.hpp"
#include "engine/programs/formats/cartridge.hpp"
#include "engine/programs/loading/loading.hpp"
#include "engine/programs/loading/source_writing.hpp"

namespace curio {
namespace {

/// Whether a tool would pick a file up by its name, though no source includes it. GCC loads a precompiled header (.gch)
/// as its own memory, and clangd takes its options from compile_flags.txt and compile_commands.json.
bool configures_a_tool(const CarriedFile& file) {
  const Path path = lower_case(file.name);
  return std::ranges::any_of(path, [](const Path& part) {
    return part.extension() == ".gch" || part == "compile_flags.txt" || part == "compile_commands.json";
  });
}

void leave_out(CopiedSources& copied, std::string_view what, std::string_view cause) {
  constexpr size_t most_notices = 8;
  if (copied.notices.size() < most_notices)
    copied.notices.push_back(fmt::format("the cartridge's '{}' is left out, since {}", excerpt(what), cause));
}

void take_c_options(CopiedSources& copied, const COptions& carried, const CarriedFiles& files, const Path& folder) {
  COptions& taken = copied.request.c;
  for (const Path& source : carried.more_sources) {
    if (is_c_source(source) && std::ranges::count(files, source.string(), &CarriedFile::name) != 0) {
      taken.more_sources.push_back(folder / source);
    } else {
      leave_out(copied, source.string(), "it is none of its sources in C");
    }
  }
  for (const Path& headers : carried.include_folders) taken.include_folders.push_back(folder / headers);
  for (const std::string& definition : carried.definitions) {
    if (is_definition(definition)) {
      taken.definitions.push_back(definition);
    } else {
      leave_out(copied, "-D " + definition, "it defines no macro");
    }
  }
}

/// Quotes a path for a shell. A path that starts with a dash gets "./", or it would be taken for an option.
std::string path_word(const Path& path) {
  return shell_word((path.string().starts_with('-') ? "." / path : path).string());
}

}  // namespace

CopiedSources extract_sources(const Catalog& catalog, const Program& program, const Path& folder) {
  const std::string& name = program.request.file;
  if (!program.cartridge) throw Error("{}: this is no cartridge", name);
  const Cartridge& cartridge = *program.cartridge;
  const MachineType& type = *program.type;
  CopiedSources copied;
  CarriedFiles files;
  for (const CarriedFile& file : cartridge.files) {
    if (!configures_a_tool(file)) {
      files.push_back(file);
    } else if (files.empty()) {
      throw Error("{}: its main source is named '{}', which is not allowed", name, excerpt(file.name));
    } else {
      leave_out(copied, file.name, "a compiler or an editor would obey that file");
    }
  }
  if (files.empty()) throw Error("{}: this cartridge has no sources", name);
  if (const std::string error = first_assembly_error(files, type, catalog.library_for(type)); !error.empty())
    throw Error("{}: the sources are not copied, since they do not assemble by themselves: {}", name, error);
  const Path source = folder / files[0].name;
  if (const Path image = image_beside(source, type); type.saves_image && is_present(image))
    throw Error("{}: already exists, and the program could save its image there; choose another folder",
                image.string());
  write_new_files(files, folder);

  copied.request = {source.string(), "", cartridge.game.options};
  if (catalog.machine_for_source(source) != &type) copied.request.machine = type.id;
  if (is_c_source(source)) take_c_options(copied, cartridge.c, files, folder);
  copied.can_read_files = is_c_source(source) || type.has_option("files");
  return copied;
}

std::string command_for(const ProgramRequest& request) {
  std::string command = "curio " + path_word(request.file);
  for (const Path& source : request.c.more_sources) command += ' ' + path_word(source);
  for (const Path& folder : request.c.include_folders) command += " -I " + path_word(folder);
  for (const std::string& definition : request.c.definitions) command += " -D " + shell_word(definition);
  if (!request.machine.empty()) command += " --machine " + request.machine;
  if (request.options.quirks) command += " --quirks";
  for (const auto& [name, option] : numeric_options) {
    if (const std::optional<u64>& value = request.options.*option) command += fmt::format(" --{} {}", name, *value);
  }
  return command;
}

}  // namespace curio
