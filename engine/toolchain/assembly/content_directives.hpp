#pragma once

#include <map>
#include <optional>
#include <span>

#include "engine/toolchain/assembly/statement.hpp"
#include "engine/toolchain/content/artwork.hpp"
#include "engine/toolchain/content/notation.hpp"

namespace curio {

/// The directives that bring in what the card draws and plays.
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
  void spend(size_t bytes, Place place);
  OpenTune& tune_above(const Statement& statement);

  Sources& sources_;
  size_t bytes_read_ = 0;
  std::optional<std::vector<Colour>> palette_;  ///< Nothing until the first `.palette`.
  std::map<std::string, u32> sheets_;           ///< The address of each, so that maps can share them.
  std::optional<OpenTune> tune_;
};

}  // namespace curio
