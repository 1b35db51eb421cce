// Reads the tile sets of a Tiled map: it numbers their tiles, and puts their pictures into sheets.
#pragma once

#include <deque>

#include "engine/toolchain/content/tiled_reading.hpp"

namespace curio {

class TileSets {
 public:
  struct Set {
    /// Returns the size at which a picture is drawn in a box.
    TiledPoint fitted(Size picture, TiledPoint box) const;

    u32 first_tile = 0;
    u32 count = 0;
    Point offset{};
    /// The point of a tile object that its position names, as parts of its width and height from the top left.
    TiledPoint anchor{};
    bool fills_cell = false;
    bool keeps_aspect = false;
  };
  /// The tile sets that one file uses, by the number that it has for the first tile of each.
  using Numbering = std::map<u32, const Set*>;

  /// What a number in a file stands for.
  struct Use {
    u32 tile;
    u32 flips;
    Size size;  ///< Of the tile's picture.
    const Set* set;
  };
  static bool is_no_tile(u32 number) { return (number & id_mask) == 0; }

  /// The map must have its `tile_size`.
  explicit TileSets(TiledReading& reading);

  /// Reads an entry of a map or a template in `folder`. A file that has been read before is shared if `may_share`.
  void add(const TiledNode& entry, const Path& folder, Numbering& numbering, bool may_share);
  /// Returns nothing if no tile set has a picture for the number.
  std::optional<Use> find(const Numbering& numbering, u32 number) const;
  /// Gives a picture a sheet of its own, and returns the sheet's index.
  u16 add_image(const Artwork& image);
  /// Completes the map's sheets.
  void finish();

 private:
  static constexpr u32 id_mask = 0x0FFFFFFF;

  /// A part of a picture.
  struct Cut {
    const Artwork* artwork = nullptr;  ///< Null for a tile that has no picture.
    Point corner{};
    Size size{};
  };

  const Set& read_set(const TiledNode& node, const Path& folder);
  std::vector<Cut> cuts_of_grid(const TiledNode& set, const Path& folder);
  std::vector<Cut> cuts_of_collection(const TiledNode& set, const Path& folder);
  void check_count(size_t more_tiles) const;
  void add_tile(const Cut& cut, const Set& set);
  void add_animation(const TiledNode& node, TileRecord& tile, const Set& set);
  u16 add_sheet(Size sprite);
  SpriteRecord add_sprite(u16 sheet, const Artwork& artwork, Point corner, Size size);
  /// Returns a picture of the size of a cell, which is transparent for a tile that has none.
  Artwork thumbnail_of(const Cut& cut) const;

  struct OpenSheet {
    SheetMaker maker;
    u16 count = 0;
  };

  TiledReading& reading_;
  TiledMap& map_;
  std::deque<Set> sets_;
  std::map<Path, const Set*> sets_by_file_;
  std::vector<Size> sizes_;  ///< Of each tile's picture. It is empty for a tile that has none.
  std::vector<OpenSheet> sheets_;
  std::map<std::pair<int, int>, u16> sheets_by_size_;
  std::map<const Artwork*, u16> sheets_by_image_;
  size_t sprite_pixels_ = 0;
};

}  // namespace curio
