#include "engine/debug/trace.hpp"

#include "engine/base/text.hpp"
#include "engine/runtime/session/decoding.hpp"

namespace curio {

void Trace::before(const Session& session) {
  const Machine& machine = session.machine();
  step_ = machine.time.steps;
  address_ = address_of(machine.location());
  instruction_ = instruction_at(session, machine.location()).text;
  registers_.clear();
  for (const Field& field : machine.state.fields()) {
    for (size_t lane = 0; field.role == Role::Register && lane < field.count; ++lane)
      registers_.push_back(field.get(lane));
  }
}

void Trace::after(const Session& session) {
  constexpr u32 cells_shown = 4;
  const Machine& machine = session.machine();
  if (machine.time.steps == step_) return;
  const MachineType& type = *session.program()->type;
  const auto number = [&](u64 value) {
    return type.signed_decimal ? std::to_string(type.number(value)) : fmt::format("{:x}", value);
  };
  std::string line = fmt::format("{} {} {:<24}", machine.time.steps, type.format_address(address_),
                                 instruction_.empty() ? "?" : instruction_);
  auto old = registers_.begin();
  for (const Field& field : machine.state.fields()) {
    for (size_t lane = 0; field.role == Role::Register && lane < field.count; ++lane) {
      if (field.get(lane) == *old++) continue;
      line += fmt::format(" {}{}={}", field.name, field.count > 1 ? fmt::format("[{}]", lane) : "",
                          number(field.get(lane)));
    }
  }
  for (const Stack& stack : machine.state.stacks().first(std::min<size_t>(machine.state.stacks().size(), 1))) {
    line += fmt::format(" {}:{}", stack.name, *stack.depth > cells_shown ? " ..." : "");
    for (u32 i = *stack.depth - std::min(*stack.depth, cells_shown); i < *stack.depth; ++i)
      line += " " + number(stack.cells->unit(i));
  }
  lines_.append(trim(line)) += '\n';
  if (lines_.size() >= 64 * kibibyte) flush();
}

void Trace::flush() {
  try {
    if (!failed()) append(lines_);
  } catch (const Error& error) {
    failure_ = error.what();
  }
  lines_.clear();
}

void Trace::finish() {
  flush();
  if (failed()) throw Error("{}", failure_);
  commit();
}

}  // namespace curio
