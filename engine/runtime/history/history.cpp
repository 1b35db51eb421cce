#include "engine/runtime/history/history.hpp"

#include <algorithm>
#include <cmath>

namespace curio {
namespace {

using namespace std::chrono_literals;

/// A seek runs for about this long at most, unless snapshots are so slow that they would take too large a share.
constexpr Clock::duration shortest_interval = 10ms;
/// Between snapshots, the machine runs for this many times as long as a snapshot takes.
constexpr int run_time_per_snapshot_time = 14;

}  // namespace

History::History(Session& session, size_t budget)
    : session_(session), budget_(budget), snapshotter_(session.machine(), Region::SinceSnapshot, /*compressed=*/true) {
  session_.on_branch = [this] { drop_future(); };
  take_snapshot();
  interval_ = shortest_interval;
}

bool History::Entry::has_written_any(const std::vector<PageId>& sorted_pages) const {
  return std::ranges::any_of(
      written, [&](PageId page) { return std::binary_search(sorted_pages.begin(), sorted_pages.end(), page); });
}

size_t History::first_index_after(Moment moment) const {
  const auto moment_of = [](const Entry& entry) { return entry.snapshot->time.now(); };
  return static_cast<size_t>(std::ranges::upper_bound(entries_, moment, {}, moment_of) - entries_.begin());
}

void History::ran(Clock::duration spent) {
  const Moment passed = entries_[first_future_index() - 1].snapshot->time.now();
  const bool has_passed_entry = passed > last_seen_;
  last_seen_ = session_.now();
  work_ = has_passed_entry ? Clock::duration() : work_ + spent;
  if (work_ >= interval_) take_snapshot();
}

void History::take_snapshot() {
  const size_t index = first_future_index();
  if (index > 0 && entries_[index - 1].snapshot->time.now() == session_.now()) return;
  const Clock::time_point start = Clock::now();
  Entry entry{.snapshot = nullptr, .work = work_};
  entry.snapshot = snapshotter_.take(&entry.written);
  entries_.insert(entries_.begin() + static_cast<std::ptrdiff_t>(index), std::move(entry));
  if (index + 1 < entries_.size()) entries_[index + 1].work -= std::min(work_, entries_[index + 1].work);
  remeasure(index);
  remeasure(index + 1);
  thin();
  work_ = {};
  last_seen_ = session_.now();
  // The interval is a running mean, since one slow snapshot may only mean that the host was busy.
  interval_ =
      std::max(shortest_interval,
               (3 * interval_ + std::min(run_time_per_snapshot_time * (Clock::now() - start), 5 * interval_)) / 4);
}

void History::remeasure(size_t index) {
  if (index >= entries_.size()) return;
  Entry& entry = entries_[index];
  size_ -= entry.size;
  entry.size = entry.snapshot->unshared_size(index == 0 ? nullptr : entries_[index - 1].snapshot.get()) +
               entry.written.capacity() * sizeof(PageId);
  size_ += entry.size;
}

void History::remove(size_t index) {
  if (index + 1 < entries_.size()) {
    const Entry& gone = entries_[index];
    Entry& next = entries_[index + 1];
    next.work += gone.work;
    const std::vector<PageId> own = std::exchange(next.written, {});
    std::set_union(gone.written.begin(), gone.written.end(), own.begin(), own.end(), std::back_inserter(next.written));
  }
  size_ -= entries_[index].size;
  entries_.erase(entries_.begin() + static_cast<std::ptrdiff_t>(index));
  remeasure(index);
}

// The entry to go is the one that leaves the smallest gap for its distance from the present. The first always stays.
void History::thin() {
  while (size_ + std::min(session_.journal_size(), budget_ / 2) > budget_ && entries_.size() > 2) {
    const size_t present = first_future_index() - 1;
    size_t victim = 0;
    double least_loss = std::numeric_limits<double>::infinity();
    for (size_t index = 1; index < entries_.size(); ++index) {
      if (index == present) continue;
      const Clock::duration gap = entries_[index].work + entries_[std::min(index + 1, entries_.size() - 1)].work;
      const double distance = std::abs(static_cast<double>(index) - static_cast<double>(present));
      if (const double loss = static_cast<double>(gap.count() + 1) / std::sqrt(distance); loss < least_loss) {
        least_loss = loss;
        victim = index;
      }
    }
    remove(victim);
  }
}

void History::drop_future() {
  // An entry of this very moment stays, unless it has had input that the machine has not.
  const auto outdated = [&](const Time& time) {
    return time.now() > session_.now() ||
           (time.now() == session_.now() && time.frame_open && !session_.time().frame_open);
  };
  while (entries_.size() > 1 && outdated(entries_.back().snapshot->time)) remove(entries_.size() - 1);
}

void History::restore(size_t index) {
  snapshotter_.restore(entries_[index].snapshot);
  session_.after_restore();
  work_ = {};
  last_seen_ = session_.now();
}

size_t History::first_index_at_step(u64 step) const {
  const auto steps = [](const Entry& entry) { return entry.snapshot->time.steps; };
  return static_cast<size_t>(std::ranges::lower_bound(entries_, step, {}, steps) - entries_.begin());
}

bool History::restore_before(u64 step) {
  const size_t later = first_index_at_step(step);
  if (later > 0) restore(later - 1);
  return later > 0;
}

u64 History::unwritten_since(u64 step, const std::vector<PageId>& pages) const {
  size_t index = first_index_at_step(step);
  if (index == entries_.size()) return step;
  while (index > 0 && !entries_[index].has_written_any(pages)) --index;
  return std::min(step, entries_[index].snapshot->time.steps);
}

Moment History::unwritten_until(Moment moment, const std::vector<PageId>& pages) const {
  for (size_t index = first_index_after(moment); index < entries_.size() && !entries_[index].has_written_any(pages);
       ++index)
    moment = entries_[index].snapshot->time.now();
  return moment;
}

Probe History::retrace(Moment target, u64 steps) {
  seek(steps == 0 ? target : Moment{0, target.step - std::min(target.step, steps)});
  Probe probe(0);
  while (!session_.now().reaches(target)) {
    const Step outcome = session_.replay(session_.now().step < target.step ? target.step : unlimited, &probe);
    if (is_halt_or_fault(outcome)) break;
  }
  return probe;
}

Probe History::return_to(Time time, u64 steps) {
  Probe probe = retrace(time.now(), steps);
  if (time.frame_open) session_.replay(time.steps);  // This runs nothing, but delivers the frame's input again.
  return probe;
}

bool History::rewind() {
  constexpr u64 frames_at_a_time = 2;
  const Moment before = session_.now();
  seek({before.frame - std::min(before.frame, frames_at_a_time), 0});
  return session_.now() != before;
}

void History::seek(Moment target) {
  if (!session_.frontier().reaches(target)) target = session_.frontier();
  if (session_.now() == target) return;
  const auto later = std::ranges::partition_point(entries_, [&](const Entry& entry) {
    return !entry.snapshot->time.now().reaches(target) || entry.snapshot->time.now() == target;
  });
  const auto index = static_cast<size_t>(std::max<std::ptrdiff_t>(later - entries_.begin() - 1, 0));
  if (session_.now().reaches(target) || session_.now() < entries_[index].snapshot->time.now()) restore(index);

  for (Clock::time_point start = Clock::now(); !session_.now().reaches(target); start = Clock::now()) {
    const Step outcome = session_.replay(session_.now().step < target.step ? target.step : unlimited);
    if (is_halt_or_fault(outcome)) return;
    ran(Clock::now() - start);
  }
}

}  // namespace curio
