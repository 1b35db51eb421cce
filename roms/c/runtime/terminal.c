// The standard streams: the keyboard and the console.

#include "runtime.h"
#include "stream.h"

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

static Stream standard_input = {.base.cfile.file = FDEV_SETUP_STREAM(put, get, NULL, _FDEV_SETUP_RW), .descriptor = 0};
static Stream standard_output = {.base.cfile.file = FDEV_SETUP_STREAM(put, NULL, NULL, _FDEV_SETUP_WRITE),
                                 .descriptor = 1};
static Stream standard_error = {.base.cfile.file = FDEV_SETUP_STREAM(put, NULL, NULL, _FDEV_SETUP_WRITE),
                                .descriptor = 2};
FILE* const stdin = (FILE*)&standard_input;
FILE* const stdout = (FILE*)&standard_output;
FILE* const stderr = (FILE*)&standard_error;
