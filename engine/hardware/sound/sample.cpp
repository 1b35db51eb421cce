#include "engine/hardware/sound/sample.hpp"

#include <algorithm>

#include "engine/base/entries.hpp"
#include "engine/hardware/machine/content_tags.hpp"

namespace curio {

std::optional<Sample> Sample::from(const Header& bytes) {
  const Sample sample{bytes[1], load<u16>(&bytes[2]), load<u32>(&bytes[4]), load<u32>(&bytes[8]),
                      load<u32>(&bytes[12])};
  if (bytes[0] != content_tag::sample || (sample.bits != 8 && sample.bits != 16)) return std::nullopt;
  if (sample.rate == 0 || sample.length == 0) return std::nullopt;
  if (sample.loop_end > sample.length || sample.loop_start >= std::max(sample.loop_end, 1U)) return std::nullopt;
  return sample;
}

std::optional<Sample> Sample::from(const Region& memory, u32 address) {
  Header bytes{};
  for (u32 index = 0; index < header_size; ++index) bytes[index] = static_cast<u8>(memory.unit(address + index));
  return from(bytes);
}

std::optional<Sample> Sample::at(const Region& memory, u32 address) {
  if (address == 0 || !memory.holds(address, header_size)) return std::nullopt;
  const std::optional<Sample> sample = from(memory, address);
  return sample && memory.holds(address, sample->size()) ? sample : std::nullopt;
}

std::string Sample::header() const {
  std::string bytes{static_cast<char>(content_tag::sample), static_cast<char>(bits)};
  put(bytes, static_cast<u16>(rate));
  for (const u32 count : {length, loop_start, loop_end}) put(bytes, count);
  return bytes;
}

void SampleFrame::add_to(State& state, const std::string& name) {
  state.add(name + "address", Role::Internal, sample);
  state.add(name + "position", Role::Internal, position, unlimited / 2);
  state.add(name + "pitch", Role::Internal, pitch);
  state.add(name + "loops", Role::Internal, loops);
  state.add(name + "first_gain", Role::Internal, first_gain, loudest_gain);
  state.add(name + "last_gain", Role::Internal, last_gain, loudest_gain);
}

u64 SampleFrame::step_in(const Sample& header) const {
  return transposed((u64{header.rate} << fraction_bits) / sample_rate, pitch);
}

void SampleFrame::advance(const Region& memory) {
  const std::optional<Sample> header = Sample::at(memory, sample);
  const auto next = header ? wrapped(*header, position + step_in(*header) * samples_in_frame) : std::nullopt;
  if (next) {
    position = *next;
  } else {
    *this = {};
  }
}

}  // namespace curio
