// Fills in a request from the project that it names or belongs to. What the request itself says wins.
#pragma once

#include "engine/runtime/session/program.hpp"
#include "engine/toolchain/project/project.hpp"

namespace curio {

/// A file by this name beside a curio.toml says that the project's id has come with a cartridge.
constexpr std::string_view copied_project_mark = ".from-cartridge";

/// Returns the project that a request's folder is, or that its source belongs to, or null. Throws if that is
/// unreadable.
std::shared_ptr<const Project> project_for(const Targets& targets, const ProgramRequest& request);

/// Returns the request with the project's keys filled in. In place of a folder, it names the folder's sources.
ProgramRequest with_project(const Targets& targets, ProgramRequest request, const Project& project);

/// Returns what someone means who picks a file in a dialog or an editor: for a source in C that belongs to a project,
/// that is the project's folder.
std::string program_meant_by(const Targets& targets, const std::string& file);

/// Returns the name of a project's folder, also if the user has called that "." or has named its curio.toml.
std::string folder_name_of(const Project& project);

}  // namespace curio
