#include "engine/translate/code_map.hpp"

namespace curio {

void CodeMap::start_afresh(std::span<const Probe::Range> watched) {
  probe.clear_marks();
  patches_.clear();
  near_edges.clear();
  watches_reads_ = false;
  for (const auto& [first, count, accesses] : watched) {
    for (const auto& [access, note] :
         {std::pair(Access::Execute, Breakpoint), {Access::Read, WatchedRead}, {Access::Write, WatchedWrite}}) {
      for (u32 i = 0; (accesses & mask_of(access)) != 0 && i < count; ++i) add(first + i, note);
    }
  }
}

bool CodeMap::has(u32 first, u32 count, u8 notes) const {
  const std::span marks(probe.marks().data() + first, count);
  return std::any_of(marks.begin(), marks.end(), [&](u8 mark) { return (mark & notes) != 0; });
}

void CodeMap::add(u32 address, Note note) {
  probe.set_marks(address, probe.marks()[address] | note);
  if (note == Code || note == WatchedWrite) shut(address);
  watches_reads_ = watches_reads_ || note == WatchedRead;
}

bool CodeMap::claim(u64 patch) {
  if (patch >= plain_limit() || patches_[patch] == Shut) return false;
  patches_.set(patch, Claimed);
  return true;
}

bool CodeMap::fence_off(u32 address) {
  const u8* const last = patches() + address / patch_size;
  if (std::count(patches() + first_patch_reaching(address), last + 1, Claimed) != 0) return false;
  shut(address);
  return true;
}

void CodeMap::shut(u32 address) {
  for (u32 patch = first_patch_reaching(address); patch <= address / patch_size; ++patch) {
    has_shut_ = has_shut_ || patches_[patch] != Shut;
    patches_.set(patch, Shut);
  }
}

}  // namespace curio
