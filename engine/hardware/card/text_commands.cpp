// The card's commands that draw and measure text.

#include "engine/hardware/card/commands.hpp"

namespace curio {
namespace {

void set_text_style(CommandCall& call) {
  const int highest_flag = call.card.edition >= 2 ? TextStyle::OwnColours : TextStyle::ConsoleFont;
  call.card.screen.text_style = {call.byte(0, "the scale", 1, TextStyle::largest_scale),
                                 call.byte(1, "the style", 0, 2 * highest_flag - 1)};
}

std::optional<SheetFont> font_at(const CommandCall& call, u32 sheet, u32 characters) {
  if (sheet == 0) return std::nullopt;
  return SheetFont({call.memory, sheet}, characters != 0 ? call.text_at(characters) : "");
}

void use_font(CommandCall& call) {
  CardScreen& screen = call.card.screen;
  if (font_at(call, call.address(0), call.address(1))) screen.note_sheet(call.address(0));
  screen.font = call.address(0);
  screen.font_characters = call.address(1);
}

/// Returns the lettering of the present font and style, and charges for so many bytes of text.
Lettering lettering_for(const CommandCall& call, size_t bytes) {
  const CardScreen& screen = call.card.screen;
  const u64 work_of_character = screen.text_style.has(TextStyle::Proportional) ? 96 : 32;
  call.meter.work += work_of_character * bytes;
  return {screen.text_style, font_at(call, screen.font, screen.font_characters)};
}

void draw_text(CommandCall& call, std::string_view text) {
  Painter painter = call.painter();
  lettering_for(call, text.size()).draw(painter, call[0], call[1], text, call.colour(3));
}

void get_text_width(CommandCall& call) {
  const std::string text = call.text(0);
  call.result = static_cast<i32>(lettering_for(call, text.size()).width_of(text));
}

}  // namespace

std::span<const CardCommand> text_commands() {
  static constexpr auto commands = std::to_array<CardCommand>({
      {14, "set_text_style", 2, set_text_style},
      {15, "draw_text", 4, [](CommandCall& call) { draw_text(call, call.text(2)); }},
      {16, "draw_number", 4, [](CommandCall& call) { draw_text(call, std::to_string(call[2])); }},
      {94, "use_font", 2, use_font},
      {95, "get_text_width", 1, get_text_width},
  });
  return commands;
}

}  // namespace curio
