#include "engine/hardware/machine/probe.hpp"

#include "engine/base/text.hpp"

namespace curio {

void Probe::mark(u64 first, u64 count, u8 accesses) {
  if (first >= marks_.size()) return;
  count = std::min<u64>(count, marks_.size() - first);
  ranges_.push_back({static_cast<u32>(first), static_cast<u32>(count), accesses});
  const std::array words{ranges_hash_, first, count, u64{accesses}};
  ranges_hash_ = fingerprint({reinterpret_cast<const char*>(words.data()), sizeof words});
  for (u8& marks : marks_.change(first, count)) marks |= accesses;
  widen_data_marks(first, count, accesses);
  if ((accesses & arrival_mark) != 0) follows_arrivals_ = follows_all_ = true;
}

void Probe::mark_devices(u32 first, u32 last, u8 accesses) {
  devices_ = {std::min(devices_.first, first), std::max(devices_.last, last),
              static_cast<u8>(devices_.accesses | accesses)};
}

void Probe::watch_returns(const ReturnWatch& watch) {
  return_watch_ = watch;
  last_depth_ = unknown_depth;
  follows_all_ = follows_all_ || watch.kind == ReturnWatch::Kind::CallDepth;
}

void Probe::clear_marks() {
  marks_.clear();
  ranges_.clear();
  ranges_hash_ = 0;
  devices_ = {};
  read_marks_ = write_marks_ = {};
  return_watch_ = {};
  follows_arrivals_ = follows_all_ = false;
}

void Probe::report(const Transfer& transfer) {
  if (is_watched_return(transfer)) hits.push_back({Access::Return, transfer.from, 1});
  if (on_transfers && (has_mark(transfer.from, followed_mark) || has_mark(transfer.to, arrival_mark)))
    on_transfers({&transfer, 1});
}

// Builder::guard_return is the same test in native code.
bool Probe::is_watched_return(const Transfer& transfer) {
  const ReturnWatch& watch = return_watch_;
  if (watch.kind == ReturnWatch::Kind::CallDepth)
    return transfer.depth < std::exchange(last_depth_, transfer.depth) && transfer.depth <= watch.level;
  if (watch.kind == ReturnWatch::Kind::None) return false;
  if (!has_mark(transfer.from, return_mark) || has_mark(transfer.to, return_mark)) return false;
  const u32 stack_pointer = watch.stack_pointer.value();
  return stack_pointer > watch.level ||
         (stack_pointer == watch.level && transfer.to - watch.caller_start >= watch.caller_size);
}

void Probe::widen_data_marks(size_t first, size_t count, u8 accesses) {
  const auto widen = [&](DataMarks& marks) {
    marks = {std::min(marks.start, first), std::max(marks.end, first + count)};
  };
  if ((accesses & mask_of(Access::Read)) != 0) widen(read_marks_);
  if ((accesses & mask_of(Access::Write)) != 0) widen(write_marks_);
}

bool Probe::has_marks(const DataMarks& marks, size_t first, size_t count) const {
  const size_t end = std::min(first + count, marks_.size());
  for (size_t at = first; at < end; at = (at / Region::page_size + 1) * Region::page_size) {
    const size_t page = at / Region::page_size;
    if (marks_.changed(page, Region::SincePowerOn) &&
        !all_zero(marks_.page(page).substr(at % Region::page_size, end - at)))
      return true;
  }
  if (count > marks.gap_end - marks.gap_start) {
    marks.gap_start = first;
    marks.gap_end = first + count;
  }
  return false;
}

void Probe::note_range(Access access, u32 address, u32 count) {
  for (Probe* const probe : {chained, this}) {
    if (probe != nullptr && probe->has_interest_in(access, address, count)) probe->check_range(access, address, count);
  }
}

void Probe::check_range(Access access, u32 address, u32 count) {
  const size_t earlier = hits.size();
  if (marks_.holds(address, count)) check_access(access, address, count);
  if (hits.size() == earlier) return;
  for (Hit& hit = hits.back(); (marks_[hit.address] & mask_of(access)) == 0; ++hit.address) --hit.count;
}

void Probe::set_counting(bool on) {
  counts_.clear();
  if (on) counts_.resize(marks_.size() / Counts::size + 1);
}

u64 Probe::count(Access access, u32 address) const {
  const size_t block = address / Counts::size;
  return block < counts_.size() && counts_[block] ? counts_[block]->each[address % Counts::size][column(access)] : 0;
}

}  // namespace curio
