// Tests the reading of WAV and Ogg Vorbis files, and the samples that are made of them.

#include "engine/toolchain/content/sampling.hpp"
#include "tests/card/listening.hpp"
#include "tests/support/wav_files.hpp"

namespace curio {
namespace {

/// The largest difference between a file's points and those that it was made of.
double error_of(const SoundFile& sound, const std::vector<double>& wanted) {
  REQUIRE(sound.points.size() == wanted.size());
  double error = 0;
  for (size_t at = 0; at < wanted.size(); ++at)
    error = std::max(error, std::abs(sound.points[at] - 32'768 * wanted[at]));
  return error;
}

std::string with_wav_sizes(std::string file, size_t of_riff, size_t of_data) {
  store(&file[4], static_cast<u32>(of_riff));
  store(&file[40], static_cast<u32>(of_data));
  return file;
}

std::string saved_sound(const char* name) { return contents_of(project_path("tests/samples") / name); }

Sample header_of(const std::string& sample) { return Sample::from(load<Sample::Header>(sample.data())).value(); }

Sound points_of(const std::string& sample) {
  REQUIRE(header_of(sample).bits == 16);
  Sound points(header_of(sample).length);
  std::memcpy(points.data(), &sample[Sample::header_size], 2 * points.size());
  return points;
}

TEST_CASE("a WAV file gives its points at every depth, with either header, and with other chunks around them") {
  const std::vector<double> points = sine_wave(440, 0.011, 11'000);  // An odd count.
  const std::string tags = riff_chunk("LIST", "INFO" + riff_chunk("INAM", "odd")) + riff_chunk("junk", "1");
  for (const auto& [bits, is_float] :
       {std::pair(8U, false), {16U, false}, {24U, false}, {32U, false}, {32U, true}, {64U, true}}) {
    for (const bool is_extensible : {false, true}) {
      const WavFormat format{11'000, bits, 1, is_float, is_extensible, tags, tags};
      INFO(format.bits, " ", format.is_float, " ", is_extensible);
      const SoundFile sound = read_sound_file(wav_file(points, format));
      CHECK(sound.rate == 11'000);
      CHECK(error_of(sound, points) <= (bits == 8 ? 128 : 0.51));
      CHECK(sound.loop_end == 0);
    }
  }
}

TEST_CASE("channels are mixed into their mean, and floats out of range are clamped") {
  CHECK(read_sound_file(wav_file({0.5, 0, -1, -1}, {.channels = 2})).points == Sound{8192, -32'768});
  CHECK(read_sound_file(wav_file({0.5, 0.5, 0.5, 0, 0, 0}, {.channels = 6, .is_extensible = true})).points ==
        Sound{8192});
  CHECK(read_sound_file(wav_file({2, -HUGE_VAL, std::nan(""), 0.25}, {.bits = 32, .is_float = true})).points ==
        Sound{32'767, -32'768, 0, 8192});
}

TEST_CASE("a WAV file may have the sizes that pipes, unfinished recordings and jsfxr leave") {
  const std::vector<double> points = sine_wave(440, 0.01, 44'100);
  const size_t size = 2 * points.size();
  for (const auto& [of_riff, of_data] : std::to_array<std::array<size_t, 2>>({{0xFFFF'FFFF, 0xFFFF'FFFF},
                                                                              {0x7FFF'F024, 0x7FFF'F000},
                                                                              {0, 0},
                                                                              {36, 0},
                                                                              {36 + 2 * size, 2 * size},
                                                                              {size, size},
                                                                              {size + 44, size + 44}})) {
    CHECK(error_of(read_sound_file(with_wav_sizes(wav_file(points), of_riff, of_data)), points) <= 0.5);
  }
}

// sox wrote the WAV files, with 0.1 s of 440 Hz. oggenc wrote the other, with 440 Hz on the left and 660 on the right.
TEST_CASE("ADPCM and Ogg Vorbis give their sound at its true length, with the same points on every host") {
  for (const char* name : {"tone-ima.wav", "tone-ms.wav"}) {
    SoundFile sound = read_sound_file(saved_sound(name));
    std::vector<double> wanted = sine_wave(440, 0.1, 8000);
    REQUIRE(sound.points.size() == wanted.size());
    std::fill_n(sound.points.begin(), 40, 0);  // The encoder takes a moment to find its step.
    std::fill_n(wanted.begin(), 40, 0);
    CHECK(error_of(sound, wanted) < 2000);
  }
  // With no length in its chunk `fact`, a file keeps the fill of its last block.
  const std::string without_length = replaced(saved_sound("tone-ms.wav"), "fact\4", {"fact\0", 5});
  CHECK(read_sound_file(without_length).points.size() == 1000);

  const SoundFile sound = read_sound_file(saved_sound("tones.ogg") + "TAG" + std::string(125, ' '));
  CHECK(sound.rate == 8000);
  CHECK(sound.points.size() == 4000);
  for (const double hertz : {440, 660})
    CHECK(strength_of(sound.points, hertz * sample_rate / 8000) == about(8192, 0.06));
  CHECK(fingerprint(sample_bytes(sound, {})) == 18'195'412'057'213'026'378U);
  CHECK(fingerprint(sample_bytes(sound, {3000, 16})) == 3'226'807'052'896'814'320U);
}

TEST_CASE("loop points come from a WAV file's smpl chunk and from an Ogg file's tags, and follow a lower rate") {
  const auto loop_of = [](const std::string& file, SampleQuality quality = {}) {
    const Sample sample = header_of(sample_bytes(read_sound_file(file), quality));
    return std::vector{sample.loop_start, sample.loop_end};
  };
  const auto looped = [](u32 start, u32 end) {
    return wav_file(sine_wave(440, 0.01, 8000), {.rate = 8000, .after = loop_chunk(start, end)});
  };
  CHECK(loop_of(looped(20, 60)) == std::vector{20U, 60U});
  CHECK(loop_of(looped(20, 60), {4000}) == std::vector{10U, 30U});
  CHECK(loop_of(looped(20, 81)) == std::vector{20U, 80U});
  CHECK(loop_of(looped(90, 99)) == std::vector{0U, 0U});
  CHECK(loop_of(saved_sound("tones.ogg")) == std::vector{1000U, 3000U});
}

TEST_CASE("a file that cannot be played is refused with the cause") {
  const std::string wav = wav_file(sine_wave(440, 0.1, 44'100));
  const std::string ogg = saved_sound("tones.ogg");
  std::string flipped = ogg;
  flipped[ogg.size() - 20] ^= 1;
  std::string no_rate = wav;
  store(&no_rate[24], u32{0});
  const std::string opus = ogg.substr(0, 28) + "OpusHead";
  const auto cases = std::to_array<std::pair<std::string, const char*>>({
      {"", "the file is empty"},
      {"version https://git-lfs", "not a WAV or Ogg Vorbis file"},
      {"ID3\4", "the format MP3; save it as WAV or Ogg Vorbis"},
      {"\xFF\xFB\x90", "the format MP3"},
      {"fLaC", "the format FLAC"},
      {opus, "the format Ogg Opus"},
      {wav_file({}), "no sound in the file"},
      {wav_file({}, {.after = riff_chunk("LIST", "INFO")}), "no sound in the file"},
      {"RIFF", "the WAV file is damaged"},
      {wav.substr(0, 30), "the WAV file is damaged"},
      {no_rate, "the WAV file is damaged"},
      {wav.substr(0, 3000), "cut short: it has 3,000 bytes, and should have over 8,820"},
      {ogg.substr(0, ogg.size() - 1), "the Ogg file is cut short"},
      {flipped, "wrong checksum"},
      {ogg + ogg, "a chain of several sounds"},
      {with_wav_sizes(wav_file({}, {.bits = 8}), 0, 0) + std::string(SoundFile::most_points + 1, '\x80'),
       "too long: at its rate, and with 1 channel, it may last 725 seconds"},
  });
  for (const auto& [file, cause] : cases) {
    const std::string& bytes = file;
    CHECK(refusal_of([&] { read_sound_file(bytes); }) == Having{cause});
  }
}

TEST_CASE("a sample keeps its file's rate and bits, up to those that are asked for") {
  const auto format_of = [](const WavFormat& format, SampleQuality quality) {
    const Sample sample =
        header_of(sample_bytes(read_sound_file(wav_file(sine_wave(440, 0.1, format.rate), format)), quality));
    return std::vector{sample.rate, sample.bits, sample.length};
  };
  CHECK(format_of({}, {}) == std::vector{44'100U, 16U, 4410U});
  CHECK(format_of({.rate = 192'000, .bits = 24}, {}) == std::vector{48'000U, 16U, 4800U});
  CHECK(format_of({.rate = 8000, .bits = 8}, {22'050, 16}) == std::vector{8000U, 8U, 800U});
  CHECK(format_of({}, {11'000, 8}) == std::vector{11'000U, 8U, 1100U});
  CHECK(sample_bytes({8000, 1, {32'767, -32'768, 127, 128}}, {.bits = 8}).substr(Sample::header_size) ==
        std::string("\x7F\x80\0\1", 4));
  CHECK(points_of(sample_bytes({2'000'000'000, 1, {7, 7, 7}}, {})) == Sound{7});
}

TEST_CASE("a lower rate keeps the tones that it can hold, to both ends, and drops the others") {
  const auto lowered = [](double hertz) {
    return points_of(sample_bytes(read_sound_file(wav_file(sine_wave(hertz, 0.1, 44'100))), {8000}));
  };
  for (const double hertz : {100, 1000}) CHECK(error_of({8000, 1, lowered(hertz)}, sine_wave(hertz, 0.1, 8000)) < 200);
  CHECK(peak_of(std::span<const i16>(lowered(3000)).subspan(20, 760)) == about(16'384, 0.02));
  for (const double hertz : {5500, 9000, 15'000})
    CHECK(peak_of(std::span<const i16>(lowered(hertz)).subspan(20, 760)) < 100);
}

}  // namespace
}  // namespace curio
