#pragma once

#include "frontend/window/shell/shell.hpp"

namespace curio {

void draw_menu_bar(Shell& shell);

}  // namespace curio
