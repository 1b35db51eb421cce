#include "engine/hardware/graphics/tile_map_scene.hpp"

#include <algorithm>

#include "engine/hardware/graphics/texture.hpp"

namespace curio {
namespace {

static_assert(TurnedBox::pixel == 200 && Turn::one == 0x10000, "ROMs hold stamps in these units");

constexpr u64 work_of_turn = 8;

/// Returns how far a layer has fallen behind a view that has scrolled so far, in pixels.
i64 parallax_shift(i64 scroll, i32 lag) {
  constexpr i64 far = std::numeric_limits<i32>::max();
  static_assert(LayerRecord::whole_lag == 1 << 16);
  return (std::clamp(scroll, -far, far) * lag + LayerRecord::whole_lag / 2) >> 16;
}

/// Returns the start of the copy that covers `edge`, in an endless row of pictures of which one starts at `start`.
i64 start_of_repeat(i64 start, i64 size, i64 edge) { return edge - ((edge - start) % size + size) % size; }

}  // namespace

MapScene::MapScene(const TileMap& map, const GuestBytes& memory, Painter& painter, WorkMeter& meter, u32 frame)
    : map_(map),
      details_(map.details),
      root_(map.details.root),
      painter_(painter),
      meter_(meter),
      milliseconds_(u64{frame} * 1000 / 60),
      sheets_{map.sheet} {
  for (u32 index = 0; index < root_.sheets.count && take_turn(); ++index)
    sheets_.emplace_back(memory, details_.at(root_.sheets, index).value());
}

bool MapScene::take_turn() {
  meter_.work += work_of_turn;
  return meter_.work < most_work;
}

void MapScene::draw(i64 x, i64 y) { draw_members(x, y, 0, root_.order.count); }

void MapScene::draw_layer(i64 x, i64 y, u32 number) {
  const LayerRecord layer = details_.at(root_.layers, number).value_or(LayerRecord());
  draw_contents(x, y, number, layer);
  draw_members(x, y, layer.first_member, layer.member_count);
}

void MapScene::draw_members(i64 x, i64 y, u32 first, u32 count) {
  for (u32 index = first; index < first + count && take_turn(); ++index) {
    const u32 number = details_.at(root_.order, index).value_or(no_map_record);
    const LayerRecord layer = details_.at(root_.layers, number).value_or(LayerRecord());
    if (number < map_.layers ? map_.is_shown(number) : (layer.flags & LayerRecord::Shown) != 0)
      draw_contents(x, y, number, layer);
  }
}

void MapScene::draw_contents(i64 x, i64 y, u32 number, const LayerRecord& layer) {
  // The layers line up when the origin is in the middle of the screen, or without one, when the corners meet.
  const Box screen = painter_.whole();
  i64 scroll_x = screen.left - x;
  i64 scroll_y = screen.top - y;
  if ((root_.flags & MapRoot::HasParallaxOrigin) != 0) {
    scroll_x += (screen.right - screen.left) / 2 - root_.parallax_origin.x;
    scroll_y += (screen.bottom - screen.top) / 2 - root_.parallax_origin.y;
  }
  x += parallax_shift(scroll_x, layer.lag.x);
  y += parallax_shift(scroll_y, layer.lag.y);

  if (number < map_.layers) draw_cells(x + layer.offset.x, y + layer.offset.y, number);
  draw_image(x + layer.offset.x, y + layer.offset.y, layer);
  for (u32 index = 0; index < layer.stamp_count && take_turn(); ++index) {
    if (const auto stamp = details_.at(root_.stamps, layer.first_stamp + index)) draw_stamp(x, y, *stamp);
  }
}

void MapScene::draw_cells(i64 x, i64 y, u32 layer) {
  const Box& seen = painter_.visible();
  const auto [left, up, right, down] = root_.overhang;
  const Box cells =
      map_.cells_under({seen.left - x - right, seen.top - y - down, seen.right - x + left, seen.bottom - y + up});
  const Size grid = map_.sheet.size;
  const i64 columns = cells.right - cells.left;
  const i64 direction = (root_.flags & MapRoot::DrawsLeftwards) != 0 ? -1 : 1;
  const i64 first = direction < 0 ? cells.right - 1 : cells.left;
  for (i64 rows_done = 0; rows_done < cells.bottom - cells.top; ++rows_done) {
    const i64 row = (root_.flags & MapRoot::DrawsUpwards) != 0 ? cells.bottom - 1 - rows_done : cells.top + rows_done;
    for (i64 done = 0; done < columns; ++done) {
      if (meter_.work < most_work / 2) {  // Then no row of blanks can reach the limit.
        const i64 blanks = map_.pass_blank_cells(layer, first + direction * done, row, direction, columns - done - 1);
        meter_.work += work_of_turn * static_cast<u64>(blanks);
        done += blanks;
      }
      if (!take_turn()) return;
      const i64 column = first + direction * done;
      const u32 cell = map_.cell_at(layer, column, row);
      if (TileMap::tile_in(cell) == TileMap::no_tile) continue;
      const TileRecord tile = tile_now(static_cast<u32>(TileMap::tile_in(cell)));
      const Size size = size_with_flips({tile.width, tile.height}, TileMap::flips_in(cell));
      const i64 bottom = y + (row + 1) * grid.height + tile.bottom;
      draw_in_box(Box::at(x + column * grid.width + tile.left, bottom, size.width, -size.height), tile.picture,
                  TileMap::flips_in(cell));
    }
  }
}

void MapScene::draw_image(i64 x, i64 y, const LayerRecord& layer) {
  const Sheet* const image = sheet_with({layer.image, 0});
  if (image == nullptr) return;
  const Box& seen = painter_.visible();
  Box covered = Box::at(x, y, image->size.width, image->size.height);
  if ((layer.flags & LayerRecord::RepeatsAcross) != 0) {
    covered.left = start_of_repeat(x, image->size.width, seen.left);
    covered.right = seen.right;
  }
  if ((layer.flags & LayerRecord::RepeatsDown) != 0) {
    covered.top = start_of_repeat(y, image->size.height, seen.top);
    covered.bottom = seen.bottom;
  }
  for (i64 top = covered.top; top < covered.bottom && take_turn(); top += image->size.height) {
    for (i64 left = covered.left; left < covered.right && take_turn(); left += image->size.width)
      image->draw(painter_, left, top, 0, 0);
  }
}

void MapScene::draw_stamp(i64 x, i64 y, const StampRecord& stamp) {
  if (const auto object = details_.at(root_.objects, stamp.object); object && object->visible == 0) return;
  constexpr i64 pixel = TurnedBox::pixel;
  const auto [left, top] = stamp.corner;
  const auto [width, height] = stamp.size;
  const i64 reach = (i64{width} + height) / pixel + 2;
  const Box around = Box::at(x + left / pixel - reach, y + top / pixel - reach, 2 * reach, 2 * reach);
  if (width <= 0 || height <= 0 || around.within(painter_.visible()).is_empty()) return;

  const SpriteRecord picture = tile_now(stamp.tile).picture;
  const u32 flips = stamp.flips & EveryFlip;
  const Turn turn{std::clamp<i64>(stamp.turn.x, -Turn::one, Turn::one),
                  std::clamp<i64>(stamp.turn.y, -Turn::one, Turn::one)};
  if (turn.cosine == Turn::one && turn.sine == 0) {
    draw_in_box(Box::at(x + left / pixel, y + top / pixel, width / pixel, height / pixel), picture, flips);
  } else if (const Sheet* const sheet = sheet_with(picture)) {
    draw_texture(painter_, SheetTexture(*sheet, picture.sprite, flips),
                 {x * pixel + left, y * pixel + top, {0, 0, width, height}, turn});
  }
}

void MapScene::draw_tile(i64 x, i64 y, u32 tile, u32 flips) {
  const TileRecord record = tile_now(tile);
  const Size size = size_with_flips({record.width, record.height}, flips);
  draw_in_box(Box::at(x, y, size.width, size.height), record.picture, flips);
}

TileRecord MapScene::tile_now(u32 tile) const {
  const Size grid = map_.sheet.size;
  const TileRecord plain{
      {0, static_cast<u16>(tile)}, 0, 0, static_cast<u16>(grid.width), static_cast<u16>(grid.height)};
  TileRecord record = details_.at(root_.tiles, tile).value_or(plain);
  if (record.frame_count == 0) return record;
  const auto frame = [&](u32 index) {
    return details_.at(root_.frames, record.first_frame + index).value_or(FrameRecord());
  };
  u32 last = record.frame_count - 1U;
  const u64 time = milliseconds_ % std::max<u32>(frame(last).end, 1);
  for (u32 first = 0; first < last;) {
    const u32 middle = (first + last) / 2;
    if (frame(middle).end > time) {
      last = middle;
    } else {
      first = middle + 1;
    }
  }
  record.picture = frame(last).picture;
  return record;
}

const Sheet* MapScene::sheet_with(SpriteRecord picture) const {
  return picture.sheet < sheets_.size() && picture.sprite < sheets_[picture.sheet].count ? &sheets_[picture.sheet]
                                                                                         : nullptr;
}

void MapScene::draw_in_box(const Box& box, SpriteRecord picture, u32 flips) {
  const Sheet* const sheet = sheet_with(picture);
  if (sheet == nullptr || box.within(painter_.visible()).is_empty()) return;
  const Size size{static_cast<int>(box.right - box.left), static_cast<int>(box.bottom - box.top)};
  if (size == size_with_flips(sheet->size, flips))
    return sheet->draw(painter_, box.left, box.top, picture.sprite, flips);
  draw_texture(painter_, SheetTexture(*sheet, picture.sprite, flips), TurnedBox::upright(box));
}

}  // namespace curio
