// What the builder adds to a block so that the debugger can step over a call while native code runs it.

#include "engine/translate/builder.hpp"

namespace curio::ir {

/// Leaves the present instruction to the interpreter whenever the probe's ReturnWatch could take it as a hit.
void Builder::guard_return(Value condition, Value target, Value otherwise) {
  if (config_.probe == nullptr) return;
  const ReturnWatch& watch = config_.probe->return_watch();
  if (watch.kind == ReturnWatch::Kind::CallDepth && lowers_call_depth()) require(below(watch.level, call_depth()));

  const auto is_in_return = [&](Value position) {
    return !position.is_node && config_.probe->has_mark(position.number & address_mask_, Probe::return_mark);
  };
  if (watch.kind != ReturnWatch::Kind::StackPointer || !is_in_return(position_)) return;
  if (is_in_return(target) && is_in_return(otherwise)) return;
  const ReturnWatch::Pointer& home = watch.stack_pointer;
  const auto word_in_memory = [&] {
    const auto width = static_cast<u8>(sizeof(u32) / memory_.unit_size());
    return in_byte_order(value_of(read({0, home.address}, width)), width, home.is_big_endian);
  };
  const Value stack_pointer = home.field != nullptr ? get(home.field) : word_in_memory();
  const Value destination = select(condition, target, otherwise) & address_mask_;
  const Value is_to_caller = below(destination - watch.caller_start, watch.caller_size);
  require(below(stack_pointer, is_to_caller + watch.level));
}

bool Builder::lowers_call_depth() {
  std::swap(pending_, before_);
  const u32 depth_before = predicted(id_of(call_depth()));
  std::swap(pending_, before_);
  return predicted(id_of(call_depth())) < depth_before;
}

/// Whether a jump may lead to an address at which the probe follows arrivals.
bool Builder::may_arrive_at_mark(Value target) const {
  if (config_.probe == nullptr || !config_.probe->follows_arrivals()) return false;
  return target.is_node || config_.probe->has_mark(target.number & address_mask_, Probe::arrival_mark);
}

}  // namespace curio::ir
