#include "engine/debug/profile.hpp"

#include <algorithm>
#include <queue>

#include "engine/base/text.hpp"
#include "engine/debug/call_profiler.hpp"

namespace curio {
namespace {

/// Entries by a key, which become a list with the most steps first.
template <class Key>
class Ranking {
 public:
  /// The first call for a key gives its entry's address.
  void add(const Key& key, u32 address, u64 steps) {
    if (steps > 0) entries_.try_emplace(key, Profile::Entry{"", address}).first->second.steps += steps;
  }

  /// Returns the largest entries. `complete(key, entry)` gives each its name and any other details.
  std::vector<Profile::Entry> list(const auto& complete) const {
    std::vector<std::pair<Key, Profile::Entry>> sorted(entries_.begin(), entries_.end());
    std::stable_sort(sorted.begin(), sorted.end(),
                     [](const auto& left, const auto& right) { return left.second.steps > right.second.steps; });
    std::vector<Profile::Entry> entries;
    for (auto& [key, entry] : std::span(sorted).first(std::min(sorted.size(), Profile::longest_list))) {
      complete(key, entry);
      entries.push_back(std::move(entry));
    }
    return entries;
  }
  std::vector<Profile::Entry> list() const {
    return list([](const std::string& name, Profile::Entry& entry) { entry.name = name; });
  }

 private:
  std::map<Key, Profile::Entry> entries_;
};

/// Who has called whom, by name and by line. A recursive call adds nothing, since the outer call has its steps.
struct CallGraph {
  CallGraph(const CallProfiler& calls, const SourceMap* map) {
    const CallTree& tree = calls.tree();
    std::map<std::string_view, u32> addresses;
    for (const CodeOutline::Routine& routine : calls.outline().routines())
      addresses.emplace(routine.name, routine.address);
    const std::vector<u64> totals = tree.totals();
    for (size_t index = 0; index < totals.size(); ++index) {
      const CallTree::Node& node = tree.nodes()[index];
      if (node.parent == CallTree::root || node.is_recursive) continue;
      const std::string& name = tree.name_of(node);
      const std::string& caller = tree.name_of(tree.nodes()[node.parent]);
      callees[caller].add(name, addresses[name], totals[index]);
      const Placement* const site = map != nullptr ? map->code_at(node.call.site) : nullptr;
      SourceLine line = node.call.inlined_at;
      if (line.line == 0 && site != nullptr) line = site->source;
      if (line.line != 0) callees_of_lines[line].add(name, addresses[name], totals[index]);
      callers[name].add(line.line != 0 ? fmt::format("{} {}", caller, map->short_name_of(line)) : caller,
                        node.call.site != CallTree::no_site ? node.call.site : addresses[caller], totals[index]);
    }
  }

  std::map<std::string, Ranking<std::string>> callers;
  std::map<std::string, Ranking<std::string>> callees;
  std::map<SourceLine, Ranking<std::string>> callees_of_lines;
};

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

/// The steps of an inlined function count for that function, and not for its caller.
std::vector<Profile::Entry> by_label(const Probe& probe, const CallProfiler& calls, CallGraph& graph) {
  const CodeOutline& outline = calls.outline();
  Ranking<std::string> routines;
  const auto add = [&](u32 address, u64 steps) {
    const CodeOutline::Routine& routine = outline.routines()[outline.routine_at(address)];
    if (!routine.is_library) routines.add(routine.name, routine.address, steps);
  };
  const auto has_one_routine = [&](u32 first, const Counts& block) {
    return block.total[0] == 0 || outline.is_in_one_routine(first, Counts::size);
  };
  each_count(probe, has_one_routine, [&](u32 address, const Counts::Kinds& counts) { add(address, counts[0]); });
  for (const auto& [site, steps] : calls.library_steps()) {
    if (site != CallTree::no_site) add(site, steps);
  }
  // No routine of the program has called the code that starts it.
  for (const CallTree::Node& node : calls.tree().nodes()) {
    if (node.is_library && node.parent == CallTree::root) routines.add(calls.tree().name_of(node), 0, node.steps);
  }
  return routines.list([&](const std::string& name, Profile::Entry& entry) {
    entry.name = name;
    entry.callers = graph.callers[name].list();
    entry.callees = graph.callees[name].list();
  });
}

/// An instruction that belongs to no line gets an entry of its own. Only the blocks with the hottest instructions are
/// searched for such entries.
std::vector<Profile::Entry> by_line(const Probe& probe, const CallProfiler& calls, const DebugContext& context,
                                    CallGraph& graph) {
  constexpr u32 no_file = std::numeric_limits<u32>::max();
  const SourceMap* map = context.program.map.get();
  Ranking<SourceLine> lines;
  u64 at = 0;  // This address only grows, even if the placements of a cartridge overlap.
  for (const Placement& placement : map == nullptr ? std::span<const Placement>() : map->placements) {
    const u64 end = std::min<u64>(u64{placement.address} + placement.size, context.machine.memory().size());
    u64 steps = 0;
    for (at = std::max<u64>(at, placement.address); placement.code && at < end; ++at)
      steps += probe.count(Access::Execute, static_cast<u32>(at));
    if (!map->files[placement.source.file].is_library) lines.add(placement.source, placement.address, steps);
  }
  for (const auto& [site, steps] : calls.library_steps()) {
    if (const Placement* const placement = map != nullptr ? map->code_at(site) : nullptr)
      lines.add(placement->source, placement->address, steps);
  }
  std::vector<std::pair<u32, const Counts*>> blocks;
  if (!context.is_c())  // In C, only the libraries have instructions without lines.
    each_block(probe, [&](u32 first, const Counts& block) { blocks.emplace_back(first, &block); });
  std::ranges::stable_sort(blocks, std::greater(), [](const auto& block) { return block.second->most_executes; });
  std::priority_queue<u64, std::vector<u64>, std::greater<>> best;
  const auto makes_list = [&](u64 steps) { return steps > (best.size() < Profile::longest_list ? 0 : best.top()); };
  for (const auto& [first, block] : blocks) {
    for (u32 address = first; address < first + Counts::size && makes_list(block->most_executes); ++address) {
      const u64 steps = block->each[address - first][0];
      if (!makes_list(steps) || (map != nullptr && map->code_at(address) != nullptr)) continue;
      lines.add({no_file, address}, address, steps);
      best.push(steps);
      if (best.size() > Profile::longest_list) best.pop();
    }
  }
  return lines.list([&](SourceLine line, Profile::Entry& entry) {
    entry.name = line.file != no_file ? map->short_name_of(line)
                                      : fmt::format("{} {}", context.program.type->format_address(entry.address),
                                                    label_near(context.labels, entry.address));
    entry.callees = graph.callees_of_lines[line].list();
  });
}

}  // namespace

Profile profile_of(const Probe& probe, const CallProfiler& calls, const DebugContext& context) {
  Profile profile;
  each_block(probe, [&](u32 /*first*/, const Counts& block) { profile.steps += block.total[0]; });
  CallGraph graph(calls, context.program.map.get());
  profile.by_label = by_label(probe, calls, graph);
  profile.by_line = by_line(probe, calls, context, graph);
  add_heat(profile, probe);
  return profile;
}

}  // namespace curio
