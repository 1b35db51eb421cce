#include "engine/debug/goal.hpp"

#include <set>

namespace curio {
namespace {

bool has_returned(const Session& session, Location executed, u64 depth) {
  if (session.machine().call_depth() > depth) return false;
  const Instruction last = session.instruction_at(executed);
  return last.flow == Flow::Return || (last.flow == Flow::ReturnOrNext && last.next != session.machine().location());
}

/// Follows the calls that macros make on a machine that has none of its own.
class MacroCallDepth {
 public:
  explicit MacroCallDepth(const SourceMap* map) {
    for (const MacroCall& call : map == nullptr ? std::span<const MacroCall>() : map->calls) {
      starts_.insert(call.start);
      resumes_.insert(call.resume);
    }
  }

  bool any() const { return !starts_.empty(); }
  int after(Location executed, Location next) {
    depth_ += static_cast<int>(starts_.contains(address_of(executed))) -
              static_cast<int>(resumes_.contains(address_of(next)));
    return depth_;
  }

 private:
  std::set<u32> starts_;
  std::set<u32> resumes_;
  int depth_ = 0;
};

}  // namespace

Goal goal_of_step() {
  return [](Location) { return true; };
}

Goal goal_of_step_over(const Session& session, bool whole_line) {
  const Machine& machine = session.machine();
  const SourceMap* map = session.program()->map.get();
  const Placement* line = whole_line && map != nullptr ? map->placement_at(address_of(machine.location())) : nullptr;
  return [&session, &machine, map, line, macros = MacroCallDepth(map), depth = machine.call_depth(),
          in_call = false](Location executed) mutable {
    in_call = in_call ? !has_returned(session, executed, depth) : session.instruction_at(executed).flow == Flow::Call;
    if (!in_call) depth = machine.call_depth();
    if (macros.after(executed, machine.location()) > 0 || in_call) return false;
    const u32 address = address_of(machine.location());
    return line == nullptr || map->placement_at(address) != line || address == line->address;
  };
}

Goal goal_of_step_out(const Session& session) {
  const std::vector<CallFrame> calls = session.machine().call_stack(1);
  if (!calls.empty()) {
    return [&session, depth = calls[0].depth](Location executed) { return has_returned(session, executed, depth); };
  }
  MacroCallDepth macros(session.program()->map.get());
  if (!macros.any()) throw Error("there is no call to step out of");
  return [&session, macros](Location executed) mutable {
    return macros.after(executed, session.machine().location()) < 0;
  };
}

}  // namespace curio
