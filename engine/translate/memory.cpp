// The builder's loads and stores. It remembers what they have moved, so that a load of a known value costs nothing. A
// store waits until the next guard or a load that it may affect, and only the units that then differ are written.

#include <algorithm>

#include "engine/translate/builder.hpp"

namespace curio::ir {

u32 Builder::predicted_memory(u32 address, u8 width) const {
  if (width > 4 || !memory_.holds(address, width)) return 0;
  std::array<u32, 4> units{};
  for (u32 i = 0; i < width; ++i) units[i] = memory_.unit(address + i);
  for (const PredictedStore& stored : predicted_stores_) {
    if (!overlap(address, width, stored.address, stored.width)) continue;
    for (u32 i = 0; i < width; ++i) {
      const u32 index = address + i - stored.address;
      if (index < stored.width)
        units[i] = memory_.unit_size() == 1 ? stored.value >> 8 * index % 32 & 0xFF : stored.value;
    }
  }
  return units[0] | units[1] << 8 | units[2] << 16 | units[3] << 24;
}

std::optional<u32> Builder::fixed_code(u32 address, u8 width) {
  const auto is_hit = [&](const PredictedStore& stored) {
    return overlap(address, width, stored.address, stored.width);
  };
  if (!memory_.holds(address, width) || code_map_.has(address, width, CodeMap::Rewritten) ||
      std::ranges::any_of(predicted_stores_, is_hit))
    return std::nullopt;
  std::vector<std::pair<u32, u32>>& code = block_.code;
  if (code.empty() || code.back().first + code.back().second != address) code.emplace_back(address, 0);
  code.back().second += width;
  u32 value = 0;
  for (u32 i = 0; i < width; ++i) value |= memory_.unit(address + i) << 8 * i;
  return value;
}

Value Builder::code(u32 address, u8 width, bool big_endian) {
  if (!memory_.holds(address, width)) refuse();
  if (refused_) return value_of(0);
  const std::optional<u32> fixed = fixed_code(address, width);
  return in_byte_order(fixed ? plain(*fixed) : value_of(read({0, address}, width)), width, big_endian);
}

Value Builder::in_byte_order(Value value, u8 width, bool big_endian) {
  if (!big_endian || width == 1) return value;
  return make(width == vector_bytes ? Op::VectorSwap : Op::Swap, value);
}

void Builder::count(Access access, MemoryRef ref, u8 width) {
  if (!config_.counts) return;
  if (ref.base == 0) return block_.fixed_accesses.push_back({block_.steps + 1, {access, ref.offset, width}});
  counts_.push_back({.op = access == Access::Read ? Op::CountRead : Op::CountWrite,
                     .a = ref.base,
                     .number = ref.offset,
                     .width = width});
}

Value Builder::load(Value address, u8 width, bool big_endian) {
  if (const std::optional<u32> index = card_register_in_memory(address, width)) return read_card(*index);
  const MemoryRef ref = guard_access(address, width, /*stores=*/false);
  if (side_store_ || (!refused_ && ref.base == 0 && code_map_.has(ref.offset, width, CodeMap::WatchedRead))) refuse();
  if (ref.base != 0 && code_map_.watches_reads())
    add_guard({.op = Op::GuardUnwatched, .a = ref.base, .number = ref.offset, .width = width}, Exit::Kind::Interpret);
  if (refused_) return value_of(0);
  count(Access::Read, ref, width);
  return in_byte_order(value_of(read(ref, width)), width, big_endian);
}

void Builder::store(Value address, Value value, u8 width, bool big_endian) {
  if (const std::optional<u32> index = card_register_in_memory(address, width))
    return write_card(*index, width == 1 ? value & 0xFF : value);
  const MemoryRef ref = guard_access(address, width, /*stores=*/true);
  if (refused_) return;
  if (ref.base == 0) {
    // No later block takes these units as fixed, so the store needs no guard. If an earlier block has, the interpreter
    // must make the store, so that the translator learns of it.
    for (u32 i = 0; i < width; ++i) code_map_.add(ref.offset + i, CodeMap::Rewritten);
    const auto overlaps = [&](const auto& range) { return overlap(ref.offset, width, range.first, range.second); };
    if (code_map_.has(ref.offset, width, CodeMap::Code | CodeMap::WatchedWrite) ||
        std::ranges::any_of(block_.code, overlaps))
      refuse();
  } else if (!is_in_safe_chunk(ref, width)) {
    add_guard({.op = Op::GuardData, .a = ref.base, .width = width}, Exit::Kind::Interpret);
    add_effect({.op = Op::FlagChange, .a = ref.base, .width = width});
  }
  // An if-converted store flags its page either way, which would mislead searches. Page 0 is written often anyway.
  if (in_side_ && (side_store_ || ref.base != 0 || ref.offset >= Region::page_size || width == vector_bytes)) refuse();
  if (refused_) return;
  const Id ordered = id_of(in_byte_order(value, width, big_endian));
  if (in_side_) {
    side_store_ = {ref.offset, width, ordered};
    return;
  }
  count(Access::Write, ref, width);
  write(ref, width, ordered);
}

Graph::Bit Builder::part_of(Id value, u32 unit) const {
  return memory_.unit_size() == 1 ? origin_of_byte(value, unit) : Bit{value, 0};
}

bool Builder::is_apart(MemoryRef ref, u8 width) const {
  if (ref.base != 0) return is_in_safe_chunk(ref, width);
  return code_map_.is_fenced_off(ref.offset) && code_map_.is_fenced_off(ref.offset + width - 1);
}

Id Builder::fetch(MemoryRef ref, u8 width) {
  const Op op = width == vector_bytes ? Op::VectorLoad : Op::Load;
  const bool is_byte = width == 1 && memory_.unit_size() == 1;
  return append({.op = op, .a = ref.base, .number = ref.offset, .width = width, .is_apart = is_apart(ref, width)},
                {predicted_memory(predicted(ref.base) + ref.offset, width), is_byte ? 0xFF : all_bits});
}

/// Returns those of some units that are cached.
std::span<Builder::CachedUnit> Builder::cached_units_at(MemoryRef ref, u32 width) {
  const auto first = std::partition_point(cached_units_.begin(), cached_units_.end(),
                                          [&](const CachedUnit& unit) { return unit.ref < ref; });
  auto last = first;
  while (last != cached_units_.end() && last->ref < ref.after(width)) ++last;
  return {cached_units_.data() + (first - cached_units_.begin()), static_cast<size_t>(last - first)};
}

Builder::CachedUnit& Builder::cached_unit_at(MemoryRef ref) {
  const std::span<CachedUnit> found = cached_units_at(ref, 1);
  if (!found.empty()) return found[0];
  return *cached_units_.insert(cached_units_.begin() + (found.data() - cached_units_.data()), {ref});
}

/// Builds a value from units in a row, with one shift and mask for each run from the same value.
Id Builder::put_together(std::span<const CachedUnit> units) {
  if (memory_.unit_size() != 1) return units[0].now.node;
  const auto run_from = [&](u32 first, Bit CachedUnit::*part) {
    const auto [node, index] = units[first].*part;
    u32 count = 1;
    while (first + count < units.size() && units[first + count].*part == Bit{node, static_cast<u8>(index + 8 * count)})
      ++count;
    return count;
  };
  if (run_from(0, &CachedUnit::whole) == 4) return units[0].whole.node;

  Value whole = value_of(0);
  for (u32 first = 0, count = 0; first < units.size(); first += count) {
    count = run_from(first, &CachedUnit::now);
    const Bit start = units[first].now;
    const Value run = value_of(start.node);
    const Value moved = start.index < 8 * first ? run << (8 * first - start.index) : run >> (start.index - 8 * first);
    whole = whole | (moved & (all_bits >> (32 - 8 * count) << 8 * first));
  }
  return id_of(whole);
}

/// Fences off a fixed address in the first page, where small machines keep their variables and scratch memory, and
/// returns whether that worked. A block still knows what a fenced address holds after a store elsewhere.
bool Builder::is_fenced(MemoryRef ref, u8 width) {
  return ref.base == 0 && ref.offset < Region::page_size && code_map_.fence_off(ref.offset) &&
         code_map_.fence_off(ref.offset + width - 1);
}

Id Builder::read(MemoryRef ref, u8 width) {
  const std::span<const CachedUnit> cached = cached_units_at(ref, width);
  const bool is_trusted = width != vector_bytes && (ref.base == 0 || is_in_safe_chunk(ref, width));
  const bool is_waiting = std::any_of(cached.begin(), cached.end(), std::mem_fn(&CachedUnit::is_waiting));
  if (is_trusted && cached.size() == width) return put_together(cached);
  if (is_trusted && is_waiting && ref.base == 0) {
    // The host is slow to load a word that it has just stored in part. In scratch memory, the rest is usually padding
    // that never changes.
    for (u32 i = 0; i < width; ++i) {
      if (!cached_units_at(ref.after(i), 1).empty()) continue;
      const std::optional<u32> fixed = is_fenced(ref, width) ? fixed_code(ref.offset + i) : std::nullopt;
      if (!is_fenced(ref, width)) flush();
      const Bit part{fixed ? id_of(*fixed) : fetch(ref.after(i), 1)};
      cached_unit_at(ref.after(i)) = {ref.after(i), part, part};
    }
    return put_together(cached_units_at(ref, width));
  }
  if (is_waiting || !is_fenced(ref, width)) flush();
  const Id value = fetch(ref, width);
  for (u32 i = 0; i < width && width != vector_bytes; ++i) {
    const Bit part{value, static_cast<u8>(8 * i)};
    cached_unit_at(ref.after(i)) = {ref.after(i), part, part, part};
  }
  return value;
}

void Builder::write(MemoryRef ref, u8 width, Id value) {
  const bool is_trusted = ref.base == 0 || is_in_safe_chunk(ref, width);
  const bool waits = is_trusted && width != vector_bytes;
  // Two addresses are sure to differ if they have the same base, or if one is fenced and the other in a safe chunk.
  const auto may_be_hit = [&](const CachedUnit& unit) {
    if (unit.ref.base == ref.base) return !waits;
    return !is_trusted || !(is_fenced(unit.ref, 1) || is_fenced(ref, width));
  };
  if (std::ranges::any_of(cached_units_, may_be_hit)) {
    flush();
    std::erase_if(cached_units_, may_be_hit);
  }

  predicted_stores_.push_back({predicted(ref.base) + ref.offset, width, predicted(value)});
  for (u32 i = 0; i < width && waits; ++i) {
    CachedUnit& unit = cached_unit_at(ref.after(i));
    unit.now = part_of(value, i);
    unit.whole = {value, static_cast<u8>(8 * i)};
  }
  if (ref.base == 0) {
    flag_page_of(ref.offset);
    flag_page_of(ref.offset + width - 1);
  }
  has_waiting_stores_ = has_waiting_stores_ || waits;
  if (!waits) make_store(ref, width, value);
}

void Builder::flag_page_of(u32 address) {
  const auto page = static_cast<u32>(address * memory_.unit_size() / Region::page_size);
  if (page == 0) {
    code_map_.first_page_is_written = true;
  } else if (std::ranges::count(flagged_pages_, page) == 0) {
    flagged_pages_.push_back(page);
    add_effect({.op = Op::FlagChange, .number = address, .width = 1});
  }
}

void Builder::make_store(MemoryRef ref, u8 width, Id value) {
  if (width * memory_.unit_size() < 4) value = unmasked(value, (1U << 8 * width) - 1);
  append({.op = Op::Store,
          .a = ref.base,
          .b = value,
          .number = ref.offset,
          .width = width,
          .is_apart = is_apart(ref, width)},
         {});
}

/// Makes the stores that wait, a word at a time where it can.
void Builder::flush() {
  if (!std::exchange(has_waiting_stores_, false)) return;
  for (size_t first = 0; first < cached_units_.size(); ++first) {
    const std::span<CachedUnit> units = std::span(cached_units_).subspan(first);
    if (!units[0].is_waiting()) continue;
    const MemoryRef ref = units[0].ref;
    u32 length = 1;
    while (memory_.unit_size() == 1 && length < units.size() && units[length].ref == ref.after(length) &&
           units[length].is_waiting())
      ++length;
    const auto width = static_cast<u8>(std::bit_floor(std::min(length, 4U)));
    for (u32 done = 0; done < length; done += width) {
      const u32 start = std::min(done, length - width);  // The last may overlap the one before.
      make_store(ref.after(start), width, put_together(units.subspan(start, width)));
    }
    for (CachedUnit& unit : units.first(length)) unit.in_memory = unit.now;
  }
}

}  // namespace curio::ir
