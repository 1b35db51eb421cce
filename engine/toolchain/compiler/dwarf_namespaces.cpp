#include "engine/toolchain/compiler/dwarf_namespaces.hpp"

namespace curio::c {
namespace {

bool forms_namespace(const DwarfEntry& entry) {
  return entry.tag() == DW_TAG_namespace || entry.tag() == DW_TAG_enumeration_type || entry.is_record();
}

}  // namespace

void NamespaceReader::add_unit(const DwarfEntry& unit) {
  const int language = dwarf_srclang(unit.get());
  if (language != DW_LANG_C_plus_plus && language != DW_LANG_C_plus_plus_11 && language != DW_LANG_C_plus_plus_14)
    return;
  for (std::vector<DwarfEntry> unread{unit}; !unread.empty();) {
    const DwarfEntry parent = unread.back();
    unread.pop_back();
    for (const DwarfEntry& child : parent.children()) {
      if (parents_.emplace(child.offset(), parent).second) unread.push_back(child);
    }
  }
}

std::optional<DwarfEntry> NamespaceReader::parent_of(const DwarfEntry& entry) const {
  const auto parent = parents_.find(entry.declaration().offset());
  return parent != parents_.end() ? std::optional(parent->second) : std::nullopt;
}

u32 NamespaceReader::home_of(const DwarfEntry& entry) {
  const std::optional<DwarfEntry> parent = parent_of(entry);
  if (!parent || open_calls_ >= deepest_scope) return global_namespace;  // Damaged DWARF may have a cycle.
  ++open_calls_;
  const u32 home = forms_namespace(*parent) ? index_of(*parent) : home_of(*parent);
  --open_calls_;
  return home;
}

u32 NamespaceReader::index_of(const DwarfEntry& entry) {
  const std::optional<DwarfEntry> parent = parent_of(entry);
  if (!parent) return global_namespace;
  const Dwarf_Off key = entry.declaration().offset();
  if (const auto known = indices_.find(key); known != indices_.end()) return known->second;

  const std::string name = entry.name();
  const u32 home = home_of(entry);
  if (depths_[home] >= deepest_scope) return indices_[key] = home;
  const auto fresh = static_cast<u32>(namespaces_.size());
  const bool is_local = !forms_namespace(*parent) && parent->tag() != DW_TAG_compile_unit;
  const u32 index = name.empty() || is_local ? fresh : shared_.try_emplace({home, name}, fresh).first->second;
  if (index == fresh) {
    // DWARF marks an anonymous namespace as inline too, but the language gives it a using-directive.
    namespaces_.push_back({name, home, !name.empty() && entry.attribute(DW_AT_export_symbols)});
    depths_.push_back(depths_[home] + 1);
  }
  return indices_[key] = index;
}

}  // namespace curio::c
