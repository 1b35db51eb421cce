#include "engine/toolchain/compiler/sound_content.hpp"

#include "engine/base/text.hpp"
#include "engine/toolchain/content/notation.hpp"

namespace curio::c {

std::string tune_body(const Note& note, ContentWriter& writer) {
  Notation notation;
  std::string starts;
  std::string events;
  for (size_t voice = 0; voice < note.texts.size(); ++voice) {
    const std::string& notes = note.texts[voice];
    if (voice >= voice_count && !notes.empty()) throw Error("a tune has at most {} voices", voice_count);
    if (voice > 0) notation.next_voice();
    append_number(starts, notes.empty() ? 0 : tune::header_size + events.size(), 2);
    if (!notes.empty()) events += notation.read(notes) + static_cast<char>(tune::End);
  }
  if (tune::header_size + events.size() > tune::largest) throw Error("this tune is too long");
  std::string bytes(1, tune::tag);
  append_number(bytes, notation.tempo(), 2);
  starts.resize(2 * voice_count);
  return writer.as_bytes(bytes + starts + events);
}

}  // namespace curio::c
