#include "engine/toolchain/compiler/picture_content.hpp"

#include "engine/hardware/graphics/sheet.hpp"
#include "engine/toolchain/content/palette_text.hpp"

namespace curio::c {
namespace {

std::optional<u8> clear_colour_in(const Note& note) {
  if (note.numbers.size() <= 2) return std::nullopt;
  return static_cast<u8>(note.number(2, "a colour", 0, 255));
}

}  // namespace

std::string palette_body(const Note& note, ContentWriter& writer) {
  const Path file = note.texts[0];
  if (is_palette_text(file)) {
    const std::string text = writer.read(note, file);
    writer.palette = naming_file_in_errors(file, [&] { return read_palette_text(file, text); });
  } else {
    const Artwork artwork = writer.artwork_of(note);
    writer.palette = naming_file_in_errors(file, [&] { return artwork.palette(); });
  }
  return writer.as_bytes(palette_bytes(writer.palette));
}

std::string sheet_body(const Note& note, ContentWriter& writer) {
  const Artwork artwork = writer.artwork_of(note);
  Size size = artwork.bitmap.size;
  if (!note.numbers.empty())
    size = {note.number(0, "a sprite's width", 1, size.width), note.number(1, "a sprite's height", 1, size.height)};
  const std::optional<u8> clear = clear_colour_in(note);
  std::string sheet =
      naming_file_in_errors(note.texts[0], [&] { return cut_sheet(artwork, size, writer.palette, clear); });
  return writer.as_bytes(sheet_in_edition(note.edition, std::move(sheet), artwork.bitmap.size, size));
}

std::string blank_sheet_body(const Note& note, ContentWriter& writer) {
  const Size size{note.number(0, "the width", 1, largest_png_side), note.number(1, "the height", 1, largest_png_side)};
  writer.count_bytes(size.area(), note.name);
  return writer.as_bytes(blank_sheet(size, clear_colour_in(note)));
}

}  // namespace curio::c
