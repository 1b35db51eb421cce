// A text screen with scrollback that understands UTF-8 and the common control functions of ECMA-48.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "engine/base/font.hpp"
#include "engine/base/picture.hpp"
#include "engine/hardware/devices/escape_reader.hpp"
#include "engine/hardware/machine/machine.hpp"

namespace curio {

class Console {
 public:
  static constexpr int columns = 100;
  static constexpr int rows = 30;
  static constexpr int scrollback = 2000;
  static constexpr Size size{columns * glyph_size.width, rows* glyph_size.height};

  explicit Console(State& state);

  void write(std::string_view bytes);

  /// The number of lines that have scrolled off the top and can still be seen.
  int lines_above() const { return static_cast<int>(lines_above_); }
  /// The text of a row, without trailing spaces. Rows above the screen are negative.
  std::string text(int row) const;
  /// The top left pixel of the cell where the next character goes.
  Point cursor() const { return {std::min<int>(column_, columns - 1) * glyph_size.width, row_ * glyph_size.height}; }
  /// Returns the cell under a pixel. The result goes on naming that cell when the text scrolls.
  PixelSource cell_at(Point pixel, int lines_back) const {
    return {&cells_, index_of(pixel.y / glyph_size.height - lines_back, pixel.x / glyph_size.width)};
  }
  /// The screen, scrolled back by some lines, in `ansi_palette`.
  Picture draw(int lines_back = 0) const;
  /// Draws the screen over a picture, which shows through wherever the background is black.
  void draw_over(Picture& picture, int lines_back = 0) const;

 private:
  static constexpr int line_count = rows + scrollback;
  static constexpr u8 plain_ink = 7;

  void write_byte(u8 byte);
  void write_character(char32_t character);
  void put_or_control(char32_t character);
  void run_escape(char32_t command);
  void run_control(char32_t command);
  void select_graphics();
  void put(char32_t character);
  void new_line();
  void move_to(int row, int column);
  void erase(int from, int to);
  size_t index_of(int row, int column) const;
  u32 cell_for(char32_t character) const;

  /// A ring of lines. A cell is background << 28 | foreground << 24 | character.
  Array<u32> cells_{size_t{line_count} * columns};
  u32 top_line_ = 0;
  u32 lines_above_ = 0;
  u8 row_ = 0;
  u8 column_ = 0;  ///< This is `columns` after the last cell of a line, which wraps only when more text comes.
  u8 saved_row_ = 0;
  u8 saved_column_ = 0;
  u8 foreground_ = plain_ink;
  u8 background_ = 0;
  bool bold_ = false;
  bool inverse_ = false;
  bool cursor_shown_ = true;

  EscapeReader escapes_;
  std::array<u8, 4> partial_{};  ///< The bytes so far of a UTF-8 character.
  u8 partial_size_ = 0;
};

}  // namespace curio
