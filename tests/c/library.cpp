// Tests what the runtime adds to picolibc, and that it leaves a program's own names alone.

#include "engine/debug/faults.hpp"
#include "tests/c/c_rig.hpp"

namespace curio {
namespace {

/// Returns all that a program prints, and then its fault or its exit code.
std::string outcome_of(std::string_view source, std::string_view machine = "srisc",
                       COptions options = {.optimisation = 'g'}) {
  const Scratch scratch;
  const auto session = finished(compiled(scratch.write("game.c", source), machine, std::move(options)));
  const std::optional<i32> code = lowering::exit_code_of(session->machine());
  if (code) return fmt::format("{}exit {}", session->effects().output, *code);
  CallTracker calls(*session);
  return session->effects().output + FaultReport(*session, calls).for_window();
}

TEST_CASE("the parts of C17 that picolibc lacks") {
  CHECK(outcome_of(R"(#define CURIO_EDITION 2
#include <assert.h>
#include <complex.h>
#include <limits.h>
#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>
static void first(void) { puts("first"); }
static void second(void) { puts("second"); }
static void never(void) { puts("never"); }
int main(void) {
  int count = 3;
  while (tmpfile() != NULL) ++count;
  assert(count == FOPEN_MAX && FILENAME_MAX > 0 && __STDC_NO_THREADS__);
  assert(creal(CMPLX(1, INFINITY)) == 1 && sizeof CMPLXF(1, 2) == 8);
  assert(localeconv()->frac_digits == CHAR_MAX && localeconv()->int_p_sign_posn == CHAR_MAX);

  struct timespec now;
  usleep(1500000);
  assert(timespec_get(&now, TIME_UTC) == TIME_UTC && now.tv_sec == 1 && now.tv_nsec / 100000000 == 5);
  assert(timespec_get(&now, 0) == 0);

  char bytes[8] = "";
  const wchar_t* wide = L"wide";
  assert(wcsrtombs(NULL, &wide, 0, NULL) == 4 && wcsrtombs(bytes, &wide, 3, NULL) == 3 && *wide == L'e');
  assert(wcsrtombs(bytes + 3, &wide, 5, NULL) == 1 && wide == NULL);
  puts(bytes);

  atexit(never);
  at_quick_exit(first);
  at_quick_exit(second);
  quick_exit(7);
})") == "wide\nsecond\nfirst\nexit 7");
}

TEST_CASE("abort runs the handler of its signal") {
  CHECK(outcome_of(R"(#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
static void handle(int number) { puts(number == SIGABRT ? "aborting" : "other"); }
int main(void) { signal(SIGABRT, handle); abort(); })") == "aborting\ngame.c:5: the program called abort");
}

TEST_CASE("atomic variables of every size") {
  CHECK(outcome_of(R"(#include <assert.h>
#include <stdatomic.h>
#define TRY(Type) { \
  static _Atomic Type around[3] = {1, 6, 1}; \
  _Atomic Type* const number = &around[1]; \
  Type expected = 0; \
  assert((*number += 250) == (Type)256 && atomic_fetch_sub(number, 2) == (Type)256 && (*number &= 15) == 14); \
  assert((*number |= 16) == 30 && (*number ^= 3) == 29 && (*number *= 2) == 58 && atomic_exchange(number, -1) == 58); \
  assert(!atomic_compare_exchange_strong(number, &expected, 5) && expected == -1); \
  assert(atomic_compare_exchange_weak(number, &expected, 5) && *number == 5 && around[0] == 1 && around[2] == 1); \
}
typedef struct { int numbers[3]; } Large;
int main(void) {
  TRY(char) TRY(short) TRY(int) TRY(long long)
  atomic_flag flag = ATOMIC_FLAG_INIT;
  assert(!atomic_flag_test_and_set(&flag) && atomic_flag_test_and_set(&flag));
  static _Atomic Large large;
  large = (Large){{1, 2, 3}};
  Large old = atomic_exchange(&large, ((Large){{4, 5, 6}}));
  assert(old.numbers[2] == 3 && !atomic_compare_exchange_strong(&large, &old, old) && old.numbers[2] == 6);
  return atomic_load(&large).numbers[0];
})") == "exit 4");
}

TEST_CASE("a program keeps its own definitions of what the runtime adds") {
  CHECK(outcome_of(R"(#include <complex.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
enum { FOPEN_MAX = 1, FILENAME_MAX, TIME_UTC, CMPLX };
static int timespec_get(void) { return FOPEN_MAX + FILENAME_MAX + TIME_UTC + CMPLX; }
int fgetpos(FILE* file, fpos_t* position) { *position = ftell(file) + 100; return 0; }
int fseeko(FILE* file, off_t offset, int from) { return fseek(file, offset + 1, from); }
int raise(int amount) { return puts("raised"); }
int main(void) {
  FILE* const file = fopen("notes", "w");
  fpos_t position;
  fseeko(file, 2, SEEK_SET);
  fgetpos(file, &position);
  printf("%d %d\n", timespec_get(), (int)position);
  abort();
})") == "10 103\ngame.c:16: the program called abort");
}

TEST_CASE("a program's own malloc needs only those of its partners that are used") {
  constexpr std::string_view source = R"(#include <stdio.h>
#include <stdlib.h>
static char pool[256];
static size_t used;
void* malloc(size_t size) { return pool + (used += size) - size; }
int main(void) {
  char* volatile block = malloc(5);
  printf("%d\n", (int)used);
  free(block);
})";
  CHECK(outcome_of(source) == "5\ngame.c:9: the program has its own malloc, so it needs its own free and realloc too");
  CHECK(outcome_of(std::string(source) + "void free(void* block) { puts(block == pool ? \"own\" : \"other\"); }",
                   "srisc", {.optimisation = 'g', .checks = true}) == "5\nown\nexit 0");
}

TEST_CASE("a nested function can be called through a pointer, while the function around it runs") {
  constexpr std::string_view source = R"(#include <stdio.h>
#include <stdlib.h>
typedef int Sum(int, int, int, int, int, int, int, int, int);
Sum* volatile kept;
__attribute__((noinline)) int sum_at(int depth) {
  int sum(int a, int b, int c, int d, int e, int f, int g, int h, int i) { return depth * 100 + a + b + c + d + e + f + g + h + i; }
  Sum* const volatile pointer = sum;
  if (depth > 0) sum_at(depth - 1);
  kept = pointer;
  return pointer(1, 2, 3, 4, 5, 6, 7, 8, 9);
}
int main(void) {
  int numbers[] = {1, 3, 2}, direction = -1;
  int compare(const void* left, const void* right) { return direction * (*(int*)left - *(int*)right); }
  qsort(numbers, 3, sizeof(int), compare);
  printf("%d%d%d\n", numbers[0], numbers[1], numbers[2]);
  // At some of these depths, the lower half of an address is negative.
  int total = 0;
  for (int depth = 0; depth < 100; depth += 9) total += sum_at(depth);
  if (total != 59940) return 1;
  return kept(0, 0, 0, 0, 0, 0, 0, 0, 0);
})";
  size_t turn = 0;
  on_c_machines([&](std::string_view id) {
    CHECK(outcome_of(source, id, {.optimisation = "2g0"[turn++ % 3]}) ==
          "321\ngame.c:21: call of a nested function after the function around it has returned");
  });
}

}  // namespace
}  // namespace curio
