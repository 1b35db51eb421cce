#include <fcntl.h>
#include <linux/capability.h>
#include <poll.h>
#include <pty.h>
#include <sys/prctl.h>
#include <unistd.h>
#include <utmp.h>

#include <csignal>

#include "tests/frontend/user.hpp"

namespace curio {
namespace {

constexpr std::string_view printing_program = "again: print *text\njmp again\ntext: .string \"on and on\\n\"";

/// For `prepare`. Writing past the size fails as it does on a full disk.
void limit_file_size() {
  const rlimit limit{300, 300};
  ::setrlimit(RLIMIT_FSIZE, &limit);
}

TEST_CASE("a closed pipe ends the run, and its files are still written") {
  const User user;
  user.write("p.vs", printing_program);
  const Outcome outcome = user.run("p.vs --headless --save-state s", "", [] {
    std::array<int, 2> ends{};
    if (::pipe(ends.data()) == 0) ::dup2(ends[1], STDOUT_FILENO);
    ::close(ends[0]);
  });
  CHECK(outcome.status == 2);
  CHECK(outcome.err == Having{"standard output: cannot write: broken pipe"});
  CHECK(user.report("p.vs --load-state s --max-steps 1")["steps"] > 1);
}

TEST_CASE("a full disk leaves the old files whole") {
  const User user;
  const std::string rom = program_from("ngaro", "lit 1 lit 999 ! lit 1 lit 4 out wait jump 5000000").rom;
  user.write("p.ngaro", rom);
  user.write("s", "old");
  const Outcome outcome = user.run("p.ngaro --headless --save-state s", "", limit_file_size);
  CHECK(outcome.status == 2);
  CHECK(outcome.err == Having{"the image was not saved"});
  CHECK(outcome.err == Having{"s: cannot write"});
  CHECK(user.read("s") == "old");
  CHECK(user.read("p.ngaro") == rom);
  for (const auto& entry : std::filesystem::directory_iterator(user.folder))
    CHECK(!entry.path().filename().string().starts_with('.'));
}

TEST_CASE("a read-only folder is refused before the run") {
  const User user;
  user.write("locked/s", "old");
  std::filesystem::permissions(user / "locked", std::filesystem::perms::owner_write,
                               std::filesystem::perm_options::remove);
  const Outcome outcome = user.run("kram/primes --headless --save-state locked/s", "", [] {
    ::prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE);  // So that it holds for root too.
  });
  std::filesystem::permissions(user / "locked", std::filesystem::perms::owner_all);
  CHECK(outcome.status == 2);
  CHECK(outcome.out == "");
  CHECK(outcome.err == Having{"locked/s: cannot write: permission denied"});
  CHECK(user.read("locked/s") == "old");
}

TEST_CASE("a kill in mid-save leaves a whole image") {
  const User user;
  user.write("p.ngaro",
             program_from("ngaro", "again: lit 22 in lit 1 or lit 99999 ! lit 1 lit 4 out wait jump again").rom);
  for (int round = 0; round < 5; ++round) {
    std::filesystem::remove(user / "p.ngaro.bak");
    Process process = user.start("p.ngaro --headless");
    REQUIRE(eventually([&] { return user.has("p.ngaro.bak"); }));
    process.signal(SIGKILL);
    CHECK(process.wait().status == 128 + SIGKILL);
    CHECK(user.read("p.ngaro").size() == 400'000);
  }
}

TEST_CASE("Ctrl-C writes the files, and ends by the signal") {
  const User user;
  user.write("p.vs", printing_program);
  Process process = user.start("p.vs --headless --report r --record input");
  REQUIRE(eventually([&] { return !process.output_so_far().empty(); }));
  process.signal(SIGINT);
  CHECK(process.wait().status == 128 + SIGINT);
  CHECK(user.report("p.vs --input input") == nlohmann::json::parse(user.read("r")));
}

TEST_CASE("Ctrl-C ends a run whose reader has stalled") {
  const User user;
  user.write("p.vs", printing_program);
  std::array<int, 2> ends{};
  REQUIRE(::pipe2(ends.data(), O_CLOEXEC) == 0);
  const Descriptor reader(ends[0]);
  const Descriptor writer(ends[1]);
  Process process = user.start("p.vs --headless --report r", "", [&] { ::dup2(writer.get(), STDOUT_FILENO); });
  pollfd room{writer.get(), POLLOUT, 0};
  REQUIRE(eventually([&] { return ::poll(&room, 1, 0) == 0; }));
  process.signal(SIGINT);
  CHECK(process.wait().status == 128 + SIGINT);
  CHECK(user.has("r"));
}

TEST_CASE("a terminal gives keys as they are typed, and is restored on any exit") {
  const User user;
  user.write("p.srisc.asm", echo_program);
  for (const int ending : {0, SIGINT, SIGTERM, SIGUSR1}) {
    std::array<int, 2> ends{};
    REQUIRE(::openpty(ends.data(), &ends[1], nullptr, nullptr, nullptr) == 0);
    const Descriptor keyboard(ends[0]);
    const Descriptor terminal(ends[1]);
    const auto reads_lines = [&] {
      termios mode{};
      ::tcgetattr(terminal.get(), &mode);
      return (mode.c_lflag & ICANON) != 0;
    };
    Process process = user.start("p.srisc.asm --headless", "", [&] { ::dup2(terminal.get(), STDIN_FILENO); });
    REQUIRE(eventually([&] { return !reads_lines(); }));
    write_all(keyboard.get(), "k\r\x7F");
    CHECK(eventually([&] { return process.output_so_far() == "k\n\b"; }));
    ending == 0 ? static_cast<void>(write_all(keyboard.get(), "\x04")) : process.signal(ending);
    CHECK(process.wait().status == (ending == 0 ? 0 : 128 + ending));
    CHECK(reads_lines());
  }
}

}  // namespace
}  // namespace curio
