// Starts a session as the options of `curio run` ask: at power-on or in a state, and perhaps with a script.
#pragma once

#include "engine/programs/running/launch_options.hpp"
#include "engine/runtime/session/input_script.hpp"

namespace curio {

/// A session at power-on or in the state of --load-state, and the script that it has yet to be given.
struct PreparedSession {
  std::unique_ptr<Session> session;
  std::optional<InputScript> script;
  std::string script_bytes;
  /// Whether the session has been given the older image or disk that the script was recorded with.
  bool is_read_only = false;
};
PreparedSession prepare_session(const Catalog& catalog, Program program, const LaunchOptions& launch);

/// Loads the program, its state and its script. Throws, also if an output is bound to fail or would replace an input.
std::unique_ptr<Session> start_session(const Catalog& catalog, const LaunchOptions& launch);
/// Starts a session as above, for a program that is already loaded.
std::unique_ptr<Session> start_session(const Catalog& catalog, Program program, const LaunchOptions& launch);

}  // namespace curio
