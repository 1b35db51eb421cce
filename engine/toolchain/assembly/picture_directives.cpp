#include "engine/toolchain/assembly/picture_directives.hpp"

#include "engine/hardware/graphics/sheet.hpp"
#include "engine/toolchain/content/palette_text.hpp"

namespace curio {
namespace {

std::vector<Colour> colours_in(const std::string& name, Place place, ContentFiles& files) {
  if (is_palette_text(name)) {
    const std::string text = files.read(name, place);
    return with_errors_at(place, name, [&] { return read_palette_text(name, text); });
  }
  const Artwork artwork = files.read_artwork(name, place);
  return with_errors_at(place, name, [&] { return artwork.palette(); });
}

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
  files.palette = colours_in(name, place, files);
  emit_bytes(statement, palette_bytes(*files.palette));
  statement.symbols.define_implied(".count", std::ssize(*files.palette), statement.place());
}

std::optional<u8> take_clear_colour(Statement& statement) {
  if (!statement.more()) return std::nullopt;
  return static_cast<u8>(statement.known("a colour", 0, 255));
}

void define_sheet_names(Statement& statement, Size sprite, size_t count) {
  statement.symbols.define_implied(".width", sprite.width, statement.place());
  statement.symbols.define_implied(".height", sprite.height, statement.place());
  statement.symbols.define_implied(".count", static_cast<i64>(count), statement.place());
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
  const std::optional<u8> clear = take_clear_colour(statement);
  const std::string bytes = with_errors_at(place_of(file), name, [&] {
    return cut_sheet(artwork, size, files.palette.value_or(std::vector<Colour>()), clear);
  });
  files.sheets[bytes] = emit_bytes(statement, sheet_in_edition(edition_at(statement), bytes, whole, size));
  define_sheet_names(statement, size, whole.area() / size.area());
}

void add_blank_sheet(Statement& statement, ContentFiles& files) {
  const Size size{static_cast<int>(statement.known("the width", 1, largest_png_side)),
                  static_cast<int>(statement.known("the height", 1, largest_png_side))};
  files.count_bytes(size.area(), statement.place());
  emit_bytes(statement, blank_sheet(size, take_clear_colour(statement)));
  define_sheet_names(statement, size, 1);
}

}  // namespace

std::vector<ContentDirective> picture_directives(ContentFiles& files) {
  return {{".palette", [&files](Statement& statement) { add_palette(statement, files); }},
          {".sheet", [&files](Statement& statement) { add_sheet(statement, files); }},
          {".blank_sheet", [&files](Statement& statement) { add_blank_sheet(statement, files); }, /*edition=*/2}};
}

}  // namespace curio
