#include "engine/debug/call_tracker.hpp"

#include <algorithm>

#include "engine/runtime/session/decoding.hpp"

namespace curio {
namespace {

/// Returns the address of the last instruction of a macro's call. A cartridge's map may name an earlier instruction.
u32 jump_of(const MacroCall& call, const Session& session) {
  constexpr int farthest = 1000;
  u32 jump = call.start;
  for (int count = 0; count < farthest; ++count) {
    const u32 next = jump + instruction_at(session, jump).size;
    if (next >= call.resume) break;
    jump = next;
  }
  return jump;
}

}  // namespace

CallTracker::CallTracker(const Session& session) : session_(session), map_(session.program()->map.get()) {
  const std::optional<CallConvention>& convention = session.program()->type->call_convention;
  convention_ = convention && map_ != nullptr && !map_->calls.empty() ? &*convention : nullptr;
  for (const MacroCall& call : map_ == nullptr ? std::span<const MacroCall>() : map_->calls) {
    Site& site = sites_[call.resume] = {jump_of(call, session), call.resume, {}};
    resumes_[site.jump] = site.resume;
    if (convention_ == nullptr) continue;
    if (const auto targets = convention_->successors(session.machine().memory(), site.jump); !targets.empty())
      site.routine = targets[0];
  }
}

const CallTracker::Site* CallTracker::site_resuming_at(u32 address) const {
  const auto found = sites_.find(address);
  return found == sites_.end() ? nullptr : &found->second;
}

const CallTracker::Site* CallTracker::site_at(u32 jump) const {
  const auto found = resumes_.find(jump);
  return found == resumes_.end() ? nullptr : site_resuming_at(found->second);
}

const CallTracker::Site* CallTracker::entered(u32 executed, u32 next) const {
  const Site* const site = site_at(executed);
  return site != nullptr && (next != site->resume || site->routine == next) ? site : nullptr;
}

// The instruction after a call may have a label too, so not every arrival there is a return.
const CallTracker::Site* CallTracker::returned_to(Location executed, u32 next) const {
  const Site* const site = site_resuming_at(next);
  if (site == nullptr || site->jump == address_of(executed)) return nullptr;
  const std::vector<u32> plain = convention_ != nullptr
                                     ? convention_->successors(session_.machine().memory(), address_of(executed))
                                     : instruction_at(session_, executed).successors();
  return std::ranges::count(plain, next) == 0 ? site : nullptr;
}

std::optional<u32> CallTracker::call_ended_by(Location executed, u32 next) {
  constexpr u32 longest_call = 8;
  if (const Site* site = returned_to(executed, next)) return site->jump;
  if (session_.program()->type->call_convention) return std::nullopt;
  const auto [known, is_new] = calls_before_.try_emplace(next);
  for (u32 size = 1; is_new && size <= std::min(next, longest_call); ++size) {
    const Instruction before = instruction_at(session_, next - size);
    if (before.flow == Flow::Call && before.size == size) known->second = next - size;
  }
  if (!known->second) return std::nullopt;
  const Flow flow = instruction_at(session_, executed).flow;
  return flow == Flow::Return || flow == Flow::ReturnOrNext ? known->second : std::nullopt;
}

void CallTracker::trace_from(u32 routine, const std::function<bool(u32, bool)>& visit) const {
  const Region& memory = session_.machine().memory();
  std::set<u32> seen;
  for (std::vector<std::pair<u32, bool>> pending{{routine, false}}; !pending.empty();) {
    const auto [address, stacked] = pending.back();
    pending.pop_back();
    if (map_->code_at(address) == nullptr || !seen.insert(address).second || !visit(address, stacked)) continue;
    const bool after =
        convention_->stacks_link != nullptr && convention_->stacks_link(memory, routine, address, stacked);
    const auto call = resumes_.find(address);
    for (const u32 next : call != resumes_.end() ? std::vector{call->second} : convention_->successors(memory, address))
      pending.emplace_back(next, after);
  }
}

void CallTracker::trace_routines() {
  constexpr size_t most_owners = 1'000'000;
  if (std::exchange(is_traced_, true)) return;
  std::set<u32> routines;
  for (const auto& [resume, site] : sites_) {
    if (site.routine) routines.insert(*site.routine);
  }
  // A routine may follow a call that never returns, but that does not make it part of the top level.
  trace_from(0, [&](u32 address, bool /*stacked*/) {
    return !routines.contains(address) && top_level_.insert(address).second;
  });
  const auto trace = [&](u32 routine) {
    trace_from(routine, [&](u32 address, bool stacked) {
      if (top_level_.contains(address) || owners_.size() == most_owners) return false;
      owners_.emplace(address, Owner{routine, stacked});
      return true;
    });
  };
  for (const u32 routine : routines) trace(routine);
  // What is left can only be reached by computed calls and jumps.
  for (const auto& [address, name] : map_->labels) {
    if (!owners_.contains(address)) trace(address);
  }
}

// An old return address lingers in a routine or a register, and a number on the stack may look like one. So a return
// address counts only if its call leads to the routine that is running.
std::vector<u32> CallTracker::unwind(size_t limit) {
  trace_routines();
  const Machine& machine = session_.machine();
  const std::vector<u32> stack = convention_->stack != nullptr ? convention_->stack(machine) : std::vector<u32>();
  auto rest = stack.begin();
  std::set<u32> links_used;
  std::vector<u32> calls;
  for (u32 address = address_of(machine.location()); calls.size() < limit && !top_level_.contains(address);) {
    const auto owners = owners_.equal_range(address);
    const auto leads_here = [&](u32 link, bool stacked, std::optional<u32> routine = {}) {
      const Site* const site = site_resuming_at(link);
      return site != nullptr && std::any_of(owners.first, owners.second, [&](const auto& entry) {
               const Owner& owner = entry.second;
               return owner.stacked == stacked && owner.routine == routine.value_or(owner.routine) &&
                      owner.routine == site->routine.value_or(owner.routine);
             });
    };
    std::optional<u32> link;
    for (auto entry = owners.first; !link && entry != owners.second; ++entry) {
      const auto [routine, stacked] = entry->second;
      const u32 held = stacked ? 0 : convention_->link(machine, routine, address);
      if (!stacked && leads_here(held, false, routine) && links_used.insert(routine).second) link = held;
    }
    if (!link) {
      const auto past_registers = rest + std::min<std::ptrdiff_t>(convention_->saved_registers, stack.end() - rest);
      const auto is_link = [&](u32 value) { return leads_here(value, true); };
      auto word = std::find_if(past_registers, stack.end(), is_link);
      if (word == stack.end()) word = std::find_if(rest, stack.end(), is_link);
      if (word == stack.end())
        word = std::find_if(past_registers, stack.end(), [&](u32 value) { return sites_.contains(value); });
      if (word == stack.end()) break;
      link = *word;
      rest = word + 1;
    }
    calls.push_back(address = sites_.at(*link).jump);
  }
  return calls;
}

std::optional<c::CallStack> CallTracker::c_stack() const {
  if (map_ == nullptr || !map_->c) return std::nullopt;
  return c::CallStack(*map_, *session_.program()->type, session_.machine());
}

std::vector<u32> CallTracker::open(size_t limit) {
  if (convention_ != nullptr) return unwind(limit);
  std::vector<u32> calls;
  if (std::optional<c::CallStack> stack = c_stack()) {
    for (size_t index = 1; index < stack->size() && calls.size() < limit; ++index)
      calls.push_back(stack->at(index)->address);
    return calls;
  }
  for (const CallFrame& frame : session_.machine().call_stack(limit)) calls.push_back(frame.call);
  return calls;
}

std::optional<u32> CallTracker::own_address() {
  const u32 here = address_of(session_.machine().location());
  if (map_ == nullptr) return std::nullopt;
  if (map_->is_own_code(here)) return here;
  if (std::optional<c::CallStack> stack = c_stack())
    return stack->first_own() ? std::optional(stack->at(*stack->first_own())->address) : std::nullopt;
  const std::vector<u32> calls = open();
  const auto own = std::ranges::find_if(calls, [&](u32 call) { return map_->is_own_code(call); });
  return own == calls.end() ? std::nullopt : std::optional(*own);
}

// A program's own macros may keep a return address in a way that `open` does not know.
bool CallTracker::may_be_in_call() {
  if (std::optional<c::CallStack> stack = c_stack()) return stack->first_own() && stack->size() > 1;
  if (convention_ == nullptr) return !sites_.empty() || !session_.machine().call_stack(1).empty();
  return !is_top_level(address_of(session_.machine().location()));
}

bool CallTracker::is_top_level(u32 address) {
  if (convention_ == nullptr) return false;
  trace_routines();
  return top_level_.contains(address);
}

}  // namespace curio
