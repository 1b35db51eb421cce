#include "engine/hardware/machine/probe.hpp"

namespace curio {

void Probe::mark(u64 first, u64 count, u8 accesses) {
  if (first >= marks_.size()) return;
  count = std::min<u64>(count, marks_.size() - first);
  ranges_.push_back({static_cast<u32>(first), static_cast<u32>(count), accesses});
  for (u8& marks : marks_.change(first, count)) marks |= accesses;
  widen_data_marks(first, count, accesses);
}

void Probe::clear_marks() {
  marks_.clear();
  ranges_.clear();
  device_marks = 0;
  data_marks_start_ = std::numeric_limits<size_t>::max();
  data_marks_end_ = 0;
}

void Probe::widen_data_marks(size_t first, size_t count, u8 accesses) {
  if ((accesses & (mask_of(Access::Read) | mask_of(Access::Write))) == 0) return;
  data_marks_start_ = std::min(data_marks_start_, first);
  data_marks_end_ = std::max(data_marks_end_, first + count);
}

bool Probe::has_marks(size_t first, size_t count) const {
  const size_t end = std::min(first + count, marks_.size());
  for (size_t at = first; at < end; at = (at / Region::page_size + 1) * Region::page_size) {
    const size_t page = at / Region::page_size;
    if (marks_.changed(page, Region::SincePowerOn) &&
        !all_zero(marks_.page(page).substr(at % Region::page_size, end - at)))
      return true;
  }
  return false;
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
