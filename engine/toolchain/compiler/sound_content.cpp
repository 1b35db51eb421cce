#include "engine/toolchain/compiler/sound_content.hpp"

#include "engine/base/text.hpp"
#include "engine/hardware/machine/content_tags.hpp"
#include "engine/toolchain/content/notation.hpp"
#include "engine/toolchain/content/sampling.hpp"
#include "engine/toolchain/syntax/spelling.hpp"

namespace curio::c {
namespace {

void check_sample_name(std::string_view name, const ContentWriter& writer) {
  if (writer.samples.contains(name)) return;
  SpellingSuggester spelling(name);
  spelling.consider_all(writer.samples);
  throw SourceError({name.data(), name.size()}, "there is no SAMPLE by the name '{}'{}", excerpt(name),
                    spelling.suggestion());
}

}  // namespace

std::string tune_body(const Note& note, ContentWriter& writer) {
  Notation notation;
  std::string starts;
  std::string events;
  std::vector<Notation::SampleUse> uses;  // Their offsets are from the start of the tune.
  for (size_t voice = 0; voice < note.texts.size(); ++voice) {
    const std::string& notes = note.texts[voice];
    if (voice >= voice_count && !notes.empty()) throw Error("a tune has at most {} voices", voice_count);
    if (voice > 0) notation.next_voice();
    append_number(starts, notes.empty() ? 0 : tune::header_size + events.size(), 2);
    if (notes.empty()) continue;
    const size_t start = tune::header_size + events.size();
    events += notation.read(notes) + static_cast<char>(tune::End);
    for (const auto& [offset, name] : notation.sample_uses()) uses.push_back({start + offset, name});
  }
  if (tune::header_size + events.size() > tune::largest) throw Error("this tune is too long");
  std::string bytes(1, content_tag::tune);
  append_number(bytes, notation.tempo(), 2);
  starts.resize(2 * voice_count);
  bytes += starts + events;

  std::string body;
  size_t written = 0;
  for (const auto& [offset, name] : uses) {
    check_sample_name(name, writer);
    body += writer.as_bytes(std::string_view(bytes).substr(written, offset - written));
    body += fmt::format(".4byte \"content.{}\"\n", name);
    written = offset + sizeof(u32);
  }
  return body + writer.as_bytes(std::string_view(bytes).substr(written));
}

std::string sample_body(const Note& note, ContentWriter& writer) {
  writer.samples.insert(note.name);
  SampleQuality quality;
  if (note.numbers.size() > 2) throw Error("SAMPLE takes a name, a file, a rate and a count of bits, and no more");
  if (!note.numbers.empty())
    quality.rate = static_cast<u32>(note.number(0, "the rate", SampleQuality::lowest_rate, sample_rate));
  if (note.numbers.size() > 1) quality.set_bits(note.numbers[1]);
  const std::string& file = note.texts[0];
  const std::string contents = writer.read(note, file);
  const SoundFile sound = naming_file_in_errors(file, [&] { return read_sound_file(contents); });
  writer.count_bytes(sound.decoded_bytes(), file);
  const std::string bytes = sample_bytes(sound, quality);
  writer.content.sample_bytes += bytes.size();
  return writer.as_bytes(bytes);
}

}  // namespace curio::c
