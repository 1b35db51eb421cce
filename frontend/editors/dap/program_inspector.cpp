#include "frontend/editors/dap/program_inspector.hpp"

#include "engine/base/text.hpp"
#include "engine/debug/inspection/debug_expression.hpp"

namespace curio::dap {
namespace {

/// Returns the first index and the end of the page of a list that the arguments ask for.
std::pair<size_t, size_t> page_in(const Json& arguments, const char* start, const char* count, size_t size) {
  constexpr i64 longest = 10'000;
  const auto first = static_cast<size_t>(std::clamp<i64>(number_in(arguments, start, 0), 0, static_cast<i64>(size)));
  const i64 wanted = number_in(arguments, count, 0);
  return {first, std::min(size, first + static_cast<size_t>(wanted > 0 ? std::min(wanted, longest) : longest))};
}

std::string macro_around(SourceLine line, const SourceMap& map) {
  const std::pair<const std::string, Declaration>* best = nullptr;
  for (const auto& macro : map.macros) {
    const SourceLine start = macro.second.source;
    if (start.file == line.file && start < line && (best == nullptr || start > best->second.source)) best = &macro;
  }
  return best != nullptr ? "macro " + best->first : "macro";
}

/// Returns a child of a node under the name that the editor sees. Editors tell variables apart by their names.
VariableNode named_child(const VariableNode& parent, size_t index) {
  VariableNode child = parent.child(index);
  if (child.name.empty()) child.name = "<unnamed>";
  if (child.occurrence > 1) child.name += fmt::format(" #{}", child.occurrence);
  return child;
}

/// Drops the other readings after a number. An editor has the user edit the value as it was shown, so they may remain.
std::string_view without_readings(std::string_view value) {
  const std::string_view number = value.substr(0, value.find(" (0x"));
  const std::string_view digits = number.substr(number.starts_with('-') ? 1 : 0);
  return parse_number(digits) ? number : value;
}

}  // namespace

ProgramInspector::ProgramInspector(Controller& controller, Client& client)
    : controller_(controller), client_(client), debugger_(controller.playback().debugger()) {
  debugger_.refresh_labels();
  labels_ = debugger_.labels();
}

const std::vector<ProgramInspector::Frame>& ProgramInspector::frames() {
  if (!frames_.empty()) return frames_;
  const u32 here = address_of(debugger_.context().machine.location());
  if (std::optional<c::CallStack> stack = debugger_.calls().c_stack()) {
    for (size_t index = 0; index < stack->size(); ++index) {
      const c::Frame& frame = *stack->at(index);
      frames_.push_back({stack->name_of(frame), frame.depth == 0 ? here : frame.address, frame.line,
                         frame.line.line != 0 ? std::optional(index) : std::nullopt});
    }
    if (frames_.empty()) frames_.push_back({reference_for(here), here});
    return frames_;
  }
  add_assembly_frames(here, debugger_.step_state.macro_depth());
  for (const u32 call : debugger_.calls().open()) add_assembly_frames(call, 0);
  return frames_;
}

void ProgramInspector::add_assembly_frames(u32 address, size_t macro_depth) {
  const SourceMap* const map = debugger_.context().program.map.get();
  const Placement* const code = map != nullptr ? map->code_at(address) : nullptr;
  const std::vector<const LineUse*> lines = code != nullptr ? map->lines_at(address) : std::vector<const LineUse*>();
  for (size_t depth = std::min(macro_depth + 1, lines.size()); depth-- > 1;)
    frames_.push_back({macro_around(lines[depth]->source, *map), address, lines[depth]->source});
  if (code != nullptr) {
    const std::string routine = routine_at(*map, *code, address);
    frames_.push_back({routine.empty() ? "(top level)" : routine, address, code->source});
  } else {
    const std::string label = label_near(*labels_, address);
    frames_.push_back({label.empty() ? reference_for(address) : label, address});
  }
}

Json ProgramInspector::stack_trace(const Json& arguments) {
  const SourceMap* const map = debugger_.context().program.map.get();
  const auto is_own = [&](const Frame& frame) {
    return frame.line.line != 0 && !map->files[frame.line.file].is_library;
  };
  // Unless the user has stepped into a library, the line that called it matters more.
  const bool passes_libraries = debugger_.step_state.arrival() == StepState::Arrival::Other &&
                                controller_.status() != Status::Breakpoint && std::ranges::any_of(frames(), is_own);
  Json list = Json::array();
  for (auto [index, end] = page_in(arguments, "startFrame", "levels", frames().size()); index < end; ++index) {
    const Frame& frame = frames()[index];
    Json& entry = list.emplace_back(Json{{"id", index + 1},
                                         {"name", printable(frame.name)},
                                         {"line", 0},
                                         {"column", 0},
                                         {"instructionPointerReference", references().for_address(frame.address)}});
    if (!is_own(frame)) entry["presentationHint"] = "subtle";
    if (frame.line.line == 0) continue;
    entry["source"] = client_.source_for(map->files[frame.line.file]);
    entry["line"] = client_.line_for(frame.line.line);
    entry["column"] = client_.first_column();
    if (!is_own(frame) && passes_libraries) entry["source"]["presentationHint"] = "deemphasize";
  }
  return {{"stackFrames", list}, {"totalFrames", frames().size()}};
}

DebugContext ProgramInspector::context_for(const Json& arguments) {
  DebugContext context{debugger_.context().program, debugger_.context().machine, *labels_};
  const i64 id = is_stopped(controller_.state()) ? number_in(arguments, "frameId", 0) : 0;
  if (id == 0) return context;
  if (id < 0 || id > std::ssize(frames())) throw Error("there is no frame {}", id);
  const Frame& frame = frames()[static_cast<size_t>(id - 1)];
  context.frame = frame.c_frame;
  if (!context.is_c()) context.scope = frame.address;
  return context;
}

Json ProgramInspector::scopes(const Json& arguments) {
  Json list = Json::array();
  for (const VariableNode& scope : variable_scopes(context_for(arguments))) {
    nodes_.push_back(scope);
    Json& entry = list.emplace_back(Json{{"name", scope.name},
                                         {"variablesReference", nodes_.size()},
                                         {"namedVariables", scope.child_count},
                                         {"expensive", false}});
    if (scope.name == "Locals" || scope.name == "Registers") entry["presentationHint"] = lower_case(scope.name);
  }
  return {{"scopes", list}};
}

i64 ProgramInspector::refer_to(const VariableNode& node) {
  if (node.child_count == 0) return 0;
  nodes_.push_back(node);
  return std::ssize(nodes_);
}

const VariableNode& ProgramInspector::node_in(const Json& arguments) const {
  const i64 reference = number_in(arguments, "variablesReference");
  if (reference < 1 || reference > std::ssize(nodes_))
    throw Error("there are no variables with the reference {}", reference);
  return nodes_[static_cast<size_t>(reference - 1)];
}

VariableNode ProgramInspector::child_in(const Json& arguments) const {
  const VariableNode& parent = node_in(arguments);
  const std::string name = text_in(arguments, "name");
  const std::optional<u64> number =
      parent.is_indexed && name.size() > 2 ? parse_digits(name.substr(1, name.size() - 2), 10) : std::nullopt;
  if (number && *number < parent.child_count) return named_child(parent, *number);
  for (size_t index = 0; index < parent.child_count && !parent.is_indexed; ++index) {
    if (VariableNode child = named_child(parent, index); printable(child.name) == name) return child;
  }
  throw Error("there is no variable '{}'", excerpt(name));
}

Json ProgramInspector::describe(const VariableNode& node, const char* value_key) {
  Json entry{{value_key, node.text()}, {"variablesReference", refer_to(node)}};
  if (client_.supports_variable_type && !node.type.empty()) entry["type"] = printable(node.type);
  if (node.child_count > 0) entry[node.is_indexed ? "indexedVariables" : "namedVariables"] = node.child_count;
  if (const std::optional<u32> address = node.points_to ? node.points_to : node.address)
    entry["memoryReference"] = references().for_address(*address);
  return entry;
}

Json ProgramInspector::variables(const Json& arguments) {
  const VariableNode& parent = node_in(arguments);
  const bool is_left_out = text_in(arguments, "filter", "") == (parent.is_indexed ? "named" : "indexed");
  Json list = Json::array();
  for (auto [index, end] = page_in(arguments, "start", "count", is_left_out ? 0 : parent.child_count); index < end;
       ++index) {
    const VariableNode child = named_child(parent, index);
    Json& entry = list.emplace_back(describe(child, "value"));
    entry["name"] = printable(child.name);
    if (!child.expression.empty()) entry["evaluateName"] = printable(child.expression);
  }
  return {{"variables", list}};
}

Json ProgramInspector::assign(const VariableNode& node, const Json& arguments) {
  if (!node.edits_to) throw Error("change its items one by one");
  const std::vector<Edit> edits = node.edits_to(without_readings(text_in(arguments, "value")));
  for (const Edit& edit : edits) edit.check(debugger_.context().machine.state);
  for (const Edit& edit : edits) controller_.handle(edit);
  frames_.clear();
  return describe(node, "value");
}

Json ProgramInspector::set_variable(const Json& arguments) { return assign(child_in(arguments), arguments); }

Json ProgramInspector::set_expression(const Json& arguments) {
  return assign(variable_for(text_in(arguments, "expression"), context_for(arguments)), arguments);
}

Json ProgramInspector::evaluate(const Json& arguments) {
  const std::string expression = text_in(arguments, "expression");
  const DebugContext context = context_for(arguments);
  if (context.is_c() && text_in(arguments, "context", "") == "hover" && arguments.contains("line") &&
      arguments.contains("source")) {
    if (const auto file = index_of(client_.file_in(member(arguments, "source")), context.program.map.get()))
      return describe(CVariables(context).evaluate(expression, {*file, client_.line_in(arguments, "line")}), "result");
  }
  const size_t sign = expression.find('=');
  const bool assigns = text_in(arguments, "context", "") == "repl" && sign != std::string::npos && sign > 0 &&
                       expression.find_first_of("!<>'", sign - 1) != sign - 1 && expression[sign + 1] != '=';
  const VariableNode node = variable_for(expression.substr(0, assigns ? sign : expression.size()), context);
  if (!assigns) return describe(node, "result");
  assign(node, {{"value", expression.substr(sign + 1)}});
  if (client_.supports_invalidated_event) client_.send_event("invalidated", {{"areas", {"stacks", "variables"}}});
  return describe(node, "result");
}

Json ProgramInspector::data_breakpoint_info(const Json& arguments) {
  const std::string name = text_in(arguments, "name");
  try {
    VariableNode node{name};
    const DebugContext context = context_for(arguments);
    if (number_in(arguments, "variablesReference", 0) != 0) {
      node = child_in(arguments);
    } else {
      if (!flag_in(arguments, "asAddress")) node = variable_for(name, context);
      if (!node.address) {
        const DebugExpression place(name, context, /*as_address=*/true);
        if (place.bits() != 0 && !flag_in(arguments, "asAddress")) throw Error("{} is not in memory", name);
        const bool is_reference = flag_in(arguments, "asAddress") && parse_number(name);
        const i64 address = is_reference ? references().unit_in(arguments, "name") : place.value(context.machine);
        if (!context.machine.memory().holds(static_cast<u64>(address), 1))
          throw Error("address {} is outside memory", address);
        node = {.name = name, .address = static_cast<u32>(address), .size = place.extent()};
      }
    }
    if (!node.address) throw Error("{} is not in memory", node.name);
    const auto unit = static_cast<i64>(context.machine.memory().unit_size());
    const i64 size = std::max<i64>((number_in(arguments, "bytes", node.size * unit) + unit - 1) / unit, 1);
    const bool lasts = !node.stable_location.empty() && size == node.size;
    return {
        {"dataId", lasts ? node.stable_location : fmt::format("{:#x}..{:#x}", *node.address, *node.address + size - 1)},
        {"description", printable(node.expression.empty() ? node.name : node.expression)},
        {"accessTypes", {"read", "write", "readWrite"}},
        {"canPersist", lasts}};
  } catch (const Error& error) {
    return {{"dataId", nullptr}, {"description", printable(error.what())}};
  }
}

}  // namespace curio::dap
