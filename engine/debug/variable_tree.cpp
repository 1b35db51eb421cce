#include "engine/debug/variable_tree.hpp"

#include "engine/debug/c/evaluation.hpp"
#include "engine/debug/c/value_text.hpp"
#include "engine/debug/c/viewpoint.hpp"
#include "engine/debug/inspection/assignment.hpp"
#include "engine/debug/inspection/name_resolver.hpp"
#include "engine/debug/inspection/number_text.hpp"
#include "engine/toolchain/assembly/dialect.hpp"

namespace curio {
namespace {

VariableNode group_node(std::string name, std::vector<VariableNode> children) {
  VariableNode group{.name = std::move(name), .child_count = children.size()};
  group.child = [children = std::move(children)](size_t index) { return children[index]; };
  return group;
}

/// Makes the node for a number that an expression in the machine's own terms names.
VariableNode number_node(std::string name, const std::string& expression, const DebugContext& context) {
  const DebugExpression parsed = DebugExpression::of_machine(expression, context);
  VariableNode node{std::move(name), expression};
  node.text = [parsed, context] { return readings_of(parsed.value(context.machine), parsed.bits()); };
  node.edits_to = [parsed, context](std::string_view value) { return assignment(parsed, value, context); };
  return node;
}

/// Makes the node for a row of numbers. Its text shows the first few.
VariableNode row_node(std::string name, size_t count, std::function<VariableNode(size_t)> child) {
  constexpr size_t most_shown = 8;
  VariableNode row{.name = std::move(name),
                   .type = fmt::format("{} items", count),
                   .child_count = count,
                   .is_indexed = true,
                   .child = child};
  row.text = [count, child = std::move(child)] {
    std::vector<std::string> first;
    for (size_t index = 0; index < count && index < most_shown; ++index) {
      const std::string text = child(index).text();
      first.push_back(text.substr(0, text.find(' ')));
    }
    return fmt::format("{{{}{}}}", join(first, ", "), count > most_shown ? ", ..." : "");
  };
  return row;
}

/// Makes the node for a stack, or for a field that has several items.
VariableNode machine_row_node(const std::string& name, size_t count, const DebugContext& context) {
  return row_node(name, count, [row = unambiguous_field(name, context.program.map.get()), context](size_t index) {
    return number_node(fmt::format("[{}]", index), fmt::format("{}[{}]", row, index), context);
  });
}

VariableNode fields_group(std::string name, Role role, const DebugContext& context) {
  std::vector<VariableNode> nodes;
  for (const Field& field : context.machine.state.fields()) {
    if (field.role != role) continue;
    if (field.count > 1) {
      nodes.push_back(machine_row_node(field.name, field.count, context));
      continue;
    }
    nodes.push_back(number_node(field.name, unambiguous_field(field.name, context.program.map.get()), context));
    if (field.limit > 0xFF && field.get() < context.machine.memory().size())
      nodes.back().points_to = static_cast<u32>(field.get());
  }
  return group_node(std::move(name), std::move(nodes));
}

/// Whether some data is made of words and not of single units, which only its line of source can tell.
bool holds_words(const Placement& data, const Program& program) {
  const std::string line = lower_case(program.map->text_of(data.source));
  const auto has = [&](std::string_view text) { return line.find(text) < line.find_first_of(";\""); };
  const auto has_own_word = [&](const auto& synonym) {
    return synonym.second == ".word" && has(fmt::format(" {} ", synonym.first));
  };
  return has(".word") || std::ranges::any_of(program.type->dialect->synonyms, has_own_word) ||
         (data.size == word_units_of(*program.type) && !has(".byte") && !has(".string"));
}

/// Makes the node for the data from a label up to the next label. Returns nothing if the label is on code.
std::optional<VariableNode> data_node(const std::string& name, u32 address, const DebugContext& context) {
  const SourceMap& map = *context.program.map;
  const Placement* const first = map.placement_at(address);
  if (first == nullptr || first->code || !context.machine.memory().holds(address, 1)) return std::nullopt;
  const auto next = map.labels.upper_bound(address);
  const u64 limit = std::min<u64>(next == map.labels.end() ? unlimited : next->first, context.machine.memory().size());
  u32 end = address;
  for (const Placement* more = first; more != nullptr && !more->code && end < limit; more = map.placement_at(end))
    end = static_cast<u32>(std::min(u64{more->address} + more->size, limit));
  const u32 word = word_units_of(*context.program.type);
  const u32 step = holds_words(*first, context.program) && end - address >= word ? word : 1;

  const std::string label = unambiguous_label(name, &map);
  const auto item = [label, address, step, context](size_t index) {
    const auto offset = static_cast<u32>(index) * step;
    const std::string start = offset == 0 ? label : fmt::format("{}+{}", label, offset);
    VariableNode node =
        number_node(fmt::format("[{}]", index), fmt::format("{}[{}]", step > 1 ? "word" : "", start), context);
    node.type = step > 1 ? "word" : name_of(context.program.type->unit);
    node.address = address + offset;
    node.size = step;
    node.stable_location = step > 1 ? fmt::format("{}..{}+{}", start, label, offset + step - 1) : start;
    return node;
  };
  const u32 count = (end - address) / step;
  VariableNode node = count == 1 ? item(0) : row_node(name, count, item);
  node.name = name;
  if (count == 1) return node;
  node.address = address;
  node.size = end - address;
  node.stable_location = fmt::format("{0}..{0}+{1}", label, node.size - 1);
  return node;
}

VariableNode data_group(const DebugContext& context) {
  std::vector<VariableNode> nodes;
  const SourceMap& map = *context.program.map;
  for (const auto& [name, declaration] : map.declarations) {
    const auto value = map.symbols.find(name);
    if (!declaration.is_label || map.files[declaration.source.file].is_library || value == map.symbols.end()) continue;
    try {
      if (std::optional<VariableNode> node = data_node(name, static_cast<u32>(value->second), context))
        nodes.push_back(std::move(*node));
    } catch (const Error&) {  // No expression can name this label.
    }
  }
  return group_node("Data", std::move(nodes));
}

/// Returns the field of several items that a text names as a whole, or null.
const Field* row_field_named(const std::string& text, const DebugContext& context) {
  if (context.is_c() || NameResolver(context).resolve(text).hides_other_names()) return nullptr;
  const Field* const field = context.machine.state.field(text);
  return field != nullptr && field->count > 1 ? field : nullptr;
}

/// Makes a `number_node`, and adds where in memory the number lies and where it may point.
VariableNode located_number_node(const std::string& text, const DebugExpression& parsed, const DebugContext& context) {
  VariableNode node = number_node(text, text, context);
  const i64 value = parsed.value(context.machine);
  if (context.machine.memory().holds(static_cast<u64>(value), 1)) node.points_to = static_cast<u32>(value);
  if (const auto range = text.ends_with(']') ? parsed.memory_range(context.machine) : std::nullopt) {
    node.address = range->address;
    node.size = range->size;
  }
  return node;
}

/// Makes the `data_node` for a text that names a label. Returns nothing for any other text.
std::optional<VariableNode> data_node_of_label(const std::string& text, const DebugContext& context) {
  const std::optional<SourceSymbol> label = context.program.map ? NameResolver(context).label_in(text) : std::nullopt;
  return label ? data_node(label->name, static_cast<u32>(label->value), context) : std::nullopt;
}

}  // namespace

CVariables::CVariables(const DebugContext& context)
    : stack_(std::make_shared<c::CallStack>(context.c_stack())), frame_(context.frame) {}

std::vector<VariableNode> CVariables::locals(const c::Frame& frame) const {
  return nodes_of(c::locals_of(frame, *stack_), /*are_global=*/false);
}

std::vector<VariableNode> CVariables::globals() const { return nodes_of(c::globals_of(*stack_), /*are_global=*/true); }

VariableNode CVariables::evaluate(const std::string& expression, SourceLine use) const {
  const c::Frame* const frame = stack_->chosen(frame_);
  const c::QualifiedName name = c::first_name_in(expression, stack_->info).value_or(c::QualifiedName{{""}});
  const c::NameFinder names(*stack_, c::viewpoint_at(use, name, stack_->info, frame), frame);
  return node_of({expression, c::evaluate(expression, *stack_, names)}, expression, /*is_global=*/false);
}

VariableNode CVariables::node_of(const c::NamedValue& named, const std::string& expression, bool is_global) const {
  const c::Value& value = named.value;
  const bool is_pointer = value.type.is(c::Type::Kind::Pointer);
  const bool is_array = value.type.is(c::Type::Kind::Array);
  VariableNode node{named.name, expression, value.type.name()};
  node.text = [value, *this] { return c::text_of(value, *stack_); };
  node.edits_to = [value, *this](std::string_view text) { return c::assignment(value, text, *stack_, frame_); };
  node.is_aggregate = is_array ? value.type.target().name() != "char" : value.type.is(c::Type::Kind::Record);
  node.address = value.address();
  node.size = value.size();
  node.riscv_register = value.start().first.riscv_register;
  if (is_global && !value.is_indirect) node.stable_location = expression;
  node.child_count = c::part_count(value, *stack_);
  node.is_indexed = is_array;
  if (is_pointer && node.child_count > 0) node.points_to = static_cast<u32>(value.integer(*stack_));
  node.child = [value, expression, is_part_of_global = is_global && !is_pointer, *this](size_t index) {
    const c::NamedValue part = c::part_of(value, index, *stack_);
    return node_of(part, c::expression_of(expression, value, part.name), is_part_of_global);
  };
  return node;
}

std::vector<VariableNode> CVariables::nodes_of(const std::vector<c::NamedValue>& values, bool are_global) const {
  std::vector<VariableNode> nodes;
  std::map<std::string_view, int> occurrences;
  for (const c::NamedValue& value : values) {
    nodes.push_back(node_of(value, value.expression, are_global));
    nodes.back().occurrence = ++occurrences[value.name];
  }
  return nodes;
}

std::vector<VariableNode> variable_scopes(const DebugContext& context) {
  std::vector<VariableNode> scopes;
  if (context.is_c()) {
    const CVariables variables(context);
    if (const c::Frame* const frame = context.frame ? variables.stack().at(*context.frame) : nullptr)
      scopes.push_back(group_node("Locals", variables.locals(*frame)));
    scopes.push_back(group_node("Globals", variables.globals()));
  }
  scopes.push_back(fields_group("Registers", Role::Register, context));
  std::vector<VariableNode> stacks;
  for (const Stack& stack : context.machine.state.stacks())
    stacks.push_back(machine_row_node(stack.name, *stack.depth, context));
  scopes.push_back(group_node("Stacks", std::move(stacks)));
  if (context.program.map && !context.is_c()) scopes.push_back(data_group(context));
  scopes.push_back(fields_group("Devices", Role::Device, context));
  std::erase_if(scopes, [](const VariableNode& scope) { return scope.child_count == 0 && scope.name != "Locals"; });
  return scopes;
}

VariableNode variable_for(std::string_view expression, const DebugContext& context) {
  const std::string text(trim(expression));
  if (const Field* const row = row_field_named(text, context)) return machine_row_node(text, row->count, context);
  const DebugExpression parsed(text, context);
  if (parsed.is_c()) {
    VariableNode node = CVariables(context).evaluate(text);
    // The text may name one of the machine's registers, which C can read but cannot assign to.
    node.edits_to = [text, context](std::string_view value) { return assignment(text, value, context); };
    return node;
  }
  VariableNode number = located_number_node(text, parsed, context);
  const std::optional<VariableNode> data = data_node_of_label(text, context);
  if (!data) return number;
  const bool register_hides_label = parsed.bits() != 0;
  VariableNode node = register_hides_label ? number : *data;
  node.text = [number, data, register_hides_label] {
    return number.text() + (register_hides_label ? "; the label holds " : ", which holds ") + data->text();
  };
  return node;
}

}  // namespace curio
