#include "engine/host/files.hpp"

#include <algorithm>
#include <system_error>

#include "engine/base/text.hpp"

namespace curio {

namespace fs = std::filesystem;

namespace {

/// Finds a path with each of its parts in any letter case. Returns an empty path if there is none.
Path path_in_any_case(const Path& folder, const Path& name) {
  Path found;
  for (const Path& part : name) {
    Path spelled = part;
    if (!is_present(folder / found / part) && is_folder(folder / found / ".")) {
      for (const FolderEntry& entry : entries_of(folder / found / ".")) {
        if (lower_case(entry.name) == lower_case(part.string())) spelled = entry.name;
      }
    }
    found /= spelled;
    if (!is_present(folder / found)) return {};
  }
  return found;
}

}  // namespace

std::string advice_on_missing(const Path& folder, const Path& name) try {
  if (is_present(folder / name)) return "";
  std::string slashed = name.string();
  std::ranges::replace(slashed, '\\', '/');
  Path found = path_in_any_case(folder, slashed);
  std::vector<std::string> causes;
  if (slashed != name) causes.emplace_back("Write / between folders.");
  if (!found.empty() && found != slashed) causes.emplace_back("Upper and lower case count.");
  // A path such as C:\art\hero.png may mean a file that has been copied beside the source.
  if (found.empty() && slashed != name) found = path_in_any_case(folder, name.parent_path() / Path(slashed).filename());
  return found.empty() ? "" : fmt::format("; did you mean '{}'? {}", found.string(), join(causes, " "));
} catch (const Error&) {
  return "";
}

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

bool is_link(const Path& path) {
  std::error_code ignored;
  return fs::is_symlink(path, ignored);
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

std::string name_of_folder(const Path& folder) { return absolute_path(folder / "").parent_path().filename().string(); }

std::vector<std::string> endings_after(const Path& prefix) {
  std::vector<std::string> endings;
  if (!is_folder(prefix.parent_path())) return endings;
  const std::string start = prefix.filename().string();
  for (const FolderEntry& entry : entries_of(prefix.parent_path())) {
    if (entry.is_file && entry.name.starts_with(start)) endings.push_back(entry.name.substr(start.size()));
  }
  return endings;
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
