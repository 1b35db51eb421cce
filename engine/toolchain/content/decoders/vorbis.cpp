// Reads an Ogg Vorbis file with Tremor, which decodes in integers, and so gives the same points on every host.

#include <tremor/ivorbisfile.h>

#include <array>
#include <memory>
#include <optional>

#include "engine/base/error.hpp"
#include "engine/base/text.hpp"
#include "engine/toolchain/content/decoders/decoding.hpp"

namespace curio {
namespace {

/// Throws unless the file is one whole sound, and every page has the right checksum. Tremor would skip what is missing.
void check_pages(std::string_view bytes) {
  ogg_sync_state state{};
  ogg_sync_init(&state);
  const std::unique_ptr<ogg_sync_state, decltype(&ogg_sync_clear)> clears(&state, ogg_sync_clear);
  char* const buffer = ogg_sync_buffer(&state, std::ssize(bytes));
  if (buffer == nullptr) throw std::bad_alloc();
  ogg_sync_wrote(&state, static_cast<long>(bytes.copy(buffer, bytes.size())));
  bool is_past_beginnings = false;
  bool has_ended = false;
  ogg_page page{};
  while (const int result = ogg_sync_pageout(&state, &page)) {
    // Some tools put a tag after the end.
    if (result < 0 && !has_ended) throw Error("the Ogg file is damaged: a part of it has the wrong checksum");
    if (result < 0) continue;
    const bool begins_stream = ogg_page_bos(&page) != 0;
    if (begins_stream && is_past_beginnings) throw Error("the Ogg file is a chain of several sounds; save it as one");
    is_past_beginnings = !begins_stream;
    has_ended = ogg_page_eos(&page) != 0;
  }
  if (!has_ended) throw Error("the Ogg file is cut short");
}

/// The file is opened as one that cannot seek. Otherwise Tremor finds no sound in a file that has a Skeleton index.
int open_vorbis(std::string_view& rest, OggVorbis_File& vorbis) {
  const auto read = [](void* into, size_t size, size_t count, void* source) {
    auto& bytes = *static_cast<std::string_view*>(source);
    const size_t copied = bytes.copy(static_cast<char*>(into), size * count);
    bytes.remove_prefix(copied);
    return copied / size;
  };
  const auto seek = [](void* /*source*/, ogg_int64_t /*offset*/, int /*whence*/) { return -1; };
  return ov_open_callbacks(&rest, &vorbis, nullptr, 0, {read, seek, nullptr, nullptr});
}

std::optional<u64> number_in_tag(OggVorbis_File& vorbis, std::string name) {
  const char* const text = vorbis_comment_query(ov_comment(&vorbis, -1), name.data(), 0);
  return text != nullptr ? parse_digits(text, 10) : std::nullopt;
}

}  // namespace

SoundFile read_ogg_vorbis(std::string_view bytes) {
  check_pages(bytes);
  OggVorbis_File vorbis{};
  if (const int result = open_vorbis(bytes, vorbis); result != 0)
    throw Error("the Ogg file {}", result == OV_ENOTVORBIS ? "holds no Vorbis sound" : "has a damaged header");
  const std::unique_ptr<OggVorbis_File, decltype(&ov_clear)> clears(&vorbis, ov_clear);

  const vorbis_info& format = *ov_info(&vorbis, -1);
  if (format.rate < 1) throw Error("the Ogg file has a damaged header");
  SoundFile sound{static_cast<u32>(format.rate), static_cast<u32>(format.channels)};
  const std::optional<u64> loop_start = number_in_tag(vorbis, "LOOPSTART");
  const std::optional<u64> loop_length = number_in_tag(vorbis, "LOOPLENGTH");
  const std::optional<u64> loop_end = number_in_tag(vorbis, "LOOPEND");

  std::array<i16, 4096> points{};
  int stream = 0;
  while (const long size = ov_read(&vorbis, reinterpret_cast<char*>(points.data()), sizeof points, &stream)) {
    if (size < 0) throw Error("the Ogg file is damaged: a part of it is missing");
    append_mixed(sound, std::span(points).first(static_cast<size_t>(size) / sizeof(i16)));
  }
  if (loop_start) set_loop(sound, *loop_start, loop_length ? *loop_start + *loop_length : loop_end.value_or(unlimited));
  return sound;
}

}  // namespace curio
