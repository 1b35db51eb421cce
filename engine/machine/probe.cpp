#include "engine/machine/probe.hpp"

namespace curio {

void Probe::mark(u64 first, u64 count, u8 accesses, bool on) {
  if (first >= marks_.size()) return;
  for (u8& marks : marks_.change(first, std::min<u64>(count, marks_.size() - first))) {
    marks = static_cast<u8>(on ? marks | accesses : marks & ~accesses);
  }
}

void Probe::clear_marks() {
  marks_.clear();
  device_marks = 0;
}

void Probe::note_stretch(Access access, u32 address, u32 count) {
  const size_t earlier = hits.size();
  if (marks_.holds(address, count)) note(access, address, count);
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
