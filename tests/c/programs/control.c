// Every way in which control moves: tables of cases, pointers, recursion, long jumps and frames of varying size.

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>

static jmp_buf way_out;
static _Thread_local int visits = 5;
static int started;

__attribute__((constructor)) static void start(void) { started = 7; }

static int descend(int depth) {
  volatile int here[8] = {depth};
  if (depth == 50) longjmp(way_out, depth);
  return depth < 100 ? descend(depth + 1) + here[0] : 0;
}

static int ackermann(int m, int n) { return m == 0 ? n + 1 : ackermann(m - 1, n == 0 ? 1 : ackermann(m, n - 1)); }
static int difference(int m, int n) { return m - n; }

static int choose(int key) {
  switch (key) {
    case 0: return ++visits;
    case 1: visits *= 2;  // fall through
    case 2: return visits - key;
    case 3: return ackermann(1, key);
    case 5: return -visits;
    case 6: return visits << 3;
    default: return 0;
  }
}

static double total(int count, ...) {
  va_list rest;
  va_start(rest, count);
  double sum = 0;
  while (count-- > 0) sum += count % 2 == 0 ? va_arg(rest, double) : (double)va_arg(rest, long long);
  va_end(rest);
  return sum;
}

typedef struct {
  int numbers[20];
} Large;

static Large reversed(Large large, int count) {
  int copy[count];
  for (int index = 0; index < count; ++index) copy[index] = large.numbers[count - 1 - index];
  for (int index = 0; index < count; ++index) large.numbers[index] = copy[index];
  return large;
}

int main(void) {
  if (setjmp(way_out) == 0) descend(0);
  for (int key = -1; key < 8; ++key) printf("%d ", choose(key));
  int (*volatile const actions[])(int, int) = {ackermann, difference};
  printf("\n%d %d %d\n", actions[0](2, 3), actions[1](2, 3), started);
  printf("%g %d\n", total(7, 1.5, 2LL, 3.5, 4LL, 5.5, 6LL, 7.5),
         reversed((Large){{1, 2, 3, 4}}, visits / 3).numbers[0]);
  return 0;
}
