// Files and their descriptors. Files lie in the heap, and last until the program ends.

#include <errno.h>
#include <fcntl.h>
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
  if (descriptor == DESCRIPTOR_COUNT) return REFUSE(EMFILE);
  File* file = file_named(name);
  if (file == NULL && (flags & O_CREAT) == 0) return REFUSE(ENOENT);
  if (file != NULL && (flags & O_EXCL) != 0) return REFUSE(EEXIST);
  if (file == NULL) {
    if ((file = malloc(sizeof *file)) == NULL) return REFUSE(ENOMEM);
    *file = (File){.next = files, .name = strdup(name)};
    files = file;
  }
  if ((flags & O_TRUNC) != 0) file->size = 0;
  handles[descriptor] = (Handle){file, 0, (flags & O_APPEND) != 0};
  return descriptor;
}

REPLACEABLE int close(int descriptor) {
  if (handle_of(descriptor) == NULL) return REFUSE(EBADF);
  handles[descriptor].file = NULL;
  return 0;
}

REPLACEABLE ssize_t read(int descriptor, void* bytes, size_t count) {
  Handle* const handle = handle_of(descriptor);
  if (descriptor == 0) return (ssize_t)fread(bytes, 1, count > 0, stdin);
  if (handle == NULL) return REFUSE(EBADF);
  const size_t left = handle->position < handle->file->size ? handle->file->size - handle->position : 0;
  if (count > left) count = left;
  memcpy(bytes, handle->file->bytes + handle->position, count);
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
  memcpy(file->bytes + start, bytes, count);
  handle->position = start + count;
  if (handle->position > file->size) file->size = handle->position;
  return (ssize_t)count;
}

REPLACEABLE off_t lseek(int descriptor, off_t offset, int from) {
  Handle* const handle = handle_of(descriptor);
  if (handle == NULL) return REFUSE(EBADF);
  if (from != SEEK_SET) offset += (off_t)(from == SEEK_CUR ? handle->position : handle->file->size);
  if (offset < 0) return REFUSE(EINVAL);
  handle->position = (size_t)offset;
  return offset;
}

REPLACEABLE int unlink(const char* name) {
  File* const file = file_named(name);
  if (file == NULL) return REFUSE(ENOENT);
  free(file->name);
  file->name = NULL;
  return 0;
}

REPLACEABLE int rename(const char* old_name, const char* new_name) {
  File* const file = file_named(old_name);
  if (file == NULL) return REFUSE(ENOENT);
  char* const name = strdup(new_name);
  if (name == NULL) return REFUSE(ENOMEM);
  if (file_named(name) != file) unlink(name);
  free(file->name);
  file->name = name;
  return 0;
}
