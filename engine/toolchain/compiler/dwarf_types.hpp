// Reads C's types from DWARF.
#pragma once

#include <deque>

#include "engine/toolchain/compiler/dwarf_namespaces.hpp"

namespace curio::c {

/// Adds types to a list as they are asked for.
class TypeReader {
 public:
  TypeReader(std::vector<Type>& types, NamespaceReader& namespaces) : types_(types), namespaces_(namespaces) {}

  /// Returns the index of the type of a variable or a member.
  u32 type_of(const DwarfEntry& user);
  /// Returns the index of the type that an entry describes.
  u32 index_of(const DwarfEntry& entry);
  /// Makes each class that a unit only declares stand for its definition in another unit. GCC describes a class with
  /// virtual functions only in the unit that has its vtable.
  void complete_classes();

 private:
  Type read(const DwarfEntry& entry);
  Type read_array(const DwarfEntry& entry);
  Type read_record(const DwarfEntry& entry, std::string_view keyword);
  Type read_enum(const DwarfEntry& entry);
  Type::Member read_member(const DwarfEntry& entry);

  std::vector<Type>& types_;
  NamespaceReader& namespaces_;
  std::map<Dwarf_Off, u32> indices_;
  std::deque<std::pair<u32, DwarfEntry>> unread_;
};

}  // namespace curio::c
