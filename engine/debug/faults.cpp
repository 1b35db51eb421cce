#include "engine/debug/faults.hpp"

#include "engine/base/text.hpp"
#include "engine/debug/subscripts.hpp"
#include "engine/host/termination.hpp"
#include "engine/runtime/session/decoding.hpp"

namespace curio {

FaultReport::FaultReport(const Session& session, CallTracker& calls)
    : program(session.program()), step(session.now().step), message(fault_message(session)) {
  const SourceMap* const map = program->map.get();
  if (map == nullptr) return;
  if (std::optional<c::CallStack> stack = calls.c_stack()) {
    has_left_code = stack->at(0) == nullptr;
    const std::optional<size_t> own = stack->first_own();
    if (own) line = stack->at(*own)->line;
    if (line) message += describe_bad_subscript(*stack, *line);
    // The runtime's messages name their function themselves, and the compiler's helpers mean nothing to the user.
    const std::string called = own > 0U ? stack->name_of(*stack->at(*own - 1)) : "_";
    if (!called.starts_with('_') && message.find(called) == std::string::npos)
      message += ", in this line's call of " + called;
    return;
  }
  const Placement* const here = map->code_at(address_of(session.machine().location()));
  has_left_code = here == nullptr;
  if (has_left_code) return;
  const std::optional<u32> own = calls.own_address();
  line = own ? map->placement_at(*own)->source : here->source;
  if (line != here->source) message += fmt::format(", in this line's call, at {}", map->short_name_of(here->source));
}

void FaultReport::add_last_line(const Search::Found& last) {
  const u64 steps = step - last.step;
  line = program->map->placement_at(last.address)->source;
  message = fmt::format("the program left its code after this line; {} step{} later: {}", with_commas(steps),
                        steps == 1 ? "" : "s", message);
}

std::string FaultReport::for_terminal() const {
  return fmt::format("{}: fault: {}", line ? program->map->name_of(*line) : program->request.file, message);
}

std::string FaultReport::for_window() const {
  return line ? fmt::format("{}: {}", program->map->short_name_of(*line), message) : message;
}

std::string explain_fault(Timeline& timeline) {
  Session& session = timeline.session();
  CallTracker calls(session);
  FaultReport report(session, calls);
  if (!report.has_left_code || !timeline.has_history()) return report.for_terminal();
  session.machine().input.keys_come_on_demand = false;
  Search search(session, timeline.history());
  search.for_goal(goal_of_own_code(*report.program->map), "", "");
  while (!search.work() && !termination_requested()) {
  }
  if (search.found()) report.add_last_line(*search.found());
  return report.for_terminal();
}

}  // namespace curio
