// The compiler's stdint.h looks for that of a C library. Where there is none, it finds this one.

#include <stdint-gcc.h>
