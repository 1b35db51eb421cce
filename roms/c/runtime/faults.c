// The faults that the runtime raises itself.

#include "runtime.h"

_Noreturn void curio_fail(const char* const* texts) {
  static char message[256];
  for (size_t size = 0; *texts != NULL; ++texts) {
    for (const char* letter = *texts; *letter != 0 && size + 1 < sizeof message; ++letter) message[size++] = *letter;
  }
  curio_ending.message = message;
  for (;;) __asm__ volatile("ecall" : : : "memory");
}

Digits curio_digits(unsigned long long number, unsigned base) {
  Digits digits = {{0}};
  size_t count = 1;
  for (unsigned long long rest = number / base; rest != 0; rest /= base) ++count;
  for (; count-- > 0; number /= base) digits.text[count] = "0123456789abcdef"[number % base];
  return digits;
}

/// Runs a signal's handler. picolibc defines it beside `signal`, so it is null in a program that sets no handler.
__attribute__((weak)) int __sigtramp(int signal);

static void run_abort_handler(void) {
  enum { ABORT_SIGNAL = 6 };
  if (__sigtramp != NULL) __sigtramp(ABORT_SIGNAL);
}

REPLACEABLE _Noreturn void abort(void) {
  run_abort_handler();
  FAIL("the program called abort");
}

_Noreturn void __ubsan_handle_divrem_overflow_abort(void) { FAIL("division by zero"); }
REPLACEABLE _Noreturn void __cxa_pure_virtual(void) { FAIL("call of a pure virtual function"); }

REPLACEABLE _Noreturn void __assert_func(const char* file, int line, const char* function, const char* condition) {
  (void)file, (void)line, (void)function;  // Curio finds the line, as for any fault.
  run_abort_handler();
  FAIL("assertion failed: ", condition);
}
