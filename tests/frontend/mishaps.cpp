// Tests runs that go wrong: closed pipes, full disks, signals, kills and faults.

#include <fcntl.h>
#include <linux/capability.h>
#include <poll.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <csignal>

#include "tests/frontend/user.hpp"
#include "tests/support/terminal.hpp"

namespace curio {
namespace {

/// For the `prepare` of `User::run`. Writing past the size then fails as it does on a full disk.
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
    ::prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE);  // Makes the folder read-only for root too.
  });
  std::filesystem::permissions(user / "locked", std::filesystem::perms::owner_all);
  CHECK(outcome.status == 2);
  CHECK(outcome.out == "");
  CHECK(outcome.err == Having{"locked/s: cannot write: permission denied"});
  CHECK(user.read("locked/s") == "old");
}

TEST_CASE("a kill in mid-save leaves a whole image") {
  const User user;
  const std::string rom =
      program_from("ngaro", "again: lit 22 in lit 1 or lit 99999 ! lit 1 lit 4 out wait jump again").rom;
  const auto is_saved = [&](const char* name) { return user.read(name).size() == 400'000; };
  const auto is_whole = [&](const char* name) { return is_saved(name) || user.read(name) == rom; };
  // The backup is written before the image, so these conditions become true in turn.
  const auto moments = std::to_array<std::function<bool()>>(
      {[&] { return user.has("p.ngaro.bak"); }, [&] { return is_saved("p.ngaro"); },
       [&] { return user.has("p.ngaro.bak") && is_saved("p.ngaro.bak"); }});
  for (const auto& reached : moments) {
    user.write("p.ngaro", rom);
    std::filesystem::remove(user / "p.ngaro.bak");
    Process process = user.start("p.ngaro --headless");
    REQUIRE(eventually(reached));
    process.signal(SIGKILL);
    CHECK(process.wait().status == 128 + SIGKILL);
    CHECK(reached());
    CHECK(is_whole("p.ngaro"));
    CHECK(is_whole("p.ngaro.bak"));
  }
}

TEST_CASE("a file is synced before it replaces another, and its folder afterwards") {
  const User user;
  user.write("out/r", "old");
  const Words command{"strace",     "-o",        "calls",      "-y",          "-e", "trace=fsync,/^rename",
                      curio_binary, "316/hello", "--headless", "--max-steps", "1",  "--report",
                      "out/r"};
  const auto prepare = [&] {
    confine_to(user.folder);
    ::setenv("ASAN_OPTIONS", "detect_leaks=0", 1);  // The leak check cannot run under a tracer.
  };
  REQUIRE(Process(command, "", prepare).wait().status == 0);
  const std::string calls = user.read("calls");
  std::string_view rest = calls;
  CHECK(take_until(rest, "\n") == Having{".tmp>)"});
  CHECK(take_until(rest, "\n").starts_with("rename"));
  CHECK(take_until(rest, "\n") == Having{"/out>)"});
}

TEST_CASE("the folders that Curio makes for its data are private") {
  const User user;
  user.report("nvp/notebook --max-frames 1");
  user.report("ngaro/forth", "save\n");
  for (const char* folder : {"data", "data/curio", "data/curio/programs/nvp", "data/curio/programs/ngaro"})
    CHECK_MESSAGE(std::filesystem::status(user / folder).permissions() == std::filesystem::perms::owner_all, folder);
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

TEST_CASE("Ctrl-C ends a run whose reader has stalled, also just before it waits for a terminal") {
  const User user;
  user.write("p.vs", printing_program);
  user.write("asks.retro11.asm", R"(
.macro serve port
        lit 1 lit port out lit 0 lit 0 out wait
.endm
        lit 'a' serve 2 lit 'b' serve 2 serve 1)");
  for (const std::string file : {"p.vs", "asks.retro11.asm"}) {
    INFO(file);
    std::array<int, 2> ends{};
    REQUIRE(::pipe2(ends.data(), O_CLOEXEC) == 0);
    const Descriptor reader(ends[0]);
    const Descriptor writer(ends[1]);
    REQUIRE(::fcntl(writer.get(), F_SETPIPE_SZ, 1) > 0);  // The pipe is full after one write.
    const Terminal terminal;
    Process process = user.start(file + " --headless --report r", "", [&] {
      if (file != "p.vs") terminal.connect();
      ::dup2(writer.get(), STDOUT_FILENO);
    });
    pollfd room{writer.get(), POLLOUT, 0};
    REQUIRE(eventually([&] { return ::poll(&room, 1, 0) == 0; }));
    process.signal(SIGINT);
    REQUIRE(eventually([&] { return std::filesystem::remove(user / "r"); }));
    CHECK(process.wait().status == 128 + SIGINT);
  }
}

TEST_CASE("a terminal gives keys as they are typed, and is restored on any exit") {
  const User user;
  user.write("p.srisc.asm", echo_program);
  for (const int signal_number : {0, SIGINT, SIGTERM, SIGUSR1}) {
    const Terminal terminal;
    Process process = user.start("p.srisc.asm --headless", "", [&] { terminal.connect(); });
    REQUIRE(eventually([&] { return !terminal.reads_lines(); }));
    terminal.type("k\r\x7F");
    CHECK(eventually([&] { return process.output_so_far() == "k\n\b"; }));
    if (signal_number == 0) {
      terminal.type("\x04");
    } else {
      process.signal(signal_number);
    }
    CHECK(process.wait().status == (signal_number == 0 ? 0 : 128 + signal_number));
    CHECK(terminal.reads_lines());
  }
}

TEST_CASE("a fault's message names the line, or the last one that ran") {
  const User user;
  user.write("p.kram.asm", "MOV $A 1\nDIV $A 0");
  CHECK(user.run("p.kram.asm --headless").err ==
        "curio: p.kram.asm:2: fault: division by zero at 0x0002 (DIV $A #00)\n");
  user.write("runaway.srisc.asm", contents_of(project_path("tests/samples/runaway.srisc.asm")));
  CHECK(
      user.run("runaway.srisc.asm --headless").err.starts_with("curio: runaway.srisc.asm:3: fault: the program left"));
  CHECK(user.report("runaway.srisc.asm", "", 1)["steps"] == 4'189'187);

  // The way out depends on input, which is long enough for the history to start afresh.
  user.write("keys.srisc.asm",
             "loadi r2, 0x171\nloadi r3, 0xF000\nagain: load r1, r0, -8\ncmp r1, r2\nbne r0, again\ncall r3");
  const Outcome outcome = user.run("keys.srisc.asm --headless --memory 0x10000", std::string(1'200'000, 'a') + 'q');
  CHECK(outcome.status == 1);
  CHECK(outcome.err.starts_with("curio: keys.srisc.asm:6: fault: "));
}

}  // namespace
}  // namespace curio
