#include "engine/programs/exporting/label.hpp"

#include <algorithm>

#include "engine/base/embedded.hpp"
#include "engine/base/font.hpp"

namespace curio {
namespace {

constexpr Colour shell_dark = colour_of(0x0E0F16);
constexpr Colour shell_colour = colour_of(0x282D41);
constexpr Colour shell_light = colour_of(0x454D72);
constexpr Colour paper_colour = colour_of(0xFFF6E3);
constexpr Colour ink_colour = colour_of(0x14161F);
constexpr Colour soft_ink = colour_of(0x4A506B);
constexpr Colour gold_colour = colour_of(0xF2B14C);
constexpr Colour gold_light = colour_of(0xFFDC94);
constexpr std::array band_colours{gold_colour, colour_of(0x4CC9B0), colour_of(0xFF8496), colour_of(0x7DB2FA),
                                  colour_of(0xC39BF5)};

/// A bitmap that is drawn on, starting out clear.
class LabelCanvas {
 public:
  explicit LabelCanvas(Size size) : bitmap{size, std::vector<Colour>(size.area(), Colour{0, 0, 0, 0})} {}

  void set_pixel(Point at, Colour colour) {
    if (bitmap.size.contains(at)) bitmap.pixels[bitmap.size.index_of(at)] = colour;
  }

  void fill_rectangle(Point corner, Size size, Colour colour, int radius = 0) {
    for (int y = 0; y < size.height; ++y) {
      for (int x = 0; x < size.width; ++x) {
        const int across = std::max({0, radius - x, x + 1 + radius - size.width});
        const int down = std::max({0, radius - y, y + 1 + radius - size.height});
        if (across * across + down * down <= radius * radius + radius) set_pixel({corner.x + x, corner.y + y}, colour);
      }
    }
  }

  void paste(Point corner, const Bitmap& picture, int scale = 1) {
    for (int y = 0; y < scale * picture.size.height; ++y) {
      for (int x = 0; x < scale * picture.size.width; ++x) {
        const Colour colour = picture.at({x / scale, y / scale});
        if (colour.alpha != 0) set_pixel({corner.x + x, corner.y + y}, colour);
      }
    }
  }

  /// Draws a line of text. At a scale above 1, it is bold.
  void draw_text(Point corner, std::string_view text, Colour colour, int scale = 1) {
    while (const std::optional<char32_t> character = take_utf8(text)) {
      for (int y = 0; y < glyph_size.height; ++y) {
        for (int x = 0; x < glyph_size.width; ++x) {
          if (is_lit(glyph_of(*character), x, y))
            fill_rectangle({corner.x + scale * x, corner.y + scale * y}, {scale + scale / 2, scale}, colour);
        }
      }
      corner.x += scale * glyph_size.width;
    }
  }

