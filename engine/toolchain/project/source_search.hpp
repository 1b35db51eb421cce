// Finds the sources in a project's folder that patterns such as "src/*.c" name, and notices when others come or go.
#pragma once

#include "engine/host/files.hpp"
#include "engine/toolchain/targets.hpp"

namespace curio {

/// Returns the path of a file in a folder, which is only its name if the folder is ".".
Path path_in_folder(const Path& folder, const Path& name);

/// In a pattern, `*` stands for any part of a name, `?` for one byte, and `**` for any folders. None of them stands for
/// a hidden name, such as an editor's lock file. The search finds only sources, so that "src/*" leaves out headers and
/// pictures.
class SourceSearch {
 public:
  /// Throws if the patterns lead through too many files.
  SourceSearch(const Targets& targets, Path folder, std::vector<std::string> patterns);

  /// Returns what one pattern has found, by name from the project's folder, and in order of name.
  const std::vector<Path>& found_by(size_t pattern) const { return found_[pattern]; }
  /// Searches again if any of the folders has changed, and returns whether that finds other files.
  bool update();

 private:
  void search();
  /// Adds the sources below `folder` that the rest of a pattern names.
  void search_in(const Path& folder, Path::iterator part, const Path::iterator& end, std::vector<Path>& found);
  const std::vector<FolderEntry>& list(const Path& folder);

  struct Listing {
    FileStamp stamp{};
    std::vector<FolderEntry> entries{};
  };

  const Targets* targets_;
  Path folder_;
  std::vector<std::string> patterns_;
  std::vector<std::vector<Path>> found_;
  std::map<Path, Listing> listings_;  ///< The folders that the search went through.
  size_t entries_seen_ = 0;
};

}  // namespace curio
