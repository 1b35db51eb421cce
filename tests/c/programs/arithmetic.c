// Each arithmetic operation of C on edge values, and then on ROUNDS rounds of seeded ones. It prints checksums, and
// its exit code sums them up. With -DCARD, the card's arithmetic unit does the work, and otherwise libgcc does.

#ifdef CARD
#include <curio.h>
#endif
#include <math.h>
#include <stdint.h>
#include <stdio.h>

#ifndef ROUNDS
#define ROUNDS 50
#endif
enum { CASES_IN_ROUND = 1000 };

typedef union {
  uint64_t bits;
  int64_t wide;
  uint32_t word;
  int32_t narrow;
  float single;
  double real;
} Number;

#ifdef __CURIO__
#define CANONICAL(real, bits, nan) (bits)
#define TRUNCATED(Integer, least, most, real) ((Integer)(real))
#else  // C leaves these cases open. The host is told what RISC-V's libgcc gives.
#define CANONICAL(real, bits, nan) (isnan(real) ? (nan) : (bits))
#define TRUNCATED(Integer, least, most, real) \
  ((real) >= (long double)(least) && (real) < (long double)(most) ? (Integer)(real) : signbit(real) ? (least) : (most))
#endif

static uint64_t of_float(float real) { return CANONICAL(real, (Number){.single = real}.word, 0x7FC00000U); }
static uint64_t of_double(double real) { return CANONICAL(real, (Number){.real = real}.bits, 0x7FF8000000000000U); }

#define ORDER(a, b) \
  (((a) < (b)) + 2 * ((a) <= (b)) + 4 * ((a) > (b)) + 8 * ((a) >= (b)) + 16 * ((a) == (b)) + 32 * isunordered(a, b))
