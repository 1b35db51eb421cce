// Floats, which are all done in software.

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static volatile double values[] = {0.1, -2.5, 1e10, 3.0, 1e-300, 123456.789};

int main(void) {
  for (int index = 0; index < 6; ++index) {
    const double x = values[index];
    const float small = (float)x;
    printf("%g %.15g %e %.3f %lld %d\n", x, x / 3 + x * x, x - 1, small * 1.5F, (long long)x, small > 1);
    printf("%.10f %.10f %.10g %.10g %.10f %g %g\n", sin(x), cos(x), sqrt(fabs(x)), log(fabs(x)), atan2(x, 2), floor(x),
           fmod(x, 7));
  }
  printf("%.8f %.8f %.5f %.5f\n", exp(values[3]), pow(values[3], values[1]), sinf((float)values[0]),
         sqrtf((float)values[3]));
  printf("%g %g %d %d %g\n", strtod("-1.5e3", NULL), DBL_MAX * values[3], isnan(sqrt(values[1])) != 0,
         (int)lround(values[1]), FLT_EPSILON);
  printf("%.6f\n", (double)((long double)values[0] * values[5]));
  static const double near_half[] = {0.46, 0.5, 0.51, -0.04999, 0.05, 0.0045, 0.96};
  for (int index = 0; index < 7; ++index)
    printf("%.0f %.1f %.2f %.0e\n", near_half[index], near_half[index], near_half[index], near_half[index]);
  return 0;
}
