#include "engine/debug/profile.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {
namespace {

/// Keeps the largest entries, and gives them names.
template <class Key, class Name>
std::vector<Profile::Entry> ranked(const std::map<Key, Profile::Entry>& totals, Name name_for) {
  std::vector<std::pair<Key, Profile::Entry>> sorted(totals.begin(), totals.end());
  std::stable_sort(sorted.begin(), sorted.end(),
                   [](const auto& left, const auto& right) { return left.second.steps > right.second.steps; });
  std::vector<Profile::Entry> entries;
  for (const auto& [key, entry] : std::span(sorted).first(std::min(sorted.size(), Profile::longest_list))) {
    entries.push_back({name_for(key, entry.address), entry.address, entry.steps});
  }
  return entries;
}

void add_heat(Profile& profile, const Probe& probe) {
  std::map<u32, Profile::HeatRow> rows;
  const auto row_size = [&] { return profile.units_in_square * Profile::heat_columns; };
  const auto halve_detail = [&] {
    const u32 old_units = std::exchange(profile.units_in_square, 2 * profile.units_in_square);
    for (const auto& [number, row] : std::exchange(rows, {})) {
      for (u32 column = 0; column < Profile::heat_columns; ++column) {
        const u32 address = (number * Profile::heat_columns + column) * old_units;
        auto& counts = rows[address / row_size()].counts[address % row_size() / profile.units_in_square];
        std::ranges::transform(counts, row.counts[column], counts.begin(), std::plus());
      }
    }
  };
  size_t kind = 0;
  for (const Access access : {Access::Execute, Access::Read, Access::Write}) {
    probe.each_count(access, [&](u32 address, u64 count) {
      rows[address / row_size()].counts[address % row_size() / profile.units_in_square][kind] += count;
      while (rows.size() > Profile::most_heat_rows) halve_detail();
    });
    ++kind;
  }
  for (const auto& [number, row] : rows) profile.heat.push_back({number * row_size(), row.counts});
}

}  // namespace

Profile profile_of(const Probe& probe, const Subject& subject) {
  const MachineType& type = *subject.program.type;
  const SourceMap* map = subject.program.map.get();
  constexpr u32 no_file = std::numeric_limits<u32>::max();
  Profile profile;
  std::map<std::string_view, Profile::Entry> labels;
  std::map<SourceLine, Profile::Entry> lines;
  probe.each_count(Access::Execute, [&](u32 address, u64 count) {
    profile.steps += count;
    const auto after = subject.labels.upper_bound(address);
    std::string_view label =
        after == subject.labels.begin() ? "(no label)" : std::string_view(std::prev(after)->second);
    if (map != nullptr) label = label.substr(0, label.find('.', 1));  // Local labels count for their parent.
    const Placement* placement = map == nullptr ? nullptr : map->placement_at(address);
    const Profile::Entry first{.name = "", .address = address};
    labels.try_emplace(label, first).first->second.steps += count;
    lines.try_emplace(placement != nullptr ? placement->source : SourceLine{no_file, address}, first)
        .first->second.steps += count;
  });
  profile.by_label = ranked(labels, [](std::string_view label, u32 /*address*/) { return std::string(label); });
  profile.by_line = ranked(lines, [&](SourceLine line, u32 address) {
    if (line.file == no_file)
      return fmt::format("{} {}", type.format_address(address), label_near(subject.labels, address));
    return fmt::format("{}:{}", Path(map->files[line.file].name).filename().string(), line.line);
  });
  add_heat(profile, probe);
  return profile;
}

}  // namespace curio
