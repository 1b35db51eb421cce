#pragma once

#include "engine/hardware/card/card.hpp"
#include "frontend/window/panels/inspector.hpp"

namespace curio {

// These are for a machine that has the card.

/// What each voice plays, and for whom.
void draw_voices(Inspector& inspector);
void draw_palette(Inspector& inspector);

/// The sheets that the program has drawn from, in the present palette.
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
