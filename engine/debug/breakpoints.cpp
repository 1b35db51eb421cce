#include "engine/debug/breakpoints.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/debug/c/names.hpp"
#include "engine/debug/line_tracking.hpp"

namespace curio {
namespace {

u8 accesses_of(Breakpoint::Kind kind) {
  constexpr std::array<u8, 6> masks{mask_of(Access::Execute),
                                    mask_of(Access::Read),
                                    mask_of(Access::Write),
                                    mask_of(Access::Read) | mask_of(Access::Write),
                                    mask_of(Access::PortRead) | mask_of(Access::PortWrite),
                                    0};
  return masks[static_cast<size_t>(kind)];
}

/// Returns the first line of `starts` that is at or after a line in its file.
std::optional<SourceLine> first_line_from(SourceLine line, const SourceMap::LineStarts& starts) {
  std::optional<SourceLine> best;
  for (const auto& [candidate, address] : starts) {
    if (candidate.file == line.file && candidate >= line && (!best || candidate < *best)) best = candidate;
  }
  return best;
}

/// Parses a location of the form FILE:LINE, in which the file's folders may be left out.
std::optional<SourceLine> line_named(std::string_view where, const SourceMap* map) {
  const size_t colon = where.rfind(':');
  const std::optional<u64> number =
      colon == std::string_view::npos ? std::nullopt : parse_digits(trim(where.substr(colon + 1)), 10);
  if (map == nullptr || !number || where.find('?') != std::string_view::npos) return std::nullopt;
  const std::string_view name = trim(where.substr(0, colon));
  for (u32 file = 0; file < map->files.size(); ++file) {
    if (('/' + map->files[file].name).ends_with(fmt::format("/{}", name)))
      return SourceLine{file, static_cast<u32>(std::min<u64>(*number, 1U << 30))};
  }
  if (name.find('.') == std::string_view::npos) return std::nullopt;
  throw Error("the program has no source '{}'", excerpt(name));
}

/// A read or a write has just ended, so its line is that of the instruction before the present one.
std::string describe_in_c(Access access, const Breakpoint& breakpoint, c::CallStack& stack) {
  const c::Frame& frame = *stack.at(stack.first_own().value());
  if (access == Access::Execute)
    return fmt::format("Breakpoint in {}, at {}", stack.name_of(frame), stack.map.short_name_of(frame.line));
  const Placement* const before = frame.depth == 0 ? stack.map.code_at(frame.address - 1) : nullptr;
  return fmt::format("{} {}, at {}", access == Access::Read ? "Read of" : "Write to", trim(breakpoint.where),
                     stack.map.short_name_of(before != nullptr ? before->source : frame.line));
}

std::string describe(const Breakpoints::Event& event, const Breakpoint& breakpoint, const DebugContext& context) {
  if (!event) return "Fault";
  if (context.is_c() && event->access < Access::PortRead) {
    c::CallStack stack = context.c_stack();
    const std::optional<size_t> own = stack.first_own();
    if (own == 0U || (own && event->access != Access::Execute)) return describe_in_c(event->access, breakpoint, stack);
  }
  std::string place = event->access >= Access::PortRead ? "" : label_near(context.labels, event->address);
  if (place.empty()) place = context.program.type->format_address(event->address);
  switch (event->access) {
    case Access::Execute: return "Breakpoint at " + place;
    case Access::Read: return "Read of " + place;
    case Access::Write: return "Write to " + place;
    case Access::PortRead: return "Read of port " + place;
    default: return "Write to port " + place;
  }
}

}  // namespace

std::pair<u32, u32> range_in(std::string_view text, const DebugContext& context, bool in_memory) {
  if (trim(text).empty()) throw Error("it needs a place: an address, a label or a range");
  u32 extent = 1;
  const auto address = [&](std::string_view part) {
    const DebugExpression expression(part, context, /*as_address=*/true);
    i64 value = expression.value(context.machine);
    extent = expression.extent();
    if (!in_memory && value == static_cast<i32>(value)) value = static_cast<u32>(value);  // Devices lie just below 0.
    const u64 end = in_memory ? context.machine.memory().size() : u64{1} << 32;
    if (static_cast<u64>(value) >= end) throw Error("address {} is outside memory", value);
    return static_cast<u32>(value);
  };
  const size_t dots = text.find("..", 1);
  const u32 first = address(text.substr(0, dots));
  u32 last = dots == std::string_view::npos ? first : address(text.substr(dots + 2));
  last += extent - 1;
  if (last < first) throw Error("the range ends before it starts");
  return {first, last};
}

bool Breakpoint::covers(u32 first, u32 count) const {
  return std::ranges::any_of(
      ranges, [&](const auto& range) { return first <= range.second && range.first < u64{first} + count; });
}

size_t Breakpoints::index_of(u32 id) const {
  const auto entry = std::ranges::find(entries_, id, [](const Entry& known) { return known.breakpoint.id; });
  return static_cast<size_t>(entry - entries_.begin());
}

void Breakpoints::place_at_line(Breakpoint& breakpoint, const std::shared_ptr<const SourceMap>& map) {
  if (!map) throw Error("there is no code at this line or after it");
  if (stopping_places_map_.lock() != map) {
    stopping_places_ = map->stopping_places();
    stopping_places_map_ = map;
  }
  const SourceLine line = *breakpoint.line;
  std::optional<SourceLine> found = first_line_from(line, stopping_places_);
  // A breakpoint above a macro's definition does not move into the macro's body.
  const auto lies_between = [&](const auto& macro) {
    return macro.second.source > line && macro.second.source < found;
  };
  if (std::ranges::any_of(map->macros, lies_between)) found = first_line_from(line, map->line_starts());
  if (!found) throw Error("there is no code at this line or after it");
  breakpoint.line = found;
  for (const auto& [candidate, address] : stopping_places_) {
    if (candidate == found) breakpoint.ranges.emplace_back(address, address);
  }
}

void Breakpoints::resolve(Entry& entry, const DebugContext& context) {
  Breakpoint& breakpoint = entry.breakpoint;
  breakpoint.ranges.clear();
  breakpoint.problem.clear();
  breakpoint.warning.clear();
  entry.condition = entry.log_value = std::nullopt;
  entry.message.reset();
  try {
    const bool port = breakpoint.kind == Breakpoint::Kind::Port;
    const bool executes = breakpoint.kind == Breakpoint::Kind::Execute;
    const SourceMap* map = context.program.map.get();
    if (executes && !breakpoint.line) breakpoint.line = line_named(breakpoint.where, map);
    const std::vector<u32> entries =
        executes && context.is_c() ? c::entries_of(*map->c, trim(breakpoint.where)) : std::vector<u32>();
    if (breakpoint.line) {
      place_at_line(breakpoint, context.program.map);
    } else if (!entries.empty()) {
      for (const u32 address : entries) breakpoint.ranges.emplace_back(address, address);
    } else if (port && trim(breakpoint.where).empty()) {
      breakpoint.ranges = {{0, std::numeric_limits<u32>::max()}};
    } else if (breakpoint.kind != Breakpoint::Kind::Fault) {
      breakpoint.ranges = {range_in(breakpoint.where, context, !port)};
      const bool is_named = context.is_c() && !parse_number(trim(breakpoint.where));
      if (executes && is_named && !map->c->layout.origin_of(breakpoint.ranges[0].first))
        throw Error("this is no code; to stop at a variable, choose read or write");
    }
    DebugContext there = context;
    if (executes && !breakpoint.ranges.empty()) there.scope = breakpoint.ranges[0].first;
    if (!trim(breakpoint.condition).empty())
      breakpoint.warning = entry.condition.emplace(breakpoint.condition, there).warning();
    if (!trim(breakpoint.log_value).empty()) entry.log_value.emplace(breakpoint.log_value, there);
    if (!breakpoint.message.empty()) entry.message.emplace(breakpoint.message, there);
  } catch (const Error& error) {
    breakpoint.problem = error.what();
  }
  entry.usable = breakpoint.enabled && breakpoint.problem.empty();
}

const Breakpoint& Breakpoints::set(Breakpoint breakpoint, const DebugContext& context) {
  const size_t index = index_of(breakpoint.id);
  if (index == entries_.size()) {
    breakpoint.id = ++last_id_;
    entries_.push_back(Entry{});
  }
  Entry& entry = entries_[index];
  breakpoint.hits = entry.breakpoint.hits;
  entry.breakpoint = std::move(breakpoint);
  resolve(entry, context);
  return entry.breakpoint;
}

void Breakpoints::remove(u32 id) {
  std::erase_if(entries_, [&](const Entry& entry) { return entry.breakpoint.id == id; });
}

const Breakpoint* Breakpoints::find(u32 id) const {
  const size_t index = index_of(id);
  return index < entries_.size() ? &entries_[index].breakpoint : nullptr;
}

void Breakpoints::carry_over(const SourceMap* old_map, const DebugContext& context) {
  const SourceMap* new_map = context.program.map.get();
  for (Entry& entry : entries_) {
    std::optional<SourceLine>& line = entry.breakpoint.line;
    if (line && old_map != nullptr && new_map != nullptr && line->file < old_map->files.size())
      line = follow_line(*old_map, *new_map, *line);
    entry.breakpoint.hits = 0;
    entry.recent_hits.clear();
    resolve(entry, context);
  }
}

std::vector<Breakpoint> Breakpoints::list() const {
  std::vector<Breakpoint> all;
  all.reserve(entries_.size());
  for (const Entry& entry : entries_) all.push_back(entry.breakpoint);
  return all;
}

bool Breakpoints::watching() const {
  return std::ranges::any_of(entries_,
                             [](const Entry& entry) { return entry.usable && !entry.breakpoint.ranges.empty(); });
}

void Breakpoints::mark(Probe& probe) const {
  for (const Entry& entry : entries_) {
    if (!entry.usable) continue;
    const u8 accesses = accesses_of(entry.breakpoint.kind);
    for (const auto& [first, last] : entry.breakpoint.ranges) {
      if (entry.breakpoint.kind == Breakpoint::Kind::Port) {
        probe.mark_devices(first, last, accesses);
      } else {
        probe.mark(first, u64{last} - first + 1, accesses);
      }
    }
  }
}

bool Breakpoints::matches(Entry& entry, const Event& event, const Machine& machine) {
  Breakpoint& breakpoint = entry.breakpoint;
  const bool concerned = event ? (accesses_of(breakpoint.kind) & mask_of(event->access)) != 0 &&
                                     breakpoint.covers(event->address, event->count)
                               : breakpoint.kind == Breakpoint::Kind::Fault;
  if (!entry.usable || !concerned) return false;
  try {
    return !entry.condition || entry.condition->value(machine) != 0;
  } catch (const Error& error) {
    breakpoint.problem = error.what();  // Stopping shows the problem; running on would hide it.
    return true;
  }
}

std::optional<std::string> Breakpoints::hit(const Event& event, const DebugContext& context) {
  constexpr size_t hits_remembered = 65'536;
  const u64 step = context.machine.time.steps;
  std::optional<std::string> reason;
  for (Entry& entry : entries_) {
    if (!matches(entry, event, context.machine)) continue;
    // One instruction may touch the place many times, as a drawing command does.
    const bool is_new = entry.recent_hits.empty() || entry.recent_hits.back() != step;
    if (is_new) {
      ++entry.breakpoint.hits;
      entry.recent_hits.push_back(step);
      if (entry.recent_hits.size() > hits_remembered) entry.recent_hits.pop_front();
    }
    const Breakpoint& breakpoint = entry.breakpoint;
    const u64 hits = breakpoint.hits;
    if (hits < breakpoint.from_hit || hits > breakpoint.to_hit || hits % breakpoint.every_hit != 0) continue;
    if (is_new && (breakpoint.log_only || entry.log_value)) log(entry, event, context);
    if (breakpoint.log_only) continue;
    if (!reason) {
      reason = describe(event, breakpoint, context);
      causes_.clear();
    }
    causes_.push_back(breakpoint.id);
  }
  return reason;
}

void Breakpoints::log(const Entry& entry, const Event& event, const DebugContext& context) {
  const Machine& machine = context.machine;
  std::string line = entry.message
                         ? entry.message->text(machine)
                         : fmt::format("{}: {}", machine.time.steps, describe(event, entry.breakpoint, context));
  try {
    if (entry.log_value) line += fmt::format(": {} = {}", entry.breakpoint.log_value, entry.log_value->text(machine));
  } catch (const Error& error) {
    line += fmt::format(": {}", error.what());
  }
  if (on_log) on_log(line);
}

std::optional<std::string> Breakpoints::would_hit(const Event& event, const DebugContext& context) {
  const auto stops = [&](Entry& entry) { return !entry.breakpoint.log_only && matches(entry, event, context.machine); };
  const auto entry = std::find_if(entries_.begin(), entries_.end(), stops);
  if (entry == entries_.end()) return std::nullopt;
  causes_ = {entry->breakpoint.id};
  return describe(event, entry->breakpoint, context);
}

void Breakpoints::forget_after(u64 step) {
  for (Entry& entry : entries_) {
    for (; !entry.recent_hits.empty() && entry.recent_hits.back() > step; entry.recent_hits.pop_back())
      --entry.breakpoint.hits;
  }
}

}  // namespace curio
