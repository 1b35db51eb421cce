#include "engine/debug/inspection/name_resolver.hpp"

#include <cctype>

#include "engine/debug/inspection/labels.hpp"
#include "engine/toolchain/assembly/dialect.hpp"

namespace curio {
namespace {

/// Searches from the highest address down, since a Forth's newest word hides the older ones of its name.
std::optional<u32> address_of_last_label(const Labels& labels, std::string_view name) {
  for (auto label = labels.rbegin(); label != labels.rend(); ++label) {
    if (label->second == name) return label->first;
  }
  return std::nullopt;
}

/// Returns the address of a line. A line that fills no memory gets the address of the next one in its file that does,
/// or else the end of the last one.
u32 address_of_line(const SourceMap& map, SourceLine line) {
  const Placement* next = nullptr;
  u32 end_of_file = 0;
  for (const Placement& placement : map.placements) {
    if (placement.source.file != line.file) continue;
    end_of_file = placement.address + placement.size;
    if (placement.source >= line && (next == nullptr || placement.source < next->source)) next = &placement;
  }
  return next != nullptr ? next->address : end_of_file;
}

bool has_alias_named(const SourceMap* map, std::string_view name) {
  return map != nullptr && map->alias_at(name, 0) != nullptr;
}

}  // namespace

NameResolver::NameResolver(const DebugContext& context)
    : map_(context.program.map.get()),
      dialect_(context.program.type->dialect),
      labels_(context.labels),
      address_(context.scope.value_or(address_of(context.machine.location()))) {
  if (const Placement* const placement = map_ != nullptr ? map_->placement_at(address_) : nullptr)
    line_ = placement->source;
}

NameResolver::NameResolver(const SourceMap& map, const Dialect& dialect, SourceLine line)
    : map_(&map), dialect_(&dialect), labels_(map.labels), address_(address_of_line(map, line)), line_(line) {}

ResolvedName NameResolver::resolve(std::string_view name) const {
  ResolvedName resolved{alias_in_force(name)};
  if (resolved.alias == nullptr) {
    resolved.symbol = symbol(name);
    if (resolved.symbol || !has_alias_named(map_, name)) return resolved;
    resolved.alias = map_->alias_at(name, address_);
    resolved.is_defined_later = true;
  }
  std::vector<Token> operand;
  tokenise(resolved.alias->meaning, operand);
  if (dialect_ != nullptr) resolved.register_name = dialect_->register_in(operand);
  if (resolved.register_name == nullptr) resolved.symbol = symbol(resolved.alias->meaning);
  return resolved;
}

std::optional<SourceSymbol> NameResolver::symbol(std::string_view name) const {
  const std::string full_name = (name.starts_with('.') ? parent_label() : "").append(name);
  if (map_ != nullptr && map_->symbols.contains(full_name)) {
    const i64 value = map_->symbols.at(full_name);
    if (const auto declared = map_->declarations.find(full_name); declared != map_->declarations.end())
      return SourceSymbol{full_name, value, declared->second.is_label, declared->second.source};
    return SourceSymbol{full_name, value, address_of_last_label(labels_, full_name).has_value()};
  }
  const std::optional<u32> address = address_of_last_label(labels_, name);
  if (!address) return std::nullopt;
  return SourceSymbol{std::string(name), *address, /*is_label=*/true};
}

std::optional<SourceSymbol> NameResolver::label_in(std::string_view text) const {
  const bool has_sigil = text.starts_with('@') || text.starts_with('*');
  std::optional<SourceSymbol> found = has_sigil ? symbol(text.substr(1)) : resolve(text).symbol;
  if (!found && !has_sigil) found = symbol(text);
  return found && found->is_label ? found : std::nullopt;
}

// Addresses put the aliases of all files, and of each round of a `.rept`, in order. Lines decide where addresses
// cannot: among lines that share an address, and for an alias that was defined in a section at higher addresses.
const Alias* NameResolver::alias_in_force(std::string_view name) const {
  if (map_ == nullptr) return nullptr;
  const Alias* found = nullptr;
  for (const Alias& alias : map_->aliases) {
    if (alias.name != name) continue;
    const bool is_reached = alias.address < address_ || (alias.address == address_ && !is_below(alias.source));
    if (is_reached || (found == nullptr && is_above(alias.source))) found = &alias;
  }
  return found;
}

std::optional<SourceSymbol> NameResolver::last_parent_above() const {
  if (map_ == nullptr) return std::nullopt;
  const std::string* last = nullptr;
  SourceLine last_line;
  for (const auto& [name, declaration] : map_->declarations) {
    const bool can_be_parent = declaration.is_label && name.find('.') == std::string::npos;
    if (!can_be_parent || !is_above(declaration.source) || (last != nullptr && declaration.source <= last_line))
      continue;
    last = &name;
    last_line = declaration.source;
  }
  return last != nullptr ? symbol(*last) : std::nullopt;
}

// The assembler takes the last label without a dot that it has read. That is the last one above the line in its file,
// unless an included file or a macro has defined another since, which only the addresses show.
std::string NameResolver::parent_label() const {
  std::string nearest = routine_near(labels_, address_);
  const std::optional<SourceSymbol> by_address = symbol(nearest);
  const std::optional<SourceSymbol> by_line = last_parent_above();
  const bool is_declared = by_address && by_address->declared;
  // A label on a later line may share this line's address.
  if (is_declared && is_below(*by_address->declared)) return by_line ? by_line->name : "";
  if (!by_line) return nearest;
  const bool is_newer =
      is_declared && (by_address->declared == by_line->declared || by_address->value > by_line->value);
  return is_newer ? nearest : by_line->name;
}

std::string unambiguous_label(const std::string& label, const SourceMap* map) {
  return has_alias_named(map, label.substr(0, label.find('+'))) ? '@' + label : label;
}

std::string unambiguous_field(const std::string& name, const SourceMap* map) {
  if (!has_alias_named(map, name)) return name;
  std::string capitals = name;
  for (char& letter : capitals) letter = static_cast<char>(std::toupper(static_cast<u8>(letter)));
  return capitals;
}

}  // namespace curio
