#include "engine/debug/inspection/inspection.hpp"

#include <set>

#include "engine/base/text.hpp"
#include "engine/debug/c/evaluation.hpp"
#include "engine/toolchain/assembly/dialect.hpp"

namespace curio {
namespace {

std::vector<u32> units_in(std::string_view pattern, const DebugContext& context) {
  const Unit unit = context.program.type->unit;
  std::vector<u32> units;
  pattern = trim(pattern);
  if (pattern.starts_with('"')) {
    pattern.remove_prefix(1);
    for (const char letter : take_until(pattern, "\"")) units.push_back(static_cast<u8>(letter));
    pattern = {};
  }
  while (!pattern.empty()) {
    const std::string_view word = take_until(pattern, " ,");
    const size_t length = unit == Unit::Bit ? 1 : word.size();
    for (size_t at = 0; at < word.size(); at += length) {
      units.push_back(static_cast<u32>(
          typed_value(word.substr(at, length), context, largest_value(unit), !context.program.type->signed_decimal)));
    }
  }
  if (units.empty()) throw Error("expected values, or text in double quotes");
  return units;
}

}  // namespace

std::optional<u32> address_of_label(std::string_view name, const DebugContext& context) {
  if (const SourceMap* map = context.program.map.get()) {
    const std::string whole = whole_name_of(name, context);
    const auto declared = map->declarations.find(whole);
    const auto symbol = map->symbols.find(whole);
    if (declared != map->declarations.end() && symbol != map->symbols.end())
      return declared->second.is_label ? std::optional(static_cast<u32>(symbol->second)) : std::nullopt;
  }
  return label_named(context.labels, name);
}

std::string routine_at(const SourceMap& map, const Placement& code, u32 address) {
  const std::string label = routine_near(map.labels, address);
  const auto declared = map.declarations.find(label);
  return declared != map.declarations.end() && declared->second.source.file != code.source.file ? "" : label;
}

SnapshotMachine::SnapshotMachine(const Program& program)
    : machine_(program.type->create({program.rom, program.options, program.folder, environment_, environment_})),
      snapshotter_(*machine_, Region::SinceViewed, /*compressed=*/false) {}

void SnapshotMachine::show(const SharedSnapshot& snapshot) {
  if (std::exchange(shown_, snapshot) != snapshot) snapshotter_.restore(snapshot);
}

Instruction instruction_at(const DebugContext& context, Location location) {
  return context.program.type->decode({context.machine.memory(), context.program.options.quirks, &context.labels},
                                      location);
}

Location location_of(const DebugContext& context, u32 address) {
  const auto& streams = context.program.type->streams;
  return streams ? streams->locate(address) : address;
}

Location location_before(const DebugContext& context, Location location) {
  if (const auto& streams = context.program.type->streams) return streams->before(location);
  constexpr u32 reach = 32;
  const u32 address = address_of(location);
  const auto leads_here = [&](u32 at) -> std::optional<u32> {
    for (u32 next = 0; at < address; at = next) {
      const Instruction instruction = instruction_at(context, at);
      next = at + instruction.size;
      if (!instruction.valid()) break;
      if (next == address) return at;
    }
    return std::nullopt;
  };
  // A label is a sure start. Failing that, decoding from further back tends to fall into step.
  const u32 furthest = address - std::min(address, reach);
  for (auto label = context.labels.lower_bound(furthest); label != context.labels.end() && label->first < address;
       ++label) {
    if (const std::optional<u32> found = leads_here(label->first)) return *found;
  }
  for (u32 start = furthest; start < address; ++start) {
    if (const std::optional<u32> found = leads_here(start)) return *found;
  }
  return address -
         std::min(address, instruction_at(context, furthest).valid() ? 1 : instruction_at(context, furthest).size);
}

std::string number_text(const MachineType& type, u64 value, int bits) {
  return type.signed_decimal ? std::to_string(type.number(value)) : fmt::format("{:0{}x}", value, (bits + 3) / 4);
}

u64 typed_value(std::string_view text, const DebugContext& context, u64 limit, bool is_hex) {
  const std::optional<u64> digits = is_hex ? parse_digits(trim(text), 16) : std::nullopt;
  const i64 value = digits ? static_cast<i64>(*digits) : evaluate(text, context);
  const bool wraps = value < 0 && limit > 1 && std::has_single_bit(limit + 1) && static_cast<u64>(~value) <= limit / 2;
  if (!wraps && static_cast<u64>(value) > limit)
    throw Error("{} does not fit; the largest value is {} ({:#x})", excerpt(text), limit, limit);
  return static_cast<u64>(value) & (wraps ? limit : unlimited);
}

std::vector<Edit> assignment(std::string_view target, std::string_view value, const DebugContext& context) {
  if (DebugExpression(target, context).is_c()) {
    c::CallStack stack(*context.program.map, *context.program.type, context.machine);
    const c::Value variable = c::evaluate(target, stack, context.frame);
    const bool is_register =
        variable.start().first.kind == c::Piece::Kind::Number && context.machine.state.field(trim(target)) != nullptr;
    if (!is_register) return c::assignment(variable, value, stack, context.frame);
  }
  return assignment(DebugExpression::of_machine(target, context), value, context);
}

std::vector<Edit> assignment(const DebugExpression& place, std::string_view value, const DebugContext& context) {
  const u64 limit = place.bits() == 0 ? unlimited : unlimited >> (64 - place.bits());
  return place.edits_to(typed_value(value, context, limit, /*is_hex=*/false), context.machine);
}

std::string readings_of(i64 value, int bits) {
  if (value >= 0 && value <= 9) return std::to_string(value);
  if (bits < 8 || bits > 32 || (value != as_signed(value, bits) && value != as_unsigned(value, bits)))
    return value < 0 ? std::to_string(value) : fmt::format("{0} ({0:#x})", value);
  const std::string other = value < 0                         ? fmt::format(", unsigned {}", as_unsigned(value, bits))
                            : as_signed(value, bits) != value ? fmt::format(", signed {}", as_signed(value, bits))
                                                              : "";
  return fmt::format("{} ({:#x}{})", value, as_unsigned(value, bits), other);
}

std::string watch_text(std::string_view text, const DebugContext& context) {
  const MachineType& type = *context.program.type;
  const DebugExpression expression(text, context);
  if (expression.is_c()) return "= " + expression.text(context.machine);
  const i64 value = expression.value(context.machine);
  std::string shown = "= " + readings_of(value, expression.bits());
  std::string_view name = trim(text);
  if (name.starts_with('@') || name.starts_with('*')) name.remove_prefix(1);
  const std::optional<u32> address = address_of_label(name, context);
  if (!address) return shown;
  const bool is_hidden = expression.bits() != 0;  // By a register of that name.
  shown = fmt::format("{}is at {}", is_hidden ? shown + "; the label " : "", type.format_address(*address));
  for (const u32 count : std::set<u32, std::greater<>>{word_units_of(type), 1}) {
    if (!context.machine.memory().holds(*address, count)) continue;
    const i64 held = type.number(read_units(type, context.machine, *address, count));
    shown += fmt::format("\n{} {}", count > 1 ? "word" : name_of(type.unit),
                         readings_of(held, bits_in(type.unit) * static_cast<int>(count)));
  }
  return shown;
}

std::optional<u32> find_in_memory(std::string_view pattern, const DebugContext& context, u32 start) {
  const std::vector<u32> units = units_in(pattern, context);
  const Region& memory = context.machine.memory();
  for (size_t offset = 0; offset < memory.size(); ++offset) {
    const size_t at = start + offset - (start + offset >= memory.size() ? memory.size() : 0);
    size_t same = 0;
    while (same < units.size() && at + same < memory.size() && memory.unit(at + same) == units[same]) ++same;
    if (same == units.size()) return static_cast<u32>(at);
  }
  return std::nullopt;
}

}  // namespace curio
