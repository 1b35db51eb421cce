#include "engine/debug/profile.hpp"

#include <algorithm>
#include <queue>

#include "engine/base/text.hpp"
#include "engine/toolchain/debug_info/c_debug_info.hpp"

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

using Counts = Probe::Counts;

/// Calls `visit(first address, counts)` for each block in which anything has happened.
void each_block(const Probe& probe, const auto& visit) {
  for (u32 first = 0; const std::unique_ptr<Counts>& block : probe.counts()) {
    if (block) visit(first, *block);
    first += Counts::size;
  }
}

/// Calls `visit(address, counts)` for each address in use, or for a whole block where `is_whole` allows it.
void each_count(const Probe& probe, const auto& is_whole, const auto& visit) {
  each_block(probe, [&](u32 first, const Counts& block) {
    if (is_whole(first, block)) return visit(first, block.total);
    for (u32 index = 0; index < Counts::size; ++index) {
      if (block.each[index] != Counts::Kinds{}) visit(first + index, block.each[index]);
    }
  });
}

void add_heat(Profile& profile, const Probe& probe) {
  const auto row_size = [&] { return profile.units_in_square * Profile::heat_columns; };
  const auto each_stretch = [&](u32 size, const auto& visit) {
    const auto is_whole = [&](u32 /*first*/, const Counts& /*block*/) { return size >= Counts::size; };
    each_count(probe, is_whole, visit);
  };
  const auto rows_needed = [&](u32 size) {
    size_t rows = 0;
    std::optional<u32> last;
    each_stretch(size, [&](u32 address, const Counts::Kinds&) {
      rows += std::exchange(last, address / size) != address / size ? 1U : 0U;
    });
    return rows;
  };
  while (rows_needed(std::max(row_size(), Counts::size)) > Profile::most_heat_rows ||
         rows_needed(row_size()) > Profile::most_heat_rows)
    profile.units_in_square *= 2;
  each_stretch(profile.units_in_square, [&](u32 address, const Counts::Kinds& counts) {
    const u32 row = address - address % row_size();
    if (profile.heat.empty() || profile.heat.back().address != row) profile.heat.push_back({row});
    Counts::Kinds& square = profile.heat.back().counts[(address - row) / profile.units_in_square];
    std::ranges::transform(square, counts, square.begin(), std::plus());
  });
}

std::vector<Profile::Entry> by_label(const Probe& probe, const DebugContext& context) {
  std::map<std::string_view, Profile::Entry> labels;
  const auto has_one_label = [&](u32 first, const Counts& block) {
    const auto next = context.labels.upper_bound(first);
    return block.total[0] == 0 || next == context.labels.end() || next->first - first >= Counts::size;
  };
  each_count(probe, has_one_label, [&](u32 address, const Counts::Kinds& counts) {
    if (counts[0] == 0) return;
    const auto after = context.labels.upper_bound(address);
    const bool has_label = after != context.labels.begin();
    std::string_view label = has_label ? std::string_view(std::prev(after)->second) : "(no label)";
    if (context.program.map) label = label.substr(0, label.find('.', 1));  // Local labels count for their parent.
    labels.try_emplace(label, Profile::Entry{"", has_label ? std::prev(after)->first : address}).first->second.steps +=
        counts[0];
  });
  return ranked(labels, [](std::string_view label, u32 /*address*/) { return std::string(label); });
}

/// The steps of an inlined function count for that function, and not for its caller.
std::vector<Profile::Entry> by_function(const Probe& probe, const DebugContext& context) {
  const c::DebugInfo& info = *context.program.map->c;
  std::map<std::string_view, Profile::Entry> functions;
  const auto never = [](u32 /*first*/, const Counts& /*block*/) { return false; };
  each_count(probe, never, [&](u32 address, const Counts::Kinds& counts) {
    if (counts[0] == 0) return;
    const std::optional<u32> origin = info.layout.origin_of(address);
    const u32 function = origin ? info.function_of(info.instruction_at(*origin).scope) : c::none;
    const auto after = context.labels.upper_bound(address);
    const bool is_start = address < info.layout.starts[0] || after == context.labels.begin();
    std::string_view name = "(start)";
    if (function != c::none) {
      name = info.scopes[function].name;
    } else if (!is_start) {
      name = std::prev(after)->second;
    }
    functions.try_emplace(name, Profile::Entry{"", address}).first->second.steps += counts[0];
  });
  return ranked(functions, [](std::string_view name, u32 /*address*/) { return std::string(name); });
}

/// An instruction that belongs to no line gets an entry of its own. Only the blocks with the hottest instructions are
/// searched for such entries.
std::vector<Profile::Entry> by_line(const Probe& probe, const DebugContext& context) {
  constexpr u32 no_file = std::numeric_limits<u32>::max();
  const SourceMap* map = context.program.map.get();
  std::map<SourceLine, Profile::Entry> lines;
  u64 at = 0;  // This address only grows, even if the placements of a cartridge overlap.
  for (const Placement& placement : map == nullptr ? std::span<const Placement>() : map->placements) {
    const u64 end = std::min<u64>(u64{placement.address} + placement.size, context.machine.memory().size());
    u64 steps = 0;
    for (at = std::max<u64>(at, placement.address); placement.code && at < end; ++at)
      steps += probe.count(Access::Execute, static_cast<u32>(at));
    if (steps > 0)
      lines.try_emplace(placement.source, Profile::Entry{"", placement.address}).first->second.steps += steps;
  }
  std::vector<std::pair<u32, const Counts*>> blocks;
  if (!context.is_c())  // In C, the libraries' instructions would crowd out the program's lines.
    each_block(probe, [&](u32 first, const Counts& block) { blocks.emplace_back(first, &block); });
  std::ranges::stable_sort(blocks, std::greater(), [](const auto& block) { return block.second->most_executes; });
  std::priority_queue<u64, std::vector<u64>, std::greater<>> best;
  const auto makes_list = [&](u64 steps) { return steps > (best.size() < Profile::longest_list ? 0 : best.top()); };
  for (const auto& [first, block] : blocks) {
    for (u32 address = first; address < first + Counts::size && makes_list(block->most_executes); ++address) {
      const u64 steps = block->each[address - first][0];
      if (!makes_list(steps) || (map != nullptr && map->code_at(address) != nullptr)) continue;
      lines[{no_file, address}] = {"", address, steps};
      best.push(steps);
      if (best.size() > Profile::longest_list) best.pop();
    }
  }
  return ranked(lines, [&](SourceLine line, u32 address) {
    if (line.file != no_file) return map->short_name_of(line);
    return fmt::format("{} {}", context.program.type->format_address(address), label_near(context.labels, address));
  });
}

}  // namespace

Profile profile_of(const Probe& probe, const DebugContext& context) {
  Profile profile;
  each_block(probe, [&](u32 /*first*/, const Counts& block) { profile.steps += block.total[0]; });
  profile.by_label = context.is_c() ? by_function(probe, context) : by_label(probe, context);
  profile.by_line = by_line(probe, context);
  add_heat(profile, probe);
  return profile;
}

}  // namespace curio
