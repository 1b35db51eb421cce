// What raise does with a signal that has no handler.

#include <stdlib.h>

#include "runtime.h"

REPLACEABLE int getpid(void) { return 1; }
REPLACEABLE int kill(int process, int signal) {
  (void)process;
  _Exit(128 + signal);
}
