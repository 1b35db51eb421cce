#include "engine/host/other_programs.hpp"

#include <algorithm>
#include <list>
#include <system_error>
#include <thread>

#include "engine/base/clock.hpp"
#include "engine/host/termination.hpp"

namespace curio {
namespace {

/// A job's process, with the limits on its time and its output.
class RunningJob {
 public:
  RunningJob(Job& job, const JobLimits& limits) : job_(job), limits_(limits), process_(job, limits) {}

  /// Brings the job's result up to date, and returns it.
  Job::Result update() {
    using enum Job::Result;
    job_.result = process_.check();
    std::error_code error;
    if (std::filesystem::file_size(job_.output, error) > limits_.printed_bytes && !error) {
      job_.result = PrintedTooMuch;
    } else if (job_.result == Unfinished && Clock::now() - start_ > limits_.time) {
      job_.result = OutOfTime;
    }
    return job_.result;
  }

 private:
  Job& job_;
  const JobLimits& limits_;
  JobProcess process_;
  Clock::time_point start_ = Clock::now();
};

}  // namespace

void run_jobs(std::span<Job> jobs, const JobLimits& limits, const std::atomic<bool>* cancelled) {
  const size_t most = std::max(2U, std::thread::hardware_concurrency());
  std::list<RunningJob> running;
  while (!jobs.empty() || !running.empty()) {
    if ((cancelled != nullptr && *cancelled) || termination_requested()) throw Error("it was given up");
    for (; !jobs.empty() && running.size() < most; jobs = jobs.subspan(1)) running.emplace_back(jobs[0], limits);
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
    for (auto job = running.begin(); job != running.end();) {
      const Job::Result result = job->update();
      if (result == Job::Result::OutOfTime || result == Job::Result::PrintedTooMuch) return;
      job = result == Job::Result::Unfinished ? std::next(job) : running.erase(job);
    }
  }
}

}  // namespace curio
