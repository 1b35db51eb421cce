#pragma once

#include <map>
#include <set>
#include <unordered_map>

#include "engine/debug/c/call_stack.hpp"
#include "engine/runtime/session/session.hpp"

namespace curio {

/// A program's calls, whether the machine makes them or a macro does.
class Calls {
 public:
  /// A call that a macro makes out of jumps.
  struct Site {
    u32 jump;
    u32 resume;
    std::optional<u32> routine;  ///< Nothing if the target is computed.
  };

  explicit Calls(const Session& session);

  /// Nothing unless the program is in C.
  std::optional<c::CallStack> c_stack() const;
  /// The addresses of the instructions that made the open calls, innermost first.
  std::vector<u32> open(size_t limit = 200);
  /// The present instruction if it is the program's own, or else the innermost open call that is.
  std::optional<u32> own_address();
  /// False only if it is certain that no call is open.
  bool may_be_in_call();

  /// The macro's call that a step has made, or has come back from. `next` is where the step led.
  const Site* entered(u32 executed, u32 next) const;
  const Site* returned_to(Location executed, u32 next) const;
  /// If a step has come back from a call of either kind: the address of the instruction that made the call.
  std::optional<u32> call_ended_by(Location executed, u32 next);

 private:
  /// A routine that an instruction is part of, and whether its return address is on the stack there.
  struct Owner {
    u32 routine;
    bool stacked;
  };

  /// Follows the control flow from the start and from each routine, going past calls.
  void trace_routines();
  void trace_from(u32 routine, const std::function<bool(u32 address, bool stacked)>& visit) const;
  const Site* site_resuming_at(u32 address) const;
  std::vector<u32> unwind(size_t limit);

  const Session& session_;
  const SourceMap* map_;
  const CallConvention* convention_;
  std::unordered_map<u32, Site> sites_;                       ///< By `resume`.
  std::unordered_map<u32, u32> resumes_;                      ///< By `jump`.
  std::unordered_map<u32, std::optional<u32>> calls_before_;  ///< The machine's own, by the address after them.

  bool is_traced_ = false;
  std::set<u32> top_level_;
  std::multimap<u32, Owner> owners_;
};

}  // namespace curio
