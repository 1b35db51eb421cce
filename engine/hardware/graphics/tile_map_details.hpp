// Reads a map's details from a guest's memory: its tables, its objects and its properties.
#pragma once

#include <optional>
#include <string_view>
#include <type_traits>

#include "engine/hardware/graphics/tile_map_records.hpp"
#include "engine/hardware/machine/guest_bytes.hpp"

namespace curio {

/// The guest may have written anything over the details, so each address and index in them is checked before its use.
class MapDetails {
 public:
  /// The details of a map that has none, in which every table is empty. Any object's records can still be read.
  explicit MapDetails(const GuestBytes& memory) : memory_(memory) {}
  /// Throws unless the root and all its tables are in memory.
  MapDetails(const GuestBytes& memory, u64 address);

  /// Returns a record of a table that has passed `check`, as the root's have, or nothing if the index is past its end.
  template <class Record>
  std::optional<Record> at(MapTable<Record> table, u64 index) const {
    if (index >= table.count) return std::nullopt;
    return read<Record>(table.address + index * sizeof(Record));
  }
  /// Throws unless the table is in memory. `what` is for the message: "the table of points".
  template <class Record>
  void check(MapTable<Record> table, std::string_view what) const {
    if (table.count > table.most_records) throw_damaged(table.address, what);
    memory_.check(table.address, u64{table.count} * sizeof(Record), what);
  }

  /// Throws if there is no object at the address.
  ObjectRecord object_at(u32 address) const;
  /// Returns the address of the first object that `matches`, or 0. Unless `after` is 0, the search starts behind that
  /// object. Throws if it is not one of this map's.
  u32 find_object(u32 after, const auto& matches) const {
    for (u32 index = after == 0 ? 0 : index_of_object(after) + 1; index < root.objects.count; ++index) {
      if (matches(at(root.objects, index).value())) return root.objects.address + index * u32{sizeof(ObjectRecord)};
    }
    return 0;
  }

  PropertyTable properties_of_tile(i32 tile) const;
  /// Throws if the table or a name in it lies outside memory.
  std::optional<PropertyRecord> find_property(PropertyTable table, std::string_view name) const;
  /// Compares the text at an address with another, as `strcmp` does. Throws if it runs out of memory.
  int compare(u32 address, std::string_view text) const;

  MapRoot root;

 private:
  template <class Record>
  Record read(u64 address) const {
    static_assert(std::has_unique_object_representations_v<Record>, "a record must have no padding");
    memory_.note_read(address, sizeof(Record));
    if (const u8* const bytes = memory_.bytes_at(address)) return load<Record>(bytes);
    std::array<u8, sizeof(Record)> bytes{};
    for (u8& byte : bytes) byte = memory_[address++];
    return load<Record>(bytes.data());
  }
  u32 index_of_object(u32 address) const;
  [[noreturn, gnu::noinline]] static void throw_damaged(u32 address, std::string_view what);

  GuestBytes memory_;
};

}  // namespace curio
