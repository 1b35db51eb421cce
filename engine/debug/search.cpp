#include "engine/debug/search.hpp"

#include "engine/debug/c_accesses.hpp"

namespace curio {

Search::Search(Session& session, History& history)
    : session_(session),
      history_(history),
      origin_(session.now()),
      probe_(session.machine().memory().size()),
      stretch_start_(origin_.step),
      after_stretch_(session.machine().location()) {
  probe_.needs_every_step = false;
}

void Search::watch_pages(const Region& region, size_t first, size_t count) {
  std::ranges::copy(pages_of(session_.machine().state, region, first, count), std::back_inserter(pages_));
}

void Search::for_breakpoint(Debugger& debugger) {
  failure_ = "No earlier breakpoint; this is the start of history";
  debugger.breakpoints().mark(probe_);
  on_hit_ = [this, &debugger](const Probe::Hit& hit) {
    if (session_.now().step >= origin_.step) return;
    if (auto reason = debugger.breakpoints().would_hit(hit, debugger.context()))
      found_ = {session_.now().step, std::move(*reason)};
  };
  if (!debugger.breakpoints().watching()) stretch_start_ = 0;
  const auto is_write = [](const Probe::Range& range) { return range.accesses == mask_of(Access::Write); };
  if (probe_.devices().accesses != 0 || !std::ranges::all_of(probe_.ranges(), is_write)) return;
  for (const Probe::Range& range : probe_.ranges()) watch_pages(session_.machine().memory(), range.first, range.count);
  std::ranges::sort(pages_);
}

void Search::for_write(u32 address, u32 count, const std::string& name) {
  const std::string place = name.empty() ? session_.program()->type->format_address(address) : name;
  failure_ = fmt::format("Nothing has written {} since history began", place);
  probe_.mark(address, count, mask_of(Access::Write));
  watch_pages(session_.machine().memory(), address, count);
  wants_writer_ = true;
  on_hit_ = [this, reason = fmt::format("This {} last wrote {}", name.empty() ? "instruction" : "line", place)](
                const Probe::Hit&) {
    found_ = {hit_step_, reason};
  };
}

// The card tells the probe where it draws. Any other device yields, so a look after each slice is enough.
void Search::for_change(PixelSource source) {
  failure_ = "Nothing has been drawn there since history began";
  watched_ = source;
  probe_.watched_device_region = source.region;
  probe_.watched_device_index = source.index;
  watch_pages(*source.region, source.index, 1);
  on_hit_ = [this](const Probe::Hit&) { found_ = {session_.now().step - 1, "This instruction last drew there"}; };
}

void Search::for_goal(ReverseGoal goal, std::string reason, std::string failure) {
  probe_.needs_every_step = true;
  goal_ = std::move(goal);
  goal_reason_ = std::move(reason);
  failure_ = std::move(failure);
}

// Most goals are near, so the stretches start short.
bool Search::walk_back() {
  constexpr u64 longest_stretch = 500'000;
  const u64 end = stretch_start_;
  const u64 length = std::clamp<u64>(8 * (origin_.step - end), 4 * Probe::trail_length, longest_stretch);
  stretch_start_ = end - std::min(length, end - history_.first().step);
  history_.seek({0, stretch_start_});
  std::vector<Location> path;
  for (Step outcome = Step::Next; session_.now().step < end && !is_halt_or_fault(outcome);) {
    probe_.clear_trail();
    outcome = session_.replay(std::min(end, session_.now().step + Probe::trail_length), &probe_);
    for (size_t back = probe_.trail_size(); back-- > 0;) path.push_back(probe_.trail(back));
  }
  if (path.size() != end - stretch_start_) return true;
  for (size_t index = path.size(); index-- > 0;) {
    const ReverseMatch verdict = goal_(path[index], address_of(std::exchange(after_stretch_, path[index])));
    if (verdict == ReverseMatch::Candidate || verdict == ReverseMatch::Final)
      found_ = {stretch_start_ + index, goal_reason_, address_of(path[index])};
    if (verdict == ReverseMatch::Final || verdict == ReverseMatch::Overshot) return true;
  }
  return stretch_start_ == history_.first().step;
}

bool Search::begin_stretch() {
  if (found_ && wants_writer_)
    found_->step = c::start_of_access(session_, history_.retrace({0, found_->step + 1}, Probe::trail_length));
  stretch_end_ = pages_.empty() ? stretch_start_ : history_.unwritten_since(stretch_start_, pages_);
  if (found_ || !history_.restore_before(stretch_end_)) return false;
  stretch_start_ = session_.now().step;
  probe_.passed_step = unlimited;
  if (watched_) watched_value_ = watched_->region->unit(watched_->index);
  return true;
}

bool Search::work() {
  if (goal_) return walk_back();
  if (!in_stretch_ && !begin_stretch()) return true;
  Step outcome = session_.replay(stretch_end_, &probe_);
  hit_step_ = session_.now().step - 1;
  if (completed(outcome) && !probe_.hits.empty())
    c::complete_access(session_, probe_, outcome, origin_.step,
                       [&](u64 next) { return session_.replay(next, &probe_); });
  for (size_t i = 0; completed(outcome) && i < probe_.hits.size(); ++i) on_hit_(probe_.hits[i]);
  probe_.hits.clear();
  if (watched_ && watched_->region->unit(watched_->index) != watched_value_) {
    watched_value_ = watched_->region->unit(watched_->index);
    on_hit_({});
  }
  if (outcome == Step::Break) {
    probe_.passed_step = session_.now().step;
    on_hit_({Access::Execute, address_of(session_.machine().location()), 1});
  }
  in_stretch_ = session_.now().step < stretch_end_ && !is_halt_or_fault(outcome);
  return false;
}

}  // namespace curio
