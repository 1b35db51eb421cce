// Files and their descriptors. Files lie in the heap, and last until the program ends.

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "runtime.h"

typedef struct File {
  struct File* next;
  char* name;  ///< Null once the file has been removed.
  char* bytes;
  size_t size;
  size_t room;
  int handle_count;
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

/// Spares the call of memcpy for a single byte, which is all that a stream moves at a time.
CURIO_INLINE void copy_file_bytes(char* to, const char* from, size_t count) {
  if (count == 1) {
    *to = *from;
  } else {
    memcpy(to, from, count);
  }
}

CURIO_INLINE Handle* handle_of(int descriptor) {
  const bool is_open = descriptor >= 0 && descriptor < DESCRIPTOR_COUNT && handles[descriptor].file != NULL;
  return is_open ? &handles[descriptor] : NULL;
}

/// Frees a file that has been removed, once nothing has it open.
static void free_if_unused(File* file) {
  if (file->name != NULL || file->handle_count > 0) return;
  File** link = &files;
  while (*link != file) link = &(*link)->next;
  *link = file->next;
  free(file->bytes);
  free(file);
}

REPLACEABLE int open(const char* name, int flags, ...) {
  int descriptor = FIRST_DESCRIPTOR;
  while (handle_of(descriptor) != NULL) ++descriptor;
  if (descriptor == DESCRIPTOR_COUNT) return REFUSE(EMFILE);
  File* file = file_named(name);
  if (file == NULL && ((flags & O_CREAT) == 0 || *name == 0)) return REFUSE(ENOENT);
  if (file != NULL && (flags & O_EXCL) != 0) return REFUSE(EEXIST);
  if (file == NULL) {
    if ((file = malloc(sizeof *file)) == NULL) return REFUSE(ENOMEM);
    *file = (File){.next = files, .name = strdup(name)};
    files = file;
  }
  if (file->name == NULL) {
    free_if_unused(file);
    return REFUSE(ENOMEM);
  }
  ++file->handle_count;
  if ((flags & O_TRUNC) != 0) file->size = 0;
  handles[descriptor] = (Handle){file, 0, (flags & O_APPEND) != 0};
  return descriptor;
}

REPLACEABLE int close(int descriptor) {
  if (handle_of(descriptor) == NULL) return REFUSE(EBADF);
  --handles[descriptor].file->handle_count;
  free_if_unused(handles[descriptor].file);
  handles[descriptor].file = NULL;
  return 0;
}

REPLACEABLE ssize_t read(int descriptor, void* bytes, size_t count) {
  Handle* const handle = handle_of(descriptor);
  if (descriptor == 0) return (ssize_t)fread(bytes, 1, count > 0, stdin);
  if (handle == NULL) return REFUSE(EBADF);
  const size_t left = handle->position < handle->file->size ? handle->file->size - handle->position : 0;
  if (count > left) count = left;
  copy_file_bytes(bytes, handle->file->bytes + handle->position, count);
  handle->position += count;
  return (ssize_t)count;
}

REPLACEABLE ssize_t write(int descriptor, const void* bytes, size_t count) {
  Handle* const handle = handle_of(descriptor);
  if (descriptor == 1 || descriptor == 2) return (ssize_t)fwrite(bytes, 1, count, stdout);
  if (handle == NULL) return REFUSE(EBADF);
  File* const file = handle->file;
  const size_t start = handle->appends ? file->size : handle->position;
  if (start + count > file->room) {
    char* const larger = realloc(file->bytes, 2 * (start + count));
    if (larger == NULL) return REFUSE(ENOSPC);
    file->bytes = larger;
    file->room = 2 * (start + count);
  }
  if (start > file->size) memset(file->bytes + file->size, 0, start - file->size);
  copy_file_bytes(file->bytes + start, bytes, count);
  handle->position = start + count;
  if (handle->position > file->size) file->size = handle->position;
  return (ssize_t)count;
}

REPLACEABLE off_t lseek(int descriptor, off_t offset, int from) {
  Handle* const handle = handle_of(descriptor);
  if (handle == NULL) return REFUSE(EBADF);
  if (from != SEEK_SET && from != SEEK_CUR && from != SEEK_END) return REFUSE(EINVAL);
  if (from != SEEK_SET) offset += (off_t)(from == SEEK_CUR ? handle->position : handle->file->size);
  if (offset < 0 || offset > LONG_MAX) return REFUSE(EINVAL);
  handle->position = (size_t)offset;
  return offset;
}

static void remove_file(File* file) {
  free(file->name);
  file->name = NULL;
  free_if_unused(file);
}

REPLACEABLE int unlink(const char* name) {
  File* const file = file_named(name);
  if (file == NULL) return REFUSE(ENOENT);
  remove_file(file);
  return 0;
}

REPLACEABLE int rename(const char* old_name, const char* new_name) {
  File* const file = file_named(old_name);
  if (file == NULL || *new_name == 0) return REFUSE(ENOENT);
  char* const name = strdup(new_name);
  if (name == NULL) return REFUSE(ENOMEM);
  File* const replaced = file_named(name);
  if (replaced != NULL && replaced != file) remove_file(replaced);
  free(file->name);
  file->name = name;
  return 0;
}

// picolibc's gives the same name each time, until a file has it.
REPLACEABLE char* tmpnam(char* name) {
  static char own_name[L_tmpnam];
  static unsigned count;
  if (name == NULL) name = own_name;
  do {
    ++count;
    name[0] = 'T';
    for (int index = 1; index < L_tmpnam - 1; ++index) name[index] = (char)('a' + (count >> 4 * (index - 1)) % 16);
    name[L_tmpnam - 1] = 0;
  } while (file_named(name) != NULL);
  return name;
}
