#include "engine/debug/reverse_goal.hpp"

#include "engine/debug/line_stepper.hpp"
#include "engine/runtime/session/decoding.hpp"

namespace curio {
namespace {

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

}  // namespace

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
