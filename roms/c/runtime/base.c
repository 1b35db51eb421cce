// The runtime that every program gets. It uses no C library.
// The parts are compiled as one, since each run of the compiler takes time.

// NOLINTBEGIN(bugprone-suspicious-include)
#include "faults.c"
#include "game.c"
#include "memory.c"
#include "start.c"
#include "trampolines.c"
// NOLINTEND(bugprone-suspicious-include)
