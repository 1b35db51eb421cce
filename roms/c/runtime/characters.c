// What picolibc lacks for characters.

#include <ctype.h>

#include "runtime.h"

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
