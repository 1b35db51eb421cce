// The options of `curio run`, with the limits and the files that they name.
#pragma once

#include "engine/programs/loading/loading.hpp"
#include "engine/runtime/history/timeline.hpp"
#include "engine/runtime/session/report.hpp"

namespace curio {

/// The options of one run, in a window or headless.
struct LaunchOptions {
  ProgramRequest request;
  bool unpaced = false;  ///< `--clock max`
  Path input{};
  Path load_state{};
  std::optional<u64> max_steps{};
  std::optional<u64> max_frames{};
  std::vector<std::string> breaks{};
  bool debug = false;
  bool has_debug_client = false;  ///< Whether an editor debugs the run, in place of the window's panels.

  Path report{};
  std::vector<Peek> peeks{};
  Path screenshot{};
  Path audio{};
  Path record{};
  Path save_state{};
  Path trace{};
  Path profile{};
};

/// Returns how many frames and steps may pass.
Moment limits_of(const LaunchOptions& launch);
inline bool has_limits(const LaunchOptions& launch) { return launch.max_frames || launch.max_steps; }

/// Returns the options of a timeline that keeps to the run's limits, and holds all that its --record needs.
TimelineOptions timeline_options_for(const LaunchOptions& launch, size_t history_budget);

/// Files, each with what it is used for, such as "--input", in the words of an error message.
using FileRoles = std::vector<std::pair<std::string_view, Path>>;
/// Returns the files that a run reads, which no output may replace.
FileRoles inputs_of(const LaunchOptions& launch, const Program& program);

/// Throws if an output is bound to fail, or would replace an input or another output.
void check_outputs(const LaunchOptions& launch, const Program& program);

/// Locks the files that the run writes against other instances. Throws InUse.
[[nodiscard]] std::vector<SharedLock> lock_outputs(const Catalog& catalog, const LaunchOptions& launch);

}  // namespace curio
