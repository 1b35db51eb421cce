#include "engine/host/files.hpp"

#include <system_error>

namespace curio {

namespace fs = std::filesystem;

Path link_target(Path path) {
  std::error_code error;
  for (int hops = 0; hops < most_links && fs::is_symlink(path, error); ++hops) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  return path;
}

Path folder_of(const Path& path) { return path.has_parent_path() ? path.parent_path() : "."; }

bool has_contents(const Path& path, std::string_view bytes) {
  std::error_code ignored;
  return fs::file_size(path, ignored) == bytes.size() && read_file(path, bytes.size()) == bytes;
}

bool is_present(const Path& path) {
  std::error_code ignored;
  return fs::exists(fs::symlink_status(path, ignored));
}

bool is_file(const Path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

bool is_folder(const Path& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
}

Path absolute_path(const Path& path) {
  std::error_code ignored;
  return fs::absolute(path, ignored).lexically_normal();
}

Path real_path(const Path& path) {
  std::error_code ignored;
  return fs::weakly_canonical(fs::absolute(link_target(path), ignored), ignored);
}

fs::file_time_type written_at(const Path& file) {
  std::error_code ignored;
  return fs::last_write_time(file, ignored);
}

std::vector<FolderEntry> entries_of(const Path& folder) {
  std::vector<FolderEntry> entries;
  std::error_code error;
  for (fs::directory_iterator at(folder, error), end; !error && at != end; at.increment(error)) {
    std::error_code ignored;
    entries.push_back({!at->is_directory(ignored), at->path().filename().string()});
  }
  if (error) throw Error("{}", error.message());
  return entries;
}

bool same_file(const Path& first, const Path& second) {
  std::error_code error;
  if (first.empty() || second.empty() || is_stream(first)) return false;
  if (fs::equivalent(first, second, error)) return true;
  const Path whole = real_path(first);
  return !whole.empty() && whole == real_path(second);
}

Path numbered_path(const Path& stem, int number, std::string_view extension) {
  return fmt::format("{}-{}{}", stem.string(), number, extension);
}

Path unused_path(const Path& stem, std::string_view extension) {
  for (int number = 1;; ++number) {
    Path path = numbered_path(stem, number, extension);
    if (!is_present(path)) return path;
  }
}

}  // namespace curio
