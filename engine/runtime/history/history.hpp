// Snapshots along a session's past, on which rewinding, stepping back and seeking are built.
#pragma once

#include <chrono>

#include "engine/base/clock.hpp"
#include "engine/runtime/history/snapshot.hpp"
#include "engine/runtime/session/session.hpp"

namespace curio {

/// With the session's journal, the snapshots lead back to any moment: restore an earlier one, and run on.
///
/// When snapshots are taken depends on the host's speed. That changes how long a seek takes, never where it arrives.
class History {
 public:
  static constexpr size_t usual_budget = 256 * mebibyte;

  /// Starts at the session's present. `budget` is the most memory to use, in bytes.
  explicit History(Session& session, size_t budget = usual_budget);
  History(const History&) = delete;
  History& operator=(const History&) = delete;
  ~History() { session_.on_branch = nullptr; }

  /// Call after running, with the host's time that it took. A snapshot is taken if one is due.
  void ran(Clock::duration spent);
  void take_snapshot();

  /// Goes to the earliest moment at or after the target, or as near as history goes.
  void seek(Moment target);
  /// Seeks to the target, but interprets the last `steps` steps, and returns a probe with their trail.
  Probe retrace(Moment target, u64 steps);
  /// Goes to a time at which the session has stood, as `retrace` does. If its frame was open, it is so again.
  Probe return_to(Time time, u64 steps = 0);
  /// Goes back two frames, the pace of rewinding. Returns false if the session could not go further back.
  bool rewind();
  /// Restores the last snapshot from before a step, or returns false if there is none.
  bool restore_before(u64 step);
  /// Returns an earlier or equal step, from which up to `step` none of the sorted `pages` was written.
  u64 unwritten_since(u64 step, const std::vector<PageId>& pages) const;
  /// Returns an equal or later moment, up to which from `moment` none of the sorted `pages` was written.
  Moment unwritten_until(Moment moment, const std::vector<PageId>& pages) const;

  /// The earliest moment that history can reach.
  Moment first() const { return entries_.front().snapshot->time.now(); }
  size_t snapshot_count() const { return entries_.size(); }
  /// The bytes of memory that the snapshots and the journal take.
  size_t size() const { return size_ + session_.journal_size(); }
  /// Whether the journal alone takes half of the budget, so that history should start afresh from the present.
  bool journal_is_full() const {
    return session_.journal_size() >= budget_ / 2 && session_.now() == session_.frontier();
  }

 private:
  struct Entry {
    SharedSnapshot snapshot;
    size_t size = 0;                ///< The snapshot's memory, beyond what it shares with the previous entry.
    Clock::duration work{};         ///< How long it takes to run here from the previous entry.
    std::vector<PageId> written{};  ///< The pages written since the previous entry, and perhaps more. Sorted.

    bool has_written_any(const std::vector<PageId>& sorted_pages) const;
  };

  /// Returns the index of the first entry that is later than a moment.
  size_t first_index_after(Moment moment) const;
  size_t first_future_index() const { return first_index_after(session_.now()); }
  /// Returns the index of the first entry that has reached a step.
  size_t first_index_at_step(u64 step) const;
  void restore(size_t index);
  void remeasure(size_t index);
  void remove(size_t index);
  /// Removes entries until history fits its budget.
  void thin();
  void drop_future();

  Session& session_;
  size_t budget_;
  Snapshotter snapshotter_;
  std::vector<Entry> entries_;
  size_t size_ = 0;
  Clock::duration work_{};      ///< The time spent running since the last entry.
  Clock::duration interval_{};  ///< How much running time calls for the next snapshot.
  Moment last_seen_;            ///< Where the session was at the last run, snapshot or restore.
};

}  // namespace curio
