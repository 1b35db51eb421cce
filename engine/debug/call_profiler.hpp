// Follows a running program's calls, and counts each step for the calls that are open.
#pragma once

#include "engine/debug/call_tree.hpp"
#include "engine/debug/code_outline.hpp"

namespace curio {

/// The counts are exact, and the same on both engines. A call of a library is one node, whatever the library calls of
/// its own. The libraries' calls beneath the program's first routine are left out.
class CallProfiler {
 public:
  CallProfiler(const Session& session, CallTracker& calls, const Labels& labels);
  CallProfiler(const CallProfiler&) = delete;
  CallProfiler& operator=(const CallProfiler&) = delete;
  ~CallProfiler() = default;

  /// Makes a probe report to this profiler. Call it again after clearing the probe's marks.
  void mark(Probe& probe);
  /// Call when the program has changed the labels in its memory. The probe must then be cleared and marked again.
  void relabel(const Labels& labels);

  /// Call these around each run with the probe. Between two runs, the session may go to any moment.
  void begin_run();
  void end_run();

  /// Whether the steps that were counted are exactly those from step `first` to the session's present.
  bool has_counted_from(u64 first) const;
  const CallTree& tree() const { return tree_; }
  const CodeOutline& outline() const { return outline_; }
  /// The libraries' steps, by the address of the program's own instruction that called them, or by `CallTree::no_site`.
  const std::unordered_map<u32, u64>& library_steps() const { return library_steps_; }

 private:
  /// An open call, or a jump from the program's own code into a library.
  struct Frame {
    u32 resume = CodeOutline::none;  ///< A jump has none.
    u32 node = CallTree::root;
    u32 own_site = CallTree::no_site;  ///< The innermost of the program's own instructions that lead to this frame.
    u64 depth = 0;                     ///< `Machine::call_depth` inside the call, or 0 if that is not known.
  };

  void name_routines();
  void count_steps();
  void follow(u32 executed);
  void follow_jump(u32 executed, u32 next);
  void push(u32 site, u32 resume, u32 callee);
  /// Pops the frames up to the one that returns to an address. Returns false, having done nothing, if none does.
  bool return_to(u32 address);
  /// Pops the frames that a program in assembly has left without a return.
  void pop_abandoned();
  /// Finds the open calls from the machine's state.
  void unwind();
  void move_to(u32 address);
  u32 node_in(u32 base, u32 routine);
  u32 child_of(u32 parent, u32 routine, u32 site);

  const Session& session_;
  const Machine& machine_;
  CallTracker& calls_;
  const c::DebugInfo* c_info_;  ///< Null unless the program is in C.
  CodeOutline outline_;
  CallTree tree_;
  std::vector<u32> names_;  ///< The index of each routine's name in the tree.
  std::unordered_map<u32, u64> library_steps_;

  std::vector<Frame> frames_;  ///< The first stands for the top level.
  u32 node_ = CallTree::root;  ///< The node that the running steps count for.
  bool is_in_library_ = false;
  u64 first_step_;
  u64 counted_until_;
  Location stopped_at_;    ///< Where the last run has ended.
  bool has_gaps_ = false;  ///< Whether a run has begun anywhere but at the step where the one before had ended.
};

}  // namespace curio
