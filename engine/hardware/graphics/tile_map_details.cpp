#include "engine/hardware/graphics/tile_map_details.hpp"

namespace curio {

MapDetails::MapDetails(const GuestBytes& memory, u64 address) : memory_(memory) {
  memory.check(address, sizeof root, "the map's list of tables");
  root = read<MapRoot>(address);
  const auto check_each = [&](auto... tables) { (check(tables, "a table of the map"), ...); };
  check_each(root.sheets, root.layers, root.order, root.tiles, root.tile_properties, root.frames, root.stamps,
             root.objects);
}

void MapDetails::throw_damaged(u32 address, std::string_view what) {
  throw Error("{} at {:#x} is damaged", what, address);
}

ObjectRecord MapDetails::object_at(u32 address) const {
  if (address == 0) throw Error("there is no object at address 0; perhaps none was found");
  memory_.check(address, sizeof(ObjectRecord), "the object");
  const auto object = read<ObjectRecord>(address);
  if (object.tag != ObjectRecord::proper_tag) throw Error("the object at {:#x} was not made by .map", address);
  return object;
}

u32 MapDetails::index_of_object(u32 address) const {
  constexpr u32 size = sizeof(ObjectRecord);
  const u32 offset = address - root.objects.address;
  if (offset % size != 0 || offset / size >= root.objects.count)
    throw Error("the object at {:#x} is not one of this map's", address);
  return offset / size;
}

PropertyTable MapDetails::properties_of_tile(i32 tile) const {
  return at(root.tile_properties, static_cast<u32>(tile)).value_or(PropertyTable());
}

std::optional<PropertyRecord> MapDetails::find_property(PropertyTable table, std::string_view name) const {
  check(table, "the table of properties");
  for (u32 low = 0, high = table.count; low < high;) {
    const u32 middle = (low + high) / 2;
    const PropertyRecord property = at(table, middle).value();
    const int order = compare(property.name, name);
    if (order == 0) return property;
    if (order < 0) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return std::nullopt;
}

int MapDetails::compare(u32 address, std::string_view text) const {
  for (size_t index = 0;; ++index) {
    memory_.check(address, index + 1, "a name in the map");
    const int difference = memory_[address + index] - (index < text.size() ? static_cast<u8>(text[index]) : 0);
    if (difference == 0 && index < text.size()) continue;
    memory_.note_read(address, index + 1);
    memory_.charge(2 * index);
    return difference;
  }
}

}  // namespace curio
