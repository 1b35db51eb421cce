#include "engine/toolchain/project/project.hpp"

#include <algorithm>
#include <set>

#include "engine/base/text.hpp"
#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/c_options.hpp"

namespace curio {
namespace {

std::optional<ProjectFile> read_project_file(const Targets& targets, const Path& folder) {
  const Path path = path_in_folder(folder, project_file_name);
  if (is_stream(path)) throw Error("{}: not a regular file", path.string());
  if (!is_present(path)) return std::nullopt;
  return ProjectFile(path, read_file(path, largest_project_file), targets);
}

std::vector<std::string> patterns_of(const ProjectKeys& keys) {
  return keys.sources.empty() ? std::vector<std::string>{"*"} : keys.sources;
}

/// Returns a source's text. If there is none to read, the compiler or the assembler will say why.
std::string text_or_nothing(const Path& source) {
  try {
    return is_file(source) ? decode_text(read_file(source, assembly_limits::source_bytes)) : "";
  } catch (const Error&) {
    return "";
  }
}

std::string some_names_of(std::span<const Path> files) {
  constexpr size_t most = 4;
  std::vector<std::string> names;
  for (const Path& file : files.first(std::min(files.size(), most))) names.push_back(file.filename().string());
  return join(names, ", ") + (files.size() > most ? ", ..." : "");
}

}  // namespace

bool names_project(const Path& path) {
  return is_folder(path) || (path.filename() == project_file_name && is_file(path));
}

Path project_folder_of(const Path& path) {
  if (!is_folder(path)) return folder_of(path);
  return path.has_filename() ? path : path.parent_path();
}

std::vector<Path> project_files_above(const Path& source) {
  constexpr size_t most_folders = 5;
  std::vector<Path> files;
  for (Path folder = folder_of(source); files.size() < most_folders;) {
    files.push_back(folder / project_file_name);
    const bool is_named = folder.filename() != "." && folder.filename() != "..";
    folder = is_named ? folder_of(folder) : path_in_folder(folder, "..");
  }
  return files;
}

bool defines_main(std::string_view source) {
  while (!source.empty()) {
    std::string_view line = trim(take_until(source, "\n"));
    if (line.starts_with("int ") || line.starts_with("void ") || line.starts_with("auto ")) take_until(line, " ");
    if (trim(line.substr(0, line.find('('))) == "main" && !line.ends_with(';')) return true;
  }
  return false;
}

Project::Project(const Targets& targets, const Path& project_folder)
    : folder(project_folder),
      file(read_project_file(targets, folder)),
      keys(file ? file->keys : ProjectKeys()),
      search(targets, folder, patterns_of(keys)),
      targets_(&targets) {}

std::optional<Project> Project::around(const Targets& targets, const Path& source) {
  if (!is_file(source) || is_stream(source)) return std::nullopt;
  const std::vector<Path> candidates = project_files_above(source);
  const auto nearest = std::ranges::find_if(candidates, is_present);
  if (nearest == candidates.end()) return std::nullopt;
  Project project(targets, nearest->parent_path());
  const auto is_this_source = [&](const Path& other) {
    return other.filename() == source.filename() && same_file(other, source);
  };
  if (std::ranges::none_of(project.found_sources(), is_this_source)) return std::nullopt;
  // A folder may hold a program for another machine beside its own.
  const MachineType* const named = is_c_source(source) ? nullptr : targets.machine_for_source(source);
  if (named != nullptr && named != project.machine_for(source)) return std::nullopt;
  return project;
}

std::vector<Path> Project::found_sources() const {
  std::vector<Path> found;
  std::set<Path> seen;
  for (size_t index = 0; index < patterns_of(keys).size(); ++index) {
    for (const Path& name : search.found_by(index)) {
      if (seen.insert(name).second) found.push_back(path_in_folder(folder, name));
    }
  }
  return found;
}

std::vector<Path> Project::sources() const {
  check_listed_paths();
  std::vector<Path> found = found_sources();
  if (found.empty()) refuse_sources("there is no source in C or assembly here");
  const auto assembly = std::stable_partition(found.begin(), found.end(), is_c_source);
  if (assembly == found.begin()) {
    found = {main_of_assembly(std::move(found))};
  } else if (assembly != found.end()) {
    refuse_sources(fmt::format("there is both C and assembly here, in {} and {}", found[0].filename().string(),
                               assembly->filename().string()));
  } else if (const auto main = std::ranges::find_if(found, defines_main, text_or_nothing); main != found.end()) {
    std::rotate(found.begin(), main, main + 1);
  }
  check_keys_against(found[0]);
  return found;
}

Path Project::main_of_assembly(std::vector<Path> candidates) const {
  const auto names_no_machine = [&](const Path& source) { return targets_->machine_for_source(source) == nullptr; };
  if (!std::ranges::all_of(candidates, names_no_machine)) std::erase_if(candidates, names_no_machine);
  std::string includes;
  for (const Path& source : candidates.size() > 1 ? candidates : std::vector<Path>()) {
    const std::string text = text_or_nothing(source);
    for (std::string_view rest = text; !rest.empty();) {
      const std::string_view line = take_until(rest, "\n");
      if (lower_case(trim(line)).starts_with(".include")) includes += line;
    }
  }
  std::vector<Path> mains = candidates;
  std::erase_if(mains, [&](const Path& source) {
    const std::string name = source.filename().string() + '"';
    return includes.find('"' + name) != std::string::npos || includes.find('/' + name) != std::string::npos;
  });
  if (mains.size() != 1)
    refuse_sources("there are several programs here: " + some_names_of(mains.empty() ? candidates : mains));
  return mains[0];
}

void Project::check_listed_paths() const {
  for (size_t index = 0; index < keys.sources.size(); ++index) {
    const std::string& pattern = keys.sources[index];
    if (!search.found_by(index).empty() || pattern.find_first_of("*?") != std::string::npos) continue;
    const Path path = folder / pattern;
    std::string message = fmt::format("there is no file '{}'{}", pattern, advice_on_missing(folder, pattern));
    if (is_present(path)) message = fmt::format("'{}' is no source in C or assembly", pattern);
    if (is_folder(path)) message = fmt::format("this is a folder; write \"{}\"", (Path(pattern) / "*.c").string());
    file->refuse("sources", message, index);
  }
  for (size_t index = 0; const std::string& name : keys.include_folders) {
    if (!is_folder(folder / name))
      file->refuse("include", fmt::format("there is no folder '{}'{}", name, advice_on_missing(folder, name)), index);
    ++index;
  }
}

void Project::check_keys_against(const Path& main_source) const {
  const MachineType* const type = machine_for(main_source);
  if (keys.memory && type != nullptr && !type->has_option("memory"))
    file->refuse("memory", fmt::format("the memory of {} has one size", type->id));
  if (keys.memory && type != nullptr && *keys.memory > type->largest_rom)
    file->refuse("memory", fmt::format("the memory of {} goes up to {:#x}", type->id, type->largest_rom));
  if (is_c_source(main_source)) {
    if (!keys.machine.empty() && type->c_target == nullptr)
      file->refuse("machine", fmt::format("{} does not run C", type->id));
    return;
  }
  if (!keys.include_folders.empty()) file->refuse("include", "'include' is only for C");
  for (size_t index = 0; const std::string& definition : keys.definitions) {
    if (!constant_in(definition)) file->refuse("defines", "in assembly, this must be a whole number", index);
    ++index;
  }
}

void Project::refuse_sources(const std::string& message) const {
  if (!keys.sources.empty()) file->refuse("sources", message);
  throw Error("{}: {}. Name the source to run, or list it under 'sources' in {}", folder.string(), message,
              project_file_name);
}

const MachineType* Project::machine_for(const Path& main_source) const {
  return keys.machine.empty() ? targets_->machine_for_source(main_source) : &targets_->machine(keys.machine);
}

}  // namespace curio
