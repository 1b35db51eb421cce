// What the directives for the card's content share: reading files within the limits, the palette, and emitting bytes.
#pragma once

#include <functional>
#include <map>
#include <optional>

#include "engine/toolchain/assembly/statement.hpp"
#include "engine/toolchain/content/artwork.hpp"

namespace curio {

struct ContentDirective {
  std::string_view name;
  std::function<void(Statement&)> run;
  i64 edition = 1;  ///< The edition that brought it.
};

class ContentFiles {
 public:
  explicit ContentFiles(Sources& sources) : sources_(sources) {}

  std::string read(const Path& name, Place place);
  Artwork read_artwork(const std::string& name, Place place);
  /// Counts one file's bytes against the limit on content.
  void count_bytes(size_t bytes, Place place);

  std::optional<std::vector<Colour>> palette;  ///< Nothing until the first `.palette`.
  std::map<std::string, u32> sheets;  ///< The address of each sheet by its bytes, so that maps can share sheets.

 private:
  Sources& sources_;
  size_t bytes_read_ = 0;
};

/// Returns the edition that the source has chosen above this statement.
i64 edition_at(const Statement& statement);

/// Each byte takes a unit.
void put_bytes(Statement& statement, u32 address, std::string_view bytes);
/// Returns the address of the first byte.
u32 emit_bytes(Statement& statement, std::string_view bytes);

}  // namespace curio
