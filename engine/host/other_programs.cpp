#include "engine/host/other_programs.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <list>
#include <thread>

#include "engine/base/text.hpp"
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

pid_t spawn(Job job, short flags) {
  sigset_t signals;
  posix_spawnattr_t attributes;
  ::posix_spawnattr_init(&attributes);
  ::posix_spawnattr_setflags(&attributes, flags | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);
  ::sigfillset(&signals);
  ::posix_spawnattr_setsigdefault(&attributes, &signals);
  ::sigemptyset(&signals);
  ::posix_spawnattr_setsigmask(&attributes, &signals);
  posix_spawn_file_actions_t actions;
  ::posix_spawn_file_actions_init(&actions);
  ::posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDWR, 0);
  ::posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, job.output.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600);
  ::posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
  if (!job.folder.empty()) ::posix_spawn_file_actions_addchdir_np(&actions, job.folder.c_str());
  std::vector<std::string> environment = environment_for(job);
  pid_t process = 0;
  const int failure = ::posix_spawnp(&process, job.words[0].c_str(), &actions, &attributes,
                                     pointers_to(job.words).data(), pointers_to(environment).data());
  ::posix_spawn_file_actions_destroy(&actions);
  ::posix_spawnattr_destroy(&attributes);
  if (failure != 0) throw Error("{}: {}", job.words[0], std::strerror(failure));
  return process;
}

/// It does not outlive this object.
class RunningJob {
 public:
  /// A compiler starts programs of its own, which can only be ended with it if they are a group apart. Such a group
  /// does not get the terminal's Ctrl-C, though.
  RunningJob(Job& job, bool is_apart)
      : job_(job), process_(spawn(job, is_apart ? POSIX_SPAWN_SETPGROUP : 0)), is_apart_(is_apart) {}
  RunningJob(const RunningJob&) = delete;
  RunningJob& operator=(const RunningJob&) = delete;
  ~RunningJob() {
    if (has_ended_) return;
    ::kill(is_apart_ ? -process_ : process_, SIGKILL);
    ::waitpid(process_, nullptr, 0);
  }

  bool has_ended() {
    int status = 0;  // It stays so if Curio was started with SIGCHLD ignored. The job's files then tell of a failure.
    has_ended_ = ::waitpid(process_, &status, WNOHANG) != 0;
    job_.has_succeeded = has_ended_ && status == 0;
    return has_ended_;
  }

 private:
  Job& job_;
  pid_t process_;
  bool is_apart_;
  bool has_ended_ = false;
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

void start_program(std::vector<std::string> words) { spawn({std::move(words), {}, "/dev/null"}, POSIX_SPAWN_SETSID); }

void run_jobs(std::span<Job> jobs, const std::atomic<bool>* give_up) {
  const size_t most = std::max(2U, std::thread::hardware_concurrency());
  std::list<RunningJob> running;
  while (!jobs.empty() || !running.empty()) {
    for (; !jobs.empty() && running.size() < most; jobs = jobs.subspan(1))
      running.emplace_back(jobs[0], give_up != nullptr);
    if (give_up != nullptr && *give_up) throw Error("it was given up");
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
    running.remove_if([](RunningJob& job) { return job.has_ended(); });
  }
}

}  // namespace curio
