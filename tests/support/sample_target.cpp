#include "tests/support/sample_target.hpp"

#include <ogg/ogg.h>

#include <numeric>

#include "engine/toolchain/content/sampling.hpp"
#include "tests/support/fuzz_tools.hpp"
#include "tests/support/scratch.hpp"
#include "tests/support/wav_files.hpp"

namespace curio {
namespace {

/// Gives each page of an Ogg file its right checksum, without which no changed byte would reach the decoder.
std::string with_ogg_checksums(std::string_view original) {
  constexpr size_t fixed_size = 27;  // Its last byte counts the sizes that follow.
  std::vector<u8> file(original.begin(), original.end());
  for (size_t at = 0; original.starts_with("OggS") && at + fixed_size <= file.size();) {
    u8* const header = &file[at];
    const size_t header_size = fixed_size + header[fixed_size - 1];
    if (at + header_size > file.size()) break;
    const size_t body_size = std::accumulate(header + fixed_size, header + header_size, size_t{0});
    at += header_size + body_size;
    if (at > file.size()) break;
    ogg_page page{header, static_cast<long>(header_size), header + header_size, static_cast<long>(body_size)};
    ogg_page_checksum_set(&page);
  }
  return {file.begin(), file.end()};
}

/// The first byte chooses the sample's quality, and the rest is the file.
void fuzz_sample(std::string_view bytes) {
  constexpr auto qualities = std::to_array<SampleQuality>({{}, {11'025, 8}, {SampleQuality::lowest_rate, 16}});
  const SampleQuality quality = qualities[take_choice(bytes, qualities.size())];
  unless_refused([&] {
    const std::string made = sample_bytes(read_sound_file(with_ogg_checksums(bytes)), quality);
    const std::optional<Sample> sample = Sample::from(load<Sample::Header>(made.data()));
    demand(sample && sample->size() == made.size(), "the card would refuse a sample");
  });
}

std::vector<std::string> sample_seeds() {
  const std::vector<double> points = sine_wave(4000, 0.001, 48'000);
  std::vector<std::string> seeds{
      '\1' + wav_file(points, {.before = riff_chunk("LIST", "INFO"), .after = loop_chunk(8, 40)}),
      '\0' + wav_file(points, {.rate = 96'000, .bits = 32, .channels = 2, .is_float = true, .is_extensible = true})};
  for (const char* name : {"tones.ogg", "tone-ima.wav", "tone-ms.wav"})
    seeds.push_back('\2' + contents_of(project_path("tests/samples") / name));
  return seeds;
}

}  // namespace

FuzzTarget sample_target() { return {"sample", fuzz_sample, sample_seeds}; }

}  // namespace curio
