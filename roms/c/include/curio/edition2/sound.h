// Edition 2 of curio.h: samples.

#ifndef CURIO_EDITION2_SOUND_H
#define CURIO_EDITION2_SOUND_H

#include <curio/content.h>
#include <stdbool.h>

#endif
