#include "engine/toolchain/content/tiled_map.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "engine/base/text.hpp"
#include "engine/hardware/graphics/tile_map.hpp"
#include "engine/toolchain/content/artwork.hpp"
#include "engine/toolchain/content/tiled_document.hpp"

namespace curio {
namespace {

using ReadFile = std::function<std::string(const Path&)>;

void require(bool holds, std::string_view advice) {
  if (!holds) throw Error("{}", advice);
}

/// Runs `work`, and puts what it is about before the message of any Error from it.
void within(std::string_view kind, const TiledNode& node, const auto& work) {
  naming_file_in_errors(fmt::format("{} '{}'", kind, excerpt(node.text("name"))), work);
}

void make_transparent(Artwork& artwork, std::string_view hex) {
  if (hex.empty()) return;
  const std::optional<u64> code = parse_digits(hex.substr(hex.starts_with('#') ? 1 : 0), 16);
  require(code.has_value(), "its Transparent Color is not a colour");
  const Colour key = colour_of(static_cast<u32>(*code));
  std::ranges::replace(artwork.bitmap.pixels, key, Colour{0, 0, 0, 0});
}

class MapReader {
 public:
  MapReader(const TiledNode& root, const Path& folder, const ReadFile& read, std::span<const Colour> palette)
      : read_(read) {
    require(root.has("orientation"), "this is not a map");
    require(root.text("orientation") == "orthogonal", "in Map > Map Properties, set Orientation to Orthogonal");
    require(root.number("infinite") == 0, "in Map > Map Properties, turn Infinite off");
    map.size = {root.integer("width", 1, TileMap::largest_side), root.integer("height", 1, TileMap::largest_side)};
    map.tile_size = {root.integer("tilewidth", 1, largest_png_side), root.integer("tileheight", 1, largest_png_side)};
    SheetMaker sheet(map.tile_size, palette);
    for (const TiledNode& entry : root.children("tilesets")) add_tile_set(entry, folder, sheet);
    require(tile_count_ != 0, "the map has no tile set; add one with Map > Add External Tileset");
    map.sheet = sheet.bytes();
    add_layers(root, /*shown=*/true, 0);
    require(!map.layers.empty(), "the map has no tile layer; add one with Layer > New > Tile Layer");
  }

  TiledMap map;

 private:
  struct TileSet {
    u32 first_id;  ///< The number of its first tile in the map's file.
    u32 first_tile;
    u32 count;
  };

  void add_tile_set(const TiledNode& entry, const Path& folder, SheetMaker& sheet) {
    const auto first_id = static_cast<u32>(entry.integer("firstgid", 1, 0x0FFFFFFF));
    const Path file = folder / entry.text("source");
    const std::string bytes = entry.has("source") ? read_(file) : "";
    const TiledNode set =
        entry.has("source") ? naming_file_in_errors(file, [&] { return TiledNode::parse(bytes); }) : entry;
    within("tile set", set,
           [&] { add_tiles(set, first_id, entry.has("source") ? file.parent_path() : folder, sheet); });
  }

  void add_tiles(const TiledNode& set, u32 first_id, const Path& folder, SheetMaker& sheet) {
    require(!set.text("image").empty(),
            "make it again with File > New > New Tileset, and the Type 'Based on Tileset Image'");
    if (set.number("tilewidth") != map.tile_size.width || set.number("tileheight") != map.tile_size.height) {
      throw Error(
          "in Tileset > Tileset Properties, edit Image and set Tile width and Tile height to the map's, {} and {}",
          map.tile_size.width, map.tile_size.height);
    }
    const TiledNode offset = set.child("tileoffset");
    require(offset.number("x") == 0 && offset.number("y") == 0,
            "in Tileset > Tileset Properties, set Drawing Offset to 0, 0");
    const Grid grid{map.tile_size, set.integer("margin", 0, largest_png_side),
                    set.integer("spacing", 0, largest_png_side)};
    const Path image = folder / set.text("image");
    const std::string png = read_(image);
    Artwork artwork = naming_file_in_errors(image, [&] { return Artwork(png); });
    make_transparent(artwork, set.text("transparentcolor"));
    const std::vector<Point> corners = grid.corners_in(artwork.bitmap.size);
    require(!corners.empty(), "its Image is smaller than a tile");
    map.pixels_read += artwork.bitmap.pixels.size();
    if (tile_count_ + corners.size() > TileMap::most_tiles ||
        map.pixels_read > Size{largest_png_side, largest_png_side}.area()) {
      throw Error("a map's tile sets may have {} tiles and {}x{} pixels in all; use a smaller Image",
                  TileMap::most_tiles, largest_png_side, largest_png_side);
    }
    for (const Point corner : corners) sheet.add(artwork, corner);
    for (const TiledNode& tile : set.children("tiles")) {
      if (tile.has("animation")) animated_.insert(first_id + static_cast<u32>(tile.integer("id", 0, 0x0FFFFFFF)));
    }
    sets_.push_back({first_id, tile_count_, static_cast<u32>(corners.size())});
    tile_count_ += sets_.back().count;
  }

