// Starting other programs, such as an editor, and running jobs, such as the C compiler, within limits.
#pragma once

#include <atomic>
#include <chrono>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "engine/base/error.hpp"
#include "engine/base/numbers.hpp"

namespace curio {

/// Whether a program can be run. It is given by its path, or by its name on PATH.
bool is_installed(const std::string& program);

/// Starts a program with its arguments, and does not wait for it. The program is detached, so that it outlives
/// Curio and Curio's terminal. Throws if the program does not start.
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

  std::vector<std::string> words;  ///< The program and its arguments.
  Path folder;                     ///< The job's working folder. If it is empty, the job works in Curio's.
  Path output;                     ///< The file that gets all that the job prints.
  /// Changes to Curio's environment: NAME=VALUE sets a variable, and NAME alone removes one.
  std::vector<std::string> environment{};
  Result result = Result::Unfinished;
};

/// Runs several jobs at a time, and leaves none of their processes behind. If a job passes a limit, the rest stay
/// unfinished. Throws if a job does not start, and as soon as another thread sets `cancelled` or Curio is asked to end.
void run_jobs(std::span<Job> jobs, const JobLimits& limits, const std::atomic<bool>* cancelled);

/// The part of `run_jobs` that each system defines. Neither the job nor a program that it starts outlives this object.
class JobProcess {
 public:
  /// Starts the job with its limits on memory and file sizes, or throws.
  JobProcess(const Job& job, const JobLimits& limits);
  JobProcess(const JobProcess&) = delete;
  JobProcess& operator=(const JobProcess&) = delete;
  ~JobProcess();

  /// Returns Unfinished, Succeeded or Failed, without waiting. Once the job has ended, it must not be called again.
  Job::Result check();

 private:
  struct Native;

  std::unique_ptr<Native> native_;
};

}  // namespace curio
