// Edition 2 of curio.h: drawing.

#ifndef CURIO_EDITION2_DRAWING_H
#define CURIO_EDITION2_DRAWING_H

#include <curio/content.h>
#include <stdbool.h>

#endif
