// Adds what picolibc's stdio.h lacks of C17.

#pragma GCC system_header
#include_next <stdio.h>

#if CURIO_EDITION + 0 >= 2
#ifndef FOPEN_MAX
#define FOPEN_MAX 32
#endif
#ifndef FILENAME_MAX
#define FILENAME_MAX 1024
#endif
#endif
