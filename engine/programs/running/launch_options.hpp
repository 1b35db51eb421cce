#pragma once

#include "engine/programs/loading/loading.hpp"
#include "engine/runtime/history/timeline.hpp"
#include "engine/runtime/session/input_script.hpp"
#include "engine/runtime/session/report.hpp"

namespace curio {

/// One call of `curio run`, in a window or headless.
struct LaunchOptions {
  ProgramRequest request;
  bool unpaced = false;  ///< `--clock max`
  Path input{};
  Path load_state{};
  std::optional<u64> max_steps{};
  std::optional<u64> max_frames{};
  std::vector<std::string> breaks{};
  bool debug = false;

  Path report{};
  std::vector<Peek> peeks{};
  Path screenshot{};
  Path audio{};
  Path record{};
  Path save_state{};
  Path trace{};
};

/// How many frames and steps may pass.
Moment limits_of(const LaunchOptions& launch);

/// The options of a timeline that keeps to the launch's limits, and holds all that its --record needs.
TimelineOptions timeline_options_for(const LaunchOptions& launch, size_t history_budget);

/// Files, each with what it is for.
using Uses = std::vector<std::pair<std::string_view, Path>>;
Uses inputs_of(const LaunchOptions& launch, const Program& program);

/// Keeps other instances from the files that the launch writes. Throws InUse.
[[nodiscard]] std::vector<SharedLock> lock_outputs(const Catalog& catalog, const LaunchOptions& launch);

/// A session at power-on or in the launch's state, and the script that it has yet to be given.
struct PreparedSession {
  std::unique_ptr<Session> session;
  std::optional<InputScript> script;
  std::string script_bytes;
  /// Whether the session has gone back to the image or the disk that the script was recorded with.
  bool is_read_only = false;
};
PreparedSession prepare_session(Program program, const LaunchOptions& launch);

/// Loads the program, its state and its script. Throws, also if an output is bound to fail or would replace an input.
std::unique_ptr<Session> start_session(const Catalog& catalog, const LaunchOptions& launch);
/// The same for a program that has been loaded.
std::unique_ptr<Session> start_session(Program program, const LaunchOptions& launch);

}  // namespace curio
