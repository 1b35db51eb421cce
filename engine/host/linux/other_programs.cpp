#include "engine/host/other_programs.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <tuple>

#include "engine/base/text.hpp"
#include "engine/host/linux/descriptor.hpp"
#include "engine/host/linux/signals.hpp"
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
    // `run_jobs` enforces the time limit. This limit only ends a job whose Curio has been killed.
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

}  // namespace

struct JobProcess::Native {
  pid_t id = 0;
  bool has_exited = false;
};

JobProcess::JobProcess(const Job& job, const JobLimits& limits) : native_(std::make_unique<Native>()) {
  native_->id = spawn(job, &limits);
}

JobProcess::~JobProcess() {
  if (native_->has_exited) return;
  // Curio adopts the group's orphans for a moment, to know that they have gone before their folder is removed.
  ::prctl(PR_SET_CHILD_SUBREAPER, 1);
  ::kill(-native_->id, SIGKILL);
  reap(-native_->id);
  ::prctl(PR_SET_CHILD_SUBREAPER, 0);
}

Job::Result JobProcess::check() {
  int status = 0;  // It stays 0 if Curio was started with SIGCHLD ignored. The job's files then show a failure.
  native_->has_exited = ::waitpid(native_->id, &status, WNOHANG) != 0;
  if (!native_->has_exited) return Job::Result::Unfinished;
  return status == 0 ? Job::Result::Succeeded : Job::Result::Failed;
}

bool is_installed(const std::string& program) {
  if (program.find('/') != std::string::npos) return ::access(program.c_str(), X_OK) == 0;
  const std::string path = environment_variable("PATH");
  for (std::string_view rest = path; !rest.empty();) {
    if (::access((Path(take_until(rest, ":")) / program).c_str(), X_OK) == 0) return true;
  }
  return false;
}

void start_program(std::vector<std::string> words) { reap(spawn({std::move(words), {}, "/dev/null"}, nullptr)); }

}  // namespace curio
