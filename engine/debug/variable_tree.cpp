#include "engine/debug/variable_tree.hpp"

#include "engine/debug/c/evaluation.hpp"
#include "engine/debug/c/value_text.hpp"
#include "engine/debug/inspection/inspection.hpp"
#include "engine/toolchain/assembly/dialect.hpp"

namespace curio::dap {
namespace {

using SharedStack = std::shared_ptr<c::CallStack>;

SharedStack c_stack_of(const DebugContext& context) {
  return std::make_shared<c::CallStack>(*context.program.map, *context.program.type, context.machine);
}

VariableNode group_of(std::string name, std::vector<VariableNode> parts) {
  VariableNode group{.name = std::move(name), .count = parts.size()};
  group.part = [parts = std::move(parts)](size_t index) { return parts[index]; };
  return group;
}

/// A number that the machine's own expressions can name.
VariableNode number_of(std::string name, const std::string& expression, const DebugContext& context) {
  const DebugExpression compiled = DebugExpression::of_machine(expression, context);
  VariableNode item{std::move(name), expression};
  item.text = [compiled, context] { return readings_of(compiled.value(context.machine), compiled.bits()); };
  item.edits_to = [compiled, context](std::string_view value) { return assignment(compiled, value, context); };
  return item;
}

VariableNode row_of(std::string name, size_t count, std::function<VariableNode(size_t)> part) {
  constexpr size_t most_shown = 8;
  VariableNode row{.name = std::move(name),
                   .type = fmt::format("{} items", count),
                   .count = count,
                   .is_indexed = true,
                   .part = part};
  row.text = [count, part = std::move(part)] {
    std::vector<std::string> first;
    for (size_t index = 0; index < count && index < most_shown; ++index) {
      const std::string text = part(index).text();
      first.push_back(text.substr(0, text.find(' ')));
    }
    return fmt::format("{{{}{}}}", join(first, ", "), count > most_shown ? ", ..." : "");
  };
  return row;
}

VariableNode numbered_row_of(const std::string& name, size_t count, const DebugContext& context) {
  return row_of(name, count, [name, context](size_t index) {
    return number_of(fmt::format("[{}]", index), fmt::format("{}[{}]", name, index), context);
  });
}

VariableNode fields_of(std::string name, Role role, const DebugContext& context) {
  std::vector<VariableNode> items;
  for (const Field& field : context.machine.state.fields()) {
    if (field.role != role) continue;
    items.push_back(field.count > 1 ? numbered_row_of(field.name, field.count, context)
                                    : number_of(field.name, field.name, context));
    if (field.count == 1 && field.limit > 0xFF && field.get() < context.machine.memory().size())
      items.back().target = static_cast<u32>(field.get());
  }
  return group_of(std::move(name), std::move(items));
}

/// For an expression such as word[16].
void note_place(VariableNode& item, const DebugExpression& compiled, const DebugContext& context) {
  try {
    const std::vector<Edit> edits = compiled.edits_to(0, context.machine);
    if (edits[0].target != "memory") return;
    item.address = static_cast<u32>(std::ranges::min(edits, {}, &Edit::index).index);
    item.size = static_cast<u32>(edits.size());
  } catch (const Error&) {  // It is a sum or the like.
  }
}

/// What lies at a label, up to the next one. Nothing for code.
std::optional<VariableNode> data_at(const std::string& label, u32 address, const DebugContext& context) {
  const SourceMap& map = *context.program.map;
  const Placement* const first = map.placement_at(address);
  if (first == nullptr || first->code || !context.machine.memory().holds(address, 1)) return std::nullopt;
  const auto next = map.labels.upper_bound(address);
  const u64 limit = std::min<u64>(next == map.labels.end() ? unlimited : next->first, context.machine.memory().size());
  u32 end = address;
  for (const Placement* more = first; more != nullptr && !more->code && end < limit; more = map.placement_at(end))
    end = static_cast<u32>(std::min(u64{more->address} + more->size, limit));
  // Only the source tells words from bytes.
  const u32 word = word_units_of(*context.program.type);
  const std::string line = lower_case(map.text_of(first->source));
  const auto has = [&](std::string_view text) { return line.find(text) < line.find_first_of(";\""); };
  const auto has_own_word = [&](const auto& synonym) {
    return synonym.second == ".word" && has(fmt::format(" {} ", synonym.first));
  };
  const bool is_words = has(".word") || std::ranges::any_of(context.program.type->dialect->synonyms, has_own_word) ||
                        (first->size == word && !has(".byte") && !has(".string"));
  const u32 step = is_words && end - address >= word ? word : 1;

  const auto piece = [label, address, step, context](size_t index) {
    const auto offset = static_cast<u32>(index) * step;
    const std::string start = offset == 0 ? label : fmt::format("{}+{}", label, offset);
    VariableNode item =
        number_of(fmt::format("[{}]", index), fmt::format("{}[{}]", step > 1 ? "word" : "", start), context);
    item.type = step > 1 ? "word" : name_of(context.program.type->unit);
    item.address = address + offset;
    item.size = step;
    item.place = step > 1 ? fmt::format("{}..{}+{}", start, label, offset + step - 1) : start;
    return item;
  };
  const u32 count = (end - address) / step;
  VariableNode item = count == 1 ? piece(0) : row_of(label, count, piece);
  item.name = label;
  if (count == 1) return item;
  item.address = address;
  item.size = end - address;
  item.place = fmt::format("{0}..{0}+{1}", label, item.size - 1);
  return item;
}

VariableNode data_of(const DebugContext& context) {
  std::vector<VariableNode> items;
  const SourceMap& map = *context.program.map;
  for (const auto& [name, declaration] : map.declarations) {
    const auto value = map.symbols.find(name);
    if (!declaration.is_label || map.files[declaration.source.file].is_library || value == map.symbols.end()) continue;
    try {
      if (std::optional<VariableNode> item = data_at(name, static_cast<u32>(value->second), context))
        items.push_back(std::move(*item));
    } catch (const Error&) {  // No expression can name it.
    }
  }
  return group_of("Data", std::move(items));
}

VariableNode variable_of(const c::NamedValue& named, const std::string& expression, bool is_global,
                         const SharedStack& stack, std::optional<size_t> frame) {
  const c::Value& value = named.value;
  VariableNode item{named.name.empty() ? "<unnamed>" : named.name, expression, value.type.name()};
  item.text = [value, stack] { return c::text_of(value, *stack); };
  item.edits_to = [value, stack, frame](std::string_view text) { return c::assignment(value, text, *stack, frame); };
  item.address = value.address();
  item.size = value.size();
  if (is_global) item.place = expression;
  item.count = c::part_count(value, *stack);
  item.is_indexed = value.type.is(c::Type::Kind::Array);
  const bool is_pointer = value.type.is(c::Type::Kind::Pointer);
  if (is_pointer && item.count > 0) item.target = static_cast<u32>(value.integer(*stack));
  item.part = [=](size_t index) {
    const c::NamedValue part = c::part_of(value, index, *stack);
    return variable_of(part, c::expression_of(expression, value, part.name), is_global && !is_pointer, stack, frame);
  };
  return item;
}

VariableNode variables_of(std::string name, const std::vector<c::NamedValue>& values, bool are_global,
                          const SharedStack& stack, std::optional<size_t> frame) {
  std::vector<VariableNode> items;
  std::map<std::string, int> uses;
  for (const c::NamedValue& value : values) {
    items.push_back(variable_of(value, value.name, are_global, stack, frame));
    if (const int use = ++uses[value.name]; use > 1)
      items.back().name += fmt::format(" #{}", use);  // Editors go by the names.
  }
  return group_of(std::move(name), std::move(items));
}

}  // namespace

std::vector<VariableNode> variable_scopes(const DebugContext& context) {
  std::vector<VariableNode> scopes;
  if (context.is_c()) {
    const SharedStack stack = c_stack_of(context);
    const c::Frame* const frame = context.frame ? stack->at(*context.frame) : nullptr;
    if (frame != nullptr)
      scopes.push_back(variables_of("Locals", c::locals_of(*frame, *stack), false, stack, context.frame));
    scopes.push_back(variables_of("Globals", c::globals_of(*stack), true, stack, context.frame));
  }
  scopes.push_back(fields_of("Registers", Role::Register, context));
  std::vector<VariableNode> stacks;
  for (const Stack& stack : context.machine.state.stacks())
    stacks.push_back(numbered_row_of(stack.name, *stack.depth, context));
  scopes.push_back(group_of("Stacks", std::move(stacks)));
  if (context.program.map && !context.is_c()) scopes.push_back(data_of(context));
  scopes.push_back(fields_of("Devices", Role::Device, context));
  std::erase_if(scopes, [](const VariableNode& scope) { return scope.count == 0 && scope.name != "Locals"; });
  return scopes;
}

VariableNode variable_for(std::string_view expression, const DebugContext& context) {
  const std::string text(trim(expression));
  const Field* const field = context.is_c() ? nullptr : context.machine.state.field(text);
  if (field != nullptr && field->count > 1) return numbered_row_of(text, field->count, context);
  const DebugExpression compiled(text, context);
  if (compiled.is_c()) {
    const SharedStack stack = c_stack_of(context);
    VariableNode item =
        variable_of({text, c::evaluate(text, *stack, context.frame)}, text, false, stack, context.frame);
    item.edits_to = [text, context](std::string_view value) { return assignment(text, value, context); };
    return item;
  }
  VariableNode item = number_of(text, text, context);
  const i64 value = compiled.value(context.machine);
  if (context.machine.memory().holds(static_cast<u64>(value), 1)) item.target = static_cast<u32>(value);
  if (text.ends_with(']')) note_place(item, compiled, context);
  const std::string label = whole_name_of(text.substr(text.starts_with('@') || text.starts_with('*') ? 1 : 0), context);
  const std::optional<u32> address = context.program.map ? address_of_label(label, context) : std::nullopt;
  const std::optional<VariableNode> data = address ? data_at(label, *address, context) : std::nullopt;
  if (!data) return item;
  if (compiled.bits() != 0) {  // A register has the label's name.
    item.text = [data, own = item.text] { return fmt::format("{}; the label holds {}", own(), data->text()); };
    return item;
  }
  item = *data;
  item.text = [data, shown = readings_of(value, 0)] { return fmt::format("{}, which holds {}", shown, data->text()); };
  return item;
}

}  // namespace curio::dap
