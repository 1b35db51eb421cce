// Products of matrices of integers. Nearly all the work is multiplying one variable by another.
#include "rounds.h"

enum { SIZE = 48 };
static uint32_t left[SIZE][SIZE], right[SIZE][SIZE];

static uint32_t round_of_work(void) {
  for (int row = 0; row < SIZE; ++row) {
    for (int column = 0; column < SIZE; ++column) {
      left[row][column] = next_random();
      right[row][column] = next_random();
    }
  }
  uint32_t checksum = 0;
  for (int row = 0; row < SIZE; ++row) {
    for (int column = 0; column < SIZE; ++column) {
      uint32_t sum = 0;
      for (int index = 0; index < SIZE; ++index) sum += left[row][index] * right[index][column];
      checksum = checksum * sum + 1;
    }
  }
  return checksum;
}
