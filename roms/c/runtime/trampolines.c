// Calls through a pointer to a nested function that uses variables of the function around it.
//
// Such a pointer leads to a trampoline, which GCC writes on the stack:
//
//   lui t2, %hi(variables)    lui t0, %hi(function)    addi t2, t2, %lo(variables)    jr %lo(function)(t0)
//
// No machine can run RISC-V's instructions, so the lowering sends each call of an address above the code here.

#include "runtime.h"

_Noreturn void __curio_fail_late_call(void) {
  FAIL("call of a nested function after the function around it has returned");
}

/// Does what the trampoline at t0 would do, and leaves the arguments and the return address as they are.
__attribute__((naked)) void __curio_call_trampoline(void) {
  __asm__(
      "   lw t1, curio_stack_top\n"
      "   bgeu t0, t1, 1f\n"
      "   lw t2, 0(t0)\n"
      "   xori t2, t2, 0x3B7\n"  // If the word is "lui t2", only its number is left.
      "   lw t1, 4(t0)\n"
      "   xori t1, t1, 0x2B7\n"  // The same for "lui t0".
      "   or t3, t1, t2\n"
      "   slli t3, t3, 20\n"
      "   bnez t3, 1f\n"
      "   bltu t0, sp, 2f\n"
      "   lw t3, 8(t0)\n"
      "   srai t3, t3, 20\n"
      "   add t2, t2, t3\n"
      "   lw t3, 12(t0)\n"
      "   srai t3, t3, 20\n"
      "   add t1, t1, t3\n"
      "   jr t1\n"
      "1: jr zero\n"  // It is no trampoline, so this faults as any jump to no function does.
      "2: j __curio_fail_late_call\n");
}
