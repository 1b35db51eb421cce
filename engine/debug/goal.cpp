#include "engine/debug/goal.hpp"

#include <algorithm>

#include "engine/runtime/session/decoding.hpp"

namespace curio {
namespace {

bool has_returned(const Session& session, Location executed, u64 depth) {
  if (session.machine().call_depth() > depth) return false;
  const Instruction last = instruction_at(session, executed);
  return last.flow == Flow::Return || (last.flow == Flow::ReturnOrNext && last.next != session.machine().location());
}

/// Follows the calls that macros make.
class MacroCallStack {
 public:
  explicit MacroCallStack(const CallTracker& calls) : calls_(calls) {}

  bool is_in_call() const { return !open_.empty(); }

  /// Takes note of a step. Returns true if it has left a call that was open before the first step.
  bool leaves_with(Location executed, Location next) {
    if (const CallTracker::Site* site = calls_.entered(address_of(executed), address_of(next))) {
      open_.push_back(site);
    } else if (const CallTracker::Site* ended = calls_.returned_to(executed, address_of(next))) {
      while (!open_.empty() && open_.back() != ended) open_.pop_back();
      if (open_.empty()) return true;
      open_.pop_back();
    }
    return false;
  }

 private:
  const CallTracker& calls_;
  std::vector<const CallTracker::Site*> open_;
};

/// Follows the calls that a walk backwards enters by their returns.
class EndedCalls {
 public:
  explicit EndedCalls(CallTracker& calls) : calls_(calls) {}

  bool is_in_call() const { return !ended_.empty(); }
  void note(Location executed, u32 next) {
    if (const std::optional<u32> call = calls_.call_ended_by(executed, next)) {
      ended_.push_back(*call);
    } else if (is_in_call() && ended_.back() == address_of(executed)) {
      ended_.pop_back();
    }
  }

 private:
  CallTracker& calls_;
  std::vector<u32> ended_;
};

/// Maps addresses to lines of source for a step by line, at the depth in macros at which the step starts.
class LineStepper {
 public:
  LineStepper(const Session& session, std::optional<size_t> macro_depth) : map_(session.program()->map.get()) {
    const u32 here = address_of(session.machine().location());
    if (!macro_depth || map_ == nullptr) return;
    lines_ = map_->lines_at(here);
    lines_.resize(std::min(lines_.size(), *macro_depth + 1));
    is_own_ = map_->is_own_code(here);
  }

  /// Returns the line that the step starts in, or null if the step goes by instructions.
  const LineUse* line() const { return lines_.empty() ? nullptr : lines_.back(); }

  /// Returns the line of an address, as deep in macros as the start is.
  const LineUse* line_at(u32 address) const {
    if (lines_.empty()) return nullptr;
    const std::vector<const LineUse*> other = map_->lines_at(address);
    return other.empty() ? nullptr
                         : other[std::min({shared_depth(lines_, other), lines_.size() - 1, other.size() - 1})];
  }

  /// Whether an address is in a library, and the step started outside the libraries.
  bool skips(u32 address) const { return is_own_ && line_at(address) != nullptr && !map_->is_own_code(address); }

 private:
  const SourceMap* map_;
  std::vector<const LineUse*> lines_;
  bool is_own_ = false;
};

}  // namespace

size_t shared_depth(const std::vector<const LineUse*>& first, const std::vector<const LineUse*>& second) {
  return static_cast<size_t>(std::ranges::mismatch(first, second).in1 - first.begin());
}

Goal goal_of_step() {
  return [](Location) { return true; };
}

Goal goal_of_step_over(const Session& session, const CallTracker& calls, std::optional<size_t> macro_depth) {
  const Machine& machine = session.machine();
  return [&session, &machine, stepper = LineStepper(session, macro_depth), macros = MacroCallStack(calls),
          depth = machine.call_depth(), in_call = false](Location executed) mutable {
    if (in_call) {
      in_call = !has_returned(session, executed, depth);
    } else {
      in_call = !macros.is_in_call() && instruction_at(session, executed).flow == Flow::Call;
      macros.leaves_with(executed, machine.location());
    }
    if (!in_call) depth = machine.call_depth();
    if (in_call || macros.is_in_call()) return false;
    const u32 address = address_of(machine.location());
    const LineUse* const line = stepper.line();
    return line == nullptr || address == line->start || (stepper.line_at(address) != line && !stepper.skips(address));
  };
}

Goal goal_of_step_into(const Session& session, size_t macro_depth) {
  return [&session, stepper = LineStepper(session, macro_depth)](Location /*executed*/) {
    const u32 address = address_of(session.machine().location());
    return stepper.line() == nullptr || address == stepper.line()->start || stepper.line_at(address) != stepper.line();
  };
}

bool steps_into_macro(const Session& session, size_t macro_depth) {
  const SourceMap* const map = session.program()->map.get();
  const Location here = session.machine().location();
  const std::vector<const LineUse*> lines =
      map != nullptr ? map->lines_at(address_of(here)) : std::vector<const LineUse*>();
  if (lines.size() <= macro_depth + 1) return false;
  if (!map->files[lines[macro_depth + 1]->source.file].is_library) return true;
  const LineStepper stepper(session, macro_depth);
  for (Location at = here; stepper.line_at(address_of(at)) == stepper.line();) {
    const Instruction instruction = instruction_at(session, at);
    if (instruction.flow == Flow::Call || std::ranges::count(map->calls, address_of(at), &MacroCall::start) != 0)
      return false;
    if (address_of(instruction.next) <= address_of(std::exchange(at, instruction.next))) break;
  }
  return true;
}

Goal goal_of_step_out(const Session& session, const CallTracker& calls) {
  if (const std::vector<CallFrame> frames = session.machine().call_stack(1); !frames.empty())
    return [&session, depth = frames[0].depth](Location executed) { return has_returned(session, executed, depth); };
  return [&session, macros = MacroCallStack(calls)](Location executed) mutable {
    return macros.leaves_with(executed, session.machine().location());
  };
}

ReverseGoal goal_of_step_back_over(const Session& session, CallTracker& calls, std::optional<size_t> macro_depth) {
  return [stepper = LineStepper(session, macro_depth), ended = EndedCalls(calls),
          line = static_cast<const LineUse*>(nullptr)](Location executed, u32 next) mutable {
    const u32 address = address_of(executed);
    ended.note(executed, next);
    if (ended.is_in_call() || (line == nullptr && stepper.skips(address))) return ReverseMatch::No;
    const LineUse* const here = stepper.line_at(address);
    if (line != nullptr && here != line) return ReverseMatch::Overshot;
    line = here;
    return line == nullptr || address == line->start ? ReverseMatch::Final : ReverseMatch::Candidate;
  };
}

ReverseGoal goal_of_step_back_out(const Session& session, CallTracker& calls) {
  return [&session, &calls, ended = EndedCalls(calls)](Location executed, u32 next) mutable {
    const bool was_in_call = ended.is_in_call();
    ended.note(executed, next);
    if (was_in_call || ended.is_in_call()) return ReverseMatch::No;
    const bool is_call =
        calls.entered(address_of(executed), next) != nullptr || instruction_at(session, executed).flow == Flow::Call;
    return is_call ? ReverseMatch::Final : ReverseMatch::No;
  };
}

ReverseGoal goal_of_own_code(const SourceMap& map) {
  return [&map](Location executed, u32 /*next*/) {
    return map.is_own_code(address_of(executed)) ? ReverseMatch::Final : ReverseMatch::No;
  };
}

}  // namespace curio
