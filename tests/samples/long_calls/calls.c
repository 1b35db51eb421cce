// Calls that end in each way that C has. The first recurses twice at each of DEPTH levels.
#include <setjmp.h>
#include <stdlib.h>

volatile int data;
static jmp_buf escape;

__attribute__((noipa)) static int down(int depth) {
  if (depth == 0) return data;
  const int left = down(depth - 1);
  data = depth;
  return left + down(depth - 1);  // site
}

__attribute__((noipa)) static int leaf(int number) { return number * 3 + data; }
static inline int inlined(int number) { return leaf(number) + leaf(number + 1); }

__attribute__((noipa)) static int is_odd(int number);
__attribute__((noipa)) static int is_even(int number) { return number == 0 ? 1 : is_odd(number - 1); }
__attribute__((noipa)) static int is_odd(int number) { return number == 0 ? 0 : is_even(number - 1); }

__attribute__((noipa)) static int tail_caller(int number) {
  for (int index = 0; index < 4; ++index) data += leaf(index);
  return number == 0 ? is_even(9) : tail_caller(number - 1);
}

__attribute__((noipa)) static int on_one_line(int depth) {
  int sum = leaf(depth);
  for (int index = 0; index < depth; ++index) sum += on_one_line(index) + leaf(index);
  return sum;
}

__attribute__((noipa)) static void jump_out(int depth) {
  if (depth == 0) longjmp(escape, 1);
  jump_out(depth - 1);
  ++data;
}

__attribute__((noipa)) static int with_growing_frame(int count) {
  int sum = leaf(0);
  for (int index = 1; index < count; ++index) sum += leaf(*(volatile char*)__builtin_alloca(index) = 1);
  return sum;
}

static int compare(const void* left, const void* right) { return leaf(*(const int*)left) - leaf(*(const int*)right); }

int main(void) {
  for (;;) {
    data = down(DEPTH);                                                   // first
    for (int index = 0; index < 1 << DEPTH; ++index) data = leaf(index);  // last
    data = inlined(data) & 7;
    data = is_even(11) + tail_caller(2);
    data = on_one_line(4) & 7;
    if (setjmp(escape) == 0) jump_out(3);
    for (volatile int round = 0; round < 3; ++round) setjmp(escape) ? data : (jump_out(round), 0);
    data = with_growing_frame(5) & 7;
    int numbers[] = {3, 1, 4, 1, 5};
    qsort(numbers, 5, sizeof(int), compare);
  }
}
