// A session with its history and its limits. The window, a headless run, the page and the libretro core each pace one.
// Each of them chooses a budget of memory. The past is forgotten when the journal takes half of that.
#pragma once

#include <memory>
#include <optional>

#include "engine/runtime/history/history.hpp"

namespace curio {

struct TimelineOptions {
  /// The memory for going back in time, or 0 for no history.
  size_t history_budget = 0;
  /// Whether the whole run will be written as a recording, so that no part of the journal may be forgotten.
  bool is_recorded = false;
  /// How many frames and steps may pass.
  Moment limits{unlimited, unlimited};
  /// Whether a run without limits stops where its recording stopped. Otherwise the user plays on from there.
  bool stops_with_recording = true;
};

class Timeline {
 public:
  /// History and the limits both count from the session's present.
  Timeline(std::unique_ptr<Session> session, const TimelineOptions& options);

  Session& session() const { return *session_; }
  /// Gives the session up, so that a new timeline can take it on.
  std::unique_ptr<Session> release_session() && { return std::move(session_); }
  /// The moment at which the timeline has taken on the session.
  Moment start() const { return start_; }
  bool has_history() const { return history_.has_value(); }
  /// Returns the history. The timeline must have one: see `has_history`.
  History& history() { return history_.value(); }

  /// Call after running, with the host's time that it took. History spaces its snapshots by that.
  void ran(Clock::duration spent);
  /// Lets frames pass while the machine is blocked, but not beyond the limits.
  void idle_until(u64 frame);
  /// Call between frames. Once the journal takes half of the budget, this forgets the past and returns true.
  bool trim_history();

  bool has_limits() const { return limits_ != Moment{unlimited, unlimited}; }
  /// The frame and the step that the session must not pass.
  Moment bound() const;
  /// Whether the session has reached its limits, or the end of its recording.
  bool is_at_end() const { return status_at_end().has_value(); }
  /// Returns the status for a report. `cause` is a fault, a breakpoint or a wait for input, if one has stopped the run.
  Status status(std::optional<Status> cause) const;

 private:
  std::optional<Status> status_at_end() const;
  const RecordingEnd* recording_end() const;

  std::unique_ptr<Session> session_;
  TimelineOptions options_;
  Moment start_;
  Moment limits_;  ///< The moment at which the limits are reached.
  std::optional<History> history_;
  bool has_idled_long_ = false;
};

}  // namespace curio
