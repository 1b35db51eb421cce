// The card's picture: where it lies, its palette, and the settings that drawing commands share.
#pragma once

#include <optional>
#include <span>

#include "engine/hardware/card/wiring.hpp"
#include "engine/hardware/graphics/lettering.hpp"
#include "engine/hardware/graphics/triangles.hpp"
#include "engine/hardware/machine/machine.hpp"

namespace curio {

class CardScreen {
 public:
  static constexpr Size largest{800, 480};
  static constexpr size_t sheets_remembered = 8;

  CardScreen(Machine& machine, const CardWiring& wiring);

  /// Opens a screen in memory or, with address 0, in the card's own pixels. Throws if it does not fit.
  void open(u32 first, Size extent);
  void set_address(u32 value) {
    address = value;
    is_own_ = false;
  }
  /// Why the framebuffer that the registers describe cannot be shown, if it cannot.
  std::optional<std::string> problem() const;

  /// Returns nothing if the machine shows its own screen. `draw` and `source_of` are only for when there is a size.
  std::optional<Size> size() const;
  Picture draw() const;
  PixelSource source_of(Point pixel) const;

  /// Returns a painter with all the settings, for the sprite of `draw_into`, this screen or the machine's own. Throws
  /// if there is none of them.
  Painter painter(WorkMeter& meter);
  /// Sends drawing to a sprite, which starts without a camera or clipping. Sheet 0 brings back the screen with its own.
  void draw_into(u32 sheet, u32 sprite);

  Palette palette() const;
  void set_palette(const Palette& palette);
  /// Moves every colour that is shown so many percent of the way to one colour.
  void set_fade(Colour colour, u8 percent) { fade_ = {colour.red, colour.green, colour.blue, percent}; }
  Palette faded_palette() const;

  const ColourSwaps& swaps() const { return swaps_; }
  void set_swaps(const ColourSwaps& swaps) {
    swaps_ = swaps;
    has_swaps_ = swaps != no_swaps;
  }

  void set_clip(i32 x, i32 y, i32 across, i32 down) { clip_ = {x, y, across, down}; }
  /// Remembers a sheet for the debugger, which shows those that were last drawn from.
  void note_sheet(u32 sheet);
  std::span<const u32> sheets() const { return sheets_; }

  // The registers.
  u32 address = 0;
  u32 width = 0;
  u32 height = 0;

  Point camera;
  TextStyle text_style;
  u32 font = 0;             ///< A sheet's address, or 0 for a built-in font.
  u32 font_characters = 0;  ///< A text's address, or 0.
  u16 pattern = Painter::solid;
  std::array<TexturedCorner, 3> corners{};

 private:
  using Clip = std::array<i32, 4>;
  static constexpr Clip no_clip{0, 0, largest.width, largest.height};

  void add_settings_to(State& state);
  Surface own_surface() {
    const Size extent{static_cast<int>(width), static_cast<int>(height)};
    return {is_own_ ? &own_pixels_ : &machine_.memory(), first_pixel(), extent, /*is_memory=*/!is_own_};
  }
  /// Returns the sprite of `draw_into`, or else the machine's own screen.
  Surface other_surface(WorkMeter& meter) const;
  bool is_shown() const { return width != 0 && height != 0 && fits(); }
  u32 first_pixel() const { return is_own_ ? 0 : address << wiring_.address_shift(); }
  const Region& pixels() const { return is_own_ ? static_cast<const Region&>(own_pixels_) : machine_.memory(); }
  bool fits() const {
    return width <= largest.width && height <= largest.height && pixels().holds(first_pixel(), u64{width} * height);
  }

  Machine& machine_;
  CardWiring wiring_;
  bool is_own_ = false;
  Array<u8> own_pixels_{largest.area()};
  std::array<u8, 3 * std::tuple_size_v<Palette>> colours_{};
  std::array<u8, 4> fade_{};
  Clip clip_ = no_clip;
  ColourSwaps swaps_ = no_swaps;
  bool has_swaps_ = false;
  u32 target_sheet_ = 0;
  u32 target_sprite_ = 0;
  // The screen's camera and clipping, while drawing goes to a sprite.
  Point screen_camera_;
  Clip screen_clip_ = no_clip;
  std::array<u32, sheets_remembered> sheets_{};  ///< The sheets' addresses, the latest first, with 0 for none.
};

}  // namespace curio
