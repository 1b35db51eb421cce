// The start and the end of a program, and the little that the compiler and curio.h need. It uses no C library.

#include "runtime.h"

/// The exit record, which Curio reads in engine/toolchain/lowering/exit_record.cpp.
struct {
  int has_exited;
  int exit_code;
  const char* message;
} curio_ending;

// Start and end

typedef void Action(void);
extern Action* const __init_array_start[];
extern Action* const __init_array_end[];
extern Action* const __fini_array_start[];
extern Action* const __fini_array_end[];
int main(int count, char** arguments);

enum { MOST_EXIT_HANDLERS = 64 };
static struct {
  void (*action)(void*);
  void* argument;
} exit_handlers[MOST_EXIT_HANDLERS];
static int exit_handler_count;

REPLACEABLE void* __dso_handle;

REPLACEABLE int __cxa_atexit(void (*action)(void*), void* argument, void* library) {
  (void)library;
  if (exit_handler_count == MOST_EXIT_HANDLERS) return -1;
  exit_handlers[exit_handler_count].action = action;
  exit_handlers[exit_handler_count++].argument = argument;
  return 0;
}

REPLACEABLE int atexit(Action* action) { return __cxa_atexit((void (*)(void*))action, NULL, NULL); }

REPLACEABLE _Noreturn void _exit(int code) {
  curio_ending.exit_code = code;
  curio_ending.has_exited = 1;
  for (;;) CURIO_WRITE(CURIO_POWER, 0);
}

REPLACEABLE _Noreturn void exit(int code) {
  while (exit_handler_count > 0) {
    --exit_handler_count;
    exit_handlers[exit_handler_count].action(exit_handlers[exit_handler_count].argument);
  }
  for (Action* const* action = __fini_array_end; action != __fini_array_start;) (*--action)();
  _exit(code);
}

_Noreturn void _start(void) {
  static char name[] = "game";
  static char* arguments[] = {name, NULL};
  __asm__ volatile("la tp, __tls_base");
  for (Action* const* action = __init_array_start; action != __init_array_end; ++action) (*action)();
  exit(main(1, arguments));
}

// Faults

_Noreturn void curio_fail(const char* first, const char* second, const char* third) {
  static char message[256];
  const char* const parts[] = {first, second, third};
  size_t size = 0;
  for (int part = 0; part < 3; ++part) {
    for (const char* letter = parts[part]; *letter != 0 && size + 1 < sizeof message; ++letter)
      message[size++] = *letter;
  }
  curio_ending.message = message;
  for (;;) __asm__ volatile("ecall" : : : "memory");
}

REPLACEABLE _Noreturn void abort(void) { curio_fail("the program called abort", "", ""); }
_Noreturn void __ubsan_handle_divrem_overflow_abort(void) { curio_fail("division by zero", "", ""); }
REPLACEABLE _Noreturn void __cxa_pure_virtual(void) { curio_fail("call of a pure virtual function", "", ""); }

REPLACEABLE _Noreturn void __assert_func(const char* file, int line, const char* function, const char* condition) {
  (void)file, (void)line, (void)function;  // Curio finds the line, as for any fault.
  curio_fail("assertion failed: ", condition, "");
}

// Memory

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

// The functions of curio.h that are more than one command

unsigned char* SCREEN_MEMORY;
bool curio_shows_console = true;

REPLACEABLE void open_screen_at(int width, int height, void* pixels) {
  CURIO_COMMAND_3(1, width, height, pixels);
  SCREEN_MEMORY = pixels;
  curio_shows_console = width == 0 || height == 0;
}

REPLACEABLE void open_screen(int width, int height) {
  static void* pixels;
  static int room;
  const bool is_possible = width >= 0 && width <= 800 && height >= 0 && height <= 480;  // If not, the card says why.
  if (is_possible && width * height > room) {
    room = (width * height + 15) & ~15;
    pixels = curio_grow_heap(room);
    if (pixels == NULL) curio_fail("open_screen: there is no room for the pixels; give more with --memory", "", "");
  }
  open_screen_at(width, height, pixels);
}

static bool is_same_text(const char* first, const char* second) {
  for (; *first == *second; ++first, ++second) {
    if (*first == 0) return true;
  }
  return false;
}

REPLACEABLE int find_layer(const Map* map, const char* name) {
  for (int layer = 0; layer < map->layer_count; ++layer) {
    if (is_same_text(map->layer_names[layer], name)) return layer;
  }
  curio_fail("find_layer: the map has no tile layer '", name, "'");
}

REPLACEABLE const MapObject* find_object(const Map* map, const char* name, const MapObject* after) {
  for (const MapObject* object = after != NULL ? after + 1 : map->objects; object < map->objects + map->object_count;
       ++object) {
    if (is_same_text(object->name, name)) return object;
  }
  return NULL;
}
