// Reads C's types from DWARF.
#pragma once

#include <deque>

#include "engine/toolchain/compiler/dwarf_entry.hpp"

namespace curio::c {

/// Adds types to a list as they are asked for.
class TypeReader {
 public:
  explicit TypeReader(std::vector<Type>& types) : types_(types) {}

  /// Returns the index of the type of a variable or a member.
  u32 type_of(const DwarfEntry& user);
  /// Returns the index of the type that an entry describes.
  u32 index_of(const DwarfEntry& entry);

 private:
  Type read(const DwarfEntry& entry);
  Type read_array(const DwarfEntry& entry);
  std::vector<Type::Member> members_of(const DwarfEntry& record);

  std::vector<Type>& types_;
  std::map<Dwarf_Off, u32> indices_;
  std::deque<std::pair<u32, DwarfEntry>> unread_;
};

}  // namespace curio::c
