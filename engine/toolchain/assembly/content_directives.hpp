// The directives that bring in what the card draws and plays: palettes, sheets, maps and tunes.
#pragma once

#include <map>
#include <optional>
#include <span>

#include "engine/toolchain/assembly/statement.hpp"
#include "engine/toolchain/content/artwork.hpp"
#include "engine/toolchain/content/notation.hpp"

namespace curio {

class ContentDirectives {
 public:
  struct Entry {
    std::string_view name;
    void (ContentDirectives::*run)(Statement& statement);
  };

  explicit ContentDirectives(Sources& sources) : sources_(sources) {}
  static std::span<const Entry> entries();

 private:
  struct OpenTune {
    u32 address = 0;
    u32 end = 0;
    u32 voices = 0;
    Notation notation{};
  };

  void add_palette(Statement& statement);
  void add_sheet(Statement& statement);
  void add_map(Statement& statement);
  void begin_tune(Statement& statement);
  void add_voice(Statement& statement);
  void add_notes(Statement& statement);

  std::string read(const Path& name, Place place);
  Artwork read_artwork(const std::string& name, Place place);
  /// Counts one file's bytes against the limit on content.
  void count_bytes(size_t bytes, Place place);
  OpenTune& tune_above(const Statement& statement);

  Sources& sources_;
  size_t bytes_read_ = 0;
  std::optional<std::vector<Colour>> palette_;  ///< Nothing until the first `.palette`.
  std::map<std::string, u32> sheets_;  ///< The address of each sheet by its bytes, so that maps can share sheets.
  std::optional<OpenTune> tune_;
};

}  // namespace curio
