#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/debug/formula.hpp"
#include "engine/history/snapshot.hpp"

namespace curio {

/// A machine that never runs, in which another thread looks at snapshots.
class Mirror {
 public:
  explicit Mirror(const Program& program);

  void show(const SharedSnapshot& snapshot);
  const Machine& machine() const { return *machine_; }

 private:
  Nowhere nowhere_;
  std::unique_ptr<Machine> machine_;
  Snapshotter snapshotter_;
  SharedSnapshot shown_;
};

Instruction instruction_at(const Subject& subject, Location location);
/// The location of the instruction at an address.
Location location_of(const Subject& subject, u32 address);
/// The instruction before a location. Where instructions differ in length, this is a guess.
Location location_before(const Subject& subject, Location location);

/// A number as the machine's people write it: signed decimal, or hex with the digits for so many bits.
std::string number_text(const MachineType& type, u64 value, int bits);
/// The bits of a value that is typed as `number_text` shows it, or as an expression. Throws if it is above `limit`.
u64 typed_value(std::string_view text, const Subject& subject, u64 limit);

/// The next address from `start` on, going round at the end, that holds "text" or a list of values. Throws if it is
/// neither.
std::optional<u32> find_in_memory(std::string_view pattern, const Subject& subject, u32 start);

}  // namespace curio
