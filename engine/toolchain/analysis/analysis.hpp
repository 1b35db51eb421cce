#pragma once

#include "engine/toolchain/analysis/index.hpp"
#include "engine/toolchain/assembly/assembler.hpp"

namespace curio::editing {

/// As editors count: both from 0, and the column in UTF-16 units.
struct Position {
  u32 line = 0;
  u32 column = 0;
  friend auto operator<=>(const Position&, const Position&) = default;
};

/// The byte of a text at a position. One beyond the end of its line, or of the text, is at that end.
size_t offset_in(std::string_view text, Position position);

/// One program, assembled for an editor.
class Analysis {
 public:
  /// Built-in files count as lying in `library_folder`.
  Analysis(const MachineType& machine, SourceFile main, const Library& library, const Host& host,
           const Path& library_folder);
  Analysis(const Analysis&) = delete;
  Analysis& operator=(const Analysis&) = delete;
  ~Analysis() = default;

  const SourceMap& map() const { return assembly_.map; }
  const std::string& rom() const { return assembly_.rom; }
  const CrossReference& cross_reference() const { return cross_reference_; }
  /// These two are made when they are first needed.
  const Vocabulary& vocabulary() const;
  const Index& index() const;

  /// From the root, by the name that the source gave it.
  const Path& path_of(u32 file) const { return paths_[file]; }
  /// The same for all the paths of one file.
  const Path& identity_of(u32 file) const { return identities_[file]; }
  std::optional<u32> file_for(const Path& identity) const;
  bool is_built_in(u32 file) const { return map().files[file].path.empty(); }

  Span span_of(Place place) const { return editing::span_of(place, map().files); }
  std::string_view text_of(Span span) const;
  Position position_of(u32 file, u32 offset) const;

  const MachineType& type;

 private:
  CrossReference cross_reference_;
  Assembly assembly_;
  std::vector<Path> paths_;
  std::vector<Path> identities_;
  mutable std::optional<Vocabulary> vocabulary_;
  mutable std::optional<Index> index_;
  mutable std::map<u32, std::vector<u32>> line_starts_;
};

/// A place in a program.
struct Cursor {
  const Analysis& program;
  u32 file;
  u32 offset;

  std::span<const Index::Mention> mentions() const { return program.index().mentions_at(file, offset); }
};

}  // namespace curio::editing
