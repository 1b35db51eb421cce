#include "engine/debug/c/viewpoint.hpp"

#include <algorithm>

namespace curio::c {
namespace {

/// Returns the innermost scope at a line inside a function, or `none`. If the line has several copies, as in a
/// template, the one in `function` wins.
u32 scope_at(SourceLine line, const DebugInfo& info, u32 function) {
  std::map<u32, u32> last_lines;  // By function.
  for (const InstructionInfo& instruction : info.instructions) {
    if (instruction.scope == none || instruction.statement.file != line.file) continue;
    u32& last = last_lines[info.function_of(instruction.scope)];
    last = std::max(last, instruction.statement.line);
  }
  // A line without a statement goes with the nearest one above it.
  std::tuple<u32, bool, u32> best{0, false, none};
  for (const auto& [scope, unwind_rule, statement] : info.instructions) {
    if (scope == none || statement.file != line.file || statement.line == 0 || statement > line) continue;
    const u32 owner = info.function_of(scope);
    if (last_lines[owner] >= line.line) best = std::max(best, {statement.line, owner == function, scope});
  }
  return std::get<2>(best);
}

}  // namespace

Viewpoint viewpoint_at(SourceLine line, const QualifiedName& name, const DebugInfo& info, const Frame* frame) {
  const Viewpoint stopped = NameFinder::viewpoint_of(frame);
  if (line.line == 0 || line == stopped.line) return stopped;
  const Entities namesakes = entities_named(info, name.parts.back(), Sought::Value);
  const u32 function = info.function_of(stopped.scope);
  std::optional<Viewpoint> declaration;
  for (const Entity& entity : namesakes) {
    const bool is_function = entity.kind == Entity::Kind::Function;
    if (!is_function && entity.variable == nullptr) continue;
    if ((is_function ? info.scopes[entity.index].declared : entity.variable->declared) != line) continue;
    if (!declaration || info.function_of(entity.scope) == function) declaration = {entity.scope, line, entity.home};
  }
  if (declaration) return *declaration;
  if (const u32 scope = scope_at(line, info, function); scope != none) return {scope, line};
  if (name.is_plain()) {
    Entities globals = namesakes;
    std::erase_if(globals, [&](const Entity& entity) { return is_local(info, entity); });
    only_one_of(info, distinct(info, globals), name.parts[0]);
  }
  return {info.file_of(stopped.scope)};
}

}  // namespace curio::c
