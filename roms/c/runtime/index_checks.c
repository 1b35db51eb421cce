// With --checks, the compiler's code calls this when an index is outside its array.

#include "runtime.h"

/// A type and a subscript, as GCC's -fsanitize=bounds describes them.
typedef struct TypeDescriptor {
  unsigned short kind;
  unsigned short format;  ///< For an integer, twice the base 2 logarithm of its width, plus 1 if it has a sign.
  char name[];            ///< Such as 'int [3][4]', or 'int [*]' for a variable length.
} TypeDescriptor;

typedef struct Subscript {
  const char* file;
  unsigned line;
  unsigned column;
  const TypeDescriptor* array;
  const TypeDescriptor* index;
} Subscript;

/// Curio reads this in engine/debug/subscripts.cpp, to find the array in the source.
struct {
  unsigned column;
  unsigned length;
  unsigned index;
} curio_bad_subscript;

/// The linker defines this if a struct of the program ends in an array of 0 or 1 elements. Older programs allocate more
/// than such a struct, and use the rest through that array.
extern const char curio_has_open_arrays[] __attribute__((weak));

/// Returns 0 for a variable length.
static unsigned length_of_array(const TypeDescriptor* array) {
  const char* letter = array->name;
  while (*letter != 0 && *letter++ != '[') continue;
  unsigned length = 0;
  for (; *letter >= '0' && *letter <= '9'; ++letter) length = 10 * length + (*letter - '0');
  return length;
}

/// Whether an array of this length may be the open end of a struct. GCC checks arrays of 0 elements from version 13 on.
static bool may_be_open(unsigned length) {
  return curio_has_open_arrays != NULL && (length == 1 || (length == 0 && __GNUC__ >= 13));
}

/// Faults, unless the array may be open. `argument` is the index itself, or its address if it has 64 bits.
void curio_refuse_index(const Subscript* subscript, unsigned argument) {
  const bool is_signed = subscript->index->format % 2 != 0;
  const int width = 1 << subscript->index->format / 2;
  unsigned long long index = width > 32 ? *(const unsigned long long*)argument : argument;
  const bool is_negative = is_signed && (index >> (width - 1) & 1) != 0;
  const unsigned length = length_of_array(subscript->array);
  if (!is_negative && may_be_open(length)) return;

  curio_bad_subscript.column = subscript->column;
  curio_bad_subscript.length = length;
  curio_bad_subscript.index = (unsigned)index;
  if (is_negative) index = -index & ~0ULL >> (64 - width);
  const char* const start = is_negative ? "index -" : "index ";
  if (length == 0) FAIL(start, curio_digits(index, 10).text, " is outside a variable-length array");
  FAIL(start, curio_digits(index, 10).text, " is outside an array of ", curio_digits(length, 10).text,
       length == 1 ? " element" : " elements");
}

/// Saves the registers that a call may change, and tells the debugger where they are. At the fault, it then finds the
/// caller's variables that were in them, such as the length of a variable-length array.
__attribute__((naked)) void __ubsan_handle_out_of_bounds(void) {
  __asm__(
      "addi sp, sp, -64\n"
      ".cfi_def_cfa_offset 64\n"
      ".set .Lplace, 0\n"
      ".irp saved, ra, a2, a3, a4, a5, a6, a7, t0, t1, t2, t3, t4, t5, t6\n"
      "  sw \\saved, .Lplace(sp)\n"
      "  .cfi_rel_offset \\saved, .Lplace\n"
      "  .set .Lplace, .Lplace + 4\n"
      ".endr\n"
      "call curio_refuse_index\n"
      "lw ra, 0(sp)\n"
      "addi sp, sp, 64\n"
      ".cfi_def_cfa_offset 0\n"
      "ret\n");
}
