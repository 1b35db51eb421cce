#include "engine/debug/call_profiler.hpp"

#include <algorithm>

#include "engine/runtime/session/decoding.hpp"

namespace curio {
namespace {

constexpr int transition_hash_bits = 12;

}  // namespace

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
  transitions_.assign(1 << transition_hash_bits, Transition());
  names_.clear();
  for (const CodeOutline::Routine& routine : outline_.routines()) names_.push_back(tree_.index_of_name(routine.name));
}

void CallProfiler::mark(Probe& probe) {
  for (const auto& [address, exit] : outline_.exits()) probe.follow(address);
  probe.on_transfers = [this](std::span<const Transfer> transfers) { follow(transfers); };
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
  count_steps_until(machine_.time.steps);
  stopped_at_ = machine_.location();
}

bool CallProfiler::has_counted_from(u64 first) const {
  return !has_gaps_ && first_step_ == first && counted_until_ == machine_.time.steps;
}

void CallProfiler::count_steps_until(u64 step) {
  const u64 steps = step - std::exchange(counted_until_, step);
  tree_.add_steps(position_.node, steps);
  if (position_.is_in_library && steps > 0) library_steps_[frames_.back().own_site] += steps;
}

[[gnu::flatten]] void CallProfiler::follow(std::span<const Transfer> transfers) {
  for (const Transfer& transfer : transfers) {
    count_steps_until(transfer.step);
    const Transition* transition = &cached_transition(transfer);
    if (transition->is_call() && pop_returned_unseen(transfer)) transition = &cached_transition(transfer);
    if (!transition->may_return || !return_to(transfer.to)) apply(*transition, transfer);
  }
}

CallProfiler::TransitionKey CallProfiler::key_of(const Transfer& transfer) const {
  const Frame& frame = frames_.back();
  return {transfer.from, transfer.to, position_, frame.node, position_.is_in_library ? frame.own_site : 0};
}

const CallProfiler::Transition& CallProfiler::cached_transition(const Transfer& transfer) {
  const u32 hash = (transfer.from * 0x9E3779B1 + transfer.to * 0x85EBCA6B) >> (32 - transition_hash_bits);
  Transition& transition = transitions_[(hash + position_.node) % (1 << transition_hash_bits)];
  if (transition.key != key_of(transfer)) [[unlikely]]
    replace_transition(transition, transfer);
  return transition;
}

[[gnu::noinline]] void CallProfiler::replace_transition(Transition& transition, const Transfer& transfer) {
  transition = transition_for(transfer.from, transfer.to);
  transition.key = key_of(transfer);
}

CallProfiler::Transition CallProfiler::transition_for(u32 from, u32 to) {
  using Kind = CodeOutline::Exit::Kind;
  const CodeOutline::Exit& exit = outline_.exits().at(from);
  const bool is_computed = to != exit.target && to != exit.next;
  if (exit.kind == Kind::Call && (is_computed || to == exit.target)) return transition_of_call(from, exit.next, to);
  const bool returns_by_macro = c_info_ == nullptr && session_.program()->type->call_convention;
  Transition transition = transition_of_jump(from, to);
  transition.may_return = is_computed && (exit.kind == Kind::Return || returns_by_macro);
  if (is_computed && exit.kind == Kind::Return && transition.action == Transition::Action::Jump)
    transition.action = Transition::Action::LostReturn;
  return transition;
}

CallProfiler::Transition CallProfiler::transition_of_jump(u32 from, u32 to) {
  if (outline_.is_library(to))
    return position_.is_in_library ? Transition{.position = position_}
                                   : transition_of_call(from, CodeOutline::none, to);
  return {.action = Transition::Action::Jump,
          .reaches_top_level = c_info_ == nullptr && calls_.is_top_level(to),
          .position = position_at(frames_.back().node, to)};
}

CallProfiler::Transition CallProfiler::transition_of_call(u32 site, u32 resume, u32 callee) {
  const Frame& caller = frames_.back();
  const u32 routine = outline_.outermost_routine_at(callee);
  if (position_.is_in_library && outline_.routines()[routine].is_library)
    return {.position = position_at(caller.node, callee)};
  Frame frame{resume, position_.node, position_.is_in_library ? caller.own_site : site};
  // The compiler may split a function in two, of which one calls the other. That is no recursion.
  const bool is_second_part =
      tree_.nodes()[position_.node].call.name == names_[routine] && outline_.outermost_routine_at(site) != routine;
  if (!is_second_part) frame.node = child_of(position_.node, routine, frame.own_site);
  if (resume != CodeOutline::none) frame.after_return = position_at(caller.node, resume);
  return {.action = Transition::Action::Push, .position = position_at(frame.node, callee), .frame = frame};
}