  void add_layers(const TiledNode& group, bool shown, int depth) {
    require(depth < 16, "its groups are nested too deeply");
    for (const TiledNode& layer : group.children("layers"))
      within("layer", layer, [&] { add_layer(layer, shown && layer.number("visible", 1) != 0, depth); });
  }

  void add_layer(const TiledNode& layer, bool shown, int depth) {
    const std::string type = layer.text("type");
    require(layer.number("offsetx") == 0 && layer.number("offsety") == 0,
            "in its properties, set Horizontal Offset and Vertical Offset to 0");
    if (type == "objectgroup") return add_objects(layer, shown);
    if (shown) {
      const std::string tint = lower_case(layer.text("tintcolor", "#ffffff"));
      require(type != "imagelayer",
              "an Image Layer cannot be drawn; turn Visible off, and draw the picture with .sheet");
      require(layer.number("opacity", 1) == 1, "in its properties, set Opacity to 1");
      require(tint == "#ffffff" || tint == "#ffffffff", "in its properties, unset Tint Color");
      require(layer.text("mode", "normal") == "normal", "in its properties, set Blend Mode to Normal");
      require(layer.number("parallaxx", 1) == 1 && layer.number("parallaxy", 1) == 1,
              "in its properties, set Parallax Factor to 1, and move the layer with draw_layer");
    }
    if (type == "group") add_layers(layer, shown, depth + 1);
    if (type != "tilelayer") return;
    if (map.layers.size() == TileMap::most_layers)
      throw Error("a map may have {} tile layers; use Layer > Merge Layer Down", TileMap::most_layers);
    if (shown) map.shown |= static_cast<u16>(1U << map.layers.size());
    map.layers.push_back(layer.text("name"));
    for (int index = 0; const u32 number : layer.cells(map.size.area())) {
      append_number(map.cells, cell_of(number, {index % map.size.width, index / map.size.width}), 2);
      ++index;
    }
  }

  u16 cell_of(u32 number, Point place) const {
    const u32 id = number & 0x0FFFFFFF;
    if (id == 0) return TileMap::cell_of(TileMap::no_tile, 0);
    const auto refusal = [&](std::string_view what) { return Error("the tile at {}, {} {}", place.x, place.y, what); };
    const u32 flips = (number >> 31) * FlipX | (number >> 30 & 1) * FlipY | (number >> 29 & 1) * FlipDiagonal;
    const auto set = std::find_if(sets_.rbegin(), sets_.rend(),
                                  [&](const TileSet& other) { return id - other.first_id < other.count; });
    if (set == sets_.rend()) throw refusal("is in no tile set; erase it");
    if (animated_.contains(id)) throw refusal("is animated; remove its frames in Tileset > Tile Animation Editor");
    if ((flips & FlipDiagonal) != 0 && map.tile_size.width != map.tile_size.height)
      throw refusal("is rotated, which needs the map's Tile Width and Tile Height to be equal");
    return TileMap::cell_of(static_cast<i32>(set->first_tile + id - set->first_id), flips);
  }

  void add_objects(const TiledNode& layer, bool shown) {
    for (const TiledNode& object : layer.children("objects")) {
      require(!object.has("template"), "an object comes from a template; right-click it and choose Detach");
      require(!object.has("gid") || !shown || object.number("visible", 1) == 0,
              "a tile object cannot be drawn; put the tile on a Tile Layer, or turn Visible off");
      const auto pixels = [&](const char* name) { return std::llround(std::clamp(object.number(name), -1e9, 1e9)); };
      // A tile object's place is its bottom left corner.
      map.objects.push_back(
          {object.text("name"),
           {pixels("x"), pixels("y") - (object.has("gid") ? pixels("height") : 0), pixels("width"), pixels("height")}});
    }
  }

  const ReadFile& read_;
  std::vector<TileSet> sets_;
  std::set<u32> animated_;
  u32 tile_count_ = 0;
};

}  // namespace

TiledMap read_tiled_map(const Path& file, const ReadFile& read, std::span<const Colour> palette) {
  const std::string bytes = read(file);
  return naming_file_in_errors(
      file, [&] { return MapReader(TiledNode::parse(bytes), file.parent_path(), read, palette).map; });
}

}  // namespace curio
