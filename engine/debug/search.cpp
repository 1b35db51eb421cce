#include "engine/debug/search.hpp"

namespace curio {

Search::Search(Session& session, History& history)
    : session_(session),
      history_(history),
      origin_(session.now()),
      probe_(session.machine().memory().size()),
      stretch_start_(origin_.step) {}

void Search::for_breakpoint(Debugger& debugger) {
  failure_ = "No earlier breakpoint; this is the start of history";
  debugger.breakpoints().mark(probe_);
  judge_ = [this, &debugger](const Probe::Hit& hit) {
    if (session_.now().step >= origin_.step) return;
    if (auto reason = debugger.breakpoints().would_hit(hit, debugger.subject()))
      found_.emplace(session_.now().step, std::move(*reason));
  };
  if (!debugger.breakpoints().watching()) stretch_start_ = 0;
}

void Search::for_write(u32 address) {
  const std::string place = session_.program()->type->format_address(address);
  failure_ = fmt::format("Nothing has written {} since history began", place);
  probe_.mark(address, 1, mask_of(Access::Write));
  judge_ = [this, reason = "This instruction last wrote " + place](const Probe::Hit&) {
    found_.emplace(session_.now().step - 1, reason);
  };
}

// The card tells the probe where it draws. Any other device yields, so a look after each slice is enough.
void Search::for_change(PixelSource source) {
  failure_ = "Nothing has been drawn there since history began";
  watched_ = source;
  probe_.watched_store = source.region;
  probe_.watched_index = source.index;
  judge_ = [this](const Probe::Hit&) { found_.emplace(session_.now().step - 1, "This instruction last drew there"); };
}

void Search::for_call(u32 address, u64 depth) {
  failure_ = "The call was made before history began";
  probe_.mark(address, 1, mask_of(Access::Execute));
  judge_ = [this, depth](const Probe::Hit&) {
    if (session_.machine().call_depth() <= depth) found_.emplace(session_.now().step, "");
  };
}

bool Search::work() {
  if (!in_stretch_) {
    stretch_end_ = stretch_start_;
    if (found_ || !history_.restore_before(stretch_end_)) return true;
    stretch_start_ = session_.now().step;
    probe_.passed_step = unlimited;
    if (watched_) watched_value_ = watched_->region->unit(watched_->index);
  }
  const Step outcome = session_.replay(stretch_end_, &probe_);
  for (size_t i = 0; completed(outcome) && i < probe_.hits.size(); ++i) judge_(probe_.hits[i]);
  probe_.hits.clear();
  if (watched_ && watched_->region->unit(watched_->index) != watched_value_) {
    watched_value_ = watched_->region->unit(watched_->index);
    judge_({});
  }
  if (outcome == Step::Break) {
    probe_.passed_step = session_.now().step;
    judge_({Access::Execute, address_of(session_.machine().location()), 1});
  }
  in_stretch_ = session_.now().step < stretch_end_ && outcome != Step::Halt && outcome != Step::Fault;
  return false;
}

}  // namespace curio
