// A wrapper for one of libdw's debugging information entries (DIEs).
#pragma once

#include <dwarf.h>
#include <elfutils/libdw.h>

#include "engine/base/text.hpp"
#include "engine/toolchain/debug_info/c_debug_info.hpp"

namespace curio::c {

/// An attribute that the entry lacks is taken from the declaration or the inline function that it stands for.
class DwarfEntry {
 public:
  explicit DwarfEntry(Dwarf_Die die) : die_(die) {}

  Dwarf_Die* get() const { return &die_; }
  int tag() const { return dwarf_tag(&die_); }
  Dwarf_Off offset() const { return dwarf_dieoffset(&die_); }
  bool is_record() const {
    return tag() == DW_TAG_structure_type || tag() == DW_TAG_class_type || tag() == DW_TAG_union_type;
  }
  /// Whether the entry only announces something that is defined elsewhere.
  bool is_declaration() const { return dwarf_hasattr(&die_, DW_AT_declaration) != 0; }
  /// Returns the entry that first declares what this one defines or is a copy of. It may be this one.
  DwarfEntry declaration() const {
    constexpr int most_links = 8;  // In damaged DWARF, they may form a cycle.
    DwarfEntry entry = *this;
    for (int count = 0; count < most_links; ++count) {
      const bool is_copy = dwarf_hasattr(entry.get(), DW_AT_abstract_origin) != 0;
      const std::optional<DwarfEntry> earlier = entry.reference(is_copy ? DW_AT_abstract_origin : DW_AT_specification);
      if (!earlier) break;
      entry = *earlier;
    }
    return entry;
  }

  std::optional<Dwarf_Attribute> attribute(unsigned name) const {
    Dwarf_Attribute found;
    return dwarf_attr_integrate(&die_, name, &found) != nullptr ? std::optional(found) : std::nullopt;
  }
  std::string name() const {
    const char* const text = dwarf_diename(&die_);
    return text != nullptr ? printable(text) : "";
  }

  /// Returns the name by which the linker knows a variable that is not local to a function.
  std::string symbol() const {
    std::optional<Dwarf_Attribute> mangled = attribute(DW_AT_linkage_name);
    const char* const text = mangled ? dwarf_formstring(&*mangled) : nullptr;
    return text != nullptr ? printable(text) : name();
  }

  std::optional<i64> number(unsigned name) const {
    std::optional<Dwarf_Attribute> found = attribute(name);
    Dwarf_Word value = 0;
    return found && dwarf_formudata(&*found, &value) == 0 ? std::optional(static_cast<i64>(value)) : std::nullopt;
  }
  std::optional<DwarfEntry> reference(unsigned name) const {
    std::optional<Dwarf_Attribute> found = attribute(name);
    Dwarf_Die other;
    return found && dwarf_formref_die(&*found, &other) != nullptr ? std::optional(DwarfEntry(other)) : std::nullopt;
  }

  std::vector<DwarfEntry> children() const {
    std::vector<DwarfEntry> all;
    Dwarf_Die child;
    for (int end = dwarf_child(&die_, &child); end == 0; end = dwarf_siblingof(&child, &child)) all.emplace_back(child);
    return all;
  }

 private:
  mutable Dwarf_Die die_;  ///< libdw caches what it has read in it.
};

}  // namespace curio::c
