// Streams on files. They have no buffers, since the files lie in memory, so nothing ever waits to be flushed.

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "runtime.h"
#include "stream.h"

static int put_to_file(char byte, FILE* file) {
  const Stream* const stream = (Stream*)file;
  if (!stream->can_write) errno = EBADF;
  if (stream->can_write && write(stream->descriptor, &byte, 1) == 1) return (unsigned char)byte;
  file->flags |= __SERR;
  return _FDEV_ERR;
}

static int get_from_file(FILE* file) {
  const Stream* const stream = (Stream*)file;
  unsigned char byte;
  const ssize_t count = stream->can_read ? read(stream->descriptor, &byte, 1) : REFUSE(EBADF);
  if (count < 0) return _FDEV_ERR;
  return count == 0 ? _FDEV_EOF : byte;
}

static off_t seek_in_file(FILE* file, off_t offset, int from) {
  return lseek(((Stream*)file)->descriptor, offset, from);
}

static bool is_standard_stream(const FILE* file) { return file == stdin || file == stdout || file == stderr; }
static bool is_file_stream(const FILE* file) { return file->get == get_from_file; }

static void close_descriptor_of(Stream* stream) {
  if (stream->descriptor > STDERR_FILENO) close(stream->descriptor);
  stream->descriptor = -1;
}

// fclose jumps here and leaves no frame. The underscore keeps this name out of a fault's message.
static int _close_file_stream(FILE* file) {
  close_descriptor_of((Stream*)file);
  if (!is_standard_stream(file)) free(file);
  return 0;
}

/// Returns the flags for `open` that a mode such as "w+" stands for, or -1.
static int flags_of_mode(const char* mode) {
  if (*mode != 'r' && *mode != 'w' && *mode != 'a') return REFUSE(EINVAL);
  int flags = O_RDONLY;
  if (*mode == 'w') flags = O_WRONLY | O_CREAT | O_TRUNC;
  if (*mode == 'a') flags = O_WRONLY | O_CREAT | O_APPEND;
  while (*++mode != 0) {
    if (*mode == '+') flags = (flags & ~O_ACCMODE) | O_RDWR;
    if (*mode == 'x' && (flags & O_CREAT) != 0) flags |= O_EXCL;
  }
  return flags;
}

static FILE* attach_stream(Stream* stream, int descriptor, int flags) {
  *stream = (Stream){
      .base = FDEV_SETUP_EXT(put_to_file, get_from_file, NULL, _close_file_stream, seek_in_file, NULL, _FDEV_SETUP_RW),
      .descriptor = descriptor,
      .can_read = (flags & O_ACCMODE) != O_WRONLY,
      .can_write = (flags & O_ACCMODE) != O_RDONLY,
  };
  if ((flags & O_APPEND) != 0) lseek(descriptor, 0, SEEK_END);
  return (FILE*)stream;
}

static FILE* new_stream(int descriptor, int flags) {
  Stream* const stream = malloc(sizeof *stream);
  return stream != NULL ? attach_stream(stream, descriptor, flags) : NULL;
}

static int open_for_stream(const char* name, int flags) { return flags < 0 ? -1 : open(name, flags, 0666); }

REPLACEABLE FILE* fdopen(int descriptor, const char* mode) {
  const int flags = flags_of_mode(mode);
  return flags < 0 ? NULL : new_stream(descriptor, flags);
}

REPLACEABLE FILE* fopen(const char* name, const char* mode) {
  const int flags = flags_of_mode(mode);
  const int descriptor = open_for_stream(name, flags);
  if (descriptor < 0) return NULL;
  FILE* const file = new_stream(descriptor, flags);
  if (file == NULL) close(descriptor);
  return file;
}

// If the file cannot be opened, the stream stays as it was.
REPLACEABLE FILE* freopen(const char* name, const char* mode, FILE* file) {
  Stream* const stream = (Stream*)file;
  const int flags = flags_of_mode(mode);
  if (flags < 0 || (!is_file_stream(file) && !is_standard_stream(file))) return NULL;
  if (name == NULL) {
    if (!is_file_stream(file)) return file;
    lseek(stream->descriptor, 0, SEEK_SET);
    return attach_stream(stream, stream->descriptor, flags);
  }
  const int descriptor = open_for_stream(name, flags);
  if (descriptor < 0) return NULL;
  close_descriptor_of(stream);
  return attach_stream(stream, descriptor, flags);
}

REPLACEABLE int fileno(FILE* file) {
  return is_file_stream(file) || is_standard_stream(file) ? ((Stream*)file)->descriptor : REFUSE(EBADF);
}

// Only a stream that the program has made by other means, such as fmemopen, may have something to flush.
REPLACEABLE int fflush(FILE* file) { return file != NULL && file->flush != NULL ? file->flush(file) : 0; }

// The fgets of picolibc 1.8 loses a last line that has no line end.
REPLACEABLE char* fgets(char* text, int room, FILE* file) {
  int size = 0;
  for (int byte = 0; size + 1 < room && byte != '\n' && (byte = fgetc(file)) != EOF;) text[size++] = (char)byte;
  if (size == 0 && room != 1) return NULL;
  text[size] = 0;
  return text;
}
