#include "engine/hardware/sound/guest_sounds.hpp"

#include <algorithm>

#include "engine/hardware/machine/content_tags.hpp"

namespace curio {
namespace {

/// Whether the bytes look like the header of a tune whose events follow at once, as the toolchain writes it.
bool starts_like_tune(const GuestBytes& bytes, u32 address) {
  if (bytes[address] != content_tag::tune) return false;
  for (u32 voice = 0; voice < voice_count; ++voice) {
    if (const u32 start = bytes.number(address + tune::voices_at + 2 * voice, 2)) return start == tune::header_size;
  }
  return false;
}

}  // namespace

SoundChip::Tune checked_tune(const GuestBytes& bytes, WorkMeter& meter, u32 address) {
  bytes.check_header(address, tune::header_size, content_tag::tune, "the tune", ".tune");
  SoundChip::Tune found{address, bytes.number(address + tune::tempo_at, 2)};
  if (found.tempo - 1 >= tune::fastest_tempo)
    throw Error("the tune at {:#x} cannot have the tempo {}", address, found.tempo);
  for (u32 voice = 0; voice < voice_count; ++voice) {
    const u32 start = bytes.number(address + tune::voices_at + 2 * voice, 2);
    if (start == 0) continue;
    u32 at = start;
    for (u8 event = 0; event != tune::End; at += tune::size_of(event)) {
      bytes.check(address, at + 1, "the tune");
      event = bytes[address + at];
      if (tune::size_of(event) == 0 || at >= tune::largest)
        throw Error("the tune at {:#x} is damaged at {:#x}", address, address + at);
      if (event != tune::SetSample) continue;
      bytes.check(address, at + tune::size_of(event), "the tune");
      check_sample(bytes, bytes.number(address + at + tune::sample_at, 4));
    }
    bytes.note_read(address + start, at - start);
    meter.work += at - start;
    found.starts[voice] = address + start;
  }
  return found;
}

void check_sample(const GuestBytes& bytes, u32 address) {
  bytes.check_header(address, Sample::header_size, content_tag::sample, "the sample", ".sample");
  const std::optional<Sample> sample = Sample::from(bytes.region(), address);
  if (!sample) throw Error("the sample at {:#x} has a damaged header", address);
  bytes.check(address, sample->size(), "the sample");
}

std::vector<GuestSound> find_sounds(Region& memory, size_t end) {
  constexpr u32 most_false_starts = 1000;  // Each may take the check of a whole tune.
  WorkMeter meter;
  const GuestBytes bytes(memory, meter);
  std::vector<GuestSound> sounds;
  u32 false_starts = 0;
  for (u32 address = 1; address < end && memory.holds(address, tune::header_size); ++address) {
    if (const auto sample = bytes[address] == content_tag::sample ? Sample::at(memory, address) : std::nullopt) {
      sounds.push_back({address, sample});
      address += static_cast<u32>(sample->size()) - 1;
    } else if (false_starts < most_false_starts && starts_like_tune(bytes, address)) {
      try {
        const SoundChip::Tune found = checked_tune(bytes, meter, address);
        const auto voices = std::ranges::count_if(found.starts, [](u32 start) { return start != 0; });
        sounds.push_back({.address = address, .voices = static_cast<u32>(voices)});
        address = std::ranges::max(found.starts);
        while (bytes[address] != tune::End) address += tune::size_of(bytes[address]);
      } catch (const Error&) {
        ++false_starts;
      }
    }
  }
  return sounds;
}

}  // namespace curio
