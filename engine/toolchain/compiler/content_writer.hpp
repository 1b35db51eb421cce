// What the kinds of a C program's content share: reading files within the limits, and writing data for the linker.
#pragma once

#include <map>
#include <set>

#include "engine/toolchain/compiler/content.hpp"
#include "engine/toolchain/content/artwork.hpp"

namespace curio::c {

/// What one use of a macro such as SHEET has left in an object file.
struct Note {
  /// Returns one of the numbers. Throws if it is missing or out of range.
  i32 number(size_t index, std::string_view what, i32 least, i32 most) const;

  i32 order = 0;
  i32 line = 0;
  i32 edition = 1;  ///< That of the file.
  std::vector<i32> numbers{};
  std::string type{};
  std::string name{};
  std::string source{};
  std::vector<std::string> texts{};  ///< A file's name, or the voices.
};

class ContentWriter {
 public:
  explicit ContentWriter(SourceSet& source_set) : sources(source_set) {}

  /// Defines a symbol in a section of its own, so that the linker drops it if it is not used.
  void define(const std::string& symbol, const std::string& body);
  /// Returns the line that includes some bytes.
  std::string as_bytes(std::string_view bytes);

  /// Reads a file that is named from the note's source.
  std::string read(const Note& note, const Path& file);
  Artwork artwork_of(const Note& note);
  /// Counts one file's bytes against the limit on content.
  void count_bytes(size_t bytes, const Path& file);
  bool is_past_limit() const;

  SourceSet& sources;
  Content content;
  std::vector<Colour> palette;                     ///< The one for the note that is being written.
  std::map<std::string, std::string> tile_sheets;  ///< The symbol of each map's sheet, by the sheet's bytes.
  std::set<std::string, std::less<>> samples;      ///< The names of those so far.

 private:
  int section_count_ = 0;
  size_t bytes_read_ = 0;
};

}  // namespace curio::c
