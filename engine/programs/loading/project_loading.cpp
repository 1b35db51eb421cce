#include "engine/programs/loading/project_loading.hpp"

namespace curio {

std::shared_ptr<const Project> project_for(const Targets& targets, const ProgramRequest& request) {
  if (names_project(request.file)) return std::make_shared<Project>(targets, project_folder_of(request.file));
  std::optional<Project> around = Project::around(targets, request.file);
  return around ? std::make_shared<Project>(std::move(*around)) : nullptr;
}

ProgramRequest with_project(const Targets& targets, ProgramRequest request, const Project& project) {
  const ProjectKeys& keys = project.keys;
  COptions& c = request.c;
  if (names_project(request.file)) {
    const std::vector<Path> sources = project.sources();
    if (!is_c_source(sources[0]) && !(c.more_sources.empty() && c.include_folders.empty()))
      throw Error("{}: more sources and -I are only for a program in C", request.file);
    request.file = sources[0].string();
    c.more_sources.insert(c.more_sources.begin(), sources.begin() + 1, sources.end());
  }
  for (const std::string& folder : keys.include_folders)
    c.include_folders.push_back(path_in_folder(project.folder, folder));
  c.definitions = keys.all_definitions(c.definitions);
  // The project's memory is for the project's machine, and another may have only one size.
  const bool takes_memory = request.machine.empty() || targets.machine(request.machine).has_option("memory");
  if (!request.options.memory && takes_memory) request.options.memory = keys.memory;
  if (!request.options.clock) request.options.clock = keys.clock;
  if (request.machine.empty()) request.machine = keys.machine;
  if (request.id.empty()) request.id = keys.id;
  return request;
}

std::string program_meant_by(const Targets& targets, const std::string& file) try {
  const std::optional<Project> project = is_c_source(file) ? Project::around(targets, file) : std::nullopt;
  return project ? project->folder.string() : file;
} catch (const Error&) {
  return file;  // Loading it shows the error.
}

std::string folder_name_of(const Project& project) {
  std::string name = name_of_folder(project.folder);
  return name.empty() ? "/" : name;
}

}  // namespace curio
