// Divides a program's code into routines, and finds the instructions by which control can leave one.
#pragma once

#include <unordered_map>

#include "engine/debug/call_tracker.hpp"

namespace curio {

/// The profiler follows only the exits, so that all other code runs at full speed. It takes the libraries as one
/// whole: a jump or a call from one of their routines to another is no exit.
class CodeOutline {
 public:
  static constexpr u32 none = 0xFFFFFFFF;

  /// A function of C, one place where a function is inlined, or the code from one label to the next.
  struct Routine {
    std::string name;
    u32 address = 0;
    bool is_library = false;
    u32 outer = none;  ///< The routine that this one is inlined into.
    SourceLine inlined_at{};
  };
  struct Exit {
    enum class Kind : u8 {
      Jump,  ///< Also an instruction that runs on into the next routine, and a return that a macro makes.
      Call,
      Return,
    };
    Kind kind = Kind::Jump;
    u32 target = none;  ///< Where the instruction jumps, if it alone says so.
    u32 next = none;    ///< Where control goes if there is no jump, or where a call returns to.
  };

  CodeOutline(const Session& session, const CallTracker& calls, Labels labels);

  const std::vector<Routine>& routines() const { return routines_; }
  /// Returns the index of the innermost routine at an address.
  u32 routine_at(u32 address) const { return std::prev(span_after(address))->routine; }
  /// Like `routine_at`, but passes over inlined functions.
  u32 outermost_routine_at(u32 address) const;
  bool is_library(u32 address) const { return routines_[routine_at(address)].is_library; }
  bool is_in_one_routine(u32 first, u32 count) const { return span_after(first) == span_after(first + count - 1); }
  const std::unordered_map<u32, Exit>& exits() const { return exits_; }

 private:
  struct Span {
    u32 start;
    u32 routine;
  };
  class RoutineFinder;

  std::vector<Span>::const_iterator span_after(u32 address) const {
    return std::ranges::upper_bound(spans_, address, {}, &Span::start);
  }
  bool can_leave_routine(u32 address, const Exit& exit) const;

  std::vector<Routine> routines_;
  std::vector<Span> spans_;  ///< Sorted. The first starts at 0.
  std::unordered_map<u32, Exit> exits_;
};

}  // namespace curio
