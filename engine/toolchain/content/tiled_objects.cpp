#include "engine/toolchain/content/tiled_objects.hpp"

#include <algorithm>
#include <cmath>

#include "engine/base/trigonometry.hpp"
#include "engine/hardware/graphics/texture.hpp"
#include "engine/hardware/graphics/tile_map.hpp"

namespace curio {
namespace {

using TiledObject = ObjectReader::Object;

/// Turns an object's own coordinates into the map's. Tiled rotates an object clockwise about its position.
struct ObjectFrame {
  explicit ObjectFrame(const TiledObject& object) : origin(object.position) {
    const double degrees = object.rotation;
    const bool is_whole = degrees == std::floor(degrees);
    const auto radians = static_cast<float>(degrees / degrees_in_radian);
    across = is_whole ? TiledPoint{sine_of_degrees(static_cast<i64>(degrees) + 90),
                                   sine_of_degrees(static_cast<i64>(degrees))}
                      : TiledPoint{cosine(radians), sine(radians)};
  }

  TiledPoint operator()(double x, double y) const {
    return {origin.x + x * across.x - y * across.y, origin.y + x * across.y + y * across.x};
  }

  TiledPoint origin;
  TiledPoint across;  ///< Where a step to the right leads.
};

/// Returns the top left corner of a rectangle of `size` that has the same middle as the object, from its position.
TiledPoint corner_of(const TiledObject& object, TiledPoint size) {
  TiledPoint anchor{0, object.shape == ObjectShape::Tile ? 1.0 : 0.0};
  TiledPoint offset;
  if (const auto& tile = object.tile) {
    const TiledPoint drawn = tile->set->fitted(tile->size, object.size);
    anchor = tile->set->anchor;
    offset = {tile->set->offset.x * drawn.x / tile->size.width, tile->set->offset.y * drawn.y / tile->size.height};
  }
  return {offset.x - anchor.x * object.size.x + (object.size.x - size.x) / 2,
          offset.y - anchor.y * object.size.y + (object.size.y - size.y) / 2};
}

/// Returns points of the map whose bounds are those of the object.
std::vector<TiledPoint> outline_of(const TiledObject& object) {
  const ObjectFrame frame(object);
  std::vector<TiledPoint> points;
  for (const TiledPoint point : object.points) points.push_back(frame(bounded(point.x), bounded(point.y)));
  if (!points.empty()) return points;

  const auto [width, height] = object.size;
  if (object.shape == ObjectShape::Ellipse) {
    const auto half_length = [](double x, double y) { return std::sqrt(x * x + y * y) / 2; };
    const TiledPoint middle = frame(width / 2, height / 2);
    const TiledPoint reach{half_length(width * frame.across.x, height * frame.across.y),
                           half_length(width * frame.across.y, height * frame.across.x)};
    return {{middle.x - reach.x, middle.y - reach.y}, {middle.x + reach.x, middle.y + reach.y}};
  }
  const auto [left, top] = corner_of(object, object.size);
  return {frame(left, top), frame(left + width, top), frame(left, top + height), frame(left + width, top + height)};
}

/// Sets the record's box to the smallest upright one around the object.
void set_box(ObjectRecord& record, const TiledObject& object) {
  if (object.rotation == 0 && object.points.empty()) {
    // Each number is rounded by itself, so that objects of one size get boxes of one size.
    const TiledPoint corner = corner_of(object, object.size);
    record.x = whole_pixels(object.position.x) + whole_pixels(corner.x);
    record.y = whole_pixels(object.position.y) + whole_pixels(corner.y);
    record.width = whole_pixels(object.size.x);
    record.height = whole_pixels(object.size.y);
    return;
  }
  const std::vector<TiledPoint> points = outline_of(object);
  const auto [left, right] = std::ranges::minmax(points, {}, &TiledPoint::x);
  const auto [top, bottom] = std::ranges::minmax(points, {}, &TiledPoint::y);
  record.x = whole_pixels(left.x);
  record.y = whole_pixels(top.y);
  record.width = whole_pixels(right.x) - record.x;
  record.height = whole_pixels(bottom.y) - record.y;
}

/// The object must have a tile.
StampRecord stamp_of(const TiledObject& object) {
  const TileSets::Use& tile = object.tile.value();
  TiledPoint size = tile.set->fitted(tile.size, object.size);
  TiledPoint corner = corner_of(object, size);
  if ((tile.flips & FlipDiagonal) != 0) {
    corner.y += size.y - size.x;
    std::swap(size.x, size.y);
  }
  const ObjectFrame frame(object);
  corner = frame(corner.x, corner.y);
  // Tiled draws an upright picture between whole pixels.
  if (object.rotation == 0) {
    const TiledPoint end = nearest_pixel({corner.x + size.x, corner.y + size.y});
    corner = nearest_pixel(corner);
    size = {end.x - corner.x, end.y - corner.y};
  }
  const auto scaled = [](TiledPoint point, double scale) {
    return PointRecord{whole_pixels(point.x * scale), whole_pixels(point.y * scale)};
  };
  return {scaled(corner, TurnedBox::pixel), scaled(size, TurnedBox::pixel), scaled(frame.across, Turn::one),
          static_cast<u16>(tile.tile), static_cast<u16>(tile.flips)};
}

TiledMap::Object placed(TiledObject object, i32 id, u16 layer) {
  TiledMap::Object result{object.name};
  ObjectRecord& record = result.record;
  set_box(record, object);
  record.id = id;
  record.tile = object.tile ? static_cast<i32>(object.tile->tile) : TileMap::no_tile;
  record.flips = static_cast<u8>(object.tile ? object.tile->flips : 0);
  record.rotation = static_cast<i16>((std::llround(object.rotation) + 360) % 360);
  record.layer = layer;
  record.shape = object.shape;
  record.visible = object.is_visible ? 1 : 0;
  if (!object.points.empty()) {
    for (const TiledPoint point : outline_of(object))
      result.points.push_back({whole_pixels(point.x), whole_pixels(point.y)});
  }
  result.properties = std::move(object.properties);
  return result;
}

std::optional<ObjectShape> shape_of(const TiledNode& node) {
  if (node.has("polygon")) return ObjectShape::Polygon;
  if (node.has("polyline")) return ObjectShape::Polyline;
  if (node.has("text")) return ObjectShape::Text;
  if (node.number("ellipse") != 0) return ObjectShape::Ellipse;
  if (node.number("capsule") != 0) return ObjectShape::Capsule;
  if (node.number("point") != 0) return ObjectShape::Point;
  if (node.number("gid") != 0) return ObjectShape::Tile;
  return std::nullopt;
}

}  // namespace

void ObjectReader::add_layer(const TiledNode& layer, u16 number, TiledPoint offset, bool is_shown) {
  TiledMap& map = reading_.map;
  std::vector<std::pair<double, StampRecord>> stamps;
  for (const TiledNode& node : layer.children("objects")) {
    Object object = read_object(node);
    object.position = {bounded(node.number("x")) + offset.x, bounded(node.number("y")) + offset.y};
    if (is_shown && object.is_visible) check_shown(object);
    // A program that has the objects' data can also show those that are hidden.
    if (object.tile && (map.keeps_data || (is_shown && object.is_visible))) {
      StampRecord& stamp = stamps.emplace_back(object.position.y, stamp_of(object)).second;
      if (map.keeps_data) stamp.object = static_cast<u32>(map.objects.size());
      map.needs_scene = true;
    }
    map.objects.push_back(placed(std::move(object), whole_pixels(node.number("id")), number));
    if ((map.keeps_data ? map.objects.size() : map.stamps.size() + stamps.size()) >
        MapTable<ObjectRecord>::most_records)
      throw Error("a map may have 65,535 objects");
  }
  if (layer.text("draworder") != "index")
    std::ranges::stable_sort(stamps, {}, [](const auto& stamp) { return stamp.first; });
  for (const auto& stamp : stamps) map.stamps.push_back(stamp.second);
}

void ObjectReader::check_shown(const Object& object) {
  if (object.shape == ObjectShape::Tile && !object.tile) {
    throw Error("the tile object at {}, {} is in no tile set; remove it", whole_pixels(object.position.x),
                whole_pixels(object.position.y));
  }
  if (object.tile && object.opacity < 1) reading_.warn("the card has no Opacity, so its tile objects are drawn opaque");
  if (object.shape == ObjectShape::Text && reading_.map.keeps_data)
    reading_.warn("a text object is not drawn; its words are its property \"text\". Turn its Visible off");
}

ObjectReader::Object ObjectReader::read_object(const TiledNode& node) {
  Object object;
  if (node.has("template")) {
    object = read_template(reading_.map_folder / node.text("template"));
    reading_.count_data(object.name.size() + object.points.size() * sizeof(PointRecord));
  }
  apply(node, reading_.map_folder, numbering_, object);
  if (object.tile) {
    reading_.inherit(object.properties, reading_.map.tiles[object.tile->tile].properties);
    // Older files give a tile object no size.
    if (object.size.x == 0) object.size.x = object.tile->size.width;
    if (object.size.y == 0) object.size.y = object.tile->size.height;
  }
  return object;
}

void ObjectReader::apply(const TiledNode& node, const Path& folder, const TileSets::Numbering& numbering,
                         Object& object) {
  if (!node.text("name").empty()) object.name = node.text("name");
  const TiledPoint size{bounded(node.number("width")), bounded(node.number("height"))};
  if (!node.has("template") || (size.x > 0 && size.y > 0)) object.size = size;
  object.rotation = std::fmod(node.number("rotation", object.rotation), 360);
  object.opacity = node.number("opacity", object.opacity);
  object.is_visible = node.number("visible", object.is_visible ? 1 : 0) != 0;

  if (const std::optional<ObjectShape> shape = shape_of(node)) {
    object.shape = *shape;
    object.points = node.points(shape == ObjectShape::Polygon ? "polygon" : "polyline");
    const auto gid = static_cast<u32>(std::clamp<double>(node.number("gid"), 0, std::numeric_limits<u32>::max()));
    object.tile = shape == ObjectShape::Tile ? tile_sets_.find(numbering, gid) : std::nullopt;
  }

  TiledProperties own = reading_.properties_of(node, folder, "type");
  if (node.has("text") && reading_.map.keeps_data) own.try_emplace("text", node.child("text").text("text"));
  reading_.inherit(own, object.properties);
  object.properties = std::move(own);
}

const ObjectReader::Object& ObjectReader::read_template(const Path& file) {
  if (const auto known = templates_.find(file); known != templates_.end()) return known->second;
  const TiledNode root = reading_.read_document(file);
  Object object;
  reading_.within("template", file.filename().string(), [&] {
    if (!root.has("object")) throw Error("this is not a template");
    TileSets::Numbering numbering;
    if (root.has("tileset")) tile_sets_.add(root.child("tileset"), file.parent_path(), numbering, /*may_share=*/true);
    apply(root.child("object"), file.parent_path(), numbering, object);
  });
  return templates_[file] = std::move(object);
}

}  // namespace curio
