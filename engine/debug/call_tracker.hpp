// Finds a program's calls and returns, whether the machine makes them or a macro builds them out of jumps.
#pragma once

#include <map>
#include <set>
#include <unordered_map>

#include "engine/debug/c/call_stack.hpp"
#include "engine/runtime/session/session.hpp"

namespace curio {

class CallTracker {
 public:
  /// A call that a macro makes out of jumps.
  struct Site {
    u32 jump;                    ///< The address of the instruction that jumps to the routine.
    u32 resume;                  ///< The return address.
    std::optional<u32> routine;  ///< The routine's address, or nothing if it is computed.
  };

  explicit CallTracker(const Session& session);

  /// Returns the call stack of a program in C, or nothing for any other program.
  std::optional<c::CallStack> c_stack() const;
  /// Returns the addresses of the instructions that made the open calls, innermost first.
  std::vector<u32> open(size_t limit = 200);
  /// Returns the address of the present instruction or, if that is in a library, of the innermost call outside one.
  std::optional<u32> own_address();
  /// Returns false only if it is certain that no call is open.
  bool may_be_in_call();
  /// Whether the machine's calls are macros, and no routine reaches an address.
  bool is_top_level(u32 address);

  /// The calls that macros make, by their `resume` addresses.
  const std::unordered_map<u32, Site>& sites() const { return sites_; }
  /// Returns the macro's call whose jump is at an address, or null.
  const Site* site_at(u32 jump) const;
  /// Returns the macro's call that a step from `executed` to `next` has made, or null.
  const Site* entered(u32 executed, u32 next) const;
  /// Returns the macro's call that a step from `executed` to `next` has come back from, or null.
  const Site* returned_to(Location executed, u32 next) const;
  /// If a step has come back from a call of either kind, returns the address of the instruction that made the call.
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
  std::unordered_map<u32, Site> sites_;
  std::unordered_map<u32, u32> resumes_;                      ///< Each site's `resume`, by its `jump`.
  std::unordered_map<u32, std::optional<u32>> calls_before_;  ///< Call instructions, by their return addresses.

  bool is_traced_ = false;
  std::set<u32> top_level_;
  std::multimap<u32, Owner> owners_;
};

}  // namespace curio
