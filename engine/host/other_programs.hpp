#pragma once

#include <atomic>
#include <span>
#include <string>
#include <vector>

#include "engine/base/error.hpp"

namespace curio {

/// By its path, or by its name on PATH.
bool is_installed(const std::string& program);

/// Starts a program with its arguments, and does not wait for it. It gets a session of its own and the usual signals,
/// so that it outlives Curio and its terminal. Throws if it does not start.
void start_program(std::vector<std::string> words);

/// A program to run to its end, without a shell and without input.
struct Job {
  std::vector<std::string> words;
  Path folder;
  Path output;  ///< For all that it prints.
  /// NAME=VALUE for a variable of its environment, or NAME for one that it must not have.
  std::vector<std::string> environment{};
  bool has_succeeded = false;
};

/// Runs several at a time. Throws if one does not start, and as soon as another thread sets `give_up`.
void run_jobs(std::span<Job> jobs, const std::atomic<bool>* give_up);

}  // namespace curio
