#include "engine/toolchain/content/tiled_tile_sets.hpp"

#include <algorithm>

#include "engine/hardware/graphics/tile_map.hpp"

namespace curio {
namespace {

TiledPoint anchor_of(const std::string& alignment) {
  if (alignment == "unspecified") return {0, 1};
  TiledPoint anchor{0.5, 0.5};
  if (alignment.ends_with("left")) anchor.x = 0;
  if (alignment.ends_with("right")) anchor.x = 1;
  if (alignment.starts_with("top")) anchor.y = 0;
  if (alignment.starts_with("bottom")) anchor.y = 1;
  return anchor;
}

/// Returns the numbers of columns and rows.
Size tiles_in(Size picture, const Grid& grid) {
  const auto count = [&](int pixels, int tile) {
    return std::max(0, pixels - grid.margin + grid.spacing) / (tile + grid.spacing);
  };
  return {count(picture.width, grid.cell.width), count(picture.height, grid.cell.height)};
}

/// Returns the width that a tile set's picture had when the set was saved, or 0 if the file does not say.
int saved_width_of(const TiledNode& set, const Grid& grid) {
  double width = set.number("imagewidth");
  const double columns = set.number("columns");
  if (width <= 0 && columns > 0) width = grid.margin + columns * (grid.cell.width + grid.spacing) - grid.spacing;
  return static_cast<int>(std::clamp<double>(width, 0, largest_png_side));
}

}  // namespace

TiledPoint TileSets::Set::fitted(Size picture, TiledPoint box) const {
  if (!keeps_aspect) return box;
  const double scale = std::min(box.x / picture.width, box.y / picture.height);
  return {picture.width * scale, picture.height * scale};
}

TileSets::TileSets(TiledReading& reading) : reading_(reading), map_(reading.map) { add_sheet(map_.tile_size); }

void TileSets::add(const TiledNode& entry, const Path& folder, Numbering& numbering, bool may_share) {
  const Set*& set = numbering[static_cast<u32>(entry.integer("firstgid", 1, id_mask))];
  if (!entry.has("source")) {
    set = &read_set(entry, folder);
    return;
  }
  const Path file = folder / entry.text("source");
  const Set*& known = sets_by_file_[file.lexically_normal()];
  if (known == nullptr || !may_share) known = &read_set(reading_.read_document(file), file.parent_path());
  set = known;
}

const TileSets::Set& TileSets::read_set(const TiledNode& node, const Path& folder) {
  Set& set = sets_.emplace_back();
  reading_.within("tile set", node.text("name"), [&] {
    const TiledNode offset = node.child("tileoffset");
    set.offset = {offset.integer("x", -largest_png_side, largest_png_side),
                  offset.integer("y", -largest_png_side, largest_png_side)};
    set.anchor = anchor_of(node.text("objectalignment", "unspecified"));
    set.fills_cell = node.text("tilerendersize") == "grid";
    set.keeps_aspect = node.text("fillmode") == "preserve-aspect-fit";
    const std::vector<Cut> cuts = node.has("image") ? cuts_of_grid(node, folder) : cuts_of_collection(node, folder);
    set.first_tile = static_cast<u32>(map_.tiles.size());
    set.count = static_cast<u32>(cuts.size());
    for (const Cut& cut : cuts) add_tile(cut, set);
    for (const TiledNode& entry : node.children("tiles")) {
      const auto id = static_cast<u32>(entry.integer("id", 0, id_mask));
      if (id >= set.count) continue;
      TiledMap::Tile& tile = map_.tiles[set.first_tile + id];
      tile.properties = reading_.properties_of(entry, folder, "type");
      add_animation(entry, tile.record, set);
    }
  });
  return set;
}

// Tiles are numbered along the rows. So if the picture's width has changed, only the saved one gives the right tiles.
std::vector<TileSets::Cut> TileSets::cuts_of_grid(const TiledNode& set, const Path& folder) {
  const Grid grid{{set.integer("tilewidth", 1, largest_png_side), set.integer("tileheight", 1, largest_png_side)},
                  set.integer("margin", 0, largest_png_side),
                  set.integer("spacing", 0, largest_png_side)};
  const Artwork& artwork = reading_.image_of(set, folder);
  const Size whole = artwork.bitmap.size;
  const Size tiles = tiles_in(whole, grid);
  if (tiles.area() == 0) throw Error("its Image is smaller than a tile");

  Size used{saved_width_of(set, grid), whole.height};
  const int saved_columns = tiles_in(used, grid).width;
  if (saved_columns == 0) used = whole;
  if (saved_columns != 0 && saved_columns != tiles.width) {
    reading_.warn(fmt::format(
        "'{}' is {} tiles wide, but was {} when the tile set was saved, so it is cut as it was then; open the map in "
        "Tiled, let it adjust the tiles, and save the map and the tile set",
        excerpt(set.text("image")), tiles.width, saved_columns));
  }
  check_count(tiles_in(used, grid).area());
  std::vector<Cut> cuts;
  for (const Point corner : grid.corners_in(used))
    cuts.push_back(corner.x + grid.cell.width <= whole.width ? Cut{&artwork, corner, grid.cell} : Cut());
  return cuts;
}

// A collection's IDs have gaps where tiles were removed.
std::vector<TileSets::Cut> TileSets::cuts_of_collection(const TiledNode& set, const Path& folder) {
  std::vector<Cut> cuts;
  for (const TiledNode& tile : set.children("tiles")) {
    if (!tile.has("image")) continue;
    const auto id = static_cast<size_t>(tile.integer("id", 0, id_mask));
    check_count(id + 1);
    cuts.resize(std::max(cuts.size(), id + 1));
    reading_.within("tile", std::to_string(id), [&] {
      const Artwork& artwork = reading_.image_of(tile, folder);
      const Size whole = artwork.bitmap.size;
      const Point corner{tile.integer("x", 0, whole.width - 1), tile.integer("y", 0, whole.height - 1)};
      const Size part{tile.integer("width", 0, whole.width - corner.x),
                      tile.integer("height", 0, whole.height - corner.y)};
      cuts[id] = part.area() != 0 ? Cut{&artwork, corner, part} : Cut{&artwork, {}, whole};
    });
  }
  return cuts;
}

void TileSets::check_count(size_t more_tiles) const {
  if (map_.tiles.size() + more_tiles > TileMap::most_tiles)
    throw Error("a map's tile sets may have {} tiles in all; use fewer, or a smaller Image", TileMap::most_tiles);
}

void TileSets::add_tile(const Cut& cut, const Set& set) {
  const Size cell = map_.tile_size;
  TileRecord tile;
  const bool has_picture = cut.artwork != nullptr;
  const Size own = has_picture ? cut.size : cell;
  if (has_picture && own == cell) {
    tile.picture = add_sprite(0, *cut.artwork, cut.corner, cell);
  } else {
    tile.picture = add_sprite(0, thumbnail_of(cut), {}, cell);
  }
  if (has_picture && own != cell) {
    u16& sheet = sheets_by_size_[{own.width, own.height}];
    if (sheet == 0) sheet = add_sheet(own);
    tile.picture = add_sprite(sheet, *cut.artwork, cut.corner, own);
  }

  const Size box = set.fills_cell ? cell : own;
  const TiledPoint drawn = set.fitted(own, {static_cast<double>(box.width), static_cast<double>(box.height)});
  const auto offset = [](double pixels) {
    return static_cast<i16>(std::clamp(whole_pixels(pixels), -2 * largest_png_side, 2 * largest_png_side));
  };
  tile.width = static_cast<u16>(whole_pixels(drawn.x));
  tile.height = static_cast<u16>(whole_pixels(drawn.y));
  tile.left = offset(set.offset.x * drawn.x / own.width + (box.width - drawn.x) / 2);
  tile.bottom = offset(set.offset.y * drawn.y / own.height - (box.height - drawn.y) / 2);
  map_.tiles.push_back({tile});
  sizes_.push_back(cut.size);
}

void TileSets::add_animation(const TiledNode& node, TileRecord& tile, const Set& set) {
  constexpr u64 never = std::numeric_limits<u32>::max();
  tile.first_frame = static_cast<u16>(map_.frames.size());
  u64 end = 0;
  for (const TiledNode& frame : node.children("animation")) {
    const auto id = static_cast<u32>(frame.integer("tileid", 0, id_mask));
    if (id >= set.count) {
      reading_.warn(fmt::format("an animation shows tile {}, which the set lacks, so that frame is left out", id));
      continue;
    }
    if (map_.frames.size() == MapTable<FrameRecord>::most_records)
      throw Error("a map's animations may have 65,535 frames in all");
    // As in Tiled, an animation stops at a frame that has no duration.
    const auto duration = static_cast<u64>(frame.integer("duration", 0, std::numeric_limits<i32>::max()));
    end = duration == 0 ? never : std::min(end + duration, never);
    map_.frames.push_back({static_cast<u32>(end), map_.tiles[set.first_tile + id].record.picture});
  }
  tile.frame_count = static_cast<u16>(map_.frames.size() - tile.first_frame);
}

std::optional<TileSets::Use> TileSets::find(const Numbering& numbering, u32 number) const {
  const auto after = numbering.upper_bound(number & id_mask);
  if (after == numbering.begin()) return std::nullopt;
  const auto [first_id, set] = *std::prev(after);
  const u32 id = (number & id_mask) - first_id;
  if (id >= set->count || sizes_[set->first_tile + id].area() == 0) return std::nullopt;
  const u32 flips = (number >> 31) * FlipX | (number >> 30 & 1) * FlipY | (number >> 29 & 1) * FlipDiagonal;
  return Use{set->first_tile + id, flips, sizes_[set->first_tile + id], set};
}

u16 TileSets::add_image(const Artwork& image) {
  u16& sheet = sheets_by_image_[&image];
  if (sheet == 0) sheet = add_sprite(add_sheet(image.bitmap.size), image, {}, image.bitmap.size).sheet;
  return sheet;
}

u16 TileSets::add_sheet(Size sprite) {
  sheets_.push_back({SheetMaker(sprite, reading_.options.palette)});
  return static_cast<u16>(sheets_.size() - 1);
}

SpriteRecord TileSets::add_sprite(u16 sheet, const Artwork& artwork, Point corner, Size size) {
  sprite_pixels_ += size.area();
  if (sprite_pixels_ > Size{largest_png_side, largest_png_side}.area())
    throw Error("a map's tiles and images may have {0}x{0} pixels in all; use fewer or smaller ones", largest_png_side);
  sheets_[sheet].maker.add(artwork, corner);
  return {sheet, sheets_[sheet].count++};
}

Artwork TileSets::thumbnail_of(const Cut& cut) const {
  const Size cell = map_.tile_size;
  Artwork thumbnail;
  thumbnail.bitmap = {cell, std::vector(cell.area(), Colour{0, 0, 0, 0})};
  if (cut.artwork == nullptr) return thumbnail;
  for (int y = 0; y < cell.height; ++y) {
    for (int x = 0; x < cell.width; ++x) {
      const size_t from =
          cut.artwork->bitmap.size.index_of({cut.corner.x + (2 * x + 1) * cut.size.width / (2 * cell.width),
                                             cut.corner.y + (2 * y + 1) * cut.size.height / (2 * cell.height)});
      thumbnail.bitmap.pixels[cell.index_of({x, y})] = cut.artwork->bitmap.pixels[from];
      if (!cut.artwork->indices.empty()) thumbnail.indices.push_back(cut.artwork->indices[from]);
    }
  }
  return thumbnail;
}

void TileSets::finish() {
  // The card knows the size of a cell from the first sheet, which therefore cannot be empty.
  if (map_.tiles.empty()) add_tile({}, {});
  for (const OpenSheet& sheet : sheets_) map_.sheets.push_back(sheet.maker.bytes());
  map_.pixel_count = std::max(map_.pixel_count, sprite_pixels_);
}

}  // namespace curio
