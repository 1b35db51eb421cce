// Tests inputs and outputs that are streams or sockets rather than files.

#include <sys/socket.h>
#include <unistd.h>

#include "tests/frontend/user.hpp"

namespace curio {
namespace {

constexpr std::string_view greeting_program = "print *text\nhalt\ntext: .string \"hello\\n\"";

TEST_CASE("an output that names one of Curio's streams goes on where that stream stands") {
  const User user;
  user.write("p.vs", greeting_program);
  std::filesystem::create_symlink("/dev/stdout", user / "link");
  for (const std::string call : {"p.vs --headless --report", "p.vs --headless --record", "p.vs --headless --save-state",
                                 "p.vs --headless --trace", "asm p.vs -o", "asm p.vs -o rom --listing"}) {
    const std::string printed = user.run(call + " plain").out;
    const std::string expected = "first\n" + printed + user.read("plain") + "next\n";
    for (const char* name : {"/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "link", "/dev/stderr", "/dev/fd/7"}) {
      const std::string script = fmt::format("{{ echo first; \"$0\" {} {}; echo next; }} >f 2>&1 7>&1", call, name);
      INFO(script);
      CHECK(Process({"sh", "-c", script, curio_binary}, "", [&] { confine_to(user.folder); }).wait().status == 0);
      CHECK(user.read("f") == expected);
    }
  }
}

TEST_CASE("a socket serves as an input and as an output") {
  const User user;
  user.write("p.srisc.asm", echo_program);
  std::array<int, 2> ends{};
  REQUIRE(::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) == 0);
  const Descriptor ours(ends[0]);
  const Descriptor theirs(ends[1]);
  write_all(ours.get(), "0 type hi\n");
  ::shutdown(ours.get(), SHUT_WR);
  const Outcome outcome = user.run("p.srisc.asm --headless --input /dev/stdin --report /dev/stdout", "", [&] {
    ::dup2(theirs.get(), STDIN_FILENO);
    ::dup2(theirs.get(), STDOUT_FILENO);
  });
  CHECK(outcome.err == "");
  REQUIRE(outcome.status == 0);
  std::array<char, 4096> bytes{};
  const std::string_view got(bytes.data(), read_some(ours.get(), bytes).value());
  CHECK(got.starts_with(R"(hi{"machine":"srisc")"));
}

TEST_CASE("a stream that is not open for writing is refused before the run") {
  const User user;
  user.write("p.vs", greeting_program);
  CHECK(user.refusal("p.vs --headless --report /dev/fd/77") == Having{"/dev/fd/77: cannot write"});
  user.write("keys", "mine");
  const Outcome outcome =
      Process({"sh", "-c", "\"$0\" p.vs --headless --report /dev/stdin <keys", curio_binary}, "", [&] {
        confine_to(user.folder);
      }).wait();
  CHECK(outcome.status == 2);
  CHECK(user.read("keys") == "mine");
}

}  // namespace
}  // namespace curio
