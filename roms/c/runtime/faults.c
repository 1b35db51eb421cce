// The faults that the runtime raises itself.

#include "runtime.h"

_Noreturn void curio_fail(const char* first, const char* second, const char* third) {
  static char message[256];
  const char* const parts[] = {first, second, third};
  size_t size = 0;
  for (int part = 0; part < 3; ++part) {
    for (const char* letter = parts[part]; *letter != 0 && size + 1 < sizeof message; ++letter)
      message[size++] = *letter;
  }
  curio_ending.message = message;
  for (;;) __asm__ volatile("ecall" : : : "memory");
}

REPLACEABLE _Noreturn void abort(void) { curio_fail("the program called abort", "", ""); }
_Noreturn void __ubsan_handle_divrem_overflow_abort(void) { curio_fail("division by zero", "", ""); }
REPLACEABLE _Noreturn void __cxa_pure_virtual(void) { curio_fail("call of a pure virtual function", "", ""); }

REPLACEABLE _Noreturn void __assert_func(const char* file, int line, const char* function, const char* condition) {
  (void)file, (void)line, (void)function;  // Curio finds the line, as for any fault.
  curio_fail("assertion failed: ", condition, "");
}
