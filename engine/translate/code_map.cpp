#include "engine/translate/code_map.hpp"

namespace curio {

void CodeMap::reset(std::span<const Probe::Range> watched) {
  probe.clear_marks();
  chunks_.clear();
  exactly_checked.clear();
  watches_reads_ = first_page_is_written = false;
  constexpr auto marks = std::to_array<std::pair<u8, Mark>>({{mask_of(Access::Execute), Breakpoint},
                                                             {mask_of(Access::Read), WatchedRead},
                                                             {mask_of(Access::Write), WatchedWrite},
                                                             {Probe::followed_mark, Followed}});
  for (const auto& [first, count, accesses] : watched) {
    for (const auto& [mask, mark] : marks) {
      for (u32 i = 0; (accesses & mask) != 0 && i < count; ++i) add(first + i, mark);
    }
  }
}

bool CodeMap::has(u32 first, u32 count, u8 marks) const {
  const std::span units(probe.marks().data() + first, count);
  return std::any_of(units.begin(), units.end(), [&](u8 unit_marks) { return (unit_marks & marks) != 0; });
}

void CodeMap::add(u32 address, Mark mark) {
  probe.set_marks(address, probe.marks()[address] | mark);
  if (mark == Code || mark == WatchedWrite) make_unsafe(address);
  watches_reads_ = watches_reads_ || mark == WatchedRead;
}

bool CodeMap::claim(u64 chunk) {
  if (chunk >= safe_limit() || chunks_[chunk] == Unsafe) return false;
  chunks_.set(chunk, Claimed);
  return true;
}

bool CodeMap::fence_off(u32 address) {
  if (is_fenced_off(address)) return true;
  const u8* const last = chunks() + address / chunk_size;
  if (std::count(chunks() + first_chunk_reaching(address), last + 1, Claimed) != 0) return false;
  make_unsafe(address);
  return true;
}

bool CodeMap::is_fenced_off(u32 address) const {
  return std::all_of(chunks() + first_chunk_reaching(address), chunks() + address / chunk_size + 1,
                     [](u8 state) { return state == Unsafe; });
}

void CodeMap::make_unsafe(u32 address) {
  for (u32 chunk = first_chunk_reaching(address); chunk <= address / chunk_size; ++chunk) {
    if (chunks_[chunk] == Unsafe) continue;
    has_new_unsafe_chunks_ = true;
    chunks_.set(chunk, Unsafe);
  }
}

}  // namespace curio
