#pragma once

#include <deque>

#include "engine/toolchain/compiler/dwarf_entry.hpp"

namespace curio::c {

/// Adds types to a list as they are asked for.
class TypeReader {
 public:
  explicit TypeReader(std::vector<Type>& types) : types_(types) {}

  /// The type of a variable or a member.
  u32 type_of(const Entry& user);
  u32 index_of(const Entry& entry);

 private:
  Type read(const Entry& entry);
  Type read_array(const Entry& entry);
  std::vector<Type::Member> members_of(const Entry& record);

  std::vector<Type>& types_;
  std::map<Dwarf_Off, u32> indices_;
  std::deque<std::pair<u32, Entry>> unread_;
};

}  // namespace curio::c
