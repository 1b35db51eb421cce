#include "engine/toolchain/content/decoders/decoding.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "engine/base/error.hpp"
#include "engine/base/text.hpp"

namespace curio {
namespace {

struct Signature {
  size_t offset;
  std::string_view bytes;
  std::string_view format;
};

/// The formats that people most often bring instead. An Ogg file names its codec in its first packet.
constexpr auto other_formats = std::to_array<Signature>({
    {0, "ID3", "MP3"},
    {0, "\xFF\xFB", "MP3"},
    {0, "\xFF\xFA", "MP3"},
    {0, "\xFF\xF3", "MP3"},
    {0, "\xFF\xF2", "MP3"},
    {0, "\xFF\xE3", "MP3"},
    {0, "\xFF\xF1", "AAC"},
    {0, "fLaC", "FLAC"},
    {8, "AIF", "AIFF"},
    {0, ".snd", "AU"},
    {0, "caff", "CAF"},
    {0, "MThd", "MIDI"},
    {4, "ftyp", "MP4 or M4A"},
    {0, "\x1A\x45\xDF\xA3", "WebM"},
    {28, "OpusHead", "Ogg Opus"},
    {29, "FLAC", "Ogg FLAC"},
    {28, "Speex", "Ogg Speex"},
    {29, "theora", "Ogg video"},
});

/// libsndfile must get only WAV files. It decodes other formats in floats, and for Vorbis it would call Tremor's
/// functions, which have the same names as those that it was built for.
SoundFile decode_sound(std::string_view bytes) {
  const auto has = [&](size_t offset, std::string_view wanted) {
    return bytes.substr(std::min(offset, bytes.size())).starts_with(wanted);
  };
  if (bytes.empty()) throw Error("the file is empty");
  if (has(0, "RIFF") || has(0, "RIFX") || has(0, "RF64")) return read_wav(bytes);
  for (const auto& [offset, signature, format] : other_formats) {
    if (has(offset, signature)) throw Error("this is in the format {}; save it as WAV or Ogg Vorbis", format);
  }
  if (has(0, "OggS")) return read_ogg_vorbis(bytes);
  throw Error("this is not a WAV or Ogg Vorbis file");
}

}  // namespace

SoundFile read_sound_file(std::string_view bytes) {
  SoundFile sound = decode_sound(bytes);
  if (sound.points.empty()) throw Error("there is no sound in the file: its length is 0");
  return sound;
}

void check_length(const SoundFile& sound, u64 length) {
  if (length <= SoundFile::most_points / sound.channels) return;
  throw Error("the sound is too long: at its rate, and with {} channel{}, it may last {} seconds", sound.channels,
              sound.channels == 1 ? "" : "s", with_commas(SoundFile::most_points / sound.channels / sound.rate));
}

void append_mixed(SoundFile& sound, std::span<const i16> points) {
  const size_t channels = sound.channels;
  check_length(sound, sound.points.size() + points.size() / channels);
  for (; points.size() >= channels; points = points.subspan(channels)) {
    const std::span<const i16> group = points.first(channels);
    sound.points.push_back(static_cast<i16>(std::accumulate(group.begin(), group.end(), 0) / std::ssize(group)));
  }
}

// Some tools end a loop one point after the sound.
void set_loop(SoundFile& sound, u64 start, u64 end) {
  end = std::min<u64>(end, sound.points.size());
  if (start >= end) return;
  sound.loop_start = static_cast<u32>(start);
  sound.loop_end = static_cast<u32>(end);
}

}  // namespace curio
