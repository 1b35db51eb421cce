// What picolibc gets wrong about characters and the C locale.

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <locale.h>
#include <wchar.h>

#include "runtime.h"

// picolibc was built for a char without a sign. If char is signed, ctype.h looks for this table, which starts at -128.
// Later versions have it, and other names for the classes.
#ifndef __CTYPE_UPPER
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
#endif

// CHAR_MAX marks a number that the locale lacks, and picolibc's is 255.
REPLACEABLE struct lconv* localeconv(void) {
  enum { NONE = SCHAR_MAX };
  static struct lconv conventions = {".",  "",   "",   "",   "",   "",   "",   "",   "",   "",   NONE, NONE,
                                     NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE};
  return &conventions;
}

// picolibc's reads and writes through a null `state`. The C locale has no shift states.
REPLACEABLE size_t wcsrtombs(char* bytes, const wchar_t** source, size_t room, mbstate_t* state) {
  (void)state;
  const wchar_t* const text = *source;
  size_t size = 0;
  for (; bytes == NULL || size < room; ++size) {
    if ((unsigned)text[size] > UCHAR_MAX) return (size_t)REFUSE(EILSEQ);
    if (bytes != NULL) {
      bytes[size] = (char)text[size];
      *source = text[size] != 0 ? text + size + 1 : NULL;
    }
    if (text[size] == 0) break;
  }
  return size;
}
