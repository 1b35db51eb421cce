// Reads a WAV file with libsndfile.

#include <sndfile.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>

#include "engine/base/error.hpp"
#include "engine/base/text.hpp"
#include "engine/toolchain/content/decoders/decoding.hpp"

namespace curio {
namespace {

using WavFile = std::unique_ptr<SNDFILE, decltype(&sf_close)>;

/// Bytes that libsndfile reads as if they were a file. Its functions have the forms that SF_VIRTUAL_IO asks for.
struct MemoryFile {
  static MemoryFile& of(void* self) { return *static_cast<MemoryFile*>(self); }
  static sf_count_t size(void* self) { return std::ssize(of(self).bytes); }
  static sf_count_t tell(void* self) { return of(self).position; }
  static sf_count_t seek(sf_count_t offset, int whence, void* self) {
    sf_count_t origin = 0;
    if (whence == SEEK_CUR) origin = tell(self);
    if (whence == SEEK_END) origin = size(self);
    if (offset < -origin || offset > SF_COUNT_MAX - origin) return -1;
    return of(self).position = origin + offset;
  }
  static sf_count_t read(void* into, sf_count_t count, void* self) {
    const auto start = static_cast<size_t>(std::min(tell(self), size(self)));
    const auto copied =
        static_cast<sf_count_t>(of(self).bytes.copy(static_cast<char*>(into), static_cast<size_t>(count), start));
    of(self).position += copied;
    return copied;
  }

  std::string bytes;
  sf_count_t position = 0;
};

WavFile open_wav(MemoryFile& file, SF_INFO& format) {
  SF_VIRTUAL_IO access{MemoryFile::size, MemoryFile::seek, MemoryFile::read, /*write=*/nullptr, MemoryFile::tell};
  WavFile wav(sf_open_virtual(&access, SFM_READ, &format, &file), sf_close);
  if (!wav)
    throw Error("the WAV file is damaged, or has a rare encoding and must be saved as PCM: {}", sf_strerror(nullptr));
  // MP3 is decoded in floats, so its points would depend on the host.
  if ((format.format & SF_FORMAT_SUBMASK) == SF_FORMAT_MPEG_LAYER_III)
    throw Error("this WAV file holds MP3; save it as PCM");
  return wav;
}

SF_CHUNK_ITERATOR* find_chunk(const WavFile& wav, std::string_view name) {
  SF_CHUNK_INFO chunk{};
  chunk.id_size = static_cast<unsigned>(name.copy(chunk.id, sizeof chunk.id));
  return sf_get_chunk_iterator(wav.get(), &chunk);
}

/// Returns the size that a chunk's header gives, or 0 if there is no such chunk.
size_t size_of_chunk(const WavFile& wav, std::string_view name) {
  SF_CHUNK_INFO chunk{};
  if (SF_CHUNK_ITERATOR* const found = find_chunk(wav, name)) sf_get_chunk_size(found, &chunk);
  return chunk.datalen;
}

/// Throws if the file promises more sound than it has room for. Two kinds of whole file do that too: one that was
/// written to a pipe promises gigabytes, and one of 16 bits from jsfxr promises twice what it holds.
void check_is_whole(const WavFile& wav, size_t file_size) {
  constexpr size_t least_streamed_size = 0x7FFF'0000;
  constexpr size_t plain_header_size = 44;
  const size_t promised = size_of_chunk(wav, "data");
  if (promised <= file_size || promised >= least_streamed_size || promised == 2 * (file_size - plain_header_size))
    return;
  throw Error("the WAV file is cut short: it has {} bytes, and should have over {}", with_commas(file_size),
              with_commas(promised));
}

/// A compressed file fills up its last block, and gives the true length in a chunk of its own. Returns the length
/// without that fill.
u64 length_of(const WavFile& wav, const SF_INFO& format) {
  const auto length = static_cast<u64>(format.frames);
  constexpr std::array<int, 3> with_blocks{SF_FORMAT_IMA_ADPCM, SF_FORMAT_MS_ADPCM, SF_FORMAT_GSM610};
  if (std::ranges::count(with_blocks, format.format & SF_FORMAT_SUBMASK) == 0) return length;
  constexpr u64 longest_block = 8192;
  u32 stated = 0;
  SF_CHUNK_INFO fact{.id = "", .id_size = 0, .datalen = sizeof stated, .data = &stated};
  if (size_of_chunk(wav, "fact") >= sizeof stated) sf_get_chunk_data(find_chunk(wav, "fact"), &fact);
  return stated != 0 && length - stated < longest_block ? stated : length;
}

/// libsndfile scales integers by powers of two, so each step from the file to the level is exact.
i16 level_of(double value) {
  return std::isnan(value) ? i16{0} : static_cast<i16>(std::clamp(std::round(value * 32'768), -32'768.0, 32'767.0));
}

}  // namespace

SoundFile read_wav(std::string_view bytes) {
  // A recorder that could not go back to its header leaves the sizes as those of an empty file. libsndfile reads on to
  // the end of such a file only if its whole size is given as 8.
  constexpr size_t size_at = 4;
  MemoryFile file{std::string(bytes)};
  if (bytes.starts_with("RIFF") && bytes.size() > 8 && load<u32>(&bytes[size_at]) != bytes.size() - 8)
    store(&file.bytes[size_at], u32{8});

  SF_INFO format{};
  const WavFile wav = open_wav(file, format);
  check_is_whole(wav, bytes.size());
  SoundFile sound{static_cast<u32>(format.samplerate), static_cast<u32>(format.channels)};
  const u64 length = length_of(wav, format);
  check_length(sound, length);

  constexpr u64 piece_length = 1024;
  std::vector<double> values(piece_length * sound.channels);
  std::vector<i16> points;
  while (sound.points.size() < length) {
    const auto wanted = static_cast<sf_count_t>(std::min(piece_length, length - sound.points.size()));
    const sf_count_t count = sf_readf_double(wav.get(), values.data(), wanted);
    if (count <= 0) break;
    points.resize(static_cast<size_t>(count) * sound.channels);
    std::ranges::transform(std::span(values).first(points.size()), points.begin(), level_of);
    append_mixed(sound, points);
  }

  SF_INSTRUMENT instrument{};
  if (sf_command(wav.get(), SFC_GET_INSTRUMENT, &instrument, sizeof instrument) == SF_TRUE && instrument.loop_count > 0)
    set_loop(sound, instrument.loops[0].start, instrument.loops[0].end);
  return sound;
}

}  // namespace curio
