// Opens a file in the user's text editor.
#pragma once

#include "engine/base/error.hpp"

namespace curio {

/// Starts the editor and does not wait for it. The editor is the one that the user's environment names, in a new
/// terminal if it needs one, and otherwise the desktop's program for plain text. Throws if there is no editor.
void open_in_editor(const Path& file);

}  // namespace curio
