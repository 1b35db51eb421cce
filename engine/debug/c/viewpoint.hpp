// Finds the scope of a line at which the program is not stopped, for a hover over a name there.
#pragma once

#include "engine/debug/c/names.hpp"

namespace curio::c {

/// Returns the place from which a name in a line is seen. Line 0 means where `frame` is stopped, which may be null.
/// Throws an Error if the place is not known and the name has namesakes.
Viewpoint viewpoint_at(SourceLine line, const QualifiedName& name, const DebugInfo& info, const Frame* frame);

}  // namespace curio::c
