// Watches a machine's accesses, for breakpoints, watchpoints, the profiler and the translator.
#pragma once

#include <array>
#include <functional>
#include <span>
#include <vector>

#include "engine/hardware/machine/instruction.hpp"
#include "engine/hardware/machine/return_watch.hpp"

namespace curio {

enum class Access : u8 { Execute = 1, Read = 2, Write = 4, PortRead = 8, PortWrite = 16, Return = 64 };

constexpr u8 mask_of(Access access) { return static_cast<u8>(access); }

/// One run of an instruction that a probe follows, with the state that it has left.
struct Transfer {
  u64 step = 0;
  u32 from = 0;   ///< The instruction's address.
  u32 to = 0;     ///< The address of the instruction that runs next.
  u32 depth = 0;  ///< `Machine::call_depth`
};

class Probe;

/// Stands in for a Probe when nobody watches, and compiles to nothing.
struct NoProbe {
  static constexpr bool stops_before(Location /*location*/, u64 /*step*/) { return false; }
  static constexpr bool follows(Location /*location*/) { return false; }
  static constexpr void report(const Transfer& /*transfer*/) {}
  static constexpr bool stops_after(Location /*location*/) { return false; }
  static constexpr void note(Access /*access*/, u32 /*address*/, u32 /*count*/ = 1) {}
  static constexpr Probe* for_device() { return nullptr; }
};

/// A probe only notices marked addresses and keeps counts. Between runs, its owner decides what a hit means.
class Probe {
 public:
  struct Hit {
    Access access;
    u32 address;
    u32 count;
  };
  /// Addresses, with the kinds of access to them that are hits.
  struct Range {
    u32 first;
    u32 count;
    u8 accesses;
    bool operator==(const Range&) const = default;
  };
  /// The ports and the addresses beyond memory at which some kinds of access are hits. They form one range.
  struct Devices {
    bool covers(u32 address, u32 count) const {
      return accesses != 0 && address <= last && u64{address} + count > first;
    }
    bool operator==(const Devices&) const = default;

    u32 first = std::numeric_limits<u32>::max();
    u32 last = 0;
    u8 accesses = 0;
  };
  /// The counts for a block of addresses. With the sums, a summary need not look at each of the millions of addresses
  /// that a runaway program visits.
  struct Counts {
    static constexpr u32 size = 1024;
    using Kinds = std::array<u64, 3>;  ///< Executes, reads and writes.
    Kinds total{};
    u64 most_executes = 0;
    std::array<Kinds, size> each{};
  };
  static constexpr size_t trail_length = 256;
  // These stand among a Range's accesses.
  static constexpr u8 followed_mark = 32;                     ///< Each run of the instruction is a Transfer.
  static constexpr u8 return_mark = mask_of(Access::Return);  ///< The instruction is part of a return.
  static constexpr u8 arrival_mark = 128;                     ///< Each step that leads here is a Transfer.

  explicit Probe(size_t memory_size) : marks_(memory_size) {}

  /// Marks `count` addresses, leaving out any that are not in memory.
  void mark(u64 first, u64 count, u8 accesses);
  /// Marks some ports, and with them all that lie between these and the ones that are marked already.
  void mark_devices(u32 first, u32 last, u8 accesses);
  const Devices& devices() const { return devices_; }
  /// Has each run of the instruction at an address reported to `on_transfers`, without stopping.
  void follow(u32 address) { mark(address, 1, followed_mark); }
  /// Makes the returns that meet a condition hits, until the marks are cleared.
  void watch_returns(const ReturnWatch& watch);
  const ReturnWatch& return_watch() const { return return_watch_; }
  void clear_marks();
  bool has_mark(u32 address, u8 mark) const { return address < marks_.size() && (marks_[address] & mark) != 0; }
  bool follows_arrivals() const { return follows_arrivals_; }
  const Array<u8>& marks() const { return marks_; }
  const std::vector<Range>& ranges() const { return ranges_; }
  /// A hash of `ranges`. A step may mark thousands, which would take longer to compare than a short run does.
  u64 ranges_hash() const { return ranges_hash_; }
  /// Sets an address's marks without listing them in `ranges`, since the translator has too many. The translator may
  /// also use the bits that no Access has.
  void set_marks(u32 address, u8 marks) {
    marks_.set(address, marks);
    widen_data_marks(address, 1, marks);
  }

  /// Starts or stops counting every access to every address.
  void set_counting(bool on);
  bool counting() const { return !counts_.empty(); }
  u64 count(Access access, u32 address) const;
  void add_count(Access access, u32 address, u64 times = 1) {
    std::unique_ptr<Counts>& block = counts_[address / Counts::size];
    if (!block) block = std::make_unique<Counts>();
    const u64 count = block->each[address % Counts::size][column(access)] += times;
    block->total[column(access)] += times;
    if (access == Access::Execute) block->most_executes = std::max(block->most_executes, count);
  }
  /// The blocks of counts, by address / `Counts::size`. A block is null where nothing has happened.
  const std::vector<std::unique_ptr<Counts>>& counts() const { return counts_; }

  /// The location of the instruction that completed `back` steps before the last one.
  Location trail(size_t back) const { return trail_[(trail_count_ - 1 - back) % trail_length]; }
  size_t trail_size() const { return std::min<size_t>(trail_count_, trail_length); }
  /// Call after steps that the probe has not seen.
  void clear_trail() {
    trail_count_ = 0;
    last_depth_ = unknown_depth;
  }
  void copy_trail(const Probe& other) {
    trail_ = other.trail_;
    trail_count_ = other.trail_count_;
  }

