// Mends how printf rounds a number that is smaller than its last decimal place. picolibc rounds such a number twice, so
// that "%.0f" would print 0.46 as 1. The linker sends picolibc's calls for the digits of a double here.

#include <stdint.h>

#include "runtime.h"

enum { MOST_DIGITS = 17 };

/// A number in scientific notation, as picolibc has it.
typedef struct Decimal {
  int32_t exponent;
  uint8_t flags;
  char digits[MOST_DIGITS + 1];
} Decimal;

/// Returns the count of digits. `bits` are those of a double, and `places` counts only if `is_fixed`.
int __real___dtoa_engine(uint64_t bits, Decimal* result, int most_digits, bool is_fixed, int places);

int __wrap___dtoa_engine(uint64_t bits, Decimal* result, int most_digits, bool is_fixed, int places) {
  const int count = __real___dtoa_engine(bits, result, most_digits, is_fixed, places);
  const bool seems_half = is_fixed && count == 1 && result->exponent == -places - 1 && result->digits[0] == '5';
  if (!seems_half) return count;

  // printf would round that 5 up, though it may itself have been rounded up. A tie goes to the even digit, which is 0.
  Decimal exact;
  const int exact_count = __real___dtoa_engine(bits, &exact, MOST_DIGITS, false, 0);
  if (exact.digits[0] == '4' || (places == 0 && exact_count == 1)) result->digits[0] = '4';
  return count;
}
