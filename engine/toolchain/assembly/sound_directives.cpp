#include "engine/toolchain/assembly/sound_directives.hpp"

namespace curio {
namespace {

void put_pair(Statement& statement, u32 address, u32 number) {
  put_bytes(statement, address, std::string{static_cast<char>(number), static_cast<char>(number >> 8)});
}

}  // namespace

std::vector<ContentDirective> SoundDirectives::directives(ContentFiles& /*files*/) {
  return {{".tune", [this](Statement& statement) { begin_tune(statement); }},
          {".voice", [this](Statement& statement) { add_voice(statement); }},
          {".notes", [this](Statement& statement) { add_notes(statement); }}};
}

SoundDirectives::OpenTune& SoundDirectives::tune_above(const Statement& statement) {
  if (!tune_ || tune_->end != statement.output.here())
    throw SourceError(statement.place(), "this must come straight after a '.tune', '.voice' or '.notes'");
  return *tune_;
}

void SoundDirectives::begin_tune(Statement& statement) {
  const u32 address = emit_bytes(statement, static_cast<char>(tune::tag) + std::string(tune::header_size - 1, '\0'));
  tune_ = {address, statement.output.here()};
  add_voice(statement);
}

void SoundDirectives::add_voice(Statement& statement) {
  OpenTune& open = tune_above(statement);
  if (open.voices == voice_count) throw SourceError(statement.place(), "a tune has at most {} voices", voice_count);
  if (open.voices > 0) open.notation.next_voice();
  put_pair(statement, open.address + tune::voices_at + 2 * open.voices++, open.end - open.address);
  open.end = emit_bytes(statement, std::string(1, static_cast<char>(tune::End))) + 1;
  add_notes(statement);
}

// The new events overwrite the End event that closes the voice so far, and are followed by a new End.
void SoundDirectives::add_notes(Statement& statement) {
  OpenTune& open = tune_above(statement);
  const Tokens tokens = statement.peek();
  statement.quoted("notes");
  const std::string events = open.notation.read(tokens[0].text.substr(1, tokens[0].text.size() - 2));
  if (open.end + events.size() - open.address > tune::largest)
    throw SourceError(tokens[0].place(), "this makes the tune too long");
  put_bytes(statement, statement.output.advance(events.size()) - 1, events + static_cast<char>(tune::End));
  put_pair(statement, open.address + tune::tempo_at, open.notation.tempo());
  open.end = statement.output.here();
}

}  // namespace curio
