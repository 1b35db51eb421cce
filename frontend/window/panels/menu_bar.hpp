// The menus at the top of the window, and the hint about the game's controls beside them.
#pragma once

#include "frontend/window/shell/shell.hpp"

namespace curio {

void draw_menu_bar(Shell& shell);

}  // namespace curio
