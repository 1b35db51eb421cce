// A digest of the usual kind, with rotations, sums and XORs of eight words. It reads its input as big-endian words.
#include "rounds.h"

enum { message_size = 16384, block_size = 64, step_count = 48 };

static uint8_t message[message_size];

static uint32_t rotated(uint32_t word, int count) { return word << count | word >> (32 - count); }

static void take_in(uint32_t state[8], const uint8_t* block) {
  uint32_t words[step_count];
  for (int i = 0; i < 16; ++i, block += 4)
    words[i] = (uint32_t)block[0] << 24 | (uint32_t)block[1] << 16 | (uint32_t)block[2] << 8 | block[3];
  for (int i = 16; i < step_count; ++i) {
    const uint32_t far = words[i - 14];
    const uint32_t near = words[i - 3];
    words[i] = words[i - 16] + (rotated(far, 9) ^ rotated(far, 21) ^ far >> 5) + (rotated(near, 11) ^ near >> 13);
  }
  uint32_t a = state[0], b = state[1], c = state[2], d = state[3];
  uint32_t e = state[4], f = state[5], g = state[6], h = state[7];
  for (int i = 0; i < step_count; i += 2) {
    h += (rotated(e, 5) ^ rotated(e, 19) ^ rotated(e, 27)) + ((e & f) | (~e & g)) + words[i] + 0x9E3779B9;
    d = rotated(d + h, 7);
    b += (rotated(a, 3) ^ rotated(a, 14) ^ rotated(a, 23)) + ((a & c) ^ (d & (a ^ c))) + words[i + 1];
    f = rotated(f ^ b, 12);
    const uint32_t first = a;
    const uint32_t third = c;
    a = h, c = b, h = g, b = first, g = f, f = e, e = d, d = third;
  }
  state[0] += a, state[1] += b, state[2] += c, state[3] += d;
  state[4] += e, state[5] += f, state[6] += g, state[7] += h;
}

static uint32_t round_of_work(void) {
  uint32_t state[8];
  for (int i = 0; i < 8; ++i) state[i] = next_random();
  for (int i = 0; i < message_size; i += 16) message[i] = (uint8_t)next_random();
  for (int at = 0; at < message_size; at += block_size) take_in(state, message + at);
  return state[0] ^ state[3] ^ state[7];
}
