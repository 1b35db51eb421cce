#include "engine/debug/c/call_stack.hpp"

#include <algorithm>

#include "engine/runtime/session/units.hpp"
#include "engine/toolchain/lowering/exit_record.hpp"

namespace curio::c {

u32 register_value(const lowering::Layout& layout, u8 riscv_register, const MachineType& type, const Machine& machine) {
  if (riscv_register == 0) return 0;
  const lowering::Home& home = layout.homes.at(riscv_register);
  if (home.name.empty()) return static_cast<u32>(read_units(type, machine, home.address, word_units_of(type)));
  const Field* const field = machine.state.field(home.name);
  if (field == nullptr) throw Error("the machine has no register {}", home.name);
  return static_cast<u32>(field->get());
}

CallStack::CallStack(const SourceMap& source_map, const MachineType& machine_type, const Machine& state)
    : map(source_map), info(*source_map.c), type(machine_type), machine(state) {
  const lowering::Layout& layout = info.layout;
  Frame frame{.address = address_of(machine.location())};
  for (u8 riscv_register = 0; riscv_register < lowering::first_spare; ++riscv_register)
    frame.registers[riscv_register] = {Piece::Kind::Register, 0, 4, riscv_register};
  try {
    // A routine for arithmetic counts as part of the instruction that called it.
    const bool in_routine =
        layout.link_address != 0 && frame.address > layout.starts.back() && frame.address < layout.end;
    if (in_routine)
      frame.address = static_cast<u32>(read_units(type, machine, layout.link_address, word_units_of(type))) - 1;
    const std::optional<u32> origin = layout.origin_of(frame.address);
    frame.origin = origin.value_or(0);
    if (origin) add(frame);
  } catch (const Error&) {  // A cartridge's debug info names registers that the machine does not have.
  }
  is_unwound_ = frames_.empty();
}

u32 CallStack::word_in(const Piece& piece) const {
  switch (piece.kind) {
    case Piece::Kind::Memory: return static_cast<u32>(lowering::read_number(machine.memory(), piece.value, 4));
    case Piece::Kind::Register: return register_value(info.layout, piece.riscv_register, type, machine);
    case Piece::Kind::Number: return static_cast<u32>(piece.value);
    default: throw OptimisedAway();
  }
}

void CallStack::add(Frame frame) {
  const InstructionInfo& instruction = info.instruction_at(frame.origin);
  const UnwindRule& unwind_rule = info.unwind_rules[instruction.unwind_rule];
  frame.base = word_in(frame.registers[unwind_rule.base]) + static_cast<u32>(unwind_rule.offset);
  const Placement* const placement = map.code_at(frame.address);
  const bool starts_statement =
      frames_.empty() && instruction.statement.line != 0 && info.layout.starts_at(frame.address);
  frame.scope = instruction.scope;
  frame.line = placement != nullptr ? placement->source : SourceLine();
  if (starts_statement) frame.line = instruction.statement;
  frames_.push_back(frame);
  for (u32 function = info.function_of(frame.scope);
       function != none && info.scopes[function].kind == Scope::Kind::Inlined;
       function = info.function_of(frame.scope)) {
    frame.scope = info.scopes[function].parent;
    frame.line = info.scopes[function].call;
    frames_.push_back(frame);
  }
}

bool CallStack::unwind() {
  const Frame& callee = frames_.back();
  const UnwindRule& unwind_rule = info.unwind_rules[info.instruction_at(callee.origin).unwind_rule];
  Frame caller{.depth = callee.depth + 1};
  for (size_t riscv_register = 0; riscv_register < caller.registers.size(); ++riscv_register) {
    // The helpers that save registers for a library's function return through t0, and change no other.
    if (survives_calls(riscv_register) || riscv_register == unwind_rule.link || unwind_rule.link != lowering::ra)
      caller.registers[riscv_register] = callee.registers[riscv_register];
  }
  for (const auto [riscv_register, offset] : unwind_rule.saved)
    caller.registers[riscv_register] = {Piece::Kind::Memory, callee.base + static_cast<u32>(offset), 4, riscv_register};
  caller.registers[lowering::sp] = {Piece::Kind::Number, callee.base, 4};
  try {
    caller.origin = word_in(std::exchange(caller.registers[unwind_rule.link], {})) - 4;
    const std::optional<u32> address = info.layout.address_of(caller.origin);
    if (!address || !info.layout.origin_of(*address)) return false;
    caller.address = *address;
    add(caller);
    return true;
  } catch (const Error&) {
    return false;
  }
}

const Frame* CallStack::at(size_t index) {
  while (index >= frames_.size() && !is_unwound_) is_unwound_ = frames_.size() >= most_frames || !unwind();
  return index < frames_.size() ? &frames_[index] : nullptr;
}

size_t CallStack::size() {
  at(most_frames);
  const auto last_own =
      std::find_if(frames_.rbegin(), frames_.rend(), [](const Frame& frame) { return frame.line.line != 0; });
  return last_own == frames_.rend() ? frames_.size() : static_cast<size_t>(frames_.rend() - last_own);
}

std::optional<size_t> CallStack::first_own() {
  for (size_t index = 0; at(index) != nullptr; ++index) {
    if (at(index)->line.line != 0) return index;
  }
  return std::nullopt;
}

const Frame* CallStack::chosen(std::optional<size_t> index) {
  if (!index) index = first_own();
  return index ? at(*index) : nullptr;
}

const Frame* CallStack::caller_of(const Frame& frame) {
  size_t index = 0;
  while (at(index) != nullptr && at(index)->depth <= frame.depth) ++index;
  return at(index);
}

std::string CallStack::name_of(const Frame& frame) const {
  if (const u32 function = info.function_of(frame.scope); function != none) return info.scopes[function].name;
  const auto after = map.labels.upper_bound(frame.address);
  return after == map.labels.begin() ? "?" : std::prev(after)->second;
}

}  // namespace curio::c
