#include "engine/toolchain/compiler/content_writer.hpp"

#include "engine/host/files.hpp"
#include "engine/toolchain/assembly/limits.hpp"

namespace curio::c {

i32 Note::number(size_t index, std::string_view what, i32 least, i32 most) const {
  if (index >= numbers.size()) throw Error("{} is missing", what);
  if (numbers[index] < least || numbers[index] > most)
    throw Error("{} must be from {} to {}, not {}", what, least, most, numbers[index]);
  return numbers[index];
}

void ContentWriter::define(const std::string& symbol, const std::string& body) {
  content.assembly += fmt::format(
      ".section .data.content.{0}\n.balign 4\n.globl \"{1}\"\n.type \"{1}\", @object\n\"{1}\":\n{2}.size \"{1}\", . "
      "- \"{1}\"\n",
      section_count_++, symbol, body);
}

std::string ContentWriter::as_bytes(std::string_view bytes) {
  if (bytes.empty()) return "\n";  // A count of 0 would include the rest of the file.
  const size_t start = content.bytes.size();
  content.bytes += bytes;
  return fmt::format(".incbin \"{}\", {}, {}\n", Content::bytes_file, start, bytes.size());
}

void ContentWriter::count_bytes(size_t bytes, const Path& file) {
  bytes_read_ += assembly_limits::cost_of_opening + bytes;
  if (!is_past_limit()) return;
  throw Error("{}: the pictures, maps, sounds and data come to more than {} MiB", file.string(),
              assembly_limits::content_bytes / mebibyte);
}

std::string ContentWriter::read(const Note& note, const Path& file) {
  const Path name = Path(note.source).parent_path() / file;
  sources.add_input(name);
  if (is_stream(sources.path_of(name))) throw Error("{}: not a regular file", file.string());
  std::string bytes = read_file(sources.path_of(name), assembly_limits::content_file_bytes);
  count_bytes(bytes.size(), file);
  return bytes;
}

Artwork ContentWriter::artwork_of(const Note& note) {
  const std::string png = read(note, note.texts[0]);
  Artwork artwork = naming_file_in_errors(note.texts[0], [&] { return Artwork(png); });
  count_bytes(artwork.bitmap.pixels.size(), note.texts[0]);
  return artwork;
}

bool ContentWriter::is_past_limit() const { return bytes_read_ > assembly_limits::content_bytes; }

}  // namespace curio::c
