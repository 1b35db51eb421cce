// The program, the machine and the point of view from which the debugger evaluates expressions and looks up names.
#pragma once

#include <optional>

#include "engine/debug/c/call_stack.hpp"
#include "engine/runtime/session/program.hpp"

namespace curio {

struct DebugContext {
  const Program& program;
  const Machine& machine;
  /// The labels of the source, and those that the program keeps in its own memory.
  const Labels& labels;
  /// The address whose aliases, local labels or C variables are in scope. By default it is the program counter.
  std::optional<u32> scope{};
  /// In C, the index of the frame whose variables are meant. By default it is the innermost one of the program's own.
  std::optional<size_t> frame{};

  bool is_c() const { return program.map && program.map->c; }
  /// Returns the open calls of a program that `is_c`.
  c::CallStack c_stack() const { return {*program.map, *program.type, machine}; }
};

}  // namespace curio
