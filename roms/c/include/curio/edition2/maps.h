// Edition 2 of curio.h: maps.

#ifndef CURIO_EDITION2_MAPS_H
#define CURIO_EDITION2_MAPS_H

#include <curio/content.h>
#include <stdbool.h>

#endif
