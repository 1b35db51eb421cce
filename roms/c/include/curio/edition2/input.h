// Edition 2 of curio.h: players and keys.

#ifndef CURIO_EDITION2_INPUT_H
#define CURIO_EDITION2_INPUT_H

#include <curio/card.h>
#include <stdbool.h>

/// Two more buttons of each pad. `get_held` and `get_pressed` take them too.
enum {
  PAD_X = 1 << 11,
  PAD_Y = 1 << 12,
};

/// Keys by their place, with the names that they have on a US keyboard. KEY_A to KEY_Z follow each other, as do KEY_1
/// to KEY_9.
enum {
  KEY_A = 4,
  KEY_B = 5,
  KEY_C = 6,
  KEY_D = 7,
  KEY_E = 8,
  KEY_F = 9,
  KEY_G = 10,
  KEY_H = 11,
  KEY_I = 12,
  KEY_J = 13,
  KEY_K = 14,
  KEY_L = 15,
  KEY_M = 16,
  KEY_N = 17,
  KEY_O = 18,
  KEY_P = 19,
  KEY_Q = 20,
  KEY_R = 21,
  KEY_S = 22,
  KEY_T = 23,
  KEY_U = 24,
  KEY_V = 25,
  KEY_W = 26,
  KEY_X = 27,
  KEY_Y = 28,
  KEY_Z = 29,
  KEY_1 = 30,
  KEY_2 = 31,
  KEY_3 = 32,
  KEY_4 = 33,
  KEY_5 = 34,
  KEY_6 = 35,
  KEY_7 = 36,
  KEY_8 = 37,
  KEY_9 = 38,
  KEY_0 = 39,
  KEY_ENTER = 40,
  KEY_ESCAPE = 41,
  KEY_BACKSPACE = 42,
  KEY_TAB = 43,
  KEY_SPACE = 44,
  KEY_MINUS = 45,
  KEY_EQUAL = 46,
  KEY_LEFT_BRACKET = 47,
  KEY_RIGHT_BRACKET = 48,
  KEY_BACKSLASH = 49,
  KEY_SEMICOLON = 51,
  KEY_QUOTE = 52,
  KEY_BACKQUOTE = 53,
  KEY_COMMA = 54,
  KEY_PERIOD = 55,
  KEY_SLASH = 56,
  KEY_HOME = 74,
  KEY_PAGE_UP = 75,
  KEY_DELETE = 76,
  KEY_END = 77,
  KEY_PAGE_DOWN = 78,
  KEY_RIGHT = 79,
  KEY_LEFT = 80,
  KEY_DOWN = 81,
  KEY_UP = 82,
  KEY_LEFT_SHIFT = 225,
  KEY_RIGHT_SHIFT = 229,
};

/// Whether player 1, 2, 3 or 4 holds any of the buttons. The mouse is player 1's.
CURIO_INLINE bool get_held_by(int player, int buttons) { return CURIO_RESULT(CURIO_COMMAND_2(48, player, buttons)); }
/// Whether player 1, 2, 3 or 4 has just pressed any of the buttons. Each press counts from one `next_frame` to the
/// next.
CURIO_INLINE bool get_pressed_by(int player, int buttons) { return CURIO_RESULT(CURIO_COMMAND_2(49, player, buttons)); }
/// Whether someone is there to play as player 1, 2, 3 or 4. Player 1 always is. The others join with a controller or a
/// press, and leave when their controller does.
CURIO_INLINE bool get_joined(int player) { return CURIO_RESULT(CURIO_COMMAND_1(50, player)); }
/// Whether a key such as KEY_W is down.
CURIO_INLINE bool get_key_held(int key) { return CURIO_RESULT(CURIO_COMMAND_1(51, key)); }
/// Whether a key such as KEY_W has just gone down. Each press counts from one `next_frame` to the next.
CURIO_INLINE bool get_key_pressed(int key) { return CURIO_RESULT(CURIO_COMMAND_1(52, key)); }

#endif
