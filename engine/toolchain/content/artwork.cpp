#include "engine/toolchain/content/artwork.hpp"

#include <algorithm>

#include "engine/hardware/graphics/sheet.hpp"

namespace curio {
namespace {

bool is_clear(Colour colour) { return colour.alpha < 128; }

}  // namespace

Artwork::Artwork(std::string_view png) {
  auto indexed = decode_indexed_png(png);
  bitmap = indexed ? indexed->first.to_bitmap() : decode_png(png);
  if (!indexed) return;
  indices = std::move(indexed->first.pixels);
  entries.assign(indexed->first.palette.begin(), indexed->first.palette.begin() + indexed->second);
}

std::vector<Colour> Artwork::palette() const {
  if (!entries.empty()) return entries;
  std::vector<Colour> colours;
  for (const Colour pixel : bitmap.pixels) {
    const Colour colour{pixel.red, pixel.green, pixel.blue};
    if (is_clear(pixel) || std::ranges::find(colours, colour) != colours.end()) continue;
    if (colours.size() == std::tuple_size_v<Palette>)
      throw Error("the picture has more than 256 colours; save it as an indexed PNG");
    colours.push_back(colour);
  }
  if (colours.empty()) throw Error("the picture is all transparent");
  return colours;
}

std::vector<Point> Grid::corners_in(Size picture) const {
  std::vector<Point> corners;
  for (int y = margin; y + cell.height <= picture.height; y += cell.height + spacing) {
    for (int x = margin; x + cell.width <= picture.width; x += cell.width + spacing) corners.push_back({x, y});
  }
  return corners;
}

SheetMaker::SheetMaker(Size sprite, std::span<const Colour> palette) : size_(sprite), is_plain_(palette.empty()) {
  std::ranges::copy(palette, palette_.begin());
}

void SheetMaker::add(const Artwork& artwork, Point corner) {
  for (int y = 0; y < size_.height; ++y) {
    for (int x = 0; x < size_.width; ++x)
      pixels_.push_back(colour_at(artwork, artwork.bitmap.size.index_of({corner.x + x, corner.y + y})));
  }
}

u16 SheetMaker::colour_at(const Artwork& artwork, size_t index) {
  const Colour colour = artwork.bitmap.pixels[index];
  if (is_clear(colour)) return Painter::transparent;
  if (is_plain_) return to_rgb332(colour);
  // A picture that brought the palette keeps its indices, even where two of them look alike.
  if (!artwork.indices.empty() && palette_[artwork.indices[index]] == colour) return artwork.indices[index];
  const auto [entry, is_new] = nearest_.try_emplace(load<u32>(&colour));
  const auto distance = [&](Colour other) {
    const auto squared = [](int difference) { return difference * difference; };
    return squared(colour.red - other.red) + squared(colour.green - other.green) + squared(colour.blue - other.blue) +
           (is_clear(other) ? 1 : 0);
  };
  if (is_new) entry->second = static_cast<u8>(std::ranges::min_element(palette_, {}, distance) - palette_.begin());
  return entry->second;
}

std::string SheetMaker::bytes(std::optional<u8> clear) const {
  std::array<bool, Painter::transparent + 1> used{};
  for (const u16 pixel : pixels_) used[pixel] = true;
  if (!clear && used[Painter::transparent]) {
    const auto unused = std::ranges::find(used, false) - used.begin();
    if (unused >= Painter::transparent)
      throw Error("the picture uses all 256 colours, so none is left for its transparent pixels");
    clear = static_cast<u8>(unused);
  }
  std::string bytes = Sheet::header(size_, pixels_.size() / size_.area(), clear ? *clear : Painter::transparent);
  for (const u16 pixel : pixels_) bytes += static_cast<char>(pixel == Painter::transparent ? clear.value_or(0) : pixel);
  return bytes;
}

std::string cut_sheet(const Artwork& artwork, Size sprite, std::span<const Colour> palette, std::optional<u8> clear) {
  const Size whole = artwork.bitmap.size;
  const bool is_too_many = whole.area() / sprite.area() > Sheet::most_sprites;
  if (whole.width % sprite.width != 0 || whole.height % sprite.height != 0 || is_too_many) {
    throw Error("{}x{} pixels {} sprites of {}x{}", whole.width, whole.height,
                is_too_many ? "make more than 65,535" : "cannot be cut into", sprite.width, sprite.height);
  }
  SheetMaker maker(sprite, palette);
  for (const Point corner : Grid{sprite}.corners_in(whole)) maker.add(artwork, corner);
  return maker.bytes(clear);
}

std::string sheet_in_edition(i64 edition, std::string sheet, Size picture, Size sprite) {
  const auto columns = static_cast<size_t>(picture.width / sprite.width);
  return edition >= 2 && columns > 1 ? Sheet::with_columns(std::move(sheet), columns) : sheet;
}

std::string blank_sheet(Size size, std::optional<u8> clear) {
  return Sheet::header(size, 1, clear ? *clear : Painter::transparent) +
         std::string(size.area(), static_cast<char>(clear.value_or(0)));
}

}  // namespace curio
