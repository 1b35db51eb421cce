// Edition 2 of curio.h: players and keys.

#ifndef CURIO_EDITION2_INPUT_H
#define CURIO_EDITION2_INPUT_H

#include <curio/content.h>
#include <stdbool.h>

#endif
