#include "engine/debug/inspection/watch.hpp"

#include <set>

#include "engine/base/text.hpp"
#include "engine/debug/inspection/debug_expression.hpp"
#include "engine/debug/inspection/name_resolver.hpp"
#include "engine/debug/inspection/number_text.hpp"

namespace curio {

std::string watch_text(std::string_view text, const DebugContext& context) {
  const MachineType& type = *context.program.type;
  const DebugExpression expression(text, context);
  if (expression.is_c()) return "= " + expression.text(context.machine);
  const i64 value = expression.value(context.machine);
  std::string shown = "= " + readings_of(value, expression.bits());
  const std::optional<SourceSymbol> label = NameResolver(context).label_in(trim(text));
  if (!label) return shown;
  const auto address = static_cast<u32>(label->value);
  const bool is_hidden = expression.bits() != 0;  // A register has the label's name.
  shown = fmt::format("{}is at {}", is_hidden ? shown + "; the label " : "", type.format_address(address));
  for (const u32 count : std::set<u32, std::greater<>>{word_units_of(type), 1}) {
    if (!context.machine.memory().holds(address, count)) continue;
    const i64 held = type.number(read_units(type, context.machine, address, count));
    shown += fmt::format("\n{} {}", count > 1 ? "word" : name_of(type.unit),
                         readings_of(held, bits_in(type.unit) * static_cast<int>(count)));
  }
  return shown;
}

}  // namespace curio
