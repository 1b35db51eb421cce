// Integers of each width, with values that the compiler cannot know.

#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

static volatile int64_t values[] = {
    0, 1, -1, 3, -7, 255, 65537, INT32_MAX, INT32_MIN, 0x123456789ABCDEF, INT64_MIN + 1};
enum { COUNT = sizeof values / sizeof *values };

static uint64_t stir(uint64_t sum, uint64_t value) { return (sum ^ value) * 0x100000001B3 + (sum >> 29); }

struct __attribute__((packed)) Odd {
  char tag;
  int32_t number;
  int16_t half;
  unsigned low : 3;
  int middle : 11;
  unsigned high : 18;
};

int main(void) {
  for (int first = 0; first < COUNT; ++first) {
    uint64_t sum = 0;
    const int64_t a = values[first];
    for (int second = 0; second < COUNT; ++second) {
      const int64_t b = values[second];
      sum = stir(sum, (uint64_t)a * (uint64_t)b);
      sum = stir(sum, (uint64_t)a << (b & 63));
      sum = stir(sum, (uint64_t)(a >> (b & 63)));
      sum = stir(sum, (unsigned)((a < b) + 2 * ((uint32_t)a < (uint32_t)b) + 4 * ((int8_t)a < (int16_t)b)));
      if (b != 0) sum = stir(sum, (uint64_t)(a / b) + (uint64_t)(a % b) + (uint64_t)a / (uint64_t)b);
      if ((uint32_t)b != 0) sum = stir(sum, (uint32_t)a / (uint32_t)b + (uint32_t)a % (uint32_t)b);
    }
    printf("%" PRId64 " %d %u %d %" PRIx32 " %d %016" PRIx64 "\n", a, (int32_t)a / 10, (uint32_t)a % 1000, (char)a,
           (uint32_t)a, __builtin_popcountll((uint64_t)a), sum);
  }

  struct Odd odd = {'x', (int32_t)values[9], (int16_t)values[4], 5, -600, 200000};
  unsigned char bytes[sizeof odd];
  memcpy(bytes, &odd, sizeof odd);
  for (size_t index = 0; index < sizeof bytes; ++index) printf("%02x ", bytes[index]);
  printf("%d %d %u %d %d\n", odd.half, odd.middle, odd.high, CHAR_MIN, INT_MAX);
  return 0;
}
