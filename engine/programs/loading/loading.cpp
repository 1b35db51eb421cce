#include "engine/programs/loading/loading.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"
#include "engine/host/system_host.hpp"
#include "engine/programs/loading/c_loading.hpp"
#include "engine/programs/loading/cartridge_loading.hpp"
#include "engine/programs/loading/id_migration.hpp"
#include "engine/programs/loading/project_loading.hpp"
#include "engine/programs/loading/symlink_migration.hpp"
#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/assembly/lines.hpp"
#include "engine/toolchain/syntax/spelling.hpp"

namespace curio {
namespace {

/// Returns the bundled program that a request names, or null. Throws with a suggestion if the name is nearly one's.
const BundledProgram* bundled_for(const Catalog& catalog, const ProgramRequest& request) {
  if (is_present(request.file)) return nullptr;
  SpellingSuggester spelling(request.file);
  for (const BundledProgram& program : catalog.programs) {
    if (program.name == request.file) return &program;
    if (program.name.ends_with("/" + request.file))
      throw Error("{}: no such file; did you mean the bundled '{}'?", request.file, program.name);
    spelling.consider(program.name);
  }
  if (Path(request.file).has_extension() || spelling.suggestion().empty()) return nullptr;
  throw Error("{}: no such file or bundled program{}", request.file, spelling.suggestion());
}

void check_options(const Program& program) {
  const Options& options = program.options;
  const auto given = std::to_array<std::pair<std::string_view, bool>>({
      {"memory", options.memory.has_value()},
      {"entry", options.entry.has_value()},
      {"sp", options.sp.has_value()},
      {"disk", !options.disk.empty()},
      {"with", !options.with.empty()},
      {"files", !options.files.empty()},
  });
  for (const auto& [name, present] : given) {
    if (present && !program.type->has_option(name)) {
      throw Error("{}: the machine {} has no option --{}", program.request.file, program.type->id, name);
    }
  }
}

/// Throws the most helpful error for a file whose machine is not known.
[[noreturn]] void throw_unknown_machine(const Catalog& catalog, const std::string& file) {
  if (!is_present(file)) read_file(file, 0);  // Throws with the real cause.
  throw UnknownMachine("{}: the name does not tell the machine; add --machine with one of {}", file,
                       catalog.machine_ids());
}

const MachineType& machine_of(const Catalog& catalog, const ProgramRequest& request, const BundledProgram& bundled) {
  if (!request.machine.empty() && &catalog.machine(request.machine) != bundled.type) {
    throw Error("{}: this program is for the machine {}", request.file, bundled.type->id);
  }
  return *bundled.type;
}

BuildInputs inputs_with_project(BuildInputs inputs, const Project* project, bool is_folder) {
  if (project != nullptr) inputs.files.push_back(path_in_folder(project->folder, project_file_name));
  if (project != nullptr && is_folder) inputs.search = project->search;
  return inputs;
}

const MachineType& machine_for_building(const Catalog& catalog, const ProgramRequest& request) {
  const MachineType* type =
      request.machine.empty() ? catalog.machine_for_source(request.file) : &catalog.machine(request.machine);
  if (type != nullptr) return *type;
  if (!catalog.machines_for_rom(request.file).empty())
    throw Error("{}: this is the name of a ROM, not of a source", request.file);
  if (is_cartridge_name(request.file))
    throw Error("{}: this is the name of a cartridge; 'curio new FOLDER --from {}' copies its sources", request.file,
                shell_word(request.file));
  throw_unknown_machine(catalog, request.file);
}

/// A user's sources, assembled or compiled. The constructor throws a BuildError for any mistake in them.
struct Build {
  Build(const Catalog& catalog, const ProgramRequest& given, const std::atomic<bool>* cancelled)
      : is_folder(names_project(given.file)), request(given) {
    try {
      project = project_for(catalog, given);
      if (project) request = with_project(catalog, given, *project);
      type = &machine_for_building(catalog, request);
      assembly = is_c_source(request.file) ? compile(catalog, cancelled) : assemble(catalog);
    } catch (const ProjectError& error) {
      assembly.errors = error.what();
      assembly.inputs = {error.file};
    }
    if (!assembly.errors.empty())
      throw BuildError(assembly, inputs_with_project({assembly.inputs, read_at}, project.get(), is_folder));
  }

