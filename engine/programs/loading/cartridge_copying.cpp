#include "engine/programs/loading/cartridge_copying.hpp"

#include <algorithm>

#include "engine/host/files.hpp"
#include "engine/programs/formats/cartridge.hpp"
#include "engine/programs/loading/loading.hpp"
#include "engine/programs/loading/project_loading.hpp"
#include "engine/programs/loading/source_heading.hpp"
#include "engine/programs/loading/source_writing.hpp"

namespace curio {
namespace {

constexpr std::string_view copied_project_note =
    "This project was copied from a cartridge, so its id names the cartridge's saved data.\n"
    "Delete this file to let it share the data of your own projects that have the same id.\n";

/// Whether a tool would pick a file up by its name, though no source includes it. GCC loads a precompiled header (.gch)
/// as its own memory, and clangd takes its options from compile_flags.txt and compile_commands.json. Curio itself
/// obeys a curio.toml.
bool configures_a_tool(const CarriedFile& file) {
  const Path path = lower_case(file.name);
  return std::ranges::any_of(path, [](const Path& part) {
    return part.extension() == ".gch" || part == "compile_flags.txt" || part == "compile_commands.json" ||
           part == project_file_name;
  });
}

void leave_out(CopiedSources& copied, std::string_view what, std::string_view cause) {
  constexpr size_t most_notices = 8;
  if (copied.notices.size() < most_notices)
    copied.notices.push_back(fmt::format("the cartridge's '{}' is left out, since {}", excerpt(what), cause));
}

/// Returns the project that builds a cartridge's files into its game.
ProjectKeys keys_for(const Cartridge& cartridge, const CarriedFiles& files, CopiedSources& copied) {
  const Game& game = cartridge.game;
  const std::string main = decode_text(files[0].bytes);
  const auto unless_in_source = [&](const std::string& text, std::string_view heading) {
    return text == heading_in(main, heading) ? "" : text;
  };
  ProjectKeys keys{.id = game.id,
                   .title = unless_in_source(game.title, "Title"),
                   .about = unless_in_source(game.about, "About"),
                   .controls = unless_in_source(game.controls, "Controls"),
                   .machine = std::string(game.type->id),
                   .sources = {files[0].name},
                   .memory = game.options.memory,
                   .clock = game.options.clock,
                   .rewinds = game.rewinds};
  const bool is_c = is_c_source(files[0].name);
  for (const Path& source : cartridge.c.more_sources) {
    if (is_c && is_c_source(source) && std::ranges::count(files, source.string(), &CarriedFile::name) != 0) {
      keys.sources.push_back(source.string());
    } else {
      leave_out(copied, source.string(), "it is none of its sources in C");
    }
  }
  for (const Path& folder : cartridge.c.include_folders) {
    if (is_c) keys.include_folders.push_back(folder.string());
  }
  for (const std::string& definition : cartridge.c.definitions) {
    if (is_c ? !is_definition(definition) : !constant_in(definition)) {
      leave_out(copied, "-D " + definition, "it defines no macro");
    } else {
      keys.define(definition);
    }
  }
  return keys;
}

/// Returns the cartridge's own curio.toml if that is sound, and otherwise one that is made from the keys.
std::string project_file_for(const Targets& targets, const Cartridge& cartridge, const ProjectKeys& keys,
                             CopiedSources& copied) {
  const auto carried = std::ranges::find(cartridge.files, project_file_name, &CarriedFile::name);
  if (carried == cartridge.files.end()) return encode_project_file(keys);
  try {
    const bool fits = carried->bytes.size() <= largest_project_file;
    if (fits && ProjectFile(carried->name, carried->bytes, targets).keys.id == keys.id) return carried->bytes;
  } catch (const ProjectError& error) {
    leave_out(copied, carried->name, error.message);
  }
  return encode_project_file(keys);
}

/// Whether a folder's project runs this main source in assembly, on this machine, and from the carried files alone. A
/// curio.toml from a stranger could pick another source, or constants that bring in another `.include`.
bool runs_only_carried_assembly(const Targets& targets, const Path& folder, const CarriedFiles& files,
                                const MachineType& type) try {
  const Project project(targets, folder);
  const Path main = project.sources()[0];
  return !is_c_source(main) && same_file(main, folder / files[0].name) && project.machine_for(main) == &type &&
         first_assembly_error(files, type, targets.library_for(type, project.keys.all_definitions())).empty();
} catch (const Error&) {
  return false;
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
    } else if (file.name != project_file_name) {
      leave_out(copied, file.name, "a compiler or an editor would obey that file");
    }
  }
  if (files.empty()) throw Error("{}: this cartridge has no sources", name);
  const ProjectKeys keys = keys_for(cartridge, files, copied);
  const Library library = catalog.library_for(type, keys.all_definitions());
  if (const std::string error = first_assembly_error(files, type, library); !error.empty())
    throw Error("{}: the sources are not copied, since they do not assemble by themselves: {}", name, error);
  const Path source = folder / files[0].name;
  if (const Path image = image_beside(source, type); type.saves_image && is_present(image))
    throw Error("{}: already exists, and the program could save its image there; choose another folder",
                image.string());
  if (!keys.id.empty()) files.push_back({std::string(copied_project_mark), std::string(copied_project_note)});
  files.push_back({std::string(project_file_name), project_file_for(catalog, cartridge, keys, copied)});
  copied.main_source = write_new_files(files, folder);

  const Options& options = cartridge.game.options;
  copied.request = {folder.string(), "", {.quirks = options.quirks, .entry = options.entry, .sp = options.sp}};
  copied.can_read_files = type.has_option("files") || !runs_only_carried_assembly(catalog, folder, files, type);
  return copied;
}

std::string command_for(const ProgramRequest& request) {
  std::string command = "curio " + path_word(request.file);
  if (request.options.quirks) command += " --quirks";
  for (const auto& [name, option] : numeric_options) {
    if (const std::optional<u64>& value = request.options.*option) command += fmt::format(" --{} {}", name, *value);
  }
  return command;
}

}  // namespace curio
