// The builder's loads and stores. It remembers what they have moved, so that a load of a known value costs nothing. A
// store waits until the next guard or a load that it may affect, and only the units that then differ are written.

#include <algorithm>

#include "engine/translate/builder.hpp"

namespace curio::ir {

u32 Builder::present_memory(u32 address, u8 width) const {
  u32 value = 0;
  for (u32 i = 0; i < width && width <= 4 && memory_.holds(address, width); ++i) {
    const auto stored = stored_.find(address + i);
    value |= (stored != stored_.end() ? stored->second : memory_.unit(address + i)) << 8 * i;
  }
  return value;
}

std::optional<u32> Builder::fixed_code(u32 address, u8 width) {
  bool fixed = memory_.holds(address, width) && !code_map_.has(address, width, CodeMap::Rewritten);
  for (u32 i = 0; fixed && i < width; ++i) fixed = !stored_.contains(address + i);
  if (!fixed) return std::nullopt;
  std::vector<std::pair<u32, u32>>& code = block_.code;
  if (code.empty() || code.back().first + code.back().second != address) code.emplace_back(address, 0);
  code.back().second += width;
  return present_memory(address, width);
}

Value Builder::code(u32 address, u8 width, bool big_endian) {
  if (!memory_.holds(address, width)) refuse();
  if (refused_) return value_of(0);
  const std::optional<u32> fixed = fixed_code(address, width);
  return in_order(fixed ? plain(*fixed) : value_of(read({0, address}, width)), width, big_endian);
}

Value Builder::in_order(Value value, u8 width, bool big_endian) {
  return !big_endian || width == 1 ? value : make(width == vector_bytes ? Op::VectorSwap : Op::Swap, value);
}

Builder::Spot Builder::spot_of(Value address) {
  const Id id = id_of(address);
  const Node node = nodes_[id];
  if (node.op == Op::Constant) return {0, node.number};
  const bool adds = node.op == Op::Add || (node.op == Op::Or && (possible(node.a) & possible(node.b)) == 0);
  const std::optional<u32> offset = adds ? constant_in(node.b) : std::nullopt;
  if (!offset) return {id, 0};
  if (*offset < CodeMap::offset_limit) return {node.a, *offset};
  const u32 within = *offset % CodeMap::patch_size;
  return {id_of(value_of(node.a) + (*offset - within)), within};
}

/// Guards an access: with one check for its whole patch if it is far from anything that needs care, or else exactly.
Builder::Spot Builder::checked(Value address, u8 width, bool stores) {
  if (width == vector_bytes && !setting_.has_vectors) refuse();
  const auto ends_within = [&](Spot spot, u64 units) {
    const u64 end = spot.offset + units;
    return id_of(
        make(Op::Below, value_of(spot.base), end > memory_.size() ? 0 : static_cast<u32>(memory_.size() + 1 - end)));
  };
  const Spot near = spot_of(address);
  const Spot patch = near.patch();
  const bool may_be_far = near.base != 0 && !code_map_.near_edges.contains(position_);
  if (near.base != 0 && plain_patches_.contains(patch)) return near;
  if (may_be_far && stores && code_map_.claim((u64{present(near.base)} + patch.offset) / CodeMap::patch_size)) {
    add_guard({.op = Op::GuardPlain, .a = patch.base, .number = patch.offset}, Exit::Kind::NearEdge);
    if (!refused_) plain_patches_.insert(patch);
    return near;
  }
  if (const Id fits = ends_within(patch, CodeMap::patch_size + vector_bytes);
      may_be_far && !stores && present(fits) != 0) {
    guard(fits, Exit::Kind::NearEdge);
    return near;
  }
  const Spot exact = near.base == 0 ? near : Spot{id_of(address), 0};
  guard(ends_within(exact, width), Exit::Kind::Interpret);
  return exact;
}

void Builder::count(Access access, Spot spot, u8 width) {
  if (!setting_.counts) return;
  if (spot.base == 0) return block_.touches.push_back({block_.steps + 1, {access, spot.offset, width}});
  counts_.push_back({.op = access == Access::Read ? Op::CountRead : Op::CountWrite,
                     .a = spot.base,
                     .number = spot.offset,
                     .width = width});
}

Value Builder::load(Value address, u8 width, bool big_endian) {
  if (is_card_access(address, width)) return read_card_data();
  const Spot spot = checked(address, width, /*stores=*/false);
  if (put_ || (!refused_ && spot.base == 0 && code_map_.has(spot.offset, width, CodeMap::WatchedRead))) refuse();
  if (spot.base != 0 && code_map_.watches_reads())
    add_guard({.op = Op::GuardUnwatched, .a = spot.base, .number = spot.offset, .width = width}, Exit::Kind::Interpret);
  if (refused_) return value_of(0);
  count(Access::Read, spot, width);
  return in_order(value_of(read(spot, width)), width, big_endian);
}

void Builder::store(Value address, Value value, u8 width, bool big_endian) {
  if (is_card_access(address, width)) return write_card_data(width == 1 ? value & 0xFF : value);
  const Spot spot = checked(address, width, /*stores=*/true);
  if (refused_) return;
  if (spot.base == 0) {
    // No later block takes these as fixed, so the store needs no guard. An earlier one must learn of it first.
    for (u32 i = 0; i < width; ++i) code_map_.add(spot.offset + i, CodeMap::Rewritten);
    const auto overlaps = [&](const auto& range) {
      return spot.offset < range.first + range.second && range.first < spot.offset + width;
    };
    if (code_map_.has(spot.offset, width, CodeMap::Code | CodeMap::WatchedWrite) ||
        std::ranges::any_of(block_.code, overlaps))
      refuse();
  } else if (!plain_patches_.contains(spot.patch())) {
    add_guard({.op = Op::GuardData, .a = spot.base, .width = width}, Exit::Kind::Interpret);
    add_effect({.op = Op::FlagChange, .a = spot.base, .width = width});
  }
  // A store in an arm flags its page either way, which would mislead searches. The first page is written often anyway.
  if (in_arm_ && (put_ || spot.base != 0 || spot.offset >= Region::page_size || width == vector_bytes)) refuse();
  if (refused_) return;
  const Id ordered = id_of(in_order(value, width, big_endian));
  if (in_arm_) put_ = {spot.offset, width, ordered};
  if (in_arm_) return;
  count(Access::Write, spot, width);
  write(spot, width, ordered);
}

Graph::Bit Builder::part_of(Id value, u32 unit) const {
  return memory_.unit_size() == 1 ? origin_of_byte(value, unit) : Bit{value, 0};
}

Id Builder::fetch(Spot spot, u8 width) {
  const Op op = width == vector_bytes ? Op::VectorLoad : Op::Load;
  const bool is_byte = width == 1 && memory_.unit_size() == 1;
  return append({.op = op, .a = spot.base, .number = spot.offset, .width = width},
                {present_memory(present(spot.base) + spot.offset, width), is_byte ? 0xFF : all_bits});
}

/// From cells that must all be there, with one shift and mask for each run that comes from the same value.
Id Builder::put_together(Spot spot, u8 width) {
  if (memory_.unit_size() != 1) return cells_.at(spot).now.node;
  Value whole = value_of(0);
  for (u32 first = 0, count = 1; first < width; first += std::exchange(count, 1)) {
    const Bit start = cells_.at(spot.after(first)).now;
    while (first + count < width &&
           cells_.at(spot.after(first + count)).now == Bit{start.node, static_cast<u8>(start.index + 8 * count)})
      ++count;
    const Value run = value_of(start.node);
    const Value moved = start.index < 8 * first ? run << (8 * first - start.index) : run >> (start.index - 8 * first);
    whole = whole | (moved & (all_bits >> (32 - 8 * count) << 8 * first));
  }
  return id_of(whole);
}

/// Small machines keep their variables and scratch memory in the first page. With a fence round those, a block can go
/// on knowing them after a store elsewhere.
bool Builder::is_fenced(Spot spot, u8 width) {
  return spot.base == 0 && spot.offset < Region::page_size && code_map_.fence_off(spot.offset) &&
         code_map_.fence_off(spot.offset + width - 1);
}

Id Builder::read(Spot spot, u8 width) {
  const auto first = cells_.lower_bound(spot);
  const auto last = cells_.lower_bound(spot.after(width));
  const bool is_trusted = width != vector_bytes && (spot.base == 0 || plain_patches_.contains(spot.patch()));
  const bool is_waiting =
      std::any_of(first, last, [](const auto& cell) { return cell.second.now != cell.second.in_memory; });
  if (is_trusted && std::distance(first, last) == width) return put_together(spot, width);
  if (is_trusted && is_waiting && spot.base == 0) {
    // The host is slow to load a word that it has just stored in part. Usually the rest is padding that never changes.
    for (u32 i = 0; i < width; ++i) {
      if (cells_.contains(spot.after(i))) continue;
      const std::optional<u32> fixed = fixed_code(spot.offset + i);
      if (!fixed && !is_fenced(spot, width)) flush();
      const Bit part{fixed ? id_of(*fixed) : fetch(spot.after(i), 1)};
      cells_[spot.after(i)] = {part, part};
    }
    return put_together(spot, width);
  }
  if (is_waiting || !is_fenced(spot, width)) flush();
  const Id value = fetch(spot, width);
  for (u32 i = 0; i < width && width != vector_bytes; ++i)
    cells_[spot.after(i)] = {part_of(value, i), part_of(value, i)};
  return value;
}

void Builder::write(Spot spot, u8 width, Id value) {
  const bool is_apart = spot.base == 0 || plain_patches_.contains(spot.patch());
  const bool waits = is_apart && width != vector_bytes;
  // Two addresses are sure to differ if they have the same base, or if one is fenced and the other in a plain patch.
  const auto may_be_hit = [&](const auto& cell) {
    if (cell.first.base == spot.base) return !waits;
    return !is_apart || !(is_fenced(cell.first, 1) || is_fenced(spot, width));
  };
  if (std::ranges::any_of(cells_, may_be_hit)) flush();
  std::erase_if(cells_, may_be_hit);

  for (u32 i = 0; i < width; ++i) {
    const u32 address = present(spot.base) + spot.offset + i;
    const u32 part = width == vector_bytes ? 0 : present(value) >> 8 * i;
    stored_[address] = memory_.unit_size() == 1 ? part & 0xFF : part;
    if (waits) cells_[spot.after(i)].now = part_of(value, i);
    if (spot.base == 0 &&
        flagged_pages_.insert(static_cast<u32>(address * memory_.unit_size() / Region::page_size)).second)
      add_effect({.op = Op::FlagChange, .number = address, .width = 1});
  }
  has_waiting_stores_ = has_waiting_stores_ || waits;
  if (!waits) make_store(spot, width, value);
}

void Builder::make_store(Spot spot, u8 width, Id value) {
  if (width * memory_.unit_size() < 4) value = unmasked(value, (1U << 8 * width) - 1);
  append({.op = Op::Store, .a = spot.base, .b = value, .number = spot.offset, .width = width}, {});
}

/// Makes the stores that wait, a word at a time where it can.
void Builder::flush() {
  if (!std::exchange(has_waiting_stores_, false)) return;
  const auto is_waiting = [&](Spot spot) {
    const auto cell = cells_.find(spot);
    return cell != cells_.end() && cell->second.now != cell->second.in_memory;
  };
  for (const auto& [spot, cell] : cells_) {
    if (cell.now == cell.in_memory) continue;
    u32 length = 1;
    while (memory_.unit_size() == 1 && is_waiting(spot.after(length))) ++length;
    const auto width = static_cast<u8>(std::bit_floor(std::min(length, 4U)));
    for (u32 done = 0; done < length; done += width) {
      const Spot part = spot.after(std::min(done, length - width));  // The last may overlap the one before.
      make_store(part, width, put_together(part, width));
    }
    for (u32 i = 0; i < length; ++i) cells_.at(spot.after(i)).in_memory = cells_.at(spot.after(i)).now;
  }
}

}  // namespace curio::ir
