#include "engine/debug/call_profiler.hpp"

#include <algorithm>

#include "engine/runtime/session/decoding.hpp"

namespace curio {

CallProfiler::CallProfiler(const Session& session, CallTracker& calls, const Labels& labels)
    : session_(session),
      machine_(session.machine()),
      calls_(calls),
      c_info_(session.program()->map ? session.program()->map->c.get() : nullptr),
      outline_(session, calls, labels),
      first_step_(session.now().step),
      counted_until_(first_step_),
      stopped_at_(machine_.location()) {
  name_routines();
  unwind();
}

void CallProfiler::name_routines() {
  names_.clear();
  for (const CodeOutline::Routine& routine : outline_.routines()) names_.push_back(tree_.index_of_name(routine.name));
}

void CallProfiler::mark(Probe& probe) {
  for (const auto& [address, exit] : outline_.exits()) probe.follow(address);
  probe.on_followed = [this](u32 executed) { follow(executed); };
}

void CallProfiler::relabel(const Labels& labels) {
  outline_ = CodeOutline(session_, calls_, labels);
  name_routines();
}

void CallProfiler::begin_run() {
  const bool has_moved = std::exchange(counted_until_, machine_.time.steps) != machine_.time.steps;
  has_gaps_ = has_gaps_ || has_moved;
  if (has_moved || machine_.location() != stopped_at_) unwind();
}

void CallProfiler::end_run() {
  count_steps();
  stopped_at_ = machine_.location();
}

bool CallProfiler::has_counted_from(u64 first) const {
  return !has_gaps_ && first_step_ == first && counted_until_ == machine_.time.steps;
}

void CallProfiler::count_steps() {
  const u64 steps = machine_.time.steps - std::exchange(counted_until_, machine_.time.steps);
  tree_.add_steps(node_, steps);
  if (is_in_library_ && steps > 0) library_steps_[frames_.back().own_site] += steps;
}

void CallProfiler::follow(u32 executed) {
  using Kind = CodeOutline::Exit::Kind;
  count_steps();
  const u32 next = address_of(machine_.location());
  const CodeOutline::Exit& exit = outline_.exits().at(executed);
  const bool is_computed = next != exit.target && next != exit.next;
  const bool returns_by_macro = c_info_ == nullptr && session_.program()->type->call_convention;
  const bool may_return = is_computed && (exit.kind == Kind::Return || returns_by_macro);
  if (exit.kind == Kind::Call && (is_computed || next == exit.target)) {
    push(executed, exit.next, next);
  } else if (may_return && return_to(next)) {
    // The frames are right.
  } else if (is_in_library_ && outline_.is_library(next)) {
    return;
  } else if (may_return && exit.kind == Kind::Return) {
    return unwind();  // The program has used longjmp, or has changed its return address.
  } else {
    follow_jump(executed, next);
  }
  move_to(next);
}

void CallProfiler::follow_jump(u32 executed, u32 next) {
  if (outline_.is_library(next)) return push(executed, CodeOutline::none, next);
  if (is_in_library_ && frames_.size() > 1 && frames_.back().resume == CodeOutline::none) frames_.pop_back();
  if (c_info_ == nullptr && frames_.size() > 1) pop_abandoned();
}

void CallProfiler::push(u32 site, u32 resume, u32 callee) {
  constexpr size_t most_frames = 100'000;
  const u32 routine = outline_.outermost_routine_at(callee);
  if (is_in_library_ && outline_.routines()[routine].is_library) return;
  const u32 own_site = is_in_library_ ? frames_.back().own_site : site;
  if (frames_.size() == most_frames) frames_.pop_back();
  // The compiler may split a function in two, of which one calls the other. That is no recursion.
  const bool is_second_part =
      tree_.nodes()[node_].call.name == names_[routine] && outline_.outermost_routine_at(site) != routine;
  frames_.push_back(
      {resume, is_second_part ? node_ : child_of(node_, routine, own_site), own_site, machine_.call_depth()});
}

bool CallProfiler::return_to(u32 address) {
  const size_t lowest = frames_.size() - std::min(frames_.size() - 1, CallTree::deepest);
  for (size_t index = frames_.size(); index-- > lowest;) {
    if (frames_[index].resume != address) continue;
    frames_.resize(index);
    return true;
  }
  return false;
}

void CallProfiler::pop_abandoned() {
  if (session_.program()->type->call_convention && !calls_.may_be_in_call()) frames_.resize(1);
  while (frames_.back().depth > machine_.call_depth()) frames_.pop_back();
}

void CallProfiler::unwind() {
  const u32 here = address_of(machine_.location());
  std::vector<u32> addresses;  // Where each open call stands, innermost first.
  if (std::optional<c::CallStack> stack = calls_.c_stack()) {
    for (size_t index = 0; stack->at(index) != nullptr; ++index) {
      if (stack->at(index)->depth == addresses.size()) addresses.push_back(stack->at(index)->address);
    }
    if (addresses.empty()) addresses.push_back(here);
  } else {
    addresses = calls_.open();
    addresses.insert(addresses.begin(), here);
  }

  frames_.assign(1, Frame());
  move_to(addresses.back());
  for (size_t index = addresses.size(); --index > 0; move_to(addresses[index - 1])) {
    const u32 site = addresses[index];
    const auto exit = outline_.exits().find(site);
    if (c_info_ != nullptr) {
      const lowering::Layout& layout = c_info_->layout;
      push(site, layout.address_of(layout.origin_of(site).value() + 4).value(), addresses[index - 1]);
    } else if (exit != outline_.exits().end() && exit->second.kind == CodeOutline::Exit::Kind::Call) {
      push(site, exit->second.next,
           exit->second.target != CodeOutline::none ? exit->second.target : addresses[index - 1]);
    } else {
      push(site, address_of(instruction_at(session_, site).next), addresses[index - 1]);
    }
    frames_.back().depth = 0;
  }
  if (addresses[0] == here) return;
  follow_jump(addresses[0], here);  // C's stack has no frame for a routine of the lowering.
  move_to(here);
}

void CallProfiler::move_to(u32 address) {
  const u32 routine = outline_.routine_at(address);
  is_in_library_ = outline_.routines()[routine].is_library;
  node_ = node_in(frames_.back().node, routine);
}

/// Returns the node for running in a routine, inside the call whose node is `base`.
u32 CallProfiler::node_in(u32 base, u32 routine) {
  const CodeOutline::Routine& inner = outline_.routines()[routine];
  if (inner.outer != CodeOutline::none) return child_of(node_in(base, inner.outer), routine, inner.address);
  const CallTree::Node& called = tree_.nodes()[base];
  if (called.call.name == names_[routine] || (called.is_library && inner.is_library)) return base;
  return child_of(base, routine, CallTree::no_site);
}

u32 CallProfiler::child_of(u32 parent, u32 routine, u32 site) {
  const CallTree::Node& caller = tree_.nodes()[parent];
  const CodeOutline::Routine& callee = outline_.routines()[routine];
  const bool is_start = caller.is_library && caller.parent == CallTree::root;
  return tree_.child(is_start ? CallTree::root : parent, {names_[routine], site, callee.inlined_at}, callee.is_library);
}

}  // namespace curio
