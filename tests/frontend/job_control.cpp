// Tests a headless run under a shell's job control: Ctrl-Z, bg and fg.

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>

#include <csignal>

#include "tests/frontend/user.hpp"
#include "tests/support/terminal.hpp"

namespace curio {
namespace {

/// Someone at a shell with job control, who has started Curio from it.
class ShellUser : public User {
 public:
  void launch(std::string_view arguments) {
    terminal.type(fmt::format("\"$CURIO\" {}\n", arguments));
    REQUIRE(eventually([&] { return !terminal.reads_lines(); }));
    job_ = terminal.foreground();
  }
  ~ShellUser() {
    if (job_ > 0 && state() != '?') ::kill(job_, SIGKILL);
  }

  void suspend() const {
    terminal.type("\x1A");
    REQUIRE(eventually([&] { return state() == 'T' && terminal.foreground() != job_; }));
    CHECK(terminal.reads_lines());
  }
  void bring_back() const {
    terminal.type("fg; echo $? >status\n");
    REQUIRE(eventually([&] { return terminal.foreground() == job_ && !terminal.reads_lines(); }));
  }
  /// Types a command, and returns once the shell has run it.
  void run_command(std::string_view line) const {
    terminal.type(fmt::format("{}; : >done\n", line));
    REQUIRE(eventually([&] { return std::filesystem::remove(folder / "done"); }));
  }
  std::string status() const {
    REQUIRE(eventually([&] { return has("status") && !read("status").empty(); }));
    return read("status");
  }
  /// Returns the kernel's letter for the job: S for asleep, T for stopped. It is '?' if the job is gone.
  char state() const {
    const std::string line = refusal_of([&] { throw Error("{}", contents_of(fmt::format("/proc/{}/stat", job_))); });
    const size_t end = line.find("(curio) ");
    return end == std::string::npos ? '?' : line[end + 8];
  }

  Terminal terminal;

 private:
  Process shell_{{"bash", "--norc", "--noediting", "+o", "history", "-i"}, "", [this] {
                   confine_to(folder);
                   ::setenv("CURIO", curio_binary, 1);
                   terminal.give_to_shell();
                 }};
  pid_t job_ = 0;
};

TEST_CASE("after Ctrl-Z and bg, a run goes on printing, and ends without touching the terminal") {
  ShellUser user;
  user.write("p.vs", printing_program);
  user.launch("p.vs --headless --report r >out");
  user.suspend();
  const auto printed = std::filesystem::file_size(user / "out");
  user.run_command("bg");
  CHECK(eventually([&] { return std::filesystem::file_size(user / "out") > printed + 100'000; }));
  CHECK(user.terminal.reads_lines());
  user.run_command("kill -INT %1; wait %1; echo $? >status");
  CHECK(user.status() == "130\n");
  CHECK(user.has("r"));
}

TEST_CASE("in the background, a guest leaves the keys to the shell, and fg gives them back") {
  ShellUser user;
  user.write("p.srisc.asm", echo_program);
  user.launch("p.srisc.asm --headless >out");
  user.terminal.type("a");
  REQUIRE(eventually([&] { return user.read("out") == "a"; }));
  user.suspend();
  user.run_command("bg");
  user.run_command("echo for the shell >note");
  CHECK(user.read("note") == "for the shell\n");
  CHECK(user.state() != 'T');
  user.bring_back();
  user.terminal.type("b\x04");
  CHECK(user.status() == "0\n");
  CHECK(user.read("out") == "ab");
}

TEST_CASE("Ctrl-Z and fg during a blocked write lose nothing") {
  for (const std::string output : {">", ">/dev/null --trace "}) {
    INFO(output);
    ShellUser user;
    user.write("p.vs", printing_program);
    REQUIRE(::mkfifo((user / "pipe").c_str(), 0600) == 0);
    const Descriptor reader(::open((user / "pipe").c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
    const Descriptor writer(::open((user / "pipe").c_str(), O_WRONLY | O_CLOEXEC));
    const std::string run = "p.vs --headless --max-steps 100000 ";
    user.launch(run + output + "pipe");
    // The second time, the write that is interrupted has not moved a byte.
    for (int round = 0; round < 2; ++round) {
      pollfd room{writer.get(), POLLOUT, 0};
      REQUIRE(eventually([&] { return ::poll(&room, 1, 0) == 0 && user.state() == 'S'; }));
      user.suspend();
      if (round == 0) {
        user.terminal.type("fg\n");
      } else {
        user.bring_back();
      }
      REQUIRE(eventually([&] { return !user.terminal.reads_lines(); }));
    }
    const std::string printed = user.run(run + "--trace whole").out;
    const std::string expected = output == ">" ? printed : user.read("whole");
    std::string got;
    CHECK(eventually([&] {
      std::array<char, 65536> piece{};
      for (ssize_t count = 0; (count = ::read(reader.get(), piece.data(), piece.size())) > 0;)
        got.append(piece.data(), static_cast<size_t>(count));
      return got.size() >= expected.size();
    }));
    CHECK((got == expected));
    CHECK(user.status() == "0\n");
  }
}

}  // namespace
}  // namespace curio
