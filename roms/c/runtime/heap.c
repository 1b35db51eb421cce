// The heap for malloc, and for C++'s new.

#include <errno.h>
#include <stdlib.h>

#include "runtime.h"

REPLACEABLE void* sbrk(ptrdiff_t bytes) {
  void* const old_end = curio_grow_heap(bytes);
  return old_end != NULL ? old_end : (void*)REFUSE(ENOMEM);
}

// C++'s new and delete, for objects and arrays, by the names that the linker knows.
REPLACEABLE void* _Znwj(size_t size) {
  void* const object = malloc(size > 0 ? size : 1);
  if (object == NULL) curio_fail("new: memory is full; give more with --memory", "", "");
  return object;
}
REPLACEABLE void* _Znaj(size_t size) { return _Znwj(size); }
REPLACEABLE void _ZdlPv(void* object) { free(object); }
REPLACEABLE void _ZdaPv(void* array) { free(array); }
REPLACEABLE void _ZdlPvj(void* object) { free(object); }
REPLACEABLE void _ZdaPvj(void* array) { free(array); }