#define REAL_OPERATIONS(X, Real, part, root)                                   \
  X(Real##_add, part, of_##Real(a.part + b.part))                              \
  X(Real##_subtract, part, of_##Real(a.part - b.part))                         \
  X(Real##_multiply, part, of_##Real(a.part* b.part))                          \
  X(Real##_divide, part, of_##Real(a.part / b.part))                           \
  X(Real##_compare, part, ORDER(a.part, b.part))                               \
  X(Real##_root, part, of_##Real(root(a.part)))                                \
  X(Real##_to_int, part, TRUNCATED(int32_t, INT32_MIN, INT32_MAX, a.part))     \
  X(Real##_to_unsigned, part, TRUNCATED(uint32_t, 0, UINT32_MAX, a.part))      \
  X(Real##_to_long, part, TRUNCATED(int64_t, INT64_MIN, INT64_MAX, a.part))    \
  X(Real##_to_unsigned_long, part, TRUNCATED(uint64_t, 0, UINT64_MAX, a.part)) \
  X(Real##_from_int, wide, of_##Real((Real)a.narrow))                          \
  X(Real##_from_unsigned, wide, of_##Real((Real)a.word))                       \
  X(Real##_from_long, wide, of_##Real((Real)a.wide))                           \
  X(Real##_from_unsigned_long, wide, of_##Real((Real)a.bits))
// Each has a name, the kind of its operands, and its result.
#define OPERATIONS(X)                                                                                \
  X(multiply, wide, a.bits* b.bits)                                                                  \
  X(multiply_signed, wide, (int64_t)a.narrow* b.narrow)                                              \
  X(multiply_mixed, wide, (int64_t)a.narrow*(int64_t)b.word)                                         \
  X(divide, wide, b.narrow == 0 || b.narrow == -1 ? 0 : a.narrow / b.narrow)                         \
  X(remainder_signed, wide, b.narrow == 0 || b.narrow == -1 ? 0 : a.narrow % b.narrow)               \
  X(divide_unsigned, wide, b.word == 0 ? 0 : a.word / b.word)                                        \
  X(remainder_unsigned, wide, b.word == 0 ? 0 : a.word % b.word)                                     \
  X(divide_by_constants, wide, (uint32_t)(a.narrow / 7) + (uint32_t)(a.narrow % 1000) + a.word / 10) \
  X(shift_left, wide, a.word << b.word % 32)                                                         \
  X(shift_right, wide, a.narrow >> b.word % 32)                                                      \
  X(shift_right_unsigned, wide, a.word >> b.word % 32)                                               \
  X(long_divide, wide, b.wide == 0 || b.wide == -1 ? 0 : a.wide / b.wide)                            \
  X(long_remainder, wide, b.wide == 0 || b.wide == -1 ? 0 : a.wide % b.wide)                         \
  X(long_divide_unsigned, wide, b.bits == 0 ? 0 : a.bits / b.bits)                                   \
  X(long_remainder_unsigned, wide, b.bits == 0 ? 0 : a.bits % b.bits)                                \
  REAL_OPERATIONS(X, float, single, sqrtf)                                                           \
  REAL_OPERATIONS(X, double, real, sqrt)                                                             \
  X(float_from_double, real, of_float((float)a.real))                                                \
  X(double_from_float, single, (Number){.real = a.single}.bits)

typedef enum { KIND_wide, KIND_single, KIND_real, KIND_COUNT } Kind;
#define DEFINE(name, kind, result) \
  static uint64_t name(Number a, __attribute__((unused)) Number b) { return (uint64_t)(result); }
OPERATIONS(DEFINE)
#define LIST(name, kind, result) {#name, KIND_##kind, name},
static const struct {
  const char* name;
  Kind kind;
  uint64_t (*run)(Number a, Number b);
} operations[] = {OPERATIONS(LIST)};
enum { OPERATION_COUNT = sizeof operations / sizeof operations[0] };

/// Each is also taken with the other sign. The integers include halfway cases of both formats, and the others have
/// subnormals, the ends of each integer type, infinity, and signalling and quiet NaNs.
enum { EDGE_COUNT = 18 };
static const uint64_t edges[KIND_COUNT][EDGE_COUNT] = {
    {0, 1, 2, 7, 31, 32, 0x1000001, 0x1000003, 0x7FFFFFFF, 0x80000000, 0xFFFFFFFF, 0x100000000, 0x20000000000001,
     0x20000020000001, 0x7FFFFFFFFFFFFFFF, 0x8000000000000000, 0x8000008000000001, 0x8000000000000401},
    {0, 1, 0x007FFFFF, 0x00800000, 0x33800000, 0x3F000000, 0x3F800000, 0x3F800001, 0x4EFFFFFF, 0x4F000000, 0x4F800000,
     0x5EFFFFFF, 0x5F000000, 0x5F800000, 0x7F7FFFFF, 0x7F800000, 0x7F800001, 0x7FC12345},
    {0, 1, 0x000FFFFFFFFFFFFF, 0x0010000000000000, 0x3690000000000000, 0x3CA0000000000000, 0x3FE0000000000000,
     0x3FF0000000000001, 0x41DFFFFFFFFFFFFF, 0x41E0000000100000, 0x41F0000000000000, 0x43E0000000000000,
     0x43F0000000000000, 0x47EFFFFFF0000000, 0x7FEFFFFFFFFFFFFF, 0x7FF0000000000000, 0x7FF0000000000001,
     0x7FF8123456789ABC},
};

static Number edge(Kind kind, int index) {
  const uint64_t bits = edges[kind][index / 2];
  if (index % 2 == 0) return (Number){bits};
  if (kind == KIND_wide) return (Number){0 - bits};
  return (Number){bits ^ (kind == KIND_single ? 0x80000000 : 0x8000000000000000)};
}

static uint32_t next_random(void) {
  static uint32_t seed = 2463534242U;
  seed ^= seed << 13;
  seed ^= seed >> 17;
  seed ^= seed << 5;
  return seed;
}

/// Plain random bits would seldom be small, cancel in a sum, or lie halfway between two results.
static Number seeded(Kind kind) {
  const uint32_t choice = next_random();
  const uint64_t high = next_random();
  const uint64_t bits = high << 32 | next_random();
  if (kind == KIND_wide) return (Number){.wide = (int64_t)bits >> choice % 64};
  if (choice % 4 == 0) return (Number){bits};
  const uint64_t few_bits = bits & ~0ULL << (choice >> 2) % (kind == KIND_single ? 23 : 52);
  const uint64_t exponent = (choice >> 16) % (choice % 4 == 1 ? 4 : 70);
  if (kind == KIND_single) return (Number){(few_bits & 0x807FFFFF) | (125 + exponent) << 23};
  return (Number){(few_bits & 0x800FFFFFFFFFFFFF) | (1021 + exponent) << 52};
}

static uint32_t checksums[OPERATION_COUNT];

static void try_all(Kind kind, Number a, Number b) {
  for (int index = 0; index < OPERATION_COUNT; ++index) {
    if (operations[index].kind != kind) continue;
    const uint64_t result = operations[index].run(a, b);
    const uint32_t sum = checksums[index] + (uint32_t)result;
    checksums[index] = ((sum << 1) + (sum >> 31) + 0x9E3779B9) ^ (uint32_t)(result >> 32);
  }
}

static uint32_t print_checksums(void) {
  uint32_t total = 0;
  for (int index = 0; index < OPERATION_COUNT; ++index) {
    printf("%s %x\n", operations[index].name, (unsigned)checksums[index]);
    total += checksums[index];
  }
  return total;
}

int main(void) {
  for (Kind kind = 0; kind < KIND_COUNT; ++kind) {
    for (int left = 0; left < 2 * EDGE_COUNT; ++left) {
      for (int right = 0; right < 2 * EDGE_COUNT; ++right) try_all(kind, edge(kind, left), edge(kind, right));
    }
  }
  uint32_t total = print_checksums();
  for (int round = 0; round < ROUNDS; ++round) {
    for (int count = 0; count < KIND_COUNT * CASES_IN_ROUND; ++count) {
      const Kind kind = (Kind)(count % KIND_COUNT);
      const Number left = seeded(kind);
      try_all(kind, left, seeded(kind));
    }
    total = print_checksums();
  }
  printf("total %u\n", (unsigned)(total >> 1));
#ifdef __CURIO__
  return (int)(total >> 1);
#endif
}
