// The operations on atomic variables that the compiler leaves to a library. There is one thread, so they are plain.
// Each also gets a memory order, which it does not read.

#include <stdint.h>

#include "runtime.h"

/// Starts the definition of __atomic_NAME. It has another name in C, where the compiler keeps that one for itself.
#define ATOMIC(Result, name, ...)                                     \
  Result curio_atomic_##name(__VA_ARGS__) __asm__("__atomic_" #name); \
  REPLACEABLE Result curio_atomic_##name(__VA_ARGS__)

#define UPDATE(Number, name, new_value)                  \
  ATOMIC(Number, name, void* variable, Number operand) { \
    const Number old = *(Number*)variable;               \
    *(Number*)variable = new_value;                      \
    return old;                                          \
  }

#define OPERATIONS_OF_SIZE(size, Number)                                                \
  UPDATE(Number, exchange_##size, operand)                                              \
  UPDATE(Number, fetch_add_##size, old + operand)                                       \
  UPDATE(Number, fetch_sub_##size, old - operand)                                       \
  UPDATE(Number, fetch_and_##size, (old & operand))                                     \
  UPDATE(Number, fetch_or_##size, old | operand)                                        \
  UPDATE(Number, fetch_xor_##size, old ^ operand)                                       \
  UPDATE(Number, fetch_nand_##size, ~(old & operand))                                   \
  ATOMIC(bool, compare_exchange_##size, void* variable, void* expected, Number value) { \
    return compare_and_exchange(size, variable, expected, &value);                      \
  }

static bool compare_and_exchange(size_t size, void* variable, void* expected, const void* value) {
  const bool is_expected = __builtin_memcmp(variable, expected, size) == 0;
  __builtin_memmove(is_expected ? variable : expected, is_expected ? value : variable, size);
  return is_expected;
}

OPERATIONS_OF_SIZE(1, uint8_t)
OPERATIONS_OF_SIZE(2, uint16_t)
OPERATIONS_OF_SIZE(4, uint32_t)
OPERATIONS_OF_SIZE(8, uint64_t)

ATOMIC(uint64_t, load_8, const uint64_t* variable) { return *variable; }
ATOMIC(void, store_8, uint64_t* variable, uint64_t value) { *variable = value; }

// For variables of any other size

ATOMIC(bool, is_lock_free, void) { return true; }
ATOMIC(void, load, size_t size, const void* variable, void* result) { __builtin_memmove(result, variable, size); }
ATOMIC(void, store, size_t size, void* variable, const void* value) { __builtin_memmove(variable, value, size); }
ATOMIC(bool, compare_exchange, size_t size, void* variable, void* expected, const void* value) {
  return compare_and_exchange(size, variable, expected, value);
}

// `value` and `result` may be one variable.
ATOMIC(void, exchange, size_t size, char* variable, const char* value, char* result) {
  for (size_t index = 0; index < size; ++index) {
    const char old = variable[index];
    variable[index] = value[index];
    result[index] = old;
  }
}
