// With --checks, the linker sends every call of picolibc's allocator through these functions, which fault at a wrong
// `free` or `realloc`. picolibc's calloc and realloc call malloc and free, and so come here too.

#include <malloc.h>

#include "runtime.h"

void* __real_malloc(size_t size);
void* __real_memalign(size_t alignment, size_t size);
void* __real_realloc(void* block, size_t size);
void __real_free(void* block);

// The map of the heap

/// Blocks start at multiples of this.
enum { GRAIN = 8 };

/// Where blocks start in 8 grains of the heap, with a bit for each grain.
typedef struct Starts {
  unsigned char in_use;
  unsigned char ever_used;
} Starts;

/// The map covers all memory from the heap's end at the first allocation on. It takes a 32nd of that.
static Starts* heap_map;

static bool prepare_map(void) {
  if (heap_map == NULL) {
    const size_t covered = curio_stack_top - (char*)curio_grow_heap(0);
    heap_map = curio_grow_heap((ptrdiff_t)((covered / GRAIN / 8 + 1) * sizeof(Starts)));
  }
  return heap_map != NULL;
}

static bool is_in_map(const char* address) {
  return heap_map != NULL && address >= (char*)heap_map && address < curio_stack_top;
}
static size_t grain_of(const char* address) { return (size_t)address / GRAIN - (size_t)heap_map / GRAIN; }
static Starts* starts_around(const char* address) { return &heap_map[grain_of(address) / 8]; }

/// Returns 0 for an address at which no block can start.
static unsigned bit_of(const char* address) { return (size_t)address % GRAIN == 0 ? 1U << grain_of(address) % 8 : 0; }

static bool is_in_use(const char* address) {
  return is_in_map(address) && (starts_around(address)->in_use & bit_of(address)) != 0;
}

static void* mark_in_use(void* block) {
  if (block == NULL) return NULL;
  starts_around(block)->in_use |= bit_of(block);
  starts_around(block)->ever_used |= bit_of(block);
  return block;
}

/// Returns the block in use that holds an address of the map, or null.
static char* block_around(char* address) {
  char* start = address - (size_t)address % GRAIN;
  while (is_in_map(start) && !is_in_use(start)) {
    const size_t unused_below = starts_around(start)->in_use == 0 ? grain_of(start) % 8 : 0;
    start -= (unused_below + 1) * GRAIN;
  }
  return is_in_map(start) && address < start + malloc_usable_size(start) ? start : NULL;
}

// The faults

extern char curio_data_start[];
extern char curio_data_end[];

static _Noreturn void refuse_block(const char* function, char* address) {
  const Digits number = curio_digits((size_t)address, 16);
  if (address >= curio_data_start && address < curio_data_end)
    FAIL(function, ": 0x", number.text, " is in a static variable or a constant, not a block from malloc");
  if (address >= (char*)__builtin_frame_address(0) && address < curio_stack_top)
    FAIL(function, ": 0x", number.text, " is on the stack, not a block from malloc");
  if (is_in_map(address)) {
    const char* const block = block_around(address);
    if (block != NULL) {
      FAIL(function, ": 0x", number.text, " is at byte ", curio_digits(address - block, 10).text, " of the block at 0x",
           curio_digits((size_t)block, 16).text, ", not at its start");
    }
    if ((starts_around(address)->ever_used & bit_of(address)) != 0)
      FAIL(function, ": the block at 0x", number.text, " has been freed already");
  }
  FAIL(function, ": 0x", number.text, " is not a block from malloc");
}

// The quarantine

/// The last small blocks that were freed are held back. If malloc gave their addresses out again at once, a second
/// `free` would look right.
enum { QUARANTINE_COUNT = 16, LARGEST_IN_QUARANTINE = 1024 };
static void* quarantine[QUARANTINE_COUNT];

/// Holds a block back, or nothing if it is null, and frees the oldest.
static void rotate_quarantine(void* block) {
  static unsigned oldest;
  __real_free(quarantine[oldest]);
  quarantine[oldest] = block;
  oldest = (oldest + 1) % QUARANTINE_COUNT;
}

static void empty_quarantine(void) {
  for (int count = 0; count < QUARANTINE_COUNT; ++count) rotate_quarantine(NULL);
}

// The allocator

void* __wrap_malloc(size_t size) {
  if (!prepare_map()) return NULL;
  void* const block = __real_malloc(size);
  if (block != NULL) return mark_in_use(block);
  empty_quarantine();
  return mark_in_use(__real_malloc(size));
}

void* __wrap_memalign(size_t alignment, size_t size) {
  empty_quarantine();
  return prepare_map() ? mark_in_use(__real_memalign(alignment, size)) : NULL;
}

void* __wrap_aligned_alloc(size_t alignment, size_t size) { return __wrap_memalign(alignment, size); }

void* __wrap_realloc(void* block, size_t size) {
  if (block != NULL && !is_in_use(block)) refuse_block("realloc", block);
  if (size > LARGEST_IN_QUARANTINE) empty_quarantine();  // A large block may have no room but to grow where it lies.
  return __real_realloc(block, size);
}

void __wrap_free(void* block) {
  if (block == NULL) return;
  if (!is_in_use(block)) refuse_block("free", block);
  starts_around(block)->in_use &= ~bit_of(block);
  if (malloc_usable_size(block) <= LARGEST_IN_QUARANTINE) {
    rotate_quarantine(block);
  } else {
    __real_free(block);
  }
}
