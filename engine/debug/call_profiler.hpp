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
  /// What the running steps count for.
  struct Position {
    u32 node = CallTree::root;
    bool is_in_library = false;
    bool operator==(const Position&) const = default;
  };
  /// An open call, or a jump from the program's own code into a library.
  struct Frame {
    u32 resume = CodeOutline::none;  ///< A jump has none.
    u32 node = CallTree::root;
    u32 own_site = CallTree::no_site;  ///< The innermost of the program's own instructions that lead to this frame.
    u32 depth = 0;                     ///< `Machine::call_depth` inside the call, or 0 if that is not known.
    Position after_return{};
  };
  /// All that a Transition depends on, and so its key in the cache.
  struct TransitionKey {
    u32 from = CodeOutline::none;
    u32 to = 0;
    Position position{};
    u32 frame_node = 0;  ///< `Frame::node` of the innermost frame.
    u32 own_site = 0;    ///< `Frame::own_site` of that frame, which matters only in a library.
    bool operator==(const TransitionKey&) const = default;
  };
  /// What a transfer does to the frames and the position. A program makes the same transfers over and over, so
  /// transitions are cached. Each fills one of the host's cache lines.
  struct alignas(64) Transition {
    enum class Action : u8 {
      Move,  ///< The frames stay as they are.
      Push,
      Jump,        ///< Goes to the program's own code, and may leave a frame behind.
      LostReturn,  ///< Like Jump, for a return that no frame expects, as in longjmp.
    };
    bool is_call() const { return frame.resume != CodeOutline::none; }
    bool may_abandon_frames() const { return action == Action::Jump || action == Action::LostReturn; }

    TransitionKey key{};
    Action action = Action::Move;
    bool may_return = false;  ///< If so, and a frame returns to the address, that happens in place of the action.
    bool reaches_top_level = false;
    Position position{};  ///< The position afterwards, unless a frame is popped.
    Frame frame{};        ///< For Push.
  };

  void follow(std::span<const Transfer> transfers);
  void name_routines();
  void count_steps_until(u64 step);
  TransitionKey key_of(const Transfer& transfer) const;
  const Transition& cached_transition(const Transfer& transfer);
  void replace_transition(Transition& transition, const Transfer& transfer);
  Transition transition_for(u32 from, u32 to);
  Transition transition_of_jump(u32 from, u32 to);
  /// `resume` is none for a jump into a library.
  Transition transition_of_call(u32 site, u32 resume, u32 callee);
  void apply(const Transition& transition, const Transfer& transfer);
  /// Pops the frames up to the one that returns to an address. Returns false, having done nothing, if none does.
  bool return_to(u32 address);
  /// Pops the frames that are as deep as a new call, and so must have returned. Returns whether there were any.
  bool pop_returned_unseen(const Transfer& call);
  /// Pops the frames that a jump has left without a return. Returns whether there were any.
  bool pop_abandoned(const Transition& transition, const Transfer& transfer);
  /// Finds the open calls from the machine's state.
  void unwind();
  /// Returns the address that a call returns to, and its callee if the instruction alone tells that.
  std::pair<u32, u32> call_at(u32 site) const;
  /// Returns the position at an address, inside the call whose node is `base`.
  Position position_at(u32 base, u32 address);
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

  std::vector<Transition> transitions_;  ///< A cache, with one place for each hash of a TransitionKey.
  std::vector<Frame> frames_;            ///< The first stands for the top level.
  Position position_;
  u64 first_step_;
  u64 counted_until_;
  Location stopped_at_;    ///< Where the last run has ended.
  bool has_gaps_ = false;  ///< Whether a run has begun anywhere but at the step where the one before had ended.
};

}  // namespace curio
