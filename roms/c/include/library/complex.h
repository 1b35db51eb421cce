// Adds what picolibc's complex.h lacks of C17.

#pragma GCC system_header
#include_next <complex.h>

#if CURIO_EDITION + 0 >= 2 && !defined CMPLX && !defined __cplusplus
#define CMPLX(real, imaginary) __builtin_complex((double)(real), (double)(imaginary))
#define CMPLXF(real, imaginary) __builtin_complex((float)(real), (float)(imaginary))
#define CMPLXL(real, imaginary) __builtin_complex((long double)(real), (long double)(imaginary))
#endif
