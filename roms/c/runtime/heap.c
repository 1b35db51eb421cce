// The heap for malloc, and for C++'s new.

#include <errno.h>
#include <stdlib.h>

#include "runtime.h"

REPLACEABLE void* sbrk(ptrdiff_t bytes) {
  void* const old_end = curio_grow_heap(bytes);
  return old_end != NULL ? old_end : (void*)REFUSE(ENOMEM);
}

/// The linker puts this in place of `free` or `realloc` if the program defines `malloc` without them.
_Noreturn void __curio_lack_allocator(void) {
  FAIL("the program has its own malloc, so it needs its own free and realloc too");
}

// C++'s new and delete, for objects and arrays, by the names that the linker knows.
REPLACEABLE void* _Znwj(size_t size) {
  void* const object = malloc(size > 0 ? size : 1);
  if (object == NULL) FAIL("new: memory is full; give more with --memory");
  return object;
}
REPLACEABLE void* _Znaj(size_t size) { return _Znwj(size); }
REPLACEABLE void _ZdlPv(void* object) { free(object); }
REPLACEABLE void _ZdaPv(void* array) { free(array); }
REPLACEABLE void _ZdlPvj(void* object) { free(object); }
REPLACEABLE void _ZdaPvj(void* array) { free(array); }
