#include "engine/toolchain/assembly/sound_directives.hpp"

#include "engine/base/text.hpp"
#include "engine/hardware/machine/content_tags.hpp"
#include "engine/toolchain/assembly/dialect.hpp"
#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/content/sampling.hpp"

namespace curio {
namespace {

void put_pair(Statement& statement, u32 address, u32 number) {
  put_bytes(statement, address, std::string{static_cast<char>(number), static_cast<char>(number >> 8)});
}

void add_sample(Statement& statement, ContentFiles& files) {
  constexpr u32 small_memory = 64 * kibibyte;
  constexpr SampleQuality for_small_memory{11'025, 8};
  const u32 memory = statement.type.dialect->address_space;
  const Tokens file = statement.peek();
  const std::string name = statement.quoted("a file name");
  const Place place = place_of(file);
  SampleQuality quality = memory <= small_memory ? for_small_memory : SampleQuality();
  if (statement.more())
    quality.rate = static_cast<u32>(statement.known("a rate", SampleQuality::lowest_rate, sample_rate));
  if (statement.more()) {
    const Place bits = place_of(statement.rest);
    with_errors_at(bits, [&] { quality.set_bits(statement.known("a count of bits", 8, 16)); });
  }
  const std::string contents = files.read(name, place);
  const SoundFile sound = with_errors_at(place, name, [&] { return read_sound_file(contents); });
  files.count_bytes(sound.decoded_bytes(), place);
  const std::string bytes = sample_bytes(sound, quality);
  if (const u32 room = memory - statement.output.here(); bytes.size() > room) {
    throw assembly_limits::Exceeded(SourceError(place,
                                                "this sample takes {} bytes, and memory has room for {}; shorten it, "
                                                "or add a lower rate and 8 bits, as in \"{}\", {}, 8",
                                                with_commas(bytes.size()), with_commas(room), excerpt(name),
                                                std::min(quality.rate, sound.rate) / 2));
  }
  emit_bytes(statement, bytes);
}

/// Fills in the address of a tune's sample, a byte at a time, since the sample may be defined further down.
void put_sample_address(Statement& statement, u32 address, std::string_view name) {
  std::vector<Token> tokens;
  tokenise(name, tokens);
  if (tokens.size() != 1 || !tokens[0].is_word())
    throw SourceError({name.data(), name.size()}, "expected the label of a '.sample'");
  Expression value = statement.value(tokens);
  for (u32 byte = 0; byte < tune::root_at - tune::sample_at; ++byte) {
    statement.output.put(address + byte, {.what = "an address", .most = std::numeric_limits<u32>::max()}, value);
    value.nodes.push_back({Expression::Op::Number, 8, value.place});
    value.nodes.push_back({Expression::Op::ShiftRight, 0, value.place});
  }
}

}  // namespace

std::vector<ContentDirective> SoundDirectives::directives(ContentFiles& files) {
  return {{".tune", [this](Statement& statement) { begin_tune(statement); }},
          {".voice", [this](Statement& statement) { add_voice(statement); }},
          {".notes", [this](Statement& statement) { add_notes(statement); }},
          {".sample", [&files](Statement& statement) { add_sample(statement, files); }, /*edition=*/2}};
}

SoundDirectives::OpenTune& SoundDirectives::tune_above(const Statement& statement) {
  if (!tune_ || tune_->end != statement.output.here())
    throw SourceError(statement.place(), "this must come straight after a '.tune', '.voice' or '.notes'");
  return *tune_;
}

void SoundDirectives::begin_tune(Statement& statement) {
  const u32 address =
      emit_bytes(statement, static_cast<char>(content_tag::tune) + std::string(tune::header_size - 1, '\0'));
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
  const u32 start = statement.output.advance(events.size()) - 1;
  put_bytes(statement, start, events + static_cast<char>(tune::End));
  put_pair(statement, open.address + tune::tempo_at, open.notation.tempo());
  open.end = statement.output.here();
  for (const auto& [offset, name] : open.notation.sample_uses())
    put_sample_address(statement, start + static_cast<u32>(offset), name);
}

}  // namespace curio
