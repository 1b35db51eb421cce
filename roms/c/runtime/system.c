// What picolibc asks of a system, and what it lacks.
// The parts are compiled as one, since each run of the compiler takes time.

// NOLINTBEGIN(bugprone-suspicious-include)
#include "characters.c"
#include "clock.c"
#include "files.c"
#include "heap.c"
#include "positions.c"
#include "rounding.c"
#include "signals.c"
#include "streams.c"
#include "terminal.c"
// NOLINTEND(bugprone-suspicious-include)
