#pragma once

#include <map>

#include "engine/base/embedded.hpp"
#include "engine/base/host.hpp"
#include "engine/toolchain/debug_info/source_map.hpp"
#include "engine/toolchain/syntax/token.hpp"

namespace curio {

/// Where a source's includes may come from, besides its own folder.
struct Library {
  EmbeddedFolder files{};
  std::string folder{};  ///< `.include "print"` is lib/print.asm beside the source, or else FOLDER/print.asm here.
};

/// Runs `work`, and makes a SourceError of any Error from it.
auto blaming(Place place, const auto& work) {
  try {
    return work();
  } catch (const Error& error) {
    throw SourceError(place, "{}", error.what());
  }
}

/// The same for work on a file, whose name then leads the message.
auto blaming(Place place, const Path& file, const auto& work) {
  return blaming(place, [&] { return concerning(file, work); });
}

/// The file that a place lies in, or else the first.
u32 file_index_at(const std::deque<SourceFile>& files, Place place);

/// The files of one assembly.
class Sources {
 public:
  struct Found {
    u32 index;
    bool again;  ///< Whether it has been read before.
    bool from_library;
  };

  Sources(std::deque<SourceFile>& files, std::vector<Path>& inputs, const Library& library, const Host& host)
      : files_(files), inputs_(inputs), library_(library), host_(host) {}

  /// These look beside the file that holds `place`, and throw a SourceError there.
  Found include(const std::string& name, Place place);
  std::string read_binary(const std::string& name, Place place, size_t limit);

  /// The name of a built-in library that defines a macro, or nothing.
  std::string library_with_macro(std::string_view macro) const;

  const SourceFile& operator[](u32 index) const { return files_[index]; }
  size_t count() const { return files_.size(); }
  /// The file that a place lies in.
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
  std::map<u32, std::vector<const char*>> line_starts_;  ///< Of the files that `line_at` has been asked about.
  size_t bytes_read_ = 0;
};

}  // namespace curio
