#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/debug/inspection/debug_expression.hpp"
#include "engine/runtime/history/snapshot.hpp"
#include "engine/runtime/session/journal.hpp"

namespace curio {

/// A machine that never runs, in which another thread looks at snapshots.
class SnapshotMachine {
 public:
  explicit SnapshotMachine(const Program& program);

  void show(const SharedSnapshot& snapshot);
  const Machine& machine() const { return *machine_; }

 private:
  NullEnvironment environment_;
  std::unique_ptr<Machine> machine_;
  Snapshotter snapshotter_;
  SharedSnapshot shown_;
};

Instruction instruction_at(const DebugContext& context, Location location);
/// The location of the instruction at an address.
Location location_of(const DebugContext& context, u32 address);
/// The instruction before a location. Where instructions differ in length, this is a guess.
Location location_before(const DebugContext& context, Location location);

/// A number as the machine's people write it: signed decimal, or hex with the digits for so many bits.
std::string number_text(const MachineType& type, u64 value, int bits);
/// The bits of a value that is typed as an expression, or with `is_hex` as hex digits. Throws if it is above `limit`.
u64 typed_value(std::string_view text, const DebugContext& context, u64 limit, bool is_hex);

/// What it takes to give a register, a piece of memory or a variable of C the value of an expression. Throws an Error.
std::vector<Edit> assignment(std::string_view target, std::string_view value, const DebugContext& context);
/// The same for a place in the machine's own terms.
std::vector<Edit> assignment(const DebugExpression& place, std::string_view value, const DebugContext& context);

/// Nothing if the name is no label.
std::optional<u32> address_of_label(std::string_view name, const DebugContext& context);
/// The last label without a dot before some code, if it is in the same file. Otherwise nothing.
std::string routine_at(const SourceMap& map, const Placement& code, u32 address);

/// "7", or "255 (0xff, signed -1)": a value, and its other readings where it has so many bits.
std::string readings_of(i64 value, int bits);
/// What Watch shows after an expression. For a label, that includes what is there. Throws an Error.
std::string watch_text(std::string_view text, const DebugContext& context);

/// The next address from `start` on, going round at the end, that holds "text" or a list of values. Throws if it is
/// neither.
std::optional<u32> find_in_memory(std::string_view pattern, const DebugContext& context, u32 start);

}  // namespace curio
