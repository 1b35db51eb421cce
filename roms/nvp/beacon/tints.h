// Flashes and fades, which change the palette and leave the pixels alone.

#pragma once

#include <curio.h>

/// Uses the palette with every colour moved so many sixteenths of the way to one of its own.
void use_tinted_palette(const Palette* palette, int tint, unsigned amount);
/// Uses the palette as it looks so many frames after the dark.
void fade_in(const Palette* palette, int frame);
/// Darkens the screen over several frames, and leaves it empty.
void fade_out(const Palette* palette);
