// How C reaches the devices. RISC-V's two instructions for control registers stand for a read and a write, and each
// machine's lowering makes its own of them. The numbers are those of engine/toolchain/lowering/lowering.hpp.

#ifndef CURIO_CARD_H
#define CURIO_CARD_H

enum {
  CURIO_FRAME = 0,
  CURIO_PAD = 1,
  CURIO_X = 2,
  CURIO_Y = 3,
  CURIO_KEY = 5,
  CURIO_RANDOM = 6,
  CURIO_DATA = 11,
  CURIO_COMMAND = 12,
  CURIO_CONSOLE = 16,
  CURIO_POWER = 17,
};

#define CURIO_INLINE static inline __attribute__((always_inline, artificial))

#define CURIO_WRITE(device, value) \
  __extension__({ __asm__ volatile(".insn i 0x73, 1, x0, %z0, %1" : : "rJ"(value), "i"(device) : "memory"); })
#define CURIO_READ(device)                                                             \
  __extension__({                                                                      \
    int curio_value;                                                                   \
    __asm__ volatile(".insn i 0x73, 2, %0, x0, %1" : "=r"(curio_value) : "i"(device)); \
    curio_value;                                                                       \
  })

// The card takes a command's last argument first.
#define CURIO_ARGUMENT(value) CURIO_WRITE(CURIO_DATA, (int)(value))
#define CURIO_COMMAND_0(number) CURIO_WRITE(CURIO_COMMAND, number)
#define CURIO_COMMAND_1(number, a) (CURIO_ARGUMENT(a), CURIO_COMMAND_0(number))
#define CURIO_COMMAND_2(number, a, b) (CURIO_ARGUMENT(b), CURIO_COMMAND_1(number, a))
#define CURIO_COMMAND_3(number, a, b, c) (CURIO_ARGUMENT(c), CURIO_COMMAND_2(number, a, b))
#define CURIO_COMMAND_4(number, a, b, c, d) (CURIO_ARGUMENT(d), CURIO_COMMAND_3(number, a, b, c))
#define CURIO_COMMAND_5(number, a, b, c, d, e) (CURIO_ARGUMENT(e), CURIO_COMMAND_4(number, a, b, c, d))
#define CURIO_COMMAND_6(number, a, b, c, d, e, f) (CURIO_ARGUMENT(f), CURIO_COMMAND_5(number, a, b, c, d, e))
#define CURIO_COMMAND_7(number, a, b, c, d, e, f, g) (CURIO_ARGUMENT(g), CURIO_COMMAND_6(number, a, b, c, d, e, f))
#define CURIO_COMMAND_8(number, a, b, c, d, e, f, g, h) \
  (CURIO_ARGUMENT(h), CURIO_COMMAND_7(number, a, b, c, d, e, f, g))
#define CURIO_RESULT(command) (command, CURIO_READ(CURIO_DATA))

// One operation of the arithmetic unit. It is a single instruction, so that no product can come between its parts.
#define CURIO_CALCULATE(operation, left, right)                                                                  \
  __extension__({                                                                                                \
    int curio_result;                                                                                            \
    __asm__(".insn r 0x0B, 0, %3, %0, %z1, %z2" : "=r"(curio_result) : "rJ"(left), "rJ"(right), "i"(operation)); \
    curio_result;                                                                                                \
  })

/// Makes the commands appear. Calling it again does no harm.
CURIO_INLINE void curio_unlock_card(void) {
  for (const char* letter = "GAME"; *letter != 0; ++letter) CURIO_WRITE(CURIO_PAD, (int)*letter);
}

#endif
