// What the parts of the runtime share.

#pragma once

#define CURIO_RUNTIME
#include <curio.h>
#include <stddef.h>

/// Marks a definition that gives way to a program's own of the same name.
#define REPLACEABLE __attribute__((weak))

/// Curio reads this in engine/toolchain/lowering/exit_record.cpp.
extern struct ExitRecord {
  int has_exited;
  int exit_code;
  const char* message;
} curio_ending;

/// Sets errno, and gives the -1 with which a function of the system fails.
#define REFUSE(cause) (errno = (cause), -1)

/// Faults, with the texts in a row as the message.
#define FAIL(...) curio_fail((const char* const[]){__VA_ARGS__, NULL})
_Noreturn void curio_fail(const char* const* texts);

typedef struct Digits {
  char text[24];
} Digits;
/// Spells a number in base 10 or 16, for a fault's message.
Digits curio_digits(unsigned long long number, unsigned base);

/// The address above all variables on the stack.
extern char* curio_stack_top;
/// Moves the end of the heap, and returns the old one. Returns null if the stack would have too little room.
void* curio_grow_heap(ptrdiff_t bytes);

extern bool curio_shows_console;
/// Draws a byte of output on the screen, for a machine that has no console of its own.
void curio_draw_on_console(char byte);
