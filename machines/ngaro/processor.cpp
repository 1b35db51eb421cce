#include "machines/ngaro/processor.hpp"

#include "machines/ngaro/image.hpp"
#include "machines/ngaro/retro_image.hpp"

namespace curio::ngaro {
namespace {

constexpr i32 wrapped(i64 value) { return static_cast<i32>(value); }

}  // namespace

Processor::Processor(const Setup& setup, const Revision& revision, const CardWiring& wiring)
    : Interpreter(setup.environment),
      revision_(revision),
      memory_(revision.memory_size),
      card_(*this, wiring),
      address_stack_(revision.address_stack_size) {
  state.add("ip", Role::Register, ip_);
  state.add("ports", Role::Device, ports_);
  state.add("memory", memory_);
  state.add_stack("data", data_stack_, depth_);
  state.add_stack("address", address_stack_, address_depth_);
  load_image(setup.rom, memory_);
}

template <class P>
Step Processor::step(P& probe) {
  if (ip_ >= revision_.code_size) [[unlikely]]
    return static_cast<i32>(ip_) < 0 ? fault("negative IP") : Step::Halt;
  const Op op = op_of(memory_[ip_], revision_);
  const Definition& definition = definition_of(op);
  if (depth_ < definition.takes) return fault_underflow();
  if (depth_ - definition.takes + definition.gives > data_stack_size) return fault_overflow();
  if (ip_ + 1 == revision_.memory_size && definition.has_operand) return fault_outside_memory(ip_ + 1);

  u32 next = ip_ + 1;
  const Step outcome = execute(op, next, probe);
  if (!completed(outcome)) return outcome;
  ip_ = next;
  return static_cast<i32>(next) >= static_cast<i32>(revision_.code_size) ? Step::Halt : outcome;
}

template <class P>
Step Processor::execute(Op op, u32& next, P& probe) {
  const auto operand = [&] { return memory_[next++]; };
  const auto top = [&]() -> i32& { return data_[depth_ - 1]; };
  const auto second = [&]() -> i32& { return data_[depth_ - 2]; };
  const auto give = [&](i32 value) { data_[depth_++] = value; };
  const auto combine = [&](i64 result) { data_[--depth_ - 1] = wrapped(result); };
  const auto jump_if = [&](bool taken) {
    const i32 target = operand();
    if (taken) next = static_cast<u32>(target);
    depth_ -= 2;
  };

  switch (op) {
    case Op::Nop: break;
    case Op::Lit: give(operand()); break;
    case Op::Dup: give(top()); break;
    case Op::Drop: pop(); break;
    case Op::Swap: std::swap(top(), second()); break;
    case Op::Push:
      if (address_depth_ == revision_.address_stack_size) return fault("address stack overflow");
      addresses_[address_depth_++] = pop();
      break;
    case Op::Pop:
      if (address_depth_ == 0) return fault("address stack underflow");
      give(addresses_[--address_depth_]);
      break;
    case Op::Call: return call(ip_ + 1, operand(), next);
    case Op::ImplicitCall: return call(ip_, memory_[ip_], next);
    case Op::Jump: next = static_cast<u32>(operand()); break;
    case Op::Return: return leave(next);
    case Op::ReturnIfZero:
      if (top() != 0) break;
      if (leave(next) == Step::Fault) return Step::Fault;
      pop();
      break;
    case Op::Loop: {
      const i32 target = operand();
      top() = wrapped(i64{top()} - 1);
      if (top() > 0) next = static_cast<u32>(target);
      if (top() <= 0) pop();
      break;
    }
    case Op::JumpIfGreater: jump_if(second() > top()); break;
    case Op::JumpIfLess: jump_if(second() < top()); break;
    case Op::JumpIfDifferent: jump_if(second() != top()); break;
    case Op::JumpIfEqual: jump_if(second() == top()); break;
    case Op::Fetch:
      if (static_cast<u32>(top()) >= revision_.memory_size) return fault_outside_memory(top());
      probe.note(Access::Read, static_cast<u32>(top()));
      top() = memory_[static_cast<u32>(top())];
      break;
    case Op::Store:
      if (static_cast<u32>(top()) >= revision_.memory_size) return fault_outside_memory(top());
      probe.note(Access::Write, static_cast<u32>(top()));
      memory_.set(static_cast<u32>(top()), second());
      depth_ -= 2;
      break;
    case Op::Add: combine(i64{second()} + top()); break;
    case Op::Subtract: combine(i64{second()} - top()); break;
    case Op::Multiply: combine(i64{second()} * top()); break;
    case Op::DivideWithRemainder: return divide(second(), top());
    case Op::And: combine(second() & top()); break;
    case Op::Or: combine(second() | top()); break;
    case Op::Xor: combine(second() ^ top()); break;
    case Op::ShiftLeft: combine(second() << (top() & 31)); break;
    case Op::ShiftRight: combine(second() >> (top() & 31)); break;
    case Op::Increment: top() = wrapped(i64{top()} + 1); break;
    case Op::Decrement: top() = wrapped(i64{top()} - 1); break;
    case Op::In:
    case Op::Out:
    case Op::Wait: {
      const Step outcome = use_devices(op, probe);
      if (outcome == Step::Halt) next = revision_.code_size;
      return outcome;
    }
    case Op::Unsupported:
      if (revision_.implicit_calls) return fault("a negative cell is not an instruction");
      next = revision_.code_size;
      break;
  }
  return Step::Next;
}

Step Processor::call(u32 from, i32 target, u32& next) {
  if (address_depth_ == revision_.address_stack_size) return fault("address stack overflow");
  addresses_[address_depth_++] = static_cast<i32>(from);
  next = static_cast<u32>(target);
  return Step::Next;
}

Step Processor::leave(u32& next) {
  if (address_depth_ == 0) return fault("address stack underflow");
  next = static_cast<u32>(addresses_[--address_depth_]) + 1;
  return Step::Next;
}

Step Processor::divide(i32& left, i32& right) {
  if (right == 0) return fault("division by zero");
  const i64 dividend = left;  // In 32 bits, the most negative number over -1 would trap the host.
  left = wrapped(dividend % right);
  right = wrapped(dividend / right);
  return Step::Next;
}

template <class P>
[[gnu::noinline]] Step Processor::use_devices(Op op, P& probe) {
  if (op == Op::Wait) {
    if constexpr (std::is_same_v<P, Probe>) device_probe_ = &probe;
    const Step outcome = wait();
    device_probe_ = nullptr;
    return outcome;
  }
  i32& top = data_[depth_ - 1];
  const auto port = static_cast<u32>(top);
  if (port >= port_count) return fault(fmt::format("there is no port {}", top));
  const u32 card_index = port - card_port;
  const bool is_card = card_index < Card::Address || (card_index >= Card::Data && card_index < card_.register_count());
  probe.note(op == Op::In ? Access::PortRead : Access::PortWrite, port);
  if (op == Op::In) {
    if (!is_card) return read_port(port, top);
    if (card_.needs_key(card_index)) return Step::NeedKey;
    top = static_cast<i32>(card_.read(card_index));
    return Step::Next;
  }
  const i32 value = peek(1);
  const Step outcome = is_card ? card_.write(card_index, static_cast<u32>(value), probe.for_device()) : Step::Next;
  if (!completed(outcome)) return outcome;
  depth_ -= 2;
  if (!revision_.implicit_calls) ports_[0] = 0;
  return is_card ? outcome : write_port(port, value);
}

Step Processor::fault_underflow() { return fault("data stack underflow"); }
Step Processor::fault_overflow() { return fault("data stack overflow"); }

std::span<i32> Processor::device_writes(u32 first, u32 count) {
  if (device_probe_ != nullptr) device_probe_->note(Access::Write, first, count);
  return memory_.change(first, count);
}

void Processor::save_image() {
  environment_.save_image([&] { return image_of(memory_, revision_.code_size); });
}

Labels Processor::labels_in_memory() const { return dictionary_in(memory_); }

/// Programs keep data on the address stack too, so a call is taken to be any cell that points at a calling instruction.
std::vector<CallFrame> Processor::call_stack(size_t limit) const {
  std::vector<CallFrame> calls;
  for (u32 depth = address_depth_; depth-- > 0 && calls.size() < limit;) {
    const auto saved = static_cast<u32>(addresses_[depth]);
    const u32 call = revision_.implicit_calls ? saved : saved - 1;
    if (call < revision_.code_size && definition_of(op_of(memory_[call], revision_)).flow == Flow::Call) {
      calls.push_back({call, saved + 1, depth});
    } else if (saved - 1 < revision_.code_size - 1 && op_of(memory_[saved - 1], revision_) == Op::Push &&
               op_of(memory_[saved], revision_) == Op::Return) {
      calls.push_back({saved, saved + 1, depth});  // A computed call, as the library's `execute` makes it.
    }
  }
  return calls;
}

}  // namespace curio::ngaro

template class curio::Interpreter<curio::ngaro::Processor>;
