// The JSON report of how a run ended, which --report writes.
#pragma once

#include <string>
#include <vector>

#include "engine/runtime/session/session.hpp"

namespace curio {

/// Memory to add to a report, in the machine's own units.
struct Peek {
  u64 address = 0;
  u64 count = 0;
};

/// Throws if a peek lies outside memory, or if the peeks are too large together.
void check_peeks(const Machine& machine, std::span<const Peek> peeks);

/// Returns the machine's present state as one line of JSON.
std::string report_of(const Session& session, Status status, std::span<const Peek> peeks);

}  // namespace curio
