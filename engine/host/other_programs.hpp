#pragma once

#include <string>
#include <vector>

namespace curio {

/// By its path, or by its name on PATH.
bool is_installed(const std::string& program);

/// Starts a program with its arguments, and does not wait for it. It gets a session of its own and the usual signals,
/// so that it outlives Curio and its terminal. Throws if it does not start.
void start_program(std::vector<std::string> words);

}  // namespace curio
