// The Card panel's tabs for pictures: Palette and Sheets. They may be drawn only for a machine that has the card.
#pragma once

#include "engine/hardware/card/card.hpp"
#include "frontend/window/panels/inspector.hpp"

namespace curio {

void draw_palette(Inspector& inspector);

/// Draws the sheets that the program has drawn from, in the present palette.
class SheetPanel {
 public:
  void draw(Inspector& inspector);

 private:
  struct Shown {
    Texture texture;
    Bitmap bitmap;
  };

  std::array<Shown, CardScreen::sheets_remembered> shown_;
};

}  // namespace curio
