// The card's commands that open the screen and set how and where the others draw.

#include <algorithm>

#include "engine/hardware/card/commands.hpp"
#include "engine/hardware/graphics/sheet.hpp"

namespace curio {
namespace {

void open_screen(CommandCall& call) {
  const Size largest = CardScreen::largest;
  call.card.screen.open(call.address(2), {call.signed_within(0, "the width", 0, largest.width),
                                          call.signed_within(1, "the height", 0, largest.height)});
}

void set_camera(CommandCall& call) { call.card.screen.camera = {call[0], call[1]}; }

void set_clip(CommandCall& call) {
  call.box(0);  // In edition 1, this throws if the width or the height is negative.
  call.card.screen.set_clip(call[0], call[1], call[2], call[3]);
}

void set_colour(CommandCall& call) {
  Palette palette = call.card.screen.palette();
  palette[call.colour(0)] = {call.byte(1, "red"), call.byte(2, "green"), call.byte(3, "blue")};
  call.card.screen.set_palette(palette);
  call.meter.work += palette.size();
}

void use_palette(CommandCall& call) {
  call.card.screen.set_palette(call[0] == 0 ? rgb332_palette() : palette_at(call.memory, call.address(0)));
  call.meter.work += std::tuple_size_v<Palette>;
}

void swap_colour(CommandCall& call) {
  ColourSwaps swaps = call.card.screen.swaps();
  swaps[call.colour(0)] = call.colour(1);
  call.card.screen.set_swaps(swaps);
}

void swap_all_colours(CommandCall& call) {
  ColourSwaps swaps;
  swaps.fill(call.colour(0));
  call.card.screen.set_swaps(swaps);
}

void set_fade(CommandCall& call) {
  call.card.screen.set_fade({call.byte(0, "red"), call.byte(1, "green"), call.byte(2, "blue")},
                            static_cast<u8>(std::clamp(call[3], 0, 100)));
}

// A narrow card takes 0xFFFF for -1.
void set_pattern(CommandCall& call) {
  call.card.screen.pattern = static_cast<u16>(call.within(0, "the pattern", call.is_narrow ? -0x8000 : 0, 0xFFFF));
}

void draw_into(CommandCall& call) {
  if (call[0] == 0) return call.card.screen.draw_into(0, 0);
  const Sheet sheet(call.memory, call.address(0));
  call.card.screen.draw_into(sheet.address(), call.sprite(1, sheet));
  call.card.screen.note_sheet(sheet.address());
}

}  // namespace

std::span<const CardCommand> screen_commands() {
  static constexpr auto commands = std::to_array<CardCommand>({
      {1, "open_screen", 3, open_screen},
      {2, "set_camera", 2, set_camera},
      {3, "set_clip", 4, set_clip},
      {4, "set_colour", 4, set_colour},
      {5, "use_palette", 1, use_palette},
      {81, "swap_colour", 2, swap_colour},
      {82, "swap_all_colours", 1, swap_all_colours},
      {83, "reset_swaps", 0, [](CommandCall& call) { call.card.screen.set_swaps(no_swaps); }},
      {84, "set_fade", 4, set_fade},
      {85, "set_pattern", 1, set_pattern},
      {86, "draw_into", 2, draw_into},
  });
  return commands;
}

}  // namespace curio
