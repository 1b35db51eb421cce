// The processor, memory, ports and card that the whole Ngaro family shares.
#pragma once

#include "engine/hardware/card/card.hpp"
#include "engine/hardware/machine/interpreter.hpp"
#include "machines/ngaro/instructions.hpp"

namespace curio::ngaro {

/// A subclass supplies the devices.
class Processor : public Interpreter<Processor> {
 public:
  template <class P>
  Step step(P& probe);

  Location location() const final { return ip_; }
  Size screen_size() const override { return screen; }
  u32 call_depth() const final { return address_depth_; }
  std::vector<CallFrame> call_stack(size_t limit) const final;
  Labels labels_in_memory() const final;

 protected:
  Processor(const Setup& setup, const Revision& revision, const CardWiring& wiring);

  /// IN, OUT and WAIT, apart from the card. Like any instruction, they must fault before they change anything.
  virtual Step read_port(u32 port, i32& value) = 0;
  virtual Step write_port(u32 port, i32 value) = 0;
  virtual Step wait() = 0;

  Step fault_underflow();
  Step fault_overflow();
  i32 peek(u32 down) const { return data_[depth_ - 1 - down]; }
  i32 pop() { return data_[--depth_]; }
  void push(i32 value) { data_stack_.set(depth_++, value); }
  /// Returns cells of memory for a device to write, having told any probe of it.
  std::span<i32> device_writes(u32 first, u32 count);
  void save_image();

  const Revision revision_;
  Array<i32> memory_;
  std::array<i32, port_count> ports_{};
  u32 depth_ = 0;
  u32 address_depth_ = 0;
  Card card_;

 private:
  template <class P>
  Step execute(Op op, u32& next, P& probe);
  template <class P>
  Step use_devices(Op op, P& probe);
  Step call(u32 from, i32 target, u32& next);
  Step leave(u32& next);
  Step divide(i32& left, i32& right);

  u32 ip_ = 0;
  Array<i32> data_stack_{data_stack_size};
  Array<i32> address_stack_;
  i32* const data_ = data_stack_.unwatched();
  i32* const addresses_ = address_stack_.unwatched();
  Probe* device_probe_ = nullptr;  ///< Set while a probe watches a device at work.
};

}  // namespace curio::ngaro

// `step` is in processor.cpp, and so the loops around it must be.
extern template class curio::Interpreter<curio::ngaro::Processor>;
