// Greatest common divisors. Nearly all the work is division by a variable, which SimpleRISC does a bit at a time.
#include "rounds.h"

static uint32_t common_divisor(uint32_t one, uint32_t other) {
  while (other != 0) {
    const uint32_t rest = one % other;
    one = other;
    other = rest;
  }
  return one;
}

static uint32_t round_of_work(void) {
  uint32_t sum = 0;
  for (int i = 0; i < 10000; ++i) {
    const uint32_t one = next_random();
    sum += common_divisor(one, next_random());
  }
  return sum;
}
