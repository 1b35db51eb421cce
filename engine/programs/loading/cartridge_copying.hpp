// Copies the sources out of a cartridge that may come from a stranger, for `curio new --from`.
#pragma once

#include "engine/programs/loading/catalog.hpp"

namespace curio {

/// The result of copying a cartridge's sources into a folder of the user's.
struct CopiedSources {
  ProgramRequest request;  ///< The request that runs the folder.
  Path main_source{};
  /// Whether compiling or running the sources can read the user's files, so that Curio must not start that by itself.
  bool can_read_files = false;
  std::vector<std::string> notices{};  ///< Tell the user what was left out.
};

/// Describes sources that Curio has written from its own, and so can run at once.
inline CopiedSources own_project(const Path& program, const Path& main_source) { return {{program}, main_source}; }

/// Writes a cartridge's sources as a project with `write_new_files`, without files and -D values that would steer a
/// tool. Throws if the cartridge has no sources, or if they are assembly that names any other file.
CopiedSources extract_sources(const Catalog& catalog, const Program& program, const Path& folder);

/// Returns the command that runs a folder's request, for the user to paste into a shell.
std::string command_for(const ProgramRequest& request);

}  // namespace curio
