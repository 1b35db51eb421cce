// A console of 100x30 characters for a machine that has only a screen. The card draws it, in one colour.

#include "runtime.h"

enum { COLUMNS = 100, ROWS = 30, CELL_WIDTH = 8, CELL_HEIGHT = 16, INK = 0xDB, ESCAPE = 0x1B };

/// A line of the console, in UTF-8. `lines` is a ring that begins at `top`.
typedef struct Line {
  int length;  ///< The number of characters, whereas `size` counts bytes.
  int size;
  char text[4 * COLUMNS + 1];
} Line;
static Line lines[ROWS];
static int top;
static int row;
static int column;

static Line* line_at(int index) { return &lines[(top + index) % ROWS]; }
static bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

static int size_of_character(unsigned char first_byte) {
  if (first_byte < 0x80) return 1;
  if (first_byte < 0xE0) return 2;
  return first_byte < 0xF0 ? 3 : 4;
}

static int offset_of(const Line* line, int wanted) {
  int offset = 0;
  for (int count = 0; count < wanted; ++count) {
    do ++offset;
    while (continues_character(line->text[offset]));
  }
  return offset;
}

static void draw(int first_column, int first_row, const char* text) {
  if (!curio_shows_console) return;
  set_text_style(1, TEXT_CONSOLE_FONT);
  draw_text(first_column * CELL_WIDTH, first_row * CELL_HEIGHT, text, INK);
  set_text_style(1, TEXT_LEFT);
}

static void blank(int first_column, int first_row, int columns, int rows) {
  if (curio_shows_console)
    fill_rectangle(first_column * CELL_WIDTH, first_row * CELL_HEIGHT, columns * CELL_WIDTH, rows * CELL_HEIGHT, 0);
}

static void cut_line(int index, int length) {
  Line* const line = line_at(index);
  if (length >= line->length) return;
  line->length = length;
  line->text[line->size = offset_of(line, length)] = 0;
  blank(length, index, COLUMNS, 1);
}

// Scrolling draws the whole screen again, so a flood of lines scrolls by many at once.
static void new_line(void) {
  static int frame;
  static int scrolls;
  column = 0;
  if (++row < ROWS) return;
  scrolls = frame == get_frame() ? scrolls + 1 : 0;
  frame = get_frame();
  for (int count = scrolls < 4 ? 1 : ROWS / 2; count > 0; --count, --row) {
    cut_line(0, 0);
    top = (top + 1) % ROWS;
  }
  blank(0, 0, COLUMNS, ROWS);
  for (int index = 0; index < row; ++index) draw(0, index, line_at(index)->text);
}

static void put_character(const char* bytes, int size) {
  if (column == COLUMNS) new_line();
  Line* const line = line_at(row);
  for (; line->length < column; ++line->length) line->text[line->size++] = ' ';
  int start = line->size;
  int end = line->size;
  line->text[line->size] = 0;
  if (column < line->length) {
    start = offset_of(line, column);
    end = offset_of(line, column + 1);
    blank(column, row, 1, 1);
  } else {
    ++line->length;
  }
  __builtin_memmove(line->text + start + size, line->text + end, line->size - end + 1);
  for (int index = 0; index < size; ++index) line->text[start + index] = bytes[index];
  line->size += size - (end - start);
  draw(column++, row, bytes);
}

/// Clamps a number to the range from 0 to `count` - 1.
static int within(int number, int count) {
  if (number < 0) return 0;
  return number < count ? number : count - 1;
}

/// Carries out the escape sequences that move the cursor or erase. The others do nothing.
static void run_escape(char command, int first, int second) {
  const int count = first > 0 ? first : 1;
  if (command == 'A' || command == 'B') row = within(command == 'A' ? row - count : row + count, ROWS);
  if (command == 'C' || command == 'D') column = within(command == 'D' ? column - count : column + count, COLUMNS);
  if (command == 'H' || command == 'f') {
    row = within(first - 1, ROWS);
    column = within(second - 1, COLUMNS);
  }
  if (command == 'J' || command == 'K') cut_line(row, first == 0 ? column : 0);
  for (int index = first == 0 ? row + 1 : 0; command == 'J' && index < ROWS; ++index) cut_line(index, 0);
}

/// Returns false for a byte that is no part of an escape sequence.
static bool take_escape(char byte) {
  static int length;
  static int numbers[2];
  static bool is_second;
  if (byte == ESCAPE) {
    numbers[0] = numbers[1] = 0;
    is_second = false;
    length = 1;
    return true;
  }
  if (length == 0) return false;
  if (length++ == 1) {
    if (byte != '[') length = 0;
  } else if (byte >= '0' && byte <= '9') {
    numbers[is_second] = within(10 * numbers[is_second] + byte - '0', 1000);
  } else if (byte >= '@') {
    run_escape(byte, numbers[0], numbers[1]);
    length = 0;
  } else if (byte == ';') {
    is_second = true;
  }
  return true;
}

void curio_draw_on_console(char byte) {
  static bool is_ready;
  static char character[5];
  static int size;
  if (!is_ready) curio_unlock_card();
  is_ready = true;
  if (take_escape(byte)) return;
  if (byte == '\n') new_line();
  if (byte == '\r') column = 0;
  if (byte == '\b') column = within(column - 1, COLUMNS);
  if (byte == '\t') column = within((column | 7) + 1, COLUMNS);
  if (!continues_character(byte)) size = 0;
  if ((unsigned char)byte < ' ' || (continues_character(byte) && size == 0)) return;
  character[size++] = byte;
  character[size] = 0;
  if (size < size_of_character(character[0])) return;
  put_character(character, size);
  size = 0;
}
