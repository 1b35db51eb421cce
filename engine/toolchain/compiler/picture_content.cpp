#include "engine/toolchain/compiler/picture_content.hpp"

#include "engine/hardware/graphics/sheet.hpp"

namespace curio::c {

std::string palette_body(const Note& note, ContentWriter& writer) {
  const Artwork artwork = writer.artwork_of(note);
  writer.palette = naming_file_in_errors(note.texts[0], [&] { return artwork.palette(); });
  return writer.as_bytes(palette_bytes(writer.palette));
}

std::string sheet_body(const Note& note, ContentWriter& writer) {
  const Artwork artwork = writer.artwork_of(note);
  const std::vector<i32>& numbers = note.numbers;
  Size size = artwork.bitmap.size;
  if (!numbers.empty())
    size = {note.number(0, "a sprite's width", 1, size.width), note.number(1, "a sprite's height", 1, size.height)};
  const auto clear =
      numbers.size() > 2 ? std::optional(static_cast<u8>(note.number(2, "a colour", 0, 255))) : std::nullopt;
  return writer.as_bytes(
      naming_file_in_errors(note.texts[0], [&] { return cut_sheet(artwork, size, writer.palette, clear); }));
}

}  // namespace curio::c
