#include "engine/hardware/machine/probe.hpp"

namespace curio {

void Probe::mark(u64 first, u64 count, u8 accesses) {
  if (first >= marks_.size()) return;
  count = std::min<u64>(count, marks_.size() - first);
  ranges_.push_back({static_cast<u32>(first), static_cast<u32>(count), accesses});
  for (u8& marks : marks_.change(first, count)) marks |= accesses;
}

void Probe::clear_marks() {
  marks_.clear();
  ranges_.clear();
  device_marks = 0;
}

bool Probe::may_notice(size_t first, size_t count) const {
  bool may = counting() || (chained != nullptr && chained->may_notice(first, count));
  const size_t end = std::min(first + count, marks_.size());
  for (size_t at = first; at < end && !may; at = (at / Region::page_size + 1) * Region::page_size) {
    const size_t page = at / Region::page_size;
    may = marks_.changed(page, Region::SincePowerOn) &&
          !all_zero(marks_.page(page).substr(at % Region::page_size, end - at));
  }
  return may;
}

void Probe::note_range(Access access, u32 address, u32 count) {
  if (chained != nullptr) chained->note_range(access, address, count);
  const size_t earlier = hits.size();
  if (marks_.holds(address, count) && may_notice(address, count)) check_access(access, address, count);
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
