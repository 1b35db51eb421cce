#include "frontend/window/settings/recent_files.hpp"

#include "engine/programs/loading/description.hpp"
#include "engine/toolchain/project/project.hpp"

namespace curio {

Settings::Recent recent_entry_for(const Program& program) {
  const ProgramRequest& request = program.request;
  Settings::Recent recent{.file = absolute_path(request.file).string(),
                          .machine = std::string(program.type->id),
                          .definitions = request.c.definitions,
                          .id = request.id,
                          .memory = request.options.memory.value_or(0)};
  if (program.is_folder()) recent.file = project_folder_of(recent.file).string();
  if (program.project) recent.machine = request.machine;  // The project may come to name another.
  if (!program.sources.empty() || program.cartridge) recent.title = title_for_sharing(program);
  for (const Path& source : request.c.more_sources) recent.more_sources.push_back(absolute_path(source).string());
  for (const Path& folder : request.c.include_folders) recent.include_folders.push_back(absolute_path(folder).string());
  return recent;
}

ProgramRequest request_for(const Settings::Recent& recent) {
  ProgramRequest request{.file = recent.file, .machine = recent.machine, .id = recent.id};
  request.c.more_sources.assign(recent.more_sources.begin(), recent.more_sources.end());
  request.c.include_folders.assign(recent.include_folders.begin(), recent.include_folders.end());
  request.c.definitions = recent.definitions;
  if (recent.memory != 0) request.options.memory = recent.memory;
  return request;
}

std::string label_for(const Settings::Recent& recent) {
  if (!recent.title.empty()) return recent.title;
  const Path file = recent.file;
  return folder_that_names(file).value_or(file.filename().string());
}

}  // namespace curio
