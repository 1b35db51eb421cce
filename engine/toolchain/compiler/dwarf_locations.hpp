// Reads DWARF's location lists and expressions into a form that refers to nothing else in the file.
#pragma once

#include "engine/toolchain/compiler/dwarf_entry.hpp"

namespace curio::c {

/// A single expression gives a list with one entry, for all addresses.
LocationList location_list_in(std::optional<Dwarf_Attribute> attribute);

/// Returns where a variable is, or its value if the compiler has made it a constant.
LocationList locations_of(const DwarfEntry& variable);

/// Returns the list for a variable that is always at one address.
inline LocationList fixed_location(i64 address) { return {{0, none, {{DW_OP_addr, address}}}}; }

}  // namespace curio::c
