#include "engine/debug/line_tracking.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {
namespace {

std::vector<std::string_view> trimmed_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) lines.push_back(trim(take_until(text, "\n")));
  return lines;
}

/// Returns the uses of a line outside macros. A line in a `.rept` has several.
std::vector<const LineUse*> uses_of(const SourceMap& map, SourceLine line) {
  std::vector<const LineUse*> uses;
  for (const LineUse& use : map.uses) {
    if (use.source == line && use.outer == LineUse::none) uses.push_back(&use);
  }
  return uses;
}

/// Returns the number that a line of an old text has in a new text. Lines are counted from 1.
u32 follow_text_line(std::string_view old_text, std::string_view new_text, u32 line) {
  const std::vector<std::string_view> before = trimmed_lines(old_text);
  const std::vector<std::string_view> after = trimmed_lines(new_text);
  const i64 from = line - 1;
  // The best match has most of the old neighbours around it, and the line itself counts most. Ties go to the nearest.
  const auto same = [&](i64 old_index, i64 new_index) {
    return static_cast<size_t>(old_index) < before.size() && static_cast<size_t>(new_index) < after.size() &&
           before[static_cast<size_t>(old_index)] == after[static_cast<size_t>(new_index)];
  };
  constexpr i64 reach = 4;
  std::pair<i64, i64> best_score{0, 0};
  i64 best = from;
  for (i64 to = 0; to < std::ssize(after); ++to) {
    std::pair<i64, i64> score{0, -std::abs(to - from)};
    for (i64 offset = -reach; offset <= reach; ++offset) {
      if (same(from + offset, to + offset)) score.first += offset == 0 ? 3 * reach : 1;
    }
    if (score > best_score) std::tie(best_score, best) = std::pair(score, to);
  }
  return static_cast<u32>(best + 1);
}

}  // namespace

SourceLine follow_line(const SourceMap& old_map, const SourceMap& new_map, SourceLine line) {
  const SourceFile& old_file = old_map.files[line.file];
  const auto file = std::ranges::find(new_map.files, old_file.name, &SourceFile::name);
  const bool is_edited = file != new_map.files.end() && file->text != old_file.text;
  return {static_cast<u32>(file - new_map.files.begin()),
          is_edited ? follow_text_line(old_file.text, file->text, line.line) : line.line};
}

std::optional<u32> follow_address(const SourceMap& old_map, const SourceMap& new_map, u32 address) {
  const std::vector<const LineUse*> lines = old_map.lines_at(address);
  if (lines.empty()) return std::nullopt;
  const std::vector<const LineUse*> before = uses_of(old_map, lines[0]->source);
  const std::vector<const LineUse*> after = uses_of(new_map, follow_line(old_map, new_map, lines[0]->source));
  if (after.empty()) return std::nullopt;
  const auto index = static_cast<size_t>(std::ranges::find(before, lines[0]) - before.begin());
  const u32 start = after[std::min(index, after.size() - 1)]->start;
  const u32 moved = start + (address - lines[0]->start);
  const Placement* const old_place = old_map.placement_at(address);
  const Placement* const new_place = new_map.placement_at(moved);
  const bool is_alike = old_place != nullptr && new_place != nullptr && old_place->size == new_place->size &&
                        address - old_place->address == moved - new_place->address;
  return is_alike ? moved : start;
}

}  // namespace curio
