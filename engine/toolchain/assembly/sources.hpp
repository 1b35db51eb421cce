// Finds and reads the files that a source includes, beside the source or in the built-in libraries.
#pragma once

#include <map>

#include "engine/base/embedded.hpp"
#include "engine/base/host.hpp"
#include "engine/toolchain/debug_info/source_map.hpp"
#include "engine/toolchain/syntax/token.hpp"

namespace curio {

/// What a source gets from outside its own folder.
struct Library {
  /// Returns the value that `definitions` give to a name, or nothing.
  std::optional<i64> constant(std::string_view name) const;

  EmbeddedFolder files{};
  std::string folder{};  ///< `.include "print"` is lib/print.asm beside the source, or else FOLDER/print.asm here.
  /// NAME=NUMBER for each constant that is defined before the source's first line, as by a project.
  std::vector<std::string> definitions{};
};

/// Runs `work`, and turns any Error from it into a SourceError at a place.
auto with_errors_at(Place place, const auto& work) {
  try {
    return work();
  } catch (const Error& error) {
    throw SourceError(place, "{}", error.what());
  }
}

/// Runs `work` on a file, and turns any Error from it into a SourceError whose message starts with the file's name.
auto with_errors_at(Place place, const Path& file, const auto& work) {
  return with_errors_at(place, [&] { return naming_file_in_errors(file, work); });
}

/// Returns the index of the file that a place lies in, or 0 if it lies in none.
u32 file_index_at(const std::deque<SourceFile>& files, Place place);

/// The files of one assembly.
class Sources {
 public:
  struct Included {
    u32 index;
    bool was_included;  ///< Whether the file has been included before.
    bool from_library;
  };

  Sources(std::deque<SourceFile>& files, std::vector<Path>& inputs, const Library& library, const Host& host)
      : files_(files), inputs_(inputs), library_(library), host_(host) {}

  /// `include` and `read_binary` look beside the file that holds `place`, and throw a SourceError there if they fail.
  Included include(const std::string& name, Place place);
  std::string read_binary(const std::string& name, Place place, size_t limit);

  /// Adds a built-in file that defines the library's constants, and returns its index. Throws if one is no number.
  u32 add_definitions();

  /// Returns the name of a built-in library that defines a macro, or an empty string if none does.
  std::string library_with_macro(std::string_view macro) const;

  const Library& library() const { return library_; }
  const SourceFile& operator[](u32 index) const { return files_[index]; }
  size_t count() const { return files_.size(); }
  /// Returns the file that a place lies in.
  const SourceFile& file_at(Place place) const { return files_[file_index_at(files_, place)]; }
  SourceLine line_at(Place place);

 private:
  Path path_beside(const std::string& name, Place place) const;
  std::string read(const Path& path, bool built_in, Place place, size_t limit);

  std::deque<SourceFile>& files_;
  std::vector<Path>& inputs_;
  const Library& library_;
  const Host& host_;
  std::map<std::string, u32> indices_;
  std::map<u32, std::vector<const char*>> line_starts_;  ///< Filled in for a file when `line_at` first needs it.
  size_t bytes_read_ = 0;
};

}  // namespace curio
