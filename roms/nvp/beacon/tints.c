// Mixes a palette's colours with one of its own.

#include "tints.h"

#include <curio.h>

#include "art.h"
#include "geometry.h"

enum { FULL_TINT = 16 };

void use_tinted_palette(const Palette* palette, int tint, unsigned amount) {
  use_palette(palette);
  if (amount == 0) return;
  const unsigned char* parts = (const unsigned char*)(palette + 1);
  const unsigned red = parts[3 * tint] * amount;
  const unsigned green = parts[3 * tint + 1] * amount;
  const unsigned blue = parts[3 * tint + 2] * amount;
  const unsigned kept = FULL_TINT - amount;
  for (int colour = 0; colour < 256; ++colour, parts += 3) {
    set_colour(colour, (parts[0] * kept + red) / FULL_TINT, (parts[1] * kept + green) / FULL_TINT,
               (parts[2] * kept + blue) / FULL_TINT);
  }
}

void fade_in(const Palette* palette, int frame) { use_tinted_palette(palette, INK, larger(FULL_TINT - frame, 0)); }

void fade_out(const Palette* palette) {
  for (int amount = 1; amount <= FULL_TINT; ++amount) {
    use_tinted_palette(palette, INK, amount);
    next_frame();
  }
  clear_screen(INK);
  use_palette(palette);
}
