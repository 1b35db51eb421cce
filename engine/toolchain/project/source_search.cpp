#include "engine/toolchain/project/source_search.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {
namespace {

constexpr size_t most_entries_searched = 200'000;

bool matches_name(std::string_view pattern, std::string_view name) {
  if (name.starts_with('.') && !pattern.starts_with('.')) return false;
  // After a mismatch, the last star takes one more byte of the name.
  size_t after_star = std::string_view::npos;
  size_t star_end = 0;
  size_t at = 0;
  for (size_t index = 0; index < name.size();) {
    if (at < pattern.size() && pattern[at] == '*') {
      after_star = ++at;
      star_end = index;
    } else if (at < pattern.size() && (pattern[at] == '?' || pattern[at] == name[index])) {
      ++at;
      ++index;
    } else if (after_star != std::string_view::npos) {
      at = after_star;
      index = ++star_end;
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*', at) == std::string_view::npos;
}

}  // namespace

Path path_in_folder(const Path& folder, const Path& name) { return folder == "." ? name : folder / name; }

SourceSearch::SourceSearch(const Targets& targets, Path folder, std::vector<std::string> patterns)
    : targets_(&targets), folder_(std::move(folder)), patterns_(std::move(patterns)) {
  search();
}

void SourceSearch::search() {
  listings_.clear();
  entries_seen_ = 0;
  found_.assign(patterns_.size(), {});
  for (size_t index = 0; index < patterns_.size(); ++index) {
    const Path pattern = patterns_[index];
    std::vector<Path>& found = found_[index];
    search_in({}, pattern.begin(), pattern.end(), found);
    std::sort(found.begin(), found.end());
  }
}

void SourceSearch::search_in(const Path& folder, Path::iterator part, const Path::iterator& end,
                             std::vector<Path>& found) {
  if (part == end) return;
  const Path::iterator next = std::next(part);
  const bool is_any_folders = *part == "**";
  if (is_any_folders) search_in(folder, next, end, found);
  for (const auto& [is_plain, name] : list(folder)) {
    if (!matches_name(part->string(), name)) continue;
    if (is_plain && next == end && targets_->is_source(name)) found.push_back(folder / name);
    if (!is_plain && !(is_any_folders && is_link(folder_ / folder / name)))  // A link may lead in a circle.
      search_in(folder / name, is_any_folders ? part : next, end, found);
  }
}

const std::vector<FolderEntry>& SourceSearch::list(const Path& folder) {
  const Path path = folder_ / folder;
  const auto [known, is_new] = listings_.try_emplace(path);
  if (is_new) known->second = {stamp_of(path), naming_file_in_errors(path, [&] { return entries_of(path); })};
  entries_seen_ += 1 + known->second.entries.size();
  if (entries_seen_ > most_entries_searched) {
    throw Error("{}: the search for sources goes through over {} files", folder_.string(),
                with_commas(most_entries_searched));
  }
  return known->second.entries;
}

bool SourceSearch::update() {
  const auto is_current = [](const auto& listing) { return stamp_of(listing.first) == listing.second.stamp; };
  if (std::ranges::all_of(listings_, is_current)) return false;
  const std::vector<std::vector<Path>> before = found_;
  try {
    search();
  } catch (const Error&) {  // Whoever opens the project again gets the same error.
    found_.clear();
  }
  return found_ != before;
}

}  // namespace curio
