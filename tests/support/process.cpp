#include "tests/support/process.hpp"

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>

#include "tests/support/scratch.hpp"

namespace curio {
namespace {

Descriptor file_in_memory() { return Descriptor(::memfd_create("stream", MFD_CLOEXEC)); }
std::string written_to(const Descriptor& file) { return contents_of(fmt::format("/proc/self/fd/{}", file.get())); }

}  // namespace

Process::Process(const Words& command, std::string_view input, const std::function<void()>& prepare)
    : out_(file_in_memory()), err_(file_in_memory()) {
  const Descriptor in = file_in_memory();
  write_all(in.get(), input);
  ::lseek(in.get(), 0, SEEK_SET);
  id_ = ::fork();
  if (id_ < 0) throw Error("cannot start {}: {}", command[0], system_cause());
  if (id_ != 0) return;
  ::prctl(PR_SET_PDEATHSIG, SIGKILL);
  ::dup2(in.get(), STDIN_FILENO);
  ::dup2(out_.get(), STDOUT_FILENO);
  ::dup2(err_.get(), STDERR_FILENO);
  if (prepare) prepare();
  std::vector<char*> arguments;
  for (const std::string& word : command) arguments.push_back(const_cast<char*>(word.c_str()));
  arguments.push_back(nullptr);
  ::execvp(arguments[0], arguments.data());
  ::_exit(127);
}

Process::~Process() {
  if (id_ == 0) return;
  signal(SIGKILL);
  ::waitpid(id_, nullptr, 0);
}

void Process::signal(int number) const {
  if (id_ != 0) ::kill(id_, number);
}

std::string Process::output_so_far() const { return written_to(out_); }

Outcome Process::wait() {
  int status = 0;
  rusage usage{};
  ::wait4(std::exchange(id_, 0), &status, 0, &usage);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), written_to(out_), written_to(err_), usage};
}

void confine_to(const Path& folder) {
  std::filesystem::current_path(folder);
  ::setenv("XDG_DATA_HOME", (folder / "data").c_str(), 1);
  ::setenv("XDG_CONFIG_HOME", (folder / "config").c_str(), 1);
  ::setenv("XDG_RUNTIME_DIR", folder.c_str(), 1);
  ::setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", 1);
  for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER"}) ::unsetenv(name);
}

bool eventually(const std::function<bool()>& holds) {
  using namespace std::chrono_literals;
  const auto deadline = std::chrono::steady_clock::now() + 30s;
  while (!holds()) {
    if (std::chrono::steady_clock::now() > deadline) return false;
    std::this_thread::sleep_for(20ms);
  }
  return true;
}

}  // namespace curio
