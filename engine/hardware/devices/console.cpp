#include "engine/hardware/devices/console.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {
namespace {

constexpr u32 character_mask = 0xFFFFFF;

void draw_glyph(Picture& picture, Point corner, const Glyph& glyph, u8 ink, u8 paper) {
  for (int y = 0; y < glyph_size.height; ++y) {
    u8* const line = &picture.pixels[picture.size.index_of({corner.x, corner.y + y})];
    for (int x = 0; x < glyph_size.width; ++x) {
      const u8 background = paper != 0 ? paper : line[x];
      line[x] = is_lit(glyph, x, y) ? ink : background;
    }
  }
}

}  // namespace

Console::Console(State& state) : escapes_(state) {
  state.add("console.cells", cells_);
  state.add("console.top_line", Role::Internal, top_line_, line_count - 1);
  state.add("console.lines_above", Role::Internal, lines_above_, scrollback);
  state.add("console.row", Role::Device, row_, rows - 1);
  state.add("console.column", Role::Device, column_, columns);
  state.add("console.saved_row", Role::Internal, saved_row_, rows - 1);
  state.add("console.saved_column", Role::Internal, saved_column_, columns);
  state.add("console.foreground", Role::Device, foreground_, 15);
  state.add("console.background", Role::Device, background_, 15);
  state.add("console.bold", Role::Internal, bold_);
  state.add("console.inverse", Role::Internal, inverse_);
  state.add("console.cursor_shown", Role::Internal, cursor_shown_);
  state.add("console.partial", Role::Internal, partial_);
  state.add("console.partial_size", Role::Internal, partial_size_, partial_.size() - 1);
}

void Console::write(std::string_view bytes) {
  for (const char byte : bytes) write_byte(static_cast<u8>(byte));
}

void Console::write_byte(u8 byte) {
  if (partial_size_ != 0 && (byte & 0xC0) != 0x80) {
    partial_size_ = 0;
    write_character(replacement_character);
  }
  if (byte < 0x80) return write_character(byte);
  partial_[partial_size_++] = byte;
  if (partial_size_ < std::min(std::countl_one(partial_[0]), 4)) return;
  std::string_view bytes(reinterpret_cast<const char*>(partial_.data()), std::exchange(partial_size_, 0));
  write_character(take_utf8(bytes).value_or(replacement_character));
}

void Console::write_character(char32_t character) {
  constexpr u16 cursor_mode = 25;
  switch (escapes_.read(character)) {
    case EscapeReader::Found::Nothing: break;
    case EscapeReader::Found::Character: put_or_control(character); break;
    case EscapeReader::Found::Escape: run_escape(character); break;
    case EscapeReader::Found::Control: run_control(character); break;
    case EscapeReader::Found::PrivateControl:
      if ((character == 'h' || character == 'l') && std::ranges::count(escapes_.parameters(), cursor_mode) != 0)
        cursor_shown_ = character == 'h';
  }
}

void Console::put_or_control(char32_t character) {
  switch (character) {
    case '\n': new_line(); break;
    case '\r': column_ = 0; break;
    case '\t': move_to(row_, column_ / 8 * 8 + 8); break;
    case '\b':
      // Backing into the line above lets a program rub out input that has wrapped.
      if (column_ == 0 && row_ > 0) {
        move_to(row_ - 1, columns - 1);
      } else {
        move_to(row_, column_ - 1);
      }
      break;
    default:
      if (character >= ' ') put(character);
  }
}

void Console::run_escape(char32_t command) {
  if (command == '7' || command == '8') run_control(command == '7' ? 's' : 'u');
  if (command == 'c') write("\x1B[m\x1B[2J\x1B[H");
}

void Console::run_control(char32_t command) {
  const std::span<const u16> parameters = escapes_.parameters();
  const int mode = parameters[0];
  if (command != 'm' && std::ranges::count(parameters, EscapeReader::compound) != 0) return;
  if ((command == 'J' || command == 'K') && mode > 2) return;
  const int count = std::max(mode, 1);
  const int line = row_ * columns;
  const int cursor = line + std::min<int>(column_, columns - 1);
  switch (command) {
    case 'A': move_to(row_ - count, column_); break;
    case 'B': move_to(row_ + count, column_); break;
    case 'C': move_to(row_, column_ + count); break;
    case 'D': move_to(row_, column_ - count); break;
    case 'E': move_to(row_ + count, 0); break;
    case 'F': move_to(row_ - count, 0); break;
    case 'G': move_to(row_, count - 1); break;
    case 'H':
    case 'f': move_to(count - 1, parameters.size() > 1 ? parameters[1] - 1 : 0); break;
    case 'J': erase(mode == 0 ? cursor : 0, mode == 1 ? cursor + 1 : rows * columns); break;
    case 'K': erase(mode == 0 ? cursor : line, mode == 1 ? cursor + 1 : line + columns); break;
    case 'm': select_graphics(); break;
    case 's':
      saved_row_ = row_;
      saved_column_ = column_;
      break;
    case 'u': move_to(saved_row_, saved_column_); break;
    default: break;
  }
}

