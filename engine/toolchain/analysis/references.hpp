// Finds the references to a name across programs, and checks that renaming it is safe.
#pragma once

#include "engine/toolchain/analysis/workspace.hpp"

namespace curio::analysis {

/// A place where a name is written.
struct Reference {
  Workspace::Program program;
  Span span;
  bool is_definition;
};

/// Returns each place where the name at an offset is written, once, in all the programs that share files with it.
std::vector<Reference> references_to(const Workspace::Program& program, u32 file, u32 offset, Workspace& workspace);

/// Throws an Error that says why the name cannot be changed, if it cannot.
void check_renamable(const std::vector<Reference>& references);
/// Throws an Error unless the programs would mean the same with the new name. Returns what to write: a local name
/// keeps its dot.
std::string checked_name(std::string_view wanted, const std::vector<Reference>& references, Workspace& workspace);

}  // namespace curio::analysis
