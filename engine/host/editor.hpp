#pragma once

#include "engine/base/error.hpp"

namespace curio {

/// Starts the user's text editor on a file, and does not wait for it. That is $VISUAL or $EDITOR, in a new terminal if
/// it needs one, and otherwise the desktop's program for plain text. Throws if there is none.
void open_in_editor(const Path& file);

}  // namespace curio
