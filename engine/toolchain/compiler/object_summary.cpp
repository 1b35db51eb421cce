#include "engine/toolchain/compiler/object_summary.hpp"

#include <algorithm>

#include "engine/toolchain/compiler/dwarf_entry.hpp"
#include "engine/toolchain/compiler/elf_file.hpp"

namespace curio::c {
namespace {

/// Whether a member's type is an array of 0 or 1 elements, under any typedefs and qualifiers.
bool is_short_array(const DwarfEntry& member) {
  const std::optional<DwarfEntry> type = member.reference(DW_AT_type);
  Dwarf_Die plain;
  if (!type || dwarf_peel_type(type->get(), &plain) != 0 || dwarf_tag(&plain) != DW_TAG_array_type) return false;
  const std::vector<DwarfEntry> dimensions = DwarfEntry(plain).children();
  return !dimensions.empty() &&
         (dimensions[0].number(DW_AT_upper_bound) == 0 || dimensions[0].number(DW_AT_count) == 0);
}

/// Whether an entry, or one inside it, is a struct or a union that ends in a short array.
bool declares_open_array(const DwarfEntry& entry) {
  const std::vector<DwarfEntry> children = entry.children();
  bool ends_open = false;
  for (const DwarfEntry& child : children) {
    if (child.tag() != DW_TAG_member) continue;
    ends_open = is_short_array(child) || (ends_open && entry.tag() == DW_TAG_union_type);
  }
  return ends_open || std::ranges::any_of(children, declares_open_array);
}

// Only the names in an object file's DWARF wait for the linker, so the shapes of its types can be read.
bool has_open_array(const ElfFile& object) {
  const std::unique_ptr<Dwarf, int (*)(Dwarf*)> dwarf(dwarf_begin_elf(object.get(), DWARF_C_READ, nullptr), dwarf_end);
  Dwarf_CU* unit = nullptr;
  Dwarf_Die top;
  return dwarf && dwarf_get_units(dwarf.get(), nullptr, &unit, nullptr, nullptr, &top, nullptr) == 0 &&
         declares_open_array(DwarfEntry(top));
}

}  // namespace

ObjectSummary::ObjectSummary(std::span<const std::string> objects) {
  for (const std::string& bytes : objects) {
    const ElfFile object(bytes);
    bool checks_indices = false;
    object.each_symbol([&](std::string_view name, const Elf32_Sym& symbol) {
      if (ELF32_ST_BIND(symbol.st_info) == STB_LOCAL) return;
      if (symbol.st_shndx != SHN_UNDEF) defined.emplace(name);
      if (name.starts_with("__atomic_")) uses_atomics = true;
      if (name.starts_with("__ubsan_handle_out_of_bounds")) checks_indices = true;
    });
    if (checks_indices && !has_open_arrays) has_open_arrays = has_open_array(object);
  }
}

}  // namespace curio::c
