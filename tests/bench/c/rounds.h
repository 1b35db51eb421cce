// What the benchmarks in C share. Each defines `round_of_work`, and prints a checksum of ROUNDS rounds.
#pragma once

#ifdef CARD  // The card's arithmetic unit then does its part.
#include <curio.h>
#endif
#include <stdint.h>
#include <stdio.h>

#ifndef ROUNDS
#define ROUNDS 1
#endif

static uint32_t seed = 2463534242U;

static uint32_t next_random(void) {
  seed ^= seed << 13;
  seed ^= seed >> 17;
  seed ^= seed << 5;
  return seed;
}

static uint32_t round_of_work(void);

int main(void) {
  uint32_t sum = 0;
  for (int count = 0; count < ROUNDS; ++count) sum = (sum << 1 | sum >> 31) ^ round_of_work();
  printf("checksum %08lx\n", (unsigned long)sum);
  return 0;
}