void CallProfiler::apply(const Transition& transition, const Transfer& transfer) {
  constexpr size_t most_frames = 100'000;
  if (transition.action == Transition::Action::Push) {
    if (frames_.size() == most_frames) frames_.pop_back();
    frames_.emplace_back(transition.frame).depth = transfer.depth;
  }
  const bool has_popped = transition.may_abandon_frames() && pop_abandoned(transition, transfer);
  position_ = has_popped ? position_at(frames_.back().node, transfer.to) : transition.position;
}

bool CallProfiler::return_to(u32 address) {
  auto frame = frames_.end();
  for (size_t passed = 0; passed < CallTree::deepest && --frame != frames_.begin(); ++passed) {
    if (frame->resume != address) continue;
    position_ = frame->after_return;
    frames_.erase(frame, frames_.end());
    return true;
  }
  return false;
}

// The outline lacks code that the program writes as it runs, as a Forth does, so its returns are not followed.
bool CallProfiler::pop_returned_unseen(const Transfer& call) {
  if (frames_.back().depth < call.depth || call.depth == 0 || c_info_ != nullptr) return false;
  while (frames_.back().depth >= call.depth) frames_.pop_back();
  position_ = position_at(frames_.back().node, call.from);
  return true;
}

bool CallProfiler::pop_abandoned(const Transition& transition, const Transfer& transfer) {
  const size_t count = frames_.size();
  if (position_.is_in_library && count > 1 && frames_.back().resume == CodeOutline::none) frames_.pop_back();
  if (c_info_ == nullptr) {
    if (transition.reaches_top_level) frames_.resize(1);
    while (frames_.back().depth > transfer.depth) frames_.pop_back();
  } else if (transition.action == Transition::Action::LostReturn) {
    // A longjmp goes to a function that is still open. The innermost of its calls is the likeliest.
    const u32 function = outline_.outermost_routine_at(transfer.to);
    const auto call = std::find_if(frames_.rbegin(), frames_.rend(), [&](const Frame& frame) {
      return frame.resume != CodeOutline::none && outline_.outermost_routine_at(frame.resume - 1) == function;
    });
    if (call != frames_.rend()) frames_.erase(call.base() - 1, frames_.end());
  }
  return frames_.size() != count;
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

  const std::vector<CallFrame> stacked = machine_.call_stack(c_info_ == nullptr ? addresses.size() - 1 : 0);
  frames_.assign(1, Frame());
  position_ = position_at(CallTree::root, addresses.back());
  for (size_t index = addresses.size() - 1; index-- > 0;) {
    const u32 site = addresses[index + 1];
    const auto [resume, callee] = call_at(site);
    const u32 depth = index < stacked.size() ? stacked[index].depth + 1 : 0;
    apply(transition_of_call(site, resume, callee != CodeOutline::none ? callee : addresses[index]), {.depth = depth});
    position_ = position_at(frames_.back().node, addresses[index]);
  }
  // C's stack has no frame for a routine of the lowering.
  if (addresses[0] != here) apply(transition_of_jump(addresses[0], here), {.to = here});
}

std::pair<u32, u32> CallProfiler::call_at(u32 site) const {
  if (c_info_ != nullptr) {
    const lowering::Layout& layout = c_info_->layout;
    return {layout.address_of(layout.origin_of(site).value() + 4).value(), CodeOutline::none};
  }
  const auto exit = outline_.exits().find(site);
  if (exit != outline_.exits().end() && exit->second.kind == CodeOutline::Exit::Kind::Call)
    return {exit->second.next, exit->second.target};
  return {address_of(instruction_at(session_, site).next), CodeOutline::none};
}

CallProfiler::Position CallProfiler::position_at(u32 base, u32 address) {
  const u32 routine = outline_.routine_at(address);
  return {node_in(base, routine), outline_.routines()[routine].is_library};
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
