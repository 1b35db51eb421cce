#include "engine/toolchain/assembly/picture_directives.hpp"

#include "engine/hardware/graphics/sheet.hpp"

namespace curio {
namespace {

void add_palette(Statement& statement, ContentFiles& files) {
  const Place place = statement.more() ? place_of(statement.rest) : statement.place();
  if (!statement.more()) {
    files.palette.emplace();
    emit_bytes(statement, palette_bytes(std::span(rgb332_palette()).first(1)));
    return;
  }
  const std::string name = statement.quoted("a file name");
  if (!files.palette && !files.sheets.empty())
    throw SourceError(statement.place(), "the sheets and maps above are already in RRRGGGBB; move this above them");
  const Artwork artwork = files.read_artwork(name, place);
  files.palette = with_errors_at(place, name, [&] { return artwork.palette(); });
  emit_bytes(statement, palette_bytes(*files.palette));
  statement.symbols.define_implied(".count", std::ssize(*files.palette), statement.place());
}

void add_sheet(Statement& statement, ContentFiles& files) {
  const Tokens file = statement.peek();
  const std::string name = statement.quoted("a file name");
  const Artwork artwork = files.read_artwork(name, place_of(file));
  const Size whole = artwork.bitmap.size;
  Size size = whole;
  if (statement.more()) {
    size.width = static_cast<int>(statement.known("a sprite's width", 1, whole.width));
    size.height = static_cast<int>(statement.known("a sprite's height", 1, whole.height));
  }
  std::optional<u8> clear;
  if (statement.more()) clear = static_cast<u8>(statement.known("a colour", 0, 255));
  const std::string bytes = with_errors_at(place_of(file), name, [&] {
    return cut_sheet(artwork, size, files.palette.value_or(std::vector<Colour>()), clear);
  });
  files.sheets[bytes] = emit_bytes(statement, bytes);
  statement.symbols.define_implied(".width", size.width, statement.place());
  statement.symbols.define_implied(".height", size.height, statement.place());
  statement.symbols.define_implied(".count", static_cast<i64>(whole.area() / size.area()), statement.place());
}

}  // namespace

std::vector<ContentDirective> picture_directives(ContentFiles& files) {
  return {{".palette", [&files](Statement& statement) { add_palette(statement, files); }},
          {".sheet", [&files](Statement& statement) { add_sheet(statement, files); }}};
}

}  // namespace curio
