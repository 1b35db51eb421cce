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

  u32 id = 0;  ///< 0 for a new one.
  Kind kind = Kind::Execute;
  std::string where{};               ///< An address, FIRST..LAST or FILE:LINE. For a port, nothing means any.
  std::optional<SourceLine> line{};  ///< In place of `where`.
  std::string condition{};
  u64 from_hit = 1;        ///< It stops at this hit and at every later one,
  u64 to_hit = unlimited;  ///< up to this one,
  u64 every_hit = 1;       ///< if its number is a multiple of this.
  bool log_only = false;
  std::string log_value{};  ///< An expression to show in the log.
  std::string message{};    ///< In place of the log's usual line. Each {expression} in it is replaced by its value.
  bool enabled = true;

  // Set by the debugger.
  std::vector<std::pair<u32, u32>> ranges{};  ///< First and last addresses.
  std::string problem{};
  std::string warning{};  ///< About a condition that is likely not what was meant.
  u64 hits = 0;

  bool covers(u32 first, u32 count = 1) const;
};

/// The breakpoints of a program. It says whether something that a probe noticed is a hit.
class Breakpoints {
 public:
  static constexpr size_t log_length = 1000;
  /// What a probe noticed. A fault has no access.
  using Event = std::optional<Probe::Hit>;

  /// Adds one, or replaces the one with its id. A mistake in it goes to its `problem`.
  const Breakpoint& set(Breakpoint breakpoint, const DebugContext& context);
  void remove(u32 id);
  /// No id is used twice.
  void clear();
  /// Finds the addresses again in a new run. If the source has changed, lines follow their text.
  void carry_over(const SourceMap* old_map, const DebugContext& context);

  std::vector<Breakpoint> list() const;
  const Breakpoint* find(u32 id) const;
  const std::deque<std::string>& log() const { return log_; }
  /// Whether any of them needs a probe.
  bool watching() const;
  void mark(Probe& probe) const;

  /// Counts and logs the hits, and returns the reason if one stops the run.
  std::optional<std::string> hit(const Event& event, const DebugContext& context);
  /// The same for going backwards, where hits are not counted.
  std::optional<std::string> would_hit(const Event& event, const DebugContext& context);
  /// The ids of those that gave the last reason, if this has not been called since.
  std::vector<u32> take_causes() { return std::exchange(causes_, {}); }
  /// Takes back the hits from after a step.
  void forget_after(u64 step);

  std::function<void(const std::string&)> on_log;

 private:
  struct Entry {
    Breakpoint breakpoint;
    std::optional<DebugExpression> condition{};
    std::optional<DebugExpression> log_value{};
    std::optional<LogMessage> message{};
    std::deque<u64> recent_hits{};  ///< Their steps.
    bool usable = false;
  };

  static void resolve(Entry& entry, const DebugContext& context);
  static bool matches(Entry& entry, const Event& event, const Machine& machine);

  void log(const Entry& entry, const Event& event, const DebugContext& context);

  std::vector<Entry> entries_;
  std::vector<u32> causes_;
  std::deque<std::string> log_;
  u32 last_id_ = 0;
};

}  // namespace curio
