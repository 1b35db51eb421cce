#include "engine/hardware/sound/soundtrack.hpp"

#include <algorithm>
#include <span>

#include "engine/base/error.hpp"
#include "engine/base/text.hpp"

namespace curio {
namespace {

std::string wav_header(u32 data_size) {
  std::string header = "RIFF";
  append_number(header, data_size + 36, 4);
  header += "WAVEfmt ";
  // The size of this chunk; PCM and one channel; samples and bytes a second; bytes and bits in a sample.
  for (const u32 word : {16U, 1U | 1U << 16, sample_rate, 2 * sample_rate, 2U | 16U << 16})
    append_number(header, word, 4);
  header += "data";
  append_number(header, data_size, 4);
  return header;
}

}  // namespace

void Soundtrack::note(u64 frame, u64 count, const Chord& chord) {
  const u64 end = std::min(frame - first_frame_ + count, most_frames);
  if (chords_.size() < end) chords_.resize(end);
  for (u64 index = frame - first_frame_; index < end; ++index) chords_[index] = chord;
}

void Soundtrack::check_length(u64 end_frame) const {
  const u64 count = end_frame - first_frame_;
  if (count > most_frames)
    throw Error("the run has {} frames, and a WAV file holds {}", with_commas(count), with_commas(most_frames));
}

void Soundtrack::write(u64 end_frame, const std::function<void(std::string_view)>& take) const {
  const u64 count = end_frame - first_frame_;
  std::string bytes = wav_header(static_cast<u32>(count * sizeof(Samples)));
  Synthesizer synthesizer = synthesizer_;
  for (const Chord& chord : std::span(chords_).first(count)) {
    const Samples samples = synthesizer.play(chord);
    bytes.append(reinterpret_cast<const char*>(samples.data()), sizeof samples);
    if (bytes.size() < mebibyte) continue;
    take(bytes);
    bytes.clear();
  }
  take(bytes);
}

}  // namespace curio
