// The end of the heap, and the functions on memory that the compiler calls by itself.

#include "runtime.h"

void* curio_grow_heap(ptrdiff_t bytes) {
  enum { STACK_ROOM = 16 * 1024 };
  char* end;
  __asm__ volatile("mv %0, gp" : "=r"(end));
  if (bytes > (char*)__builtin_frame_address(0) - STACK_ROOM - end) return NULL;
  __asm__ volatile("mv gp, %0" : : "r"(end + bytes));
  return end;
}

/// Every machine can read and write a word at any address.
typedef unsigned Word __attribute__((may_alias));

REPLACEABLE void* memcpy(void* to, const void* from, size_t count) {
  char* next = to;
  const char* source = from;
  for (; count >= sizeof(Word); count -= sizeof(Word), next += sizeof(Word), source += sizeof(Word))
    *(Word*)next = *(const Word*)source;
  while (count-- > 0) *next++ = *source++;
  return to;
}

REPLACEABLE void* memmove(void* to, const void* from, size_t count) {
  if ((size_t)to - (size_t)from >= count) return memcpy(to, from, count);
  while (count-- > 0) ((char*)to)[count] = ((const char*)from)[count];
  return to;
}

REPLACEABLE void* memset(void* to, int byte, size_t count) {
  char* next = to;
  Word word = (unsigned char)byte;
  word |= word << 8;
  word |= word << 16;
  for (char* const end = next + count / sizeof(Word) * sizeof(Word); next != end; next += sizeof(Word))
    *(Word*)next = word;
  for (count %= sizeof(Word); count > 0; --count) *next++ = (char)byte;
  return to;
}

REPLACEABLE int memcmp(const void* first, const void* second, size_t count) {
  for (const unsigned char *left = first, *right = second; count > 0; --count, ++left, ++right) {
    if (*left != *right) return *left - *right;
  }
  return 0;
}

// The optimiser turns some plain loops into calls of strlen.
REPLACEABLE size_t strlen(const char* text) {
  size_t length = 0;
  while (text[length] != 0) ++length;
  return length;
}
