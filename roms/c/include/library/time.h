// Adds what picolibc's time.h lacks of C17.

#pragma GCC system_header
#include_next <time.h>

#if CURIO_EDITION + 0 >= 2 && !defined TIME_UTC
#define TIME_UTC 1
__BEGIN_DECLS
int timespec_get(struct timespec*, int);
__END_DECLS
#endif
