// A second machine that never runs, into which the user interface restores snapshots in order to look at them.
#pragma once

#include <memory>

#include "engine/runtime/history/snapshot.hpp"
#include "engine/runtime/session/program.hpp"

namespace curio {

class SnapshotMachine {
 public:
  explicit SnapshotMachine(const Program& program);

  /// Restores a snapshot, unless the machine shows that snapshot already.
  void show(const SharedSnapshot& snapshot);
  const Machine& machine() const { return *machine_; }

 private:
  NullEnvironment environment_;
  std::unique_ptr<Machine> machine_;
  Snapshotter snapshotter_;
  SharedSnapshot shown_;
};

}  // namespace curio
