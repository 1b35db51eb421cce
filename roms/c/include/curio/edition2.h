// The names that edition 2 adds. curio.h includes this if CURIO_EDITION is 2.

#ifndef CURIO_EDITION2_H
#define CURIO_EDITION2_H

#include <curio/card.h>

/// Stores what NVP's disk has been given. The result is 0 if the next run will find it, or if there is no disk.
CURIO_INLINE int flush_disk(void) { return CURIO_RESULT(CURIO_COMMAND_0(43)); }

#endif
