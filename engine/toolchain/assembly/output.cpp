#include "engine/toolchain/assembly/output.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/toolchain/assembly/limits.hpp"

namespace curio {

Output::Output(const MachineType& type, Symbols& symbols)
    : type_(type), symbols_(symbols), counters_{0, type.dialect->data_address.value_or(0)} {}

void Output::allocate(u64 address, u64 count, bool reserved) {
  const u32 room = type_.dialect->address_space;
  if (count == 0) return;
  if (address > room || count > room - address) {
    throw assembly_limits::Exceeded(SourceError(current.place, "this goes past the end of memory, which has {} {}s",
                                                with_commas(room), name_of(type_.unit)));
  }
  const auto first = static_cast<u32>(address);
  const auto end = static_cast<u32>(address + count);
  for (u32 at = first; at < std::min<size_t>(end, allocated_.size()); ++at) {
    if (!allocated_[at]) continue;
    const Allocation& earlier = *std::ranges::find_if(
        allocations_, [&](const Allocation& other) { return at - other.placement.address < other.placement.size; });
    throw SourceError(current.place, "this overlaps earlier output at address {}", type_.format_address(at))
        .with_note(earlier.place, "that came from here");
  }
  if (allocated_.size() < end) allocated_.resize(end);
  std::fill(allocated_.begin() + first, allocated_.begin() + end, true);
  if (!reserved && end > end_) {
    end_ = end;
    units_.resize(end * storage_size(type_.unit));
  }

  if (!allocations_.empty()) {
    Allocation& last = allocations_.back();
    if (last.order == current.context.order && last.use == current.use &&
        last.placement.address + last.placement.size == first) {
      last.placement.size += end - first;
      return;
    }
  }
  allocations_.push_back(
      {{first, end - first, current.line, current.code}, current.place, current.context.order, current.use});
}

u32 Output::advance(u64 count, bool reserved) {
  const u32 address = here();
  // Moving on even after an overlap keeps later labels right.
  here() = static_cast<u32>(std::min<u64>(address + count, type_.dialect->address_space));
  allocate(address, count, reserved);
  return address;
}

void Output::put(u32 address, u32 units, bool big_endian, u32 value) {
  const size_t width = storage_size(type_.unit);
  for (u32 i = 0; i < units; ++i) {
    const u32 unit = value >> (i * static_cast<u32>(bits_in(type_.unit))) & largest_value(type_.unit);
    std::memcpy(&units_[(address + (big_endian ? units - 1 - i : i)) * width], &unit, width);
  }
}

void Output::put(u32 address, const Slot& slot, Expression value) {
  if (const std::optional<i64> known = symbols_.try_value(value)) {
    fill(address, slot, *known, value.place);
  } else {
    add_fixup(address, slot, std::move(value));
  }
}

void Output::check_later(Expression value, std::string failure_message) {
  add_fixup(0,
            {.what = failure_message.empty() ? std::string_view()
                                             : failure_messages_.emplace_back(std::move(failure_message)),
             .units = 0},
            std::move(value));
}

void Output::warn_later(Expression value, std::string message) {
  if (symbols_.try_value(value).value_or(0) != 0) return;
  check_later(std::move(value), std::move(message));
  fixups_.back().only_warns = true;
}

void Output::add_fixup(u32 address, const Slot& slot, Expression value) {
  if (fixups_.size() == assembly_limits::forward_references) {
    throw assembly_limits::Exceeded(
        SourceError(value.place, "more than {} values wait for later names", with_commas(fixups_.size())));
  }
  fixups_.push_back({std::move(value), current.context, address, slot});
}

void Output::fill(u32 address, const Slot& slot, i64 value, Place place) {
  if (slot.origin && value >= std::numeric_limits<i32>::min() && value <= std::numeric_limits<u32>::max()) {
    value = static_cast<i32>(static_cast<u32>(value) - *slot.origin);
  }
  if (value < slot.least || value > slot.most) {
    throw SourceError(place, "{}{} does not fit in {} ({} to {})", value,
                      value > 9 ? fmt::format(" ({:#x})", value) : "", slot.what, slot.least, slot.most);
  }
  put(address, slot.units, slot.big_endian, slot.fixed | (static_cast<u32>(value) & 0xFFFFFFFFU >> (32 - slot.bits)));
}

void Output::finish(Diagnostics& diagnostics) {
  symbols_.close();
  std::vector<const Fixup*> warnings;
  for (const Fixup& fixup : fixups_) {
    if (diagnostics.full()) return;
    try {
      const i64 value = symbols_.value(fixup.value);
      if (fixup.slot.units != 0) {
        fill(fixup.address, fixup.slot, value, fixup.value.place);
      } else if (value == 0 && fixup.only_warns) {
        warnings.push_back(&fixup);
      } else if (value == 0 && !fixup.slot.what.empty()) {
        throw SourceError(fixup.value.place, "{}", fixup.slot.what);
      }
    } catch (const SourceError& error) {
      diagnostics.add(error, fixup.context);
    }
  }
  if (size && *size < end_) {
    diagnostics.add(SourceError(size_statement.place, "the program has {} {}s, which is more than this",
                                with_commas(end_), name_of(type_.unit)),
                    size_statement.context);
  }
  for (const Fixup* failed : warnings) {
    if (!diagnostics.any())
      diagnostics.warn(SourceError(failed->value.place, "{}", failed->slot.what), failed->context);
  }
}

std::string Output::rom() const {
  const u32 usual_count = end_ == 0 ? 0 : std::max(end_, type_.dialect->least_size);
  const u32 count = size.value_or(usual_count);
  if (type_.unit == Unit::Bit) {
    std::string packed((count + 7) / 8, '\0');
    for (u32 bit = 0; bit < end_; ++bit) packed[bit / 8] = static_cast<char>(packed[bit / 8] | units_[bit] << bit % 8);
    return packed;
  }
  std::string bytes = units_;
  bytes.resize(count * storage_size(type_.unit));
  for (size_t at = 0; reversed && at < bytes.size(); at += 4) store(&bytes[at], swap_bytes(load<u32>(&bytes[at])));
  return bytes;
}

std::vector<Placement> Output::placements() const {
  std::vector<Placement> sorted;
  sorted.reserve(allocations_.size());
  for (const Allocation& allocation : allocations_) sorted.push_back(allocation.placement);
  std::ranges::sort(sorted, {}, &Placement::address);
  // The instructions of one macro call become one piece.
  std::vector<Placement> merged;
  for (const Placement& next : sorted) {
    Placement* last = merged.empty() ? nullptr : &merged.back();
    if (last != nullptr && last->source == next.source && last->code == next.code &&
        last->address + last->size == next.address) {
      last->size += next.size;
    } else {
      merged.push_back(next);
    }
  }
  return merged;
}

std::vector<CodePiece> Output::pieces() const {
  std::vector<CodePiece> pieces;
  for (const Allocation& allocation : allocations_) {
    if (allocation.placement.code)
      pieces.push_back({allocation.placement.address, allocation.placement.size, allocation.use});
  }
  std::ranges::sort(pieces, {}, &CodePiece::address);
  return pieces;
}

}  // namespace curio
