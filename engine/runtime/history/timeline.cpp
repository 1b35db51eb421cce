#include "engine/runtime/history/timeline.hpp"

#include <algorithm>
#include <utility>

namespace curio {

Timeline::Timeline(std::unique_ptr<Session> session, const TimelineOptions& options)
    : session_(std::move(session)), options_(options), start_(session_->now()), limits_(start_.after(options.limits)) {
  session_->keeps_journal = options.history_budget != 0 || options.is_recorded;
  if (options.history_budget != 0) history_.emplace(*session_, options.history_budget);
}

void Timeline::ran(Clock::duration spent) {
  if (history_) history_->ran(spent);
}

// A seek runs through idle frames one by one, so history starts again after a long wait.
void Timeline::idle_until(u64 frame) {
  constexpr u64 longest_idle = 3600 * frames_per_second;
  const u64 before = session_->now().frame;
  session_->idle_until(std::min(frame, bound().frame));
  if (session_->now().frame - before > longest_idle) has_idled_long_ = true;
}

bool Timeline::trim_history() {
  if (!history_) return false;
  const bool is_full = !options_.is_recorded && history_->journal_is_full();
  if (is_full) session_->forget_past();
  if (std::exchange(has_idled_long_, false) || is_full) history_.emplace(*session_, options_.history_budget);
  return is_full;
}

Moment Timeline::bound() const {
  const RecordingEnd* const end = recording_end();
  if (has_limits() || end == nullptr || end->moment.step <= session_->now().step) return limits_;
  return {unlimited, end->moment.step};
}

Status Timeline::status(std::optional<Status> cause) const {
  if (session_->machine().halted) return Status::Halted;
  return cause.value_or(status_at_end().value_or(Status::Limit));
}

std::optional<Status> Timeline::status_at_end() const {
  const Moment now = session_->now();
  const bool is_at_limit = now.frame >= limits_.frame || now.step >= limits_.step;
  const RecordingEnd* const end = recording_end();
  // A recording that ended with a halt or a fault needs no stop, since that comes again by itself.
  if (end != nullptr && end->status != Status::Halted && end->status != Status::Fault) {
    if (has_limits() ? is_at_limit && now == end->moment : now.reaches(end->moment)) return end->status;
  }
  return is_at_limit ? std::optional(Status::Limit) : std::nullopt;
}

const RecordingEnd* Timeline::recording_end() const {
  const std::optional<RecordingEnd>& end = session_->recording_end;
  return options_.stops_with_recording && end ? &*end : nullptr;
}

}  // namespace curio