  Bitmap bitmap;
};

int width_of(std::string_view text, int scale) {
  return static_cast<int>(character_count(text)) * glyph_size.width * scale;
}

/// Wraps text into lines, at spaces where possible. The last line ends in an ellipsis if text is left over.
std::vector<std::string> wrap_text(std::string_view text, size_t columns, size_t most_lines) {
  std::vector<std::string> lines;
  while (character_count(text) > columns && lines.size() + 1 < most_lines) {
    std::string_view rest = text;
    for (size_t count = 0; count < columns; ++count) take_utf8(rest);
    const size_t end = std::min(text.rfind(' ', text.size() - rest.size()), text.size() - rest.size());
    lines.emplace_back(text.substr(0, end));
    text = trim(text.substr(end));
  }
  lines.push_back(to_caption(text, columns));
  return lines;
}

/// Scales a picture to be as large as fits. It is enlarged too far by a whole factor and then shrunk, so that only the
/// seams of pixels blend.
Bitmap scaled_to_fit(const Bitmap& picture, Size room) {
  const auto scale_needed = [](int have, int wanted) { return (wanted + have - 1) / have; };
  const int scale =
      std::min(scale_needed(picture.size.width, room.width), scale_needed(picture.size.height, room.height));
  const int finer = scale == 1 && picture.size.area() > 4 * room.area() ? 1 : 3 * scale;
  LabelCanvas large({finer * picture.size.width, finer * picture.size.height});
  large.paste({}, picture, finer);
  return shrink_to_fit(large.bitmap, room);
}

void draw_shell(LabelCanvas& canvas) {
  const auto [width, height] = canvas.bitmap.size;
  constexpr int connector_height = 44;
  canvas.fill_rectangle({70, height - 2 * connector_height}, {width - 140, 2 * connector_height}, shell_dark, 8);
  for (int x = 97; x < width - 100; x += 24) {
    canvas.fill_rectangle({x, height - connector_height}, {14, connector_height - 10}, gold_colour, 2);
    canvas.fill_rectangle({x + 2, height - connector_height}, {3, connector_height - 14}, gold_light);
  }
  canvas.fill_rectangle({0, 0}, {width, height - connector_height}, shell_dark, 26);
  canvas.fill_rectangle({3, 3}, {width - 6, height - connector_height - 12}, shell_light, 23);
  canvas.fill_rectangle({6, 7}, {width - 9, height - connector_height - 16}, shell_colour, 22);
  for (int y = 24; y < 64; y += 14) {
    for (const int x : {36, width - 196}) {
      canvas.fill_rectangle({x, y + 2}, {160, 6}, shell_light, 3);
      canvas.fill_rectangle({x, y}, {160, 6}, shell_dark, 3);
    }
  }
  canvas.paste({width / 2 - 70, 26},
               shrink_to_fit(decode_png(find_embedded(embedded_assets(), "icon.png").value()), {32, 32}));
  canvas.draw_text({width / 2 - 20, 26}, "CURIO", gold_colour, 2);
}

}  // namespace

Bitmap preview_picture(const Picture& screen, bool is_console, Size room) {
  if (!is_console) return screen.to_bitmap();
  LabelCanvas corner({std::min(room.width, screen.size.width),
                      std::min(room.height - room.height % glyph_size.height, screen.size.height)});
  corner.paste({}, screen.to_bitmap());
  return corner.bitmap;
}

Bitmap draw_label(const Game& game, const Bitmap& picture) {
  constexpr Point window{48, 176};
  constexpr int edge = 12;
  constexpr int band_top = 80;
  constexpr int band_height = window.y - band_top - edge;
  constexpr int sticker_width = label_picture_size.width + 2 * edge;
  constexpr int text_top = window.y + label_picture_size.height + edge;
  LabelCanvas canvas({label_picture_size.width + 2 * window.x, 680});
  draw_shell(canvas);

  const Colour band = band_colours[fingerprint(game.title) % band_colours.size()];
  canvas.fill_rectangle({window.x - edge - 3, band_top - 3}, {sticker_width + 6, 528}, shell_dark, 13);
  canvas.fill_rectangle({window.x - edge, band_top}, {sticker_width, band_height + edge}, band, 10);
  canvas.fill_rectangle({window.x - edge, window.y}, {sticker_width, 522 - band_height - edge}, paper_colour, 10);
  canvas.fill_rectangle({window.x - edge, band_top + band_height}, {sticker_width, 2 * edge}, paper_colour);

  int scale = 4;
  while (scale > 2 && width_of(game.title, scale) > label_picture_size.width) --scale;
  const auto columns = static_cast<size_t>(label_picture_size.width / glyph_size.width);
  const std::vector<std::string> title = wrap_text(game.title, columns / static_cast<size_t>(scale), 2);
  int y = band_top + (band_height - static_cast<int>(title.size()) * scale * glyph_size.height) / 2 + 2;
  for (const std::string& line : title) {
    canvas.draw_text({window.x + (label_picture_size.width - width_of(line, scale)) / 2, y}, line, ink_colour, scale);
    y += scale * glyph_size.height;
  }

  const Bitmap shown = scaled_to_fit(picture, label_picture_size);
  canvas.fill_rectangle(window, label_picture_size, Colour{});
  canvas.paste({window.x + (label_picture_size.width - shown.size.width) / 2,
                window.y + (label_picture_size.height - shown.size.height) / 2},
               shown);

  y = text_top;
  for (const std::string& line : wrap_text(game.about, columns, 3)) {
    canvas.draw_text({window.x, y}, line, soft_ink);
    y += glyph_size.height + 2;
  }
  const Point badge{window.x, text_top + 66};
  canvas.fill_rectangle(badge, {width_of(game.type->id, 1) + 20, 24}, ink_colour, 6);
  canvas.draw_text({badge.x + 10, badge.y + 4}, game.type->id, band);
  constexpr std::string_view hint = "This picture is the game. Drop it on Curio.";
  canvas.draw_text({window.x + label_picture_size.width - width_of(hint, 1), badge.y + 4}, hint, ink_colour);
  return canvas.bitmap;
}

}  // namespace curio
