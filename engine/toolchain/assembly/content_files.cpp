#include "engine/toolchain/assembly/content_files.hpp"

#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/syntax/definition.hpp"

namespace curio {

void ContentFiles::count_bytes(size_t bytes, Place place) {
  bytes_read_ += assembly_limits::cost_of_opening + bytes;
  if (bytes_read_ <= assembly_limits::content_bytes) return;
  throw assembly_limits::Exceeded(SourceError(place, "the pictures, maps and sounds come to more than {} MiB",
                                              assembly_limits::content_bytes / mebibyte));
}

std::string ContentFiles::read(const Path& name, Place place) {
  std::string bytes = sources_.read_binary(name.string(), place, assembly_limits::content_file_bytes);
  count_bytes(bytes.size(), place);
  return bytes;
}

Artwork ContentFiles::read_artwork(const std::string& name, Place place) {
  const std::string png = read(name, place);
  Artwork artwork = with_errors_at(place, name, [&] { return Artwork(png); });
  count_bytes(artwork.bitmap.pixels.size(), place);
  return artwork;
}

i64 edition_at(const Statement& statement) { return statement.symbols.value_so_far(edition_name).value_or(1); }

void put_bytes(Statement& statement, u32 address, std::string_view bytes) {
  for (const char byte : bytes) statement.output.put(address++, 1, false, static_cast<u8>(byte));
}

u32 emit_bytes(Statement& statement, std::string_view bytes) {
  const u32 address = statement.output.advance(bytes.size());
  put_bytes(statement, address, bytes);
  return address;
}

}  // namespace curio
