// Breakpoints and watchpoints: what the user sets, the addresses that it comes to, and whether an access is a hit.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include "engine/debug/inspection/log_message.hpp"

namespace curio {

/// A breakpoint as the user sets it.
struct Breakpoint {
  enum class Kind : u8 { Execute, Read, Write, ReadOrWrite, Port, Fault };
  static constexpr std::array<const char*, 6> kind_names{"execute", "read", "write", "read or write", "port", "fault"};

  u32 id = 0;  ///< 0 for a new breakpoint.
  Kind kind = Kind::Execute;
  std::string where{};               ///< An address, FIRST..LAST or FILE:LINE. Empty means any port.
  std::optional<SourceLine> line{};  ///< If set, it takes the place of `where`.
  std::string condition{};
  // A hit counts only if its number is from `from_hit` to `to_hit`, and is a multiple of `every_hit`.
  u64 from_hit = 1;
  u64 to_hit = unlimited;
  u64 every_hit = 1;
  bool log_only = false;
  std::string log_value{};  ///< An expression to show in the log.
  std::string message{};    ///< A LogMessage that replaces the log's usual line.
  bool enabled = true;

  // The debugger sets the remaining members.
  std::vector<std::pair<u32, u32>> ranges{};  ///< First and last addresses.
  std::string problem{};                      ///< Why the breakpoint cannot work.
  std::string warning{};                      ///< Why the condition is probably not what the user meant.
  u64 hits = 0;

  bool covers(u32 first, u32 count = 1) const;
};

/// Returns the first and the last address of a place, which is an address, a variable of C, or FIRST..LAST. Throws an
/// Error. Unless it must be `in_memory`, it may be a port.
std::pair<u32, u32> range_in(std::string_view text, const DebugContext& context, bool in_memory);

/// The breakpoints of a program, with their hit counts.
class Breakpoints {
 public:
  /// An access that a probe has noticed, or nothing for a fault.
  using Event = std::optional<Probe::Hit>;

  /// Adds a breakpoint, or replaces the breakpoint that has its id. An error in it is reported in its `problem`.
  const Breakpoint& set(Breakpoint breakpoint, const DebugContext& context);
  void remove(u32 id);
  /// Removes all breakpoints. Their ids are not used again.
  void clear() { entries_.clear(); }
  /// Finds the addresses again in a new run. If the source has changed, line breakpoints follow their text.
  void carry_over(const SourceMap* old_map, const DebugContext& context);

  std::vector<Breakpoint> list() const;
  const Breakpoint* find(u32 id) const;
  /// Whether any breakpoint needs a probe.
  bool watching() const;
  /// Tells a probe which accesses to look out for.
  void mark(Probe& probe) const;

  /// Counts and logs the hits of an event. Returns the reason to show if a breakpoint stops the run.
  std::optional<std::string> hit(const Event& event, const DebugContext& context);
  /// Returns the reason to show if a breakpoint stops a backward run at an event. It counts and logs nothing.
  std::optional<std::string> would_hit(const Event& event, const DebugContext& context);
  /// Returns the ids of the breakpoints that caused the last stop, and forgets them.
  std::vector<u32> take_causes() { return std::exchange(causes_, {}); }
  /// Subtracts from the counts the hits that came later than `step`.
  void forget_after(u64 step);

  std::function<void(const std::string&)> on_log;  ///< Takes each line that a breakpoint logs.

 private:
  struct Entry {
    Breakpoint breakpoint;
    std::optional<DebugExpression> condition{};
    std::optional<DebugExpression> log_value{};
    std::optional<LogMessage> message{};
    std::deque<u64> recent_hits{};  ///< The step of each recent hit.
    bool usable = false;
  };

  /// Returns the index of the entry that has an id, or the number of entries if none has it.
  size_t index_of(u32 id) const;
  /// Works out an entry's addresses and parses its expressions.
  void resolve(Entry& entry, const DebugContext& context);
  /// Moves a breakpoint to the first line with code, from its own line on, and gives it that line's addresses.
  void place_at_line(Breakpoint& breakpoint, const std::shared_ptr<const SourceMap>& map);
  static bool matches(Entry& entry, const Event& event, const Machine& machine);

  void log(const Entry& entry, const Event& event, const DebugContext& context);

  std::vector<Entry> entries_;
  std::vector<u32> causes_;
  u32 last_id_ = 0;
  /// The result of `SourceMap::stopping_places`, which is slow to build, and the map that it was built for.
  SourceMap::LineStarts stopping_places_;
  std::weak_ptr<const SourceMap> stopping_places_map_;
};

}  // namespace curio
