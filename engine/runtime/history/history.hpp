#pragma once

#include <chrono>

#include "engine/base/clock.hpp"
#include "engine/runtime/history/snapshot.hpp"
#include "engine/runtime/session/session.hpp"

namespace curio {

/// Snapshots along a session's past. With its journal, they lead back to any moment: restore one, and run on.
///
/// When snapshots are taken depends on the host's speed. That changes how long a seek takes, never where it arrives.
class History {
 public:
  static constexpr size_t usual_budget = 256 * mebibyte;

  /// Starts at the session's present.
  explicit History(Session& session, size_t budget = usual_budget);
  History(const History&) = delete;
  History& operator=(const History&) = delete;
  ~History() { session_.on_branch = nullptr; }

  /// Call after running, with the time that it took.
  void ran(Clock::duration spent);
  void take_snapshot();

  /// Goes to the first moment that reaches the target, or as near as history goes.
  void seek(Moment target);
  /// The same, but it interprets the last steps, and returns a probe with their trail.
  Probe retrace(Moment target, u64 steps);
  /// Goes back as far as one frame of rewinding does. False if that is where it was.
  bool rewind();
  /// Restores the last snapshot from before a step, or returns false if there is none.
  bool restore_before(u64 step);
  /// An earlier step, or the same, from which on and up to this one nothing has written to the pages. They are in
  /// order.
  u64 unwritten_since(u64 step, const std::vector<PageId>& pages) const;

  Moment first() const { return entries_.front().snapshot->time.now(); }
  size_t snapshot_count() const { return entries_.size(); }
  size_t size() const { return size_ + session_.journal_size(); }
  /// Whether the journal alone takes half of the budget, so that history should start afresh from the present.
  bool journal_is_full() const {
    return session_.journal_size() >= budget_ / 2 && session_.now() == session_.frontier();
  }

 private:
  struct Entry {
    SharedSnapshot snapshot;
    size_t size = 0;                ///< Beyond what it shares with the entry before it.
    Clock::duration work{};         ///< How long it takes to run here from that entry.
    std::vector<PageId> written{};  ///< All that were written on that way, and perhaps more. In order.
  };

  /// The index of the first entry that is later than the present.
  size_t first_ahead() const;
  /// That of the first entry which has reached a step.
  size_t first_from(u64 step) const;
  void restore(size_t index);
  void remeasure(size_t index);
  void remove(size_t index);
  void thin();
  void drop_future();

  Session& session_;
  size_t budget_;
  Snapshotter snapshotter_;
  std::vector<Entry> entries_;
  size_t size_ = 0;
  Clock::duration work_{};      ///< Since the last entry.
  Clock::duration interval_{};  ///< The work that earns another.
  Moment last_seen_;
};

}  // namespace curio
