// The card's commands that open the screen and set its camera, clipping and colours.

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
  call.box(0);  // Throws if the width or the height is negative.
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

}  // namespace

std::span<const CardCommand> screen_commands() {
  static constexpr auto commands = std::to_array<CardCommand>({
      {1, "open_screen", 3, open_screen},
      {2, "set_camera", 2, set_camera},
      {3, "set_clip", 4, set_clip},
      {4, "set_colour", 4, set_colour},
      {5, "use_palette", 1, use_palette},
  });
  return commands;
}

}  // namespace curio
