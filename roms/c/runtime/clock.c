// Time goes by frames, from power-on.

#include <sys/time.h>
#include <sys/times.h>
#include <time.h>
#include <unistd.h>

#include "runtime.h"

enum { FRAMES_PER_SECOND = 60, MILLION = 1000000 };

REPLACEABLE int gettimeofday(struct timeval* now, void* zone) {
  (void)zone;
  const unsigned frames = get_frame();
  *now = (struct timeval){frames / FRAMES_PER_SECOND, frames % FRAMES_PER_SECOND * MILLION / FRAMES_PER_SECOND};
  return 0;
}

REPLACEABLE int timespec_get(struct timespec* now, int base) {
  enum { UTC_BASE = 1 };
  struct timeval coarse;
  if (base != UTC_BASE || gettimeofday(&coarse, NULL) != 0) return 0;
  *now = (struct timespec){coarse.tv_sec, coarse.tv_usec * 1000};
  return base;
}

REPLACEABLE clock_t times(struct tms* used) {
  *used = (struct tms){.tms_utime = (clock_t)((long long)get_frame() * CLOCKS_PER_SEC / FRAMES_PER_SECOND)};
  return used->tms_utime;
}

REPLACEABLE int usleep(useconds_t microseconds) {
  for (long long left = (long long)microseconds * FRAMES_PER_SECOND; left > 0; left -= MILLION) next_frame();
  return 0;
}

REPLACEABLE unsigned sleep(unsigned seconds) {
  while (seconds-- > 0) usleep(MILLION);
  return 0;
}
