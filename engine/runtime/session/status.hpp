// Why a run has ended, as reports and recordings name it.
#pragma once

#include <array>
#include <string_view>

#include "engine/hardware/machine/time.hpp"

namespace curio {

enum class Status : u8 { Halted, Waiting, Limit, Breakpoint, Fault };
constexpr std::array<std::string_view, 5> status_names{"halted", "waiting", "limit", "breakpoint", "fault"};

/// Where a recorded run stopped, and why.
struct RecordingEnd {
  Moment moment;
  Status status = Status::Limit;
};

}  // namespace curio
