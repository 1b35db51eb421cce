// The card's commands that draw shapes, text and sprites.

#include "engine/hardware/card/commands.hpp"
#include "engine/hardware/graphics/sheet.hpp"

namespace curio {
namespace {

constexpr u32 longest_text = 1024;

void clear_screen(CommandCall& call) {
  Painter painter = call.painter();
  painter.fill(painter.visible(), call.colour(0));
}

void draw_line(CommandCall& call) { call.painter().line({call[0], call[1]}, {call[2], call[3]}, call.colour(4)); }

template <bool filled>
void draw_circle(CommandCall& call) {
  call.painter().circle(call[0], call[1], call.within(2, "the radius", 0), filled, call.colour(3));
}

void set_text_style(CommandCall& call) {
  call.card.screen.text_style = {call.byte(0, "the scale", 1, TextStyle::largest_scale),
                                 call.byte(1, "the style", 0, 7)};
}

void draw_styled_text(CommandCall& call, std::string_view text) {
  constexpr u64 work_of_character = 32;
  Painter painter = call.painter();
  draw_text(painter, call[0], call[1], text, call.card.screen.text_style, call.colour(3));
  call.meter.work += work_of_character * text.size();
}

void draw_string(CommandCall& call) {
  const u32 address = call.address(2);
  std::string text;
  do {
    if (text.size() > longest_text)
      throw Error("the text at {:#x} has no 0 to end it within {} bytes", address, longest_text);
    call.memory.check(address, text.size() + 1, "the text");
    text += static_cast<char>(call.memory[address + text.size()]);
  } while (text.back() != '\0');
  call.memory.note_read(address, text.size());
  text.pop_back();
  draw_styled_text(call, text);
}

void draw_sprite(CommandCall& call) {
  const Sheet sheet(call.memory, call.address(2));
  Painter painter = call.painter();
  sheet.draw(painter, call[0], call[1], call.within(3, "the sprite", 0, static_cast<i32>(sheet.count) - 1),
             call.within(4, "the flips", 0, EveryFlip));
  call.card.screen.note_sheet(sheet.address());
}

}  // namespace

std::span<const CardCommand> drawing_commands() {
  static constexpr auto commands = std::to_array<CardCommand>({
      {6, "clear_screen", 1, clear_screen},
      {7, "draw_pixel", 3,
       [](CommandCall& call) { call.painter().fill(Box::at(call[0], call[1], 1, 1), call.colour(2)); }},
      {8, "get_pixel", 2, [](CommandCall& call) { call.result = call.painter().pixel(call[0], call[1]); }},
      {9, "draw_line", 5, draw_line},
      {10, "draw_rectangle", 5, [](CommandCall& call) { call.painter().outline(call.box(0), call.colour(4)); }},
      {11, "fill_rectangle", 5, [](CommandCall& call) { call.painter().fill(call.box(0), call.colour(4)); }},
      {12, "draw_circle", 4, draw_circle<false>},
      {13, "fill_circle", 4, draw_circle<true>},
      {14, "set_text_style", 2, set_text_style},
      {15, "draw_text", 4, draw_string},
      {16, "draw_number", 4, [](CommandCall& call) { draw_styled_text(call, std::to_string(call[2])); }},
      {17, "draw_sprite", 5, draw_sprite},
  });
  return commands;
}

}  // namespace curio
