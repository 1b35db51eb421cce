// What a FILE is, if it is a standard stream or comes from fopen.

#pragma once

#include <stdbool.h>
#include <stdio.h>

typedef struct Stream {
  struct __file_ext base;
  int descriptor;
  bool can_read;  ///< picolibc's own flags allow everything, since it sets no error for the wrong direction.
  bool can_write;
} Stream;
