// Quicksort with insertion sort for short runs, and heapsort, on random numbers of both signs.
#include "rounds.h"

enum { count = 4000 };

static int numbers[count];

static void exchange(int* one, int* other) {
  const int kept = *one;
  *one = *other;
  *other = kept;
}

static void insertion_sort(int* items, int size) {
  for (int i = 1; i < size; ++i) {
    const int item = items[i];
    int at = i;
    for (; at > 0 && items[at - 1] > item; --at) items[at] = items[at - 1];
    items[at] = item;
  }
}

static void quicksort(int* items, int size) {
  while (size > 12) {
    const int pivot = items[size / 2];
    int low = 0;
    int high = size - 1;
    while (low <= high) {
      while (items[low] < pivot) ++low;
      while (items[high] > pivot) --high;
      if (low <= high) exchange(&items[low++], &items[high--]);
    }
    quicksort(items, high + 1);
    items += low;
    size -= low;
  }
  insertion_sort(items, size);
}

static void sift_down(int* items, int parent, int size) {
  for (int child = 2 * parent + 1; child < size; child = 2 * parent + 1) {
    if (child + 1 < size && items[child + 1] > items[child]) ++child;
    if (items[parent] >= items[child]) return;
    exchange(&items[parent], &items[child]);
    parent = child;
  }
}

static void heapsort_of(int* items, int size) {
  for (int parent = size / 2 - 1; parent >= 0; --parent) sift_down(items, parent, size);
  while (--size > 0) {
    exchange(&items[0], &items[size]);
    sift_down(items, 0, size);
  }
}

static uint32_t round_of_work(void) {
  uint32_t sum = 0;
  for (int kind = 0; kind < 2; ++kind) {
    for (int i = 0; i < count; ++i) numbers[i] = (int)next_random();
    kind == 0 ? quicksort(numbers, count) : heapsort_of(numbers, count);
    for (int i = 0; i < count; i += 16) sum = sum * 3 + (uint32_t)numbers[i];
  }
  return sum;
}
