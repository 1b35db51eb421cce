#include "engine/host/other_programs.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <list>
#include <thread>
#include <tuple>

#include "engine/base/text.hpp"
#include "engine/host/linux/descriptor.hpp"
#include "engine/host/signals.hpp"
#include "engine/host/user_folders.hpp"

namespace curio {
namespace {

std::vector<char*> pointers_to(std::vector<std::string>& texts) {
  std::vector<char*> pointers;
  pointers.reserve(texts.size() + 1);
  for (std::string& text : texts) pointers.push_back(text.data());
  pointers.push_back(nullptr);
  return pointers;
}

std::vector<std::string> environment_for(const Job& job) {
  const auto name_in = [](std::string_view setting) { return take_until(setting, "="); };
  std::vector<std::string> settings;
  for (char** setting = environ; *setting != nullptr; ++setting) {
    if (std::ranges::count(job.environment, name_in(*setting), name_in) == 0) settings.emplace_back(*setting);
  }
  std::ranges::copy_if(job.environment, std::back_inserter(settings),
                       [&](const std::string& setting) { return name_in(setting) != setting; });
  return settings;
}

void lower_limit(int resource, u64 most) {
  rlimit limit{};
  ::getrlimit(resource, &limit);
  limit.rlim_cur = std::min<rlim_t>(limit.rlim_cur, most);
  ::setrlimit(resource, &limit);
}

/// Runs between fork and exec, where the child of a process with threads may only make system calls.
bool prepare_child(const Job& job, const JobLimits* limits) {
  ::setsid();
  for (int number = 1; number < NSIG; ++number) set_signal_handler(number, SIG_DFL);
  sigset_t none;
  ::sigemptyset(&none);
  ::sigprocmask(SIG_SETMASK, &none, nullptr);
  const int input = ::open("/dev/null", O_RDWR | O_CLOEXEC);
  const int output = ::open(job.output.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
  if (limits != nullptr) {
    lower_limit(RLIMIT_AS, limits->memory_bytes);
    lower_limit(RLIMIT_FSIZE, limits->file_bytes);
    lower_limit(RLIMIT_CORE, 0);
    // `RunningJob` keeps the time. This ends a job whose Curio has been killed.
    lower_limit(RLIMIT_CPU, static_cast<u64>(limits->time / std::chrono::seconds(1)) + 10);
  }
  return input >= 0 && output >= 0 && ::dup2(input, STDIN_FILENO) >= 0 && ::dup2(output, STDOUT_FILENO) >= 0 &&
         ::dup2(output, STDERR_FILENO) >= 0 && (job.folder.empty() || ::chdir(job.folder.c_str()) == 0);
}

void reap(pid_t process) {
  while (::waitpid(process, nullptr, 0) >= 0 || errno == EINTR) {
  }
}

/// Returns a child, which leads a session of its own. Without `limits`, that child only starts the program and ends, so
/// that the system adopts the program and reaps it.
pid_t spawn(Job job, const JobLimits* limits) {
  std::vector<std::string> environment = environment_for(job);
  const std::vector<char*> words = pointers_to(job.words);
  const std::vector<char*> settings = pointers_to(environment);
  std::array<int, 2> ends{};
  if (::pipe2(ends.data(), O_CLOEXEC) != 0) throw Error("{}: {}", job.words[0], system_cause());
  const Descriptor failure_reader(ends[0]);
  Descriptor failure_writer(ends[1]);
  const pid_t child = ::fork();
  if (child < 0) throw Error("{}: {}", job.words[0], system_cause());
  if (child == 0) {
    const pid_t grandchild = limits == nullptr ? ::fork() : 0;
    if (grandchild > 0) ::_exit(0);
    if (grandchild == 0 && prepare_child(job, limits)) ::execvpe(words[0], words.data(), settings.data());
    const int cause = errno;
    std::ignore = ::write(ends[1], &cause, sizeof cause);
    ::_exit(EXIT_FAILURE);
  }
  failure_writer = Descriptor();
  int cause = 0;
  while (::read(failure_reader.get(), &cause, sizeof cause) < 0 && errno == EINTR) {
  }
  if (cause == 0) return child;
  reap(child);
  throw Error("{}: {}", job.words[0], std::strerror(cause));
}

/// Neither the job nor a program that it has started outlives this object.
class RunningJob {
 public:
  RunningJob(Job& job, const JobLimits& limits) : job_(job), limits_(limits), process_(spawn(job, &limits)) {}
  RunningJob(const RunningJob&) = delete;
  RunningJob& operator=(const RunningJob&) = delete;
  ~RunningJob() {
    if (has_exited_) return;
    // Curio adopts the group's orphans for a moment, to know that they have gone before their folder is removed.
    ::prctl(PR_SET_CHILD_SUBREAPER, 1);
    ::kill(-process_, SIGKILL);
    reap(-process_);
    ::prctl(PR_SET_CHILD_SUBREAPER, 0);
  }

  /// Brings the job's result up to date, and returns it.
  Job::Result poll() {
    using enum Job::Result;
    int status = 0;  // It stays so if Curio was started with SIGCHLD ignored. The job's files then tell of a failure.
    has_exited_ = ::waitpid(process_, &status, WNOHANG) != 0;
    std::error_code error;
    if (std::filesystem::file_size(job_.output, error) > limits_.printed_bytes && !error) {
      job_.result = PrintedTooMuch;
    } else if (has_exited_) {
      job_.result = status == 0 ? Succeeded : Failed;
    } else if (std::chrono::steady_clock::now() - start_ > limits_.time) {
      job_.result = OutOfTime;
    }
    return job_.result;
  }

 private:
  Job& job_;
  const JobLimits& limits_;
  pid_t process_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  bool has_exited_ = false;
};

}  // namespace

bool is_installed(const std::string& program) {
  if (program.find('/') != std::string::npos) return ::access(program.c_str(), X_OK) == 0;
  const std::string path = environment_variable("PATH");
  for (std::string_view rest = path; !rest.empty();) {
    if (::access((Path(take_until(rest, ":")) / program).c_str(), X_OK) == 0) return true;
  }
  return false;
}

void start_program(std::vector<std::string> words) { reap(spawn({std::move(words), {}, "/dev/null"}, nullptr)); }

void run_jobs(std::span<Job> jobs, const JobLimits& limits, const std::atomic<bool>* give_up) {
  const size_t most = std::max(2U, std::thread::hardware_concurrency());
  std::list<RunningJob> running;
  while (!jobs.empty() || !running.empty()) {
    if ((give_up != nullptr && *give_up) || termination_signal() != 0) throw Error("it was given up");
    for (; !jobs.empty() && running.size() < most; jobs = jobs.subspan(1)) running.emplace_back(jobs[0], limits);
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
    for (auto job = running.begin(); job != running.end();) {
      const Job::Result result = job->poll();
      if (result == Job::Result::OutOfTime || result == Job::Result::PrintedTooMuch) return;
      job = result == Job::Result::Unfinished ? std::next(job) : running.erase(job);
    }
  }
}

}  // namespace curio
