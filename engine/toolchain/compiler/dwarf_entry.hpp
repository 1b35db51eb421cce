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
  std::optional<Dwarf_Attribute> attribute(unsigned name) const {
    Dwarf_Attribute found;
    return dwarf_attr_integrate(&die_, name, &found) != nullptr ? std::optional(found) : std::nullopt;
  }
  std::string name() const {
    const char* const text = dwarf_diename(&die_);
    return text != nullptr ? printable(text) : "";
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