void Console::select_graphics() {
  const std::span<const u16> parameters = escapes_.parameters();
  for (size_t i = 0; i < parameters.size(); ++i) {
    const int code = parameters[i];
    const int group = code / 10;
    const auto colour = static_cast<u8>(code % 10);
    if (code == 0) bold_ = inverse_ = false;
    if (code == 0 || code == 39) foreground_ = plain_ink;
    if (code == 0 || code == 49) background_ = 0;
    if (code == 1 || code == 22) bold_ = code == 1;
    if (code == 7 || code == 27) inverse_ = code == 7;
    if ((group == 3 || group == 9) && colour < 8) foreground_ = group == 9 ? colour | 8 : colour;
    if ((group == 4 || group == 10) && colour < 8) background_ = group == 10 ? colour | 8 : colour;
    // Colours beyond the sixteen are skipped with their arguments.
    constexpr std::array<size_t, 6> arguments_by_model{1, 1, 4, 4, 5, 2};
    if ((code == 38 || code == 48 || code == 58) && i + 1 < parameters.size())
      i += parameters[i + 1] < arguments_by_model.size() ? arguments_by_model[parameters[i + 1]] : 1;
  }
}

u32 Console::cell_for(char32_t character) const {
  const u32 ink = foreground_ | (bold_ ? 8U : 0U);
  const u32 colours = inverse_ ? ink << 4 | background_ : u32{background_} << 4 | ink;
  return colours << 24 | character;
}

size_t Console::index_of(int row, int column) const {
  const int line = (static_cast<int>(top_line_) + line_count + row) % line_count;
  return Size{columns, line_count}.index_of({column, line});
}

void Console::put(char32_t character) {
  if (column_ == columns) new_line();
  cells_.set(index_of(row_, column_++), cell_for(character));
}

void Console::new_line() {
  column_ = 0;
  if (row_ + 1 < rows) {
    ++row_;
    return;
  }
  top_line_ = (top_line_ + 1) % line_count;
  lines_above_ = std::min<u32>(lines_above_ + 1, scrollback);
  cells_.fill(index_of(row_, 0), columns, 0);
}

void Console::move_to(int row, int column) {
  row_ = static_cast<u8>(std::clamp(row, 0, rows - 1));
  column_ = static_cast<u8>(std::clamp(column, 0, columns - 1));
}

void Console::erase(int from, int to) {
  while (from < to) {
    const int count = std::min(to - from, columns - from % columns);
    cells_.fill(index_of(from / columns, from % columns), static_cast<size_t>(count), u32{background_} << 28);
    from += count;
  }
}

std::string Console::text(int row) const {
  std::string line;
  for (int column = 0; column < columns; ++column) {
    append_utf8(line, std::max<char32_t>(cells_[index_of(row, column)] & character_mask, ' '));
  }
  line.erase(line.find_last_not_of(' ') + 1);
  return line;
}

Picture Console::draw(int lines_back) const {
  Picture picture(size, ansi_palette());
  draw_over(picture, lines_back);
  return picture;
}

void Console::draw_over(Picture& picture, int lines_back) const {
  lines_back = std::clamp(lines_back, 0, lines_above());
  const auto corner = [](int row, int column) { return Point{column * glyph_size.width, row * glyph_size.height}; };
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      const u32 cell = cells_[index_of(row - lines_back, column)];
      if (cell == 0) continue;
      draw_glyph(picture, corner(row, column), glyph_of(cell & character_mask), static_cast<u8>(cell >> 24 & 15),
                 static_cast<u8>(cell >> 28));
    }
  }
  if (cursor_shown_ && row_ + lines_back < rows) {
    constexpr Glyph underline{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xFE, 0xFE};
    draw_glyph(picture, corner(row_ + lines_back, std::min<int>(column_, columns - 1)), underline, plain_ink, 0);
  }
}

}  // namespace curio
