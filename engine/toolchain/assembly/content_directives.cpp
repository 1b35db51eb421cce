#include "engine/toolchain/assembly/content_directives.hpp"

#include <algorithm>
#include <cctype>
#include <span>

#include "engine/base/text.hpp"
#include "engine/hardware/graphics/tile_map.hpp"
#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/content/tiled_map.hpp"

namespace curio {
namespace {

void put_bytes(Statement& statement, u32 address, std::string_view bytes) {
  for (const char byte : bytes) statement.output.put(address++, 1, false, static_cast<u8>(byte));
}

u32 emit_bytes(Statement& statement, std::string_view bytes) {
  const u32 address = statement.output.advance(bytes.size());
  put_bytes(statement, address, bytes);
  return address;
}

void put_pair(Statement& statement, u32 address, u32 number) {
  put_bytes(statement, address, std::string{static_cast<char>(number), static_cast<char>(number >> 8)});
}

/// Turns a name from Tiled into a local name: "Tile Layer 1" gives ".Tile_Layer_1".
std::string local_name(std::string_view name) {
  std::string local(name.substr(0, 100));
  for (char& letter : local) letter = std::isalnum(static_cast<u8>(letter)) != 0 ? letter : '_';
  return '.' + local;
}

}  // namespace

std::span<const ContentDirectives::Entry> ContentDirectives::entries() {
  static constexpr auto all = std::to_array<Entry>({
      {".palette", &ContentDirectives::add_palette},
      {".sheet", &ContentDirectives::add_sheet},
      {".map", &ContentDirectives::add_map},
      {".tune", &ContentDirectives::begin_tune},
      {".voice", &ContentDirectives::add_voice},
      {".notes", &ContentDirectives::add_notes},
  });
  return all;
}

void ContentDirectives::count_bytes(size_t bytes, Place place) {
  bytes_read_ += assembly_limits::cost_of_opening + bytes;
  if (bytes_read_ <= assembly_limits::content_bytes) return;
  throw assembly_limits::Exceeded(SourceError(place, "the sheets, maps and palettes come to more than {} MiB",
                                              assembly_limits::content_bytes / mebibyte));
}

std::string ContentDirectives::read(const Path& name, Place place) {
  std::string bytes = sources_.read_binary(name.string(), place, assembly_limits::content_file_bytes);
  count_bytes(bytes.size(), place);
  return bytes;
}

Artwork ContentDirectives::read_artwork(const std::string& name, Place place) {
  const std::string png = read(name, place);
  Artwork artwork = with_errors_at(place, name, [&] { return Artwork(png); });
  count_bytes(artwork.bitmap.pixels.size(), place);
  return artwork;
}

void ContentDirectives::add_palette(Statement& statement) {
  const Place place = statement.more() ? place_of(statement.rest) : statement.place();
  if (!statement.more()) {
    palette_.emplace();
    emit_bytes(statement, palette_bytes(std::span(rgb332_palette()).first(1)));
    return;
  }
  const std::string name = statement.quoted("a file name");
  if (!palette_ && !sheets_.empty())
    throw SourceError(statement.place(), "the sheets and maps above are already in RRRGGGBB; move this above them");
  const Artwork artwork = read_artwork(name, place);
  palette_ = with_errors_at(place, name, [&] { return artwork.palette(); });
  emit_bytes(statement, palette_bytes(*palette_));
  statement.symbols.define_implied(".count", std::ssize(*palette_), statement.place());
}

void ContentDirectives::add_sheet(Statement& statement) {
  const Tokens file = statement.peek();
  const std::string name = statement.quoted("a file name");
  const Artwork artwork = read_artwork(name, place_of(file));
  const Size whole = artwork.bitmap.size;
  Size size = whole;
  if (statement.more()) {
    size.width = static_cast<int>(statement.known("a sprite's width", 1, whole.width));
    size.height = static_cast<int>(statement.known("a sprite's height", 1, whole.height));
  }
  std::optional<u8> clear;
  if (statement.more()) clear = static_cast<u8>(statement.known("a colour", 0, 255));
  const std::string bytes = with_errors_at(
      place_of(file), name, [&] { return cut_sheet(artwork, size, palette_.value_or(std::vector<Colour>()), clear); });
  sheets_[bytes] = emit_bytes(statement, bytes);
  statement.symbols.define_implied(".width", size.width, statement.place());
  statement.symbols.define_implied(".height", size.height, statement.place());
  statement.symbols.define_implied(".count", static_cast<i64>(whole.area() / size.area()), statement.place());
}

void ContentDirectives::add_map(Statement& statement) {
  const Tokens file = statement.peek();
  const std::string name = statement.quoted("a file name");
  const Place place = place_of(file);
  const auto read_part = [&](const Path& part) { return read(part, place); };
  const TiledMap map =
      with_errors_at(place, [&] { return read_tiled_map(name, read_part, palette_.value_or(std::vector<Colour>())); });
  count_bytes(map.pixels_read + map.cells.size(), place);
  const u32 header = statement.output.advance(TileMap::header_size);
  emit_bytes(statement, map.cells);
  if (!sheets_.contains(map.sheet)) sheets_[map.sheet] = emit_bytes(statement, map.sheet);
  const u32 sheet = sheets_.at(map.sheet);
  put_bytes(statement, header, TileMap::header(map.size, map.layers.size(), map.shown, sheet));

  const auto define = [&](const std::string& local, i64 value) {
    statement.symbols.define_implied(local, value, statement.place());
  };
  define(".width", i64{map.size.width} * map.tile_size.width);
  define(".height", i64{map.size.height} * map.tile_size.height);
  define(".sheet", sheet);
  for (i64 index = 0; const std::string& layer : map.layers) define(local_name(layer), index++);
  for (const auto& [object, box] : map.objects) {
    if (object.empty()) continue;
    for (size_t index = 0; const char* part : {".x", ".y", ".width", ".height"})
      define(local_name(object) + part, box[index++]);
  }
}

ContentDirectives::OpenTune& ContentDirectives::tune_above(const Statement& statement) {
  if (!tune_ || tune_->end != statement.output.here())
    throw SourceError(statement.place(), "this must come straight after a '.tune', '.voice' or '.notes'");
  return *tune_;
}

void ContentDirectives::begin_tune(Statement& statement) {
  const u32 address = emit_bytes(statement, static_cast<char>(tune::tag) + std::string(tune::header_size - 1, '\0'));
  tune_ = {address, statement.output.here()};
  add_voice(statement);
}

void ContentDirectives::add_voice(Statement& statement) {
  OpenTune& open = tune_above(statement);
  if (open.voices == voice_count) throw SourceError(statement.place(), "a tune has at most {} voices", voice_count);
  if (open.voices > 0) open.notation.next_voice();
  put_pair(statement, open.address + tune::voices_at + 2 * open.voices++, open.end - open.address);
  open.end = emit_bytes(statement, std::string(1, static_cast<char>(tune::End))) + 1;
  add_notes(statement);
}

// The new events overwrite the End event that closes the voice so far, and are followed by a new End.
void ContentDirectives::add_notes(Statement& statement) {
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
