// What picolibc asks of a system: a console, a heap, a clock and files.

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <sys/times.h>
#include <time.h>

#include "runtime.h"

// The console

static int put(char byte, FILE* file) {
  (void)file;
  CURIO_WRITE(CURIO_CONSOLE, (int)(unsigned char)byte);
#ifdef CURIO_DRAWS_CONSOLE
  curio_draw_on_console(byte);
#endif
  return (unsigned char)byte;
}

/// A file or a pipe never keeps the program waiting, so a wait means that somebody types.
static bool is_typed;

static int next_byte(void) {
  enum { ENDED = 0x3FF };
  for (;; next_frame()) {
    const int key = CURIO_READ(CURIO_CONSOLE);
    if (key != 0) return key == ENDED ? EOF : key & 0xFF;
    curio_unlock_card();
    if (get_input_ended()) return EOF;
    is_typed = true;
  }
}

// What is typed shows, and can be corrected until Enter.
static int get(FILE* file) {
  enum { END_KEY = 4, DELETE_KEY = 127 };
  static char line[256];
  static size_t size;
  static size_t taken;
  if (taken == size) {
    for (taken = size = 0; size < sizeof line;) {
      const int byte = next_byte();
      if (byte == EOF || (is_typed && byte == END_KEY)) break;
      if (is_typed && (byte == '\b' || byte == DELETE_KEY)) {
        if (size > 0) fputs("\b \b", file);
        while (size > 0 && (line[--size] & 0xC0) == 0x80) continue;
        continue;
      }
      line[size++] = (char)byte;
      if (is_typed) put((char)byte, file);
      if (!is_typed || byte == '\n') break;
    }
  }
  return taken < size ? (unsigned char)line[taken++] : _FDEV_EOF;
}

static FILE keyboard = FDEV_SETUP_STREAM(put, get, NULL, _FDEV_SETUP_RW);
static FILE console = FDEV_SETUP_STREAM(put, NULL, NULL, _FDEV_SETUP_WRITE);
FILE* const stdin = &keyboard;
FILE* const stdout = &console;
FILE* const stderr = &console;

// The fgets of picolibc 1.8 loses a last line that has no line end.
REPLACEABLE char* fgets(char* text, int room, FILE* file) {
  int size = 0;
  for (int byte = 0; size + 1 < room && byte != '\n' && (byte = fgetc(file)) != EOF;) text[size++] = (char)byte;
  if (size == 0 && room != 1) return NULL;
  text[size] = 0;
  return text;
}

// picolibc was built for a char without a sign. If char is signed, ctype.h looks for this table, which starts at -128.
#define AT(character) (128 + (character))
// clang-format off
const char _ctype_b[AT(256)] = {
    [AT(0) ... AT('\b')] = _C,        [AT('\t') ... AT('\r')] = _C | _S, [AT(14) ... AT(31)] = _C,
    [AT(' ')] = (char)(_S | _B),      [AT('!') ... AT('/')] = _P,        [AT('0') ... AT('9')] = _N,
    [AT(':') ... AT('@')] = _P,       [AT('A') ... AT('F')] = _U | _X,   [AT('G') ... AT('Z')] = _U,
    [AT('[') ... AT('`')] = _P,       [AT('a') ... AT('f')] = _L | _X,   [AT('g') ... AT('z')] = _L,
    [AT('{') ... AT('~')] = _P,       [AT(127)] = _C,
};
// clang-format on

// The heap

static int refuse(int cause) {
  errno = cause;
  return -1;
}

