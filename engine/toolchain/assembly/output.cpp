#include "engine/toolchain/assembly/output.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/toolchain/assembly/limits.hpp"

namespace curio {

Output::Output(const MachineType& type, Symbols& symbols)
    : type_(type), symbols_(symbols), counters_{0, type.dialect->data_address.value_or(0)} {}

void Output::claim(u64 address, u64 count, bool reserved) {
  const u32 room = type_.dialect->address_space;
  if (count == 0) return;
  if (address > room || count > room - address) {
    throw assembly_limits::Exceeded(SourceError(author.place, "this goes past the end of memory, which has {} {}s",
                                                with_commas(room), name_of(type_.unit)));
  }
  const auto first = static_cast<u32>(address);
  const auto end = static_cast<u32>(address + count);
  for (u32 at = first; at < std::min<size_t>(end, claimed_.size()); ++at) {
    if (!claimed_[at]) continue;
    const Claim& earlier = *std::ranges::find_if(
        claims_, [&](const Claim& other) { return at - other.placement.address < other.placement.size; });
    throw SourceError(author.place, "this overlaps earlier output at address {}", type_.format_address(at))
        .noting(earlier.place, "that came from here");
  }
  if (claimed_.size() < end) claimed_.resize(end);
  std::fill(claimed_.begin() + first, claimed_.begin() + end, true);
  if (!reserved && end > end_) {
    end_ = end;
    units_.resize(end * storage_size(type_.unit));
  }

  if (!claims_.empty()) {
    Claim& last = claims_.back();
    if (last.order == author.context.order && last.use == author.use &&
        last.placement.address + last.placement.size == first) {
      last.placement.size += end - first;
      return;
    }
  }
  claims_.push_back({{first, end - first, author.line, author.code}, author.place, author.context.order, author.use});
}

u32 Output::advance(u64 count, bool reserved) {
  const u32 address = here();
  // Moving on even after an overlap keeps later labels right.
  here() = static_cast<u32>(std::min<u64>(address + count, type_.dialect->address_space));
  claim(address, count, reserved);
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
    wait(address, slot, std::move(value));
  }
}

void Output::check_later(Expression value, std::string complaint) {
  wait(0, {.what = complaint.empty() ? std::string_view() : complaints_.emplace_back(std::move(complaint)), .units = 0},
       std::move(value));
}

void Output::wait(u32 address, const Slot& slot, Expression value) {
  if (waiting_.size() == assembly_limits::forward_references) {
    throw assembly_limits::Exceeded(
        SourceError(value.place, "more than {} values wait for later names", with_commas(waiting_.size())));
  }
  waiting_.push_back({std::move(value), author.context, address, slot});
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
  for (const Waiting& item : waiting_) {
    if (diagnostics.full()) return;
    try {
      const i64 value = symbols_.value(item.value);
      if (item.slot.units != 0) {
        fill(item.address, item.slot, value, item.value.place);
      } else if (value == 0 && !item.slot.what.empty()) {
        throw SourceError(item.value.place, "{}", item.slot.what);
      }
    } catch (const SourceError& mistake) {
      diagnostics.add(mistake, item.context);
    }
  }
  if (size && *size < end_) {
    diagnostics.add(SourceError(size_author.place, "the program has {} {}s, which is more than this", with_commas(end_),
                                name_of(type_.unit)),
                    size_author.context);
  }
}

std::string Output::rom() const {
  const u32 count = size.value_or(end_ == 0 ? 0 : std::max(end_, type_.dialect->least_size));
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
  sorted.reserve(claims_.size());
  for (const Claim& claimed : claims_) sorted.push_back(claimed.placement);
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
  for (const Claim& claimed : claims_) {
    if (claimed.placement.code) pieces.push_back({claimed.placement.address, claimed.placement.size, claimed.use});
  }
  std::ranges::sort(pieces, {}, &CodePiece::address);
  return pieces;
}

}  // namespace curio
