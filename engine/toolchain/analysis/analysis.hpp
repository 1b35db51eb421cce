// One program, assembled for an editor, with the conversions between byte offsets and an editor's positions.
#pragma once

#include "engine/toolchain/analysis/index.hpp"
#include "engine/toolchain/assembly/assembler.hpp"

namespace curio::analysis {

/// A position as editors count it: the line and the column start at 0, and the column is in UTF-16 units.
struct Position {
  u32 line = 0;
  u32 column = 0;
  friend auto operator<=>(const Position&, const Position&) = default;
};

/// Returns the byte offset of a position. A position beyond the end of its line, or of the text, gives that end.
size_t offset_in(std::string_view text, Position position);

/// The assembler's results for a program, which exist even if the source has errors.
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
  /// The vocabulary and the index are built when they are first needed.
  const Vocabulary& vocabulary() const;
  const Index& index() const;

  /// Returns a file's absolute path, under the name that the source gave it.
  const Path& path_of(u32 file) const { return paths_[file]; }
  /// Returns a file's canonical path, which is equal for all the paths that lead to that file.
  const Path& identity_of(u32 file) const { return identities_[file]; }
  /// Returns the index of the file that has an identity, or nothing if the file is not part of the program.
  std::optional<u32> file_for(const Path& identity) const;
  bool is_built_in(u32 file) const { return map().files[file].path.empty(); }

  Span span_of(Place place) const { return analysis::span_of(place, map().files); }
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

/// A byte offset in one of a program's files.
struct Cursor {
  const Analysis& program;
  u32 file;
  u32 offset;

  std::span<const Index::Mention> mentions() const { return program.index().mentions_at(file, offset); }
};

}  // namespace curio::analysis
