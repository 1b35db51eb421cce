// The position of a stream. Unlike picolibc's, these functions count the byte that ungetc or scanf has pushed back.

#include <errno.h>
#include <stdio.h>
#include <sys/types.h>

#include "runtime.h"

static off_t seek_in_device(FILE* file, off_t offset, int from) {
  const struct __file_ext* const device = (struct __file_ext*)file;
  return (file->flags & __SEXT) != 0 && device->seek != NULL ? device->seek(file, offset, from) : REFUSE(ESPIPE);
}

static off_t position_of_stream(FILE* file) {
  const off_t position = seek_in_device(file, 0, SEEK_CUR);
  return position > 0 && file->unget != 0 ? position - 1 : position;
}

static int seek_in_stream(FILE* file, off_t offset, int from) {
  if (from == SEEK_CUR && file->unget != 0) --offset;
  if (seek_in_device(file, offset, from) < 0) return -1;
  file->flags &= ~__SEOF;
  file->unget = 0;
  return 0;
}

REPLACEABLE long ftell(FILE* file) { return (long)position_of_stream(file); }
REPLACEABLE off_t ftello(FILE* file) { return position_of_stream(file); }
REPLACEABLE int fseek(FILE* file, long offset, int from) { return seek_in_stream(file, offset, from); }
REPLACEABLE int fseeko(FILE* file, off_t offset, int from) { return seek_in_stream(file, offset, from); }

REPLACEABLE int fgetpos(FILE* file, fpos_t* position) {
  *position = position_of_stream(file);
  return *position < 0 ? -1 : 0;
}

// fsetpos has another name here, since versions of picolibc disagree on whether `position` is const.
int curio_set_position(FILE* file, const fpos_t* position) __asm__("fsetpos");
REPLACEABLE int curio_set_position(FILE* file, const fpos_t* position) {
  return seek_in_stream(file, *position, SEEK_SET);
}