REPLACEABLE void* sbrk(ptrdiff_t bytes) {
  void* const old_end = curio_grow_heap(bytes);
  return old_end != NULL ? old_end : (void*)refuse(ENOMEM);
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

// Time goes by frames, from power-on.

enum { FRAMES_PER_SECOND = 60, MILLION = 1000000 };

REPLACEABLE int gettimeofday(struct timeval* now, void* zone) {
  (void)zone;
  const unsigned frames = get_frame();
  *now = (struct timeval){frames / FRAMES_PER_SECOND, frames % FRAMES_PER_SECOND * MILLION / FRAMES_PER_SECOND};
  return 0;
}

REPLACEABLE clock_t times(struct tms* used) {
  *used = (struct tms){.tms_utime = (clock_t)((long long)get_frame() * CLOCKS_PER_SEC / FRAMES_PER_SECOND)};
  return used->tms_utime;
}

REPLACEABLE int usleep(useconds_t microseconds) {
  for (long long left = (long long)microseconds * FRAMES_PER_SECOND; left > 0; left -= MILLION) next_frame();
  return 0;
}

REPLACEABLE unsigned sleep(unsigned seconds) {
  while (seconds-- > 0) usleep(MILLION);
  return 0;
}

REPLACEABLE int getpid(void) { return 1; }
REPLACEABLE int kill(int process, int signal) {
  (void)process;
  _Exit(128 + signal);
}

// Files lie in the heap, and last until the program ends.

typedef struct File {
  struct File* next;
  char* name;  ///< Null once the file has been removed.
  char* bytes;
  size_t size;
  size_t room;
} File;

typedef struct Handle {
  File* file;
  size_t position;
  bool appends;
} Handle;

enum { FIRST_DESCRIPTOR = 3, DESCRIPTOR_COUNT = 32 };
static File* files;
static Handle handles[DESCRIPTOR_COUNT];

static File* file_named(const char* name) {
  File* file = files;
  while (file != NULL && (file->name == NULL || strcmp(file->name, name) != 0)) file = file->next;
  return file;
}

static Handle* handle_of(int descriptor) {
  const bool is_open = descriptor >= 0 && descriptor < DESCRIPTOR_COUNT && handles[descriptor].file != NULL;
  return is_open ? &handles[descriptor] : NULL;
}

REPLACEABLE int open(const char* name, int flags, ...) {
  int descriptor = FIRST_DESCRIPTOR;
  while (handle_of(descriptor) != NULL) ++descriptor;
  if (descriptor == DESCRIPTOR_COUNT) return refuse(EMFILE);
  File* file = file_named(name);
  if (file == NULL && (flags & O_CREAT) == 0) return refuse(ENOENT);
  if (file != NULL && (flags & O_EXCL) != 0) return refuse(EEXIST);
  if (file == NULL) {
    if ((file = malloc(sizeof *file)) == NULL) return refuse(ENOMEM);
    *file = (File){.next = files, .name = strdup(name)};
    files = file;
  }
  if ((flags & O_TRUNC) != 0) file->size = 0;
  handles[descriptor] = (Handle){file, 0, (flags & O_APPEND) != 0};
  return descriptor;
}

REPLACEABLE int close(int descriptor) {
  if (handle_of(descriptor) == NULL) return refuse(EBADF);
  handles[descriptor].file = NULL;
  return 0;
}

REPLACEABLE ssize_t read(int descriptor, void* bytes, size_t count) {
  Handle* const handle = handle_of(descriptor);
  if (descriptor == 0) return (ssize_t)fread(bytes, 1, count > 0, stdin);
  if (handle == NULL) return refuse(EBADF);
  const size_t left = handle->position < handle->file->size ? handle->file->size - handle->position : 0;
  if (count > left) count = left;
  memcpy(bytes, handle->file->bytes + handle->position, count);
  handle->position += count;
  return (ssize_t)count;
}

REPLACEABLE ssize_t write(int descriptor, const void* bytes, size_t count) {
  Handle* const handle = handle_of(descriptor);
  if (descriptor == 1 || descriptor == 2) return (ssize_t)fwrite(bytes, 1, count, stdout);
  if (handle == NULL) return refuse(EBADF);
  File* const file = handle->file;
  const size_t start = handle->appends ? file->size : handle->position;
  if (start + count > file->room) {
    char* const larger = realloc(file->bytes, 2 * (start + count));
    if (larger == NULL) return refuse(ENOSPC);
    file->bytes = larger;
    file->room = 2 * (start + count);
  }
  if (start > file->size) memset(file->bytes + file->size, 0, start - file->size);
  memcpy(file->bytes + start, bytes, count);
  handle->position = start + count;
  if (handle->position > file->size) file->size = handle->position;
  return (ssize_t)count;
}

REPLACEABLE off_t lseek(int descriptor, off_t offset, int from) {
  Handle* const handle = handle_of(descriptor);
  if (handle == NULL) return refuse(EBADF);
  if (from != SEEK_SET) offset += (off_t)(from == SEEK_CUR ? handle->position : handle->file->size);
  if (offset < 0) return refuse(EINVAL);
  handle->position = (size_t)offset;
  return offset;
}

REPLACEABLE int unlink(const char* name) {
  File* const file = file_named(name);
  if (file == NULL) return refuse(ENOENT);
  free(file->name);
  file->name = NULL;
  return 0;
}

REPLACEABLE int rename(const char* old_name, const char* new_name) {
  File* const file = file_named(old_name);
  if (file == NULL) return refuse(ENOENT);
  char* const name = strdup(new_name);
  if (name == NULL) return refuse(ENOMEM);
  if (file_named(name) != file) unlink(name);
  free(file->name);
  file->name = name;
  return 0;
}
