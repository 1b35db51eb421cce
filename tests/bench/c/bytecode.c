// An interpreter for a stack machine. Its program adds up the lengths of Collatz sequences.
#include "rounds.h"

enum Opcode { Push, Get, Put, Add, Subtract, And, Halve, Less, Duplicate, Jump, JumpIfZero, Stop };
enum Variable { Start, Number, Total, variable_count };
enum Label { Outer = 0, Inner = 4, Even = 38, Following = 45, End = 57 };

// clang-format off
static const unsigned char program[] = {
    Get, Start, Put, Number,                                                              // Outer
    Push, 1, Get, Number, Less, JumpIfZero, Following,                                    // Inner
    Get, Total, Push, 1, Add, Put, Total,
    Get, Number, Push, 1, And, JumpIfZero, Even,
    Get, Number, Duplicate, Duplicate, Add, Add, Push, 1, Add, Put, Number, Jump, Inner,
    Get, Number, Halve, Put, Number, Jump, Inner,                                         // Even
    Get, Start, Push, 1, Subtract, Duplicate, Put, Start, JumpIfZero, End, Jump, Outer,   // Following
    Stop,                                                                                 // End
};
// clang-format on

static int stack[16];

static void interpret(const unsigned char* code, int* variables) {
  int* top = stack;
  for (const unsigned char* next = code;;) {
    switch (*next++) {
      case Push: *++top = *next++; break;
      case Get: *++top = variables[*next++]; break;
      case Put: variables[*next++] = *top--; break;
      case Add: --top, *top += top[1]; break;
      case Subtract: --top, *top -= top[1]; break;
      case And: --top, *top &= top[1]; break;
      case Halve: *top >>= 1; break;
      case Less: --top, *top = *top < top[1]; break;
      case Duplicate: ++top, *top = top[-1]; break;
      case Jump: next = code + *next; break;
      case JumpIfZero: next = *top-- == 0 ? code + *next : next + 1; break;
      default: return;
    }
  }
}

static uint32_t round_of_work(void) {
  int variables[variable_count] = {[Start] = 200 + (int)(next_random() % 64)};
  interpret(program, variables);
  return (uint32_t)variables[Total];
}
