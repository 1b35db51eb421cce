#pragma once

#include <atomic>
#include <chrono>
#include <span>
#include <string>
#include <vector>

#include "engine/base/error.hpp"
#include "engine/base/numbers.hpp"

namespace curio {

/// By its path, or by its name on PATH.
bool is_installed(const std::string& program);

/// Starts a program with its arguments, and does not wait for it. It gets a session of its own and the usual signals,
/// so that it outlives Curio and its terminal, and it is no child of Curio's. Throws if it does not start.
void start_program(std::vector<std::string> words);

/// What a job may take. Memory and a file's size count for each of its processes, which learn of them as failures.
struct JobLimits {
  std::chrono::milliseconds time;
  u64 memory_bytes;
  u64 printed_bytes;
  u64 file_bytes;
};

/// A program to run to its end, without a shell, a terminal or input.
struct Job {
  enum class Result : u8 { Unfinished, Succeeded, Failed, OutOfTime, PrintedTooMuch };

  std::vector<std::string> words;
  Path folder;
  Path output;  ///< For all that it prints.
  /// NAME=VALUE for a variable of its environment, or NAME for one that it must not have.
  std::vector<std::string> environment{};
  Result result = Result::Unfinished;
};

/// Runs several at a time, and leaves none of their processes behind. If one passes a limit, the rest stay unfinished.
/// Throws if one does not start, and as soon as another thread sets `give_up` or a signal asks Curio to end.
void run_jobs(std::span<Job> jobs, const JobLimits& limits, const std::atomic<bool>* give_up);

}  // namespace curio