  // The interpreter calls these.
  bool stops_before(Location location, u64 step) const {
    return is_stop(location, step) || (chained != nullptr && chained->is_stop(location, step));
  }
  bool follows(Location location) const {
    return follows_all_ || has_mark(address_of(location), followed_mark | return_mark);
  }
  void report(const Transfer& transfer);
  bool stops_after(Location location) {
    trail_[trail_count_++ % trail_length] = location;
    if (counting() && address_of(location) < marks_.size()) add_count(Access::Execute, address_of(location));
    return !hits.empty() || (chained != nullptr && !chained->hits.empty());
  }
  void note(Access access, u32 address, u32 count = 1) {
    if (chained != nullptr) chained->check_access(access, address, count);
    check_access(access, address, count);
  }

  // Devices call these.
  Probe* for_device() { return this; }
  /// Returns false if the probe is sure to ignore reads, or writes, of these addresses, which a device then need not
  /// report one by one.
  bool may_notice(Access access, size_t first, size_t count) const {
    return has_interest_in(access, first, count) ||
           (chained != nullptr && chained->has_interest_in(access, first, count));
  }
  /// Returns false if the probe is sure to ignore every read, as the translator's own does.
  bool may_notice_reads() const { return watches_reads() || (chained != nullptr && chained->watches_reads()); }
  /// Notes an access to a long range of memory. A hit starts at the first marked address.
  void note_range(Access access, u32 address, u32 count);
  /// Notes a write to a region that belongs to a device, such as the card's own pixels.
  void note_device_write(const Region& region, size_t first, size_t count) {
    if (&region == watched_device_region && watched_device_index - first < count)
      hits.push_back({Access::PortWrite, 0, 0});
  }

  /// The marked accesses of the last instruction. The run stops after one that has any.
  std::vector<Hit> hits;
  /// One unit of a device's region, for which a write is a hit.
  const Region* watched_device_region = nullptr;
  size_t watched_device_index = 0;
  /// A step that does not stop for its Execute mark, so that a run can leave a breakpoint.
  u64 passed_step = unlimited;
  /// Whether every step must be interpreted. If not, the translator may run what makes no hit. The trail then starts
  /// after the last native code, and the counts are whole only after `Executor::gather_counts`.
  bool needs_every_step = true;
  /// Whether only the marks for Execute and Write matter, and no trail, as with the translator's own probe.
  bool only_watches_code = false;
  /// A second probe that hears of every access too: the translator's, while it interprets for this one.
  Probe* chained = nullptr;
  /// Takes the transfers, in order. Native code reports many at once, when it is far past them. If arrivals are marked,
  /// it also reports every other computed jump. Adding a hit ends the run before the interpreter takes another step.
  std::function<void(std::span<const Transfer>)> on_transfers;

 private:
  /// Where the marks for reads, or those for writes, may be.
  struct DataMarks {
    size_t start = std::numeric_limits<size_t>::max();
    size_t end = 0;
    // The longest range between them that has been found to have no mark. It is usually the screen.
    mutable size_t gap_start = 0;
    mutable size_t gap_end = 0;
  };
  static constexpr u32 unknown_depth = std::numeric_limits<u32>::max();

  static constexpr size_t column(Access access) { return mask_of(access) / 2; }
  bool is_stop(Location location, u64 step) const {
    return has_mark(address_of(location), mask_of(Access::Execute)) && step != passed_step;
  }
  bool is_watched_return(const Transfer& transfer);
  bool watches_reads() const { return read_marks_.end != 0 || counting(); }
  /// A picture takes thousands of accesses, and nearly all of them lie far from any mark.
  bool has_interest_in(Access access, size_t first, size_t count) const {
    const DataMarks& marks = access == Access::Read ? read_marks_ : write_marks_;
    const size_t end = first + count;
    const bool is_unmarked =
        first >= marks.end || end <= marks.start || (first >= marks.gap_start && end <= marks.gap_end);
    return counting() || (!is_unmarked && has_marks(marks, first, count));
  }
  bool has_marks(const DataMarks& marks, size_t first, size_t count) const;
  void widen_data_marks(size_t first, size_t count, u8 accesses);
  void check_range(Access access, u32 address, u32 count);
  void check_access(Access access, u32 address, u32 count) {
    if (access >= Access::PortRead || !marks_.holds(address, count)) {
      if ((devices_.accesses & mask_of(access)) != 0 && devices_.covers(address, count))
        hits.push_back({access, address, count});
      return;
    }
    // Looking at the marks themselves would often miss the host's cache.
    const DataMarks& marks = access == Access::Read ? read_marks_ : write_marks_;
    if (!counting() && (address >= marks.end || address + count <= marks.start)) return;
    u8 seen = 0;
    for (u32 i = 0; i < count; ++i) seen |= marks_[address + i];
    if ((seen & mask_of(access)) != 0) hits.push_back({access, address, count});
    for (u32 i = 0; counting() && i < count; ++i) add_count(access, address + i);
  }

  Array<u8> marks_;
  DataMarks read_marks_;
  DataMarks write_marks_;
  std::vector<Range> ranges_;
  u64 ranges_hash_ = 0;
  Devices devices_;
  ReturnWatch return_watch_;
  u32 last_depth_ = unknown_depth;  ///< `Machine::call_depth` after the step before, while that is watched.
  bool follows_arrivals_ = false;
  bool follows_all_ = false;  ///< Whether the marks of an instruction cannot tell if its step matters.
  std::vector<std::unique_ptr<Counts>> counts_;
  std::array<Location, trail_length> trail_{};
  u64 trail_count_ = 0;
};

}  // namespace curio
