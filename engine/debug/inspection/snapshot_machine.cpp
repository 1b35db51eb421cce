#include "engine/debug/inspection/snapshot_machine.hpp"

#include <utility>

namespace curio {

SnapshotMachine::SnapshotMachine(const Program& program)
    : machine_(program.type->create({program.rom, program.options, program.folder, environment_, environment_})),
      snapshotter_(*machine_, Region::SinceDebugView, /*compressed=*/false) {}

void SnapshotMachine::show(const SharedSnapshot& snapshot) {
  if (std::exchange(shown_, snapshot) != snapshot) snapshotter_.restore(snapshot);
}

}  // namespace curio