  Assembly compile(const Catalog& catalog, const std::atomic<bool>* cancelled) const {
    check_options({request, type, "", request.options});
    return compile_request(catalog, request, *type, is_folder ? project->folder : Path(), cancelled);
  }

  Assembly assemble(const Catalog& catalog) const {
    SourceFile source{request.file, request.file, decode_text(read_file(request.file, assembly_limits::source_bytes))};
    return curio::assemble(*type, std::move(source), catalog.library_for(*type, request.c.definitions),
                           SystemHost(catalog.locks));
  }

  std::chrono::system_clock::time_point read_at = std::chrono::system_clock::now();
  bool is_folder;
  std::shared_ptr<const Project> project;
  ProgramRequest request;  ///< The given request, filled in from the project.
  const MachineType* type = nullptr;
  Assembly assembly;
};

Assembly build_bundled(const Catalog& catalog, const BundledProgram& bundled) {
  if (is_c_source(bundled.source_name)) return bundled_c_program(catalog, bundled);
  return assemble(*bundled.type, {bundled.source_name, {}, std::string(bundled.source)},
                  catalog.library_for(*bundled.type));
}

void start_from_saved_image(Program& program) {
  if (!is_present(program.image_file)) return;
  program.rom = read_file(program.image_file, program.type->largest_rom);
  program.is_saved_image = true;
  program.notices.push_back(
      fmt::format("{} starts from its saved image, {}", program.title(), program.image_file.string()));
}

Program load_bundled(const Catalog& catalog, const ProgramRequest& request, const BundledProgram& bundled) {
  Program program{request, &machine_of(catalog, request, bundled), std::string(bundled.rom), request.options};
  program.bundled = &bundled;
  program.id = request.id;
  program.image_file = catalog.saved_image_of(bundled);
  program.folder = program.image_file.parent_path();
  if (bundled.has_disk && program.options.disk.empty()) {
    make_folder(program.folder, Privacy::Private);
    program.options.disk = Path(program.image_file).replace_extension(".disk");
  }
  start_from_saved_image(program);
  if (request.wants_map || is_c_source(bundled.source_name))
    program.map = std::make_shared<SourceMap>(assemble_file(catalog, request).second.map);
  return program;
}

Program load_source(const Catalog& catalog, const ProgramRequest& request, const std::atomic<bool>* cancelled) {
  Build build(catalog, request, cancelled);
  Program program{request, build.type, std::move(build.assembly.rom), build.request.options};
  program.read_at = build.read_at;
  program.image_file = image_beside(build.request.file, *build.type);
  program.map = std::make_shared<SourceMap>(std::move(build.assembly.map));
  program.sources = std::move(build.assembly.inputs);
  program.warnings = std::move(build.assembly.warnings);
  program.folder = build.is_folder ? build.project->folder : folder_of(request.file);
  program.project = build.project;
  if (build.is_folder) program.folder_name = folder_name_of(*build.project);
  program.c = build.request.c;
  program.id = build.request.id;
  program.id_is_from_cartridge =
      request.id.empty() && build.project && is_present(build.project->folder / copied_project_mark);
  if (program.map->c) program.sources_checksum = checksum_of_sources(program);
  return program;
}

/// Whether a ROM is text in which a line starts like a line of the machine's assembly.
bool looks_like_source(std::string_view rom, const MachineType& type) {
  const std::string text = decode_text(rom.substr(0, 64 * kibibyte));
  const auto is_control = [](char byte) { return static_cast<u8>(byte) < ' ' && (byte < '\t' || byte > '\r'); };
  if (type.dialect == nullptr || std::ranges::any_of(text, is_control)) return false;
  std::vector<Token> tokens;
  for (std::string_view rest = text; !rest.empty(); tokens.clear()) {
    tokenise(take_until(rest, "\n"), tokens);
    const size_t label = label_length(tokens, *type.dialect);
    const std::string word = label < tokens.size() ? lower_case(tokens[label].text) : "";
    const auto is_this_word = [&](const Mnemonic& mnemonic) { return lower_case(mnemonic.name) == word; };
    if (word.size() > 1 && (word == ".include" || std::ranges::any_of(type.dialect->mnemonics, is_this_word)))
      return true;
  }
  return false;
}

Program load_rom(const Catalog& catalog, const ProgramRequest& request) {
  if (std::optional<Program> program = load_cartridge(catalog, request)) return std::move(*program);
  const std::vector<const MachineType*> candidates =
      request.machine.empty() ? catalog.machines_for_rom(request.file) : std::vector{&catalog.machine(request.machine)};
  if (candidates.empty()) throw_unknown_machine(catalog, request.file);
  RomFile rom = read_rom(request.file, candidates, read_file);
  if (rom.type == nullptr) throw_unknown_machine(catalog, request.file);
  Program program{request, rom.type, std::move(rom.bytes), request.options};
  program.image_file = request.file;
  program.folder = folder_of(request.file);
  program.id = request.id;
  if (candidates.size() > 1 && !program.rom.empty()) {
    program.notices.push_back(
        fmt::format("{} is an image for {} (--machine overrides this)", request.file, program.type->id));
  }
  if (looks_like_source(program.rom, *program.type)) {
    program.warnings = fmt::format(
        "{}:1:1: warning: this looks like source text, but is taken as a ROM; to have it assembled, end its name in "
        "{}\n",
        printable(request.file), program.type->source_suffixes[0]);
  }
  return program;
}

}  // namespace

Path image_beside(const Path& source, const MachineType& type) {
  Path image = Path(source).replace_extension();
  if (!image.string().ends_with(type.rom_suffixes[0])) image += type.rom_suffixes[0];
  return image;
}

std::pair<const MachineType*, Assembly> assemble_file(const Catalog& catalog, const ProgramRequest& request) {
  if (const BundledProgram* bundled = bundled_for(catalog, request)) {
    std::pair result{&machine_of(catalog, request, *bundled), build_bundled(catalog, *bundled)};
    if (!result.second.errors.empty()) throw BuildError(result.second);
    return result;
  }
  Build build(catalog, request, nullptr);
  build.assembly.inputs = inputs_with_project({build.assembly.inputs}, build.project.get(), false).files;
  return {build.type, std::move(build.assembly)};
}

BuildInputs build_inputs_of(const Program& program) {
  return inputs_with_project({program.sources, program.read_at}, program.project.get(), program.is_folder());
}

bool may_compile(const ProgramRequest& request) { return is_c_source(request.file) || names_project(request.file); }

Program load_program(const Catalog& catalog, const ProgramRequest& request, const std::atomic<bool>* cancelled) {
  const BundledProgram* bundled = bundled_for(catalog, request);
  Program program;
  if (bundled != nullptr) {
    program = load_bundled(catalog, request, *bundled);
  } else if (catalog.is_source(request.file) || names_project(request.file)) {
    program = load_source(catalog, request, cancelled);
  } else {
    program = load_rom(catalog, request);
  }
  for (std::string& notice : migrate_linked_data(catalog, program)) program.notices.push_back(std::move(notice));
  for (std::string& notice : adopt_former_data(catalog, program)) program.notices.push_back(std::move(notice));
  if (program.cartridge) start_from_saved_image(program);
  const bool is_users_own = bundled == nullptr && !program.cartridge;
  program.saved_data_file = catalog.data_path_for("saves", program) += ".save";
  program.host = std::make_shared<SystemHost>(catalog.locks, is_users_own ? Path() : program.image_file.parent_path());
  check_rom_size(request.file, program.rom, *program.type);
  check_options(program);
  return program;
}

}  // namespace curio
