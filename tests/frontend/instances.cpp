// Tests several instances of Curio that want the same files.

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <deque>

#include "tests/frontend/user.hpp"

namespace curio {
namespace {

/// A headless Curio that lives until its keyboard is closed.
class Instance {
 public:
  Instance(const User& user, const std::string& arguments)
      : process_(User::command(arguments + " --headless"), "", [&] {
          confine_to(user.folder);
          ::dup2(pipe_[0].get(), STDIN_FILENO);
        }) {}

  void type(std::string_view keys) const { write_all(pipe_[1].get(), keys); }
  void see(const std::string& text) const {
    REQUIRE(eventually([&] { return process_.output_so_far() == Having{text}; }));
  }
  void kill() const { process_.signal(SIGKILL); }
  Outcome finish() {
    pipe_ = {};
    return process_.wait();
  }

 private:
  static std::array<Descriptor, 2> make_pipe() {
    std::array<int, 2> ends{};
    REQUIRE(::pipe2(ends.data(), O_CLOEXEC) == 0);
    return {Descriptor(ends[0]), Descriptor(ends[1])};
  }

  std::array<Descriptor, 2> pipe_ = make_pipe();
  Process process_;
};

const Having in_use{"in use by another Curio"};

TEST_CASE("a disk is refused to a second instance, by any name, until the first is gone") {
  const User user;
  user.write("p.vs", waiting_program);
  user.write("disk", "text");
  std::filesystem::create_symlink("disk", user / "link");
  std::filesystem::create_hard_link(user / "disk", user / "twin");
  Instance first(user, "p.vs --disk disk");
  first.see("ready");
  for (const std::string name : {"disk", "./disk", "link", "twin"})
    CHECK(user.refusal("p.vs --headless --disk " + name) == Having{name + ": in use by another Curio"});
  CHECK(user.refusal("p.vs --headless --report disk") == in_use);
  user.report("p.vs --disk other --max-steps 1");
  first.kill();
  first.finish();
  user.report("p.vs --disk disk --max-steps 1");
  CHECK(user.read("disk") == "text");
}

TEST_CASE("a second notebook is refused, and the first loses no text") {
  const User user;
  const auto disk_has = [&](const char* text) {
    return user.has("data/curio/programs/nvp/notebook.disk") &&
           user.read("data/curio/programs/nvp/notebook.disk") == Having{text};
  };
  user.write("keys", "5 type first\n");
  Process first = user.start("nvp/notebook --headless --input keys");
  REQUIRE(eventually([&] { return disk_has("first"); }));
  CHECK(user.refusal("nvp/notebook --headless --max-frames 300") == in_use);
  CHECK(disk_has("first"));
}

TEST_CASE("an output is refused while another instance is to write it") {
  const User user;
  user.write("p.vs", waiting_program);
  for (const std::string option : {" --record f", " --save-state f", " --report f", " --screenshot f"}) {
    Instance first(user, "p.vs" + option);
    first.see("ready");
    CHECK(user.refusal("p.vs --headless --max-steps 1" + option) == in_use);
    CHECK(user.run("p.vs --headless --max-steps 1 --report /dev/null --record g").status == 0);
  }
}

TEST_CASE("of many instances that start together on one disk, exactly one gets it") {
  const User user;
  user.write("p.vs", waiting_program);
  std::deque<Process> all;
  for (int count = 0; count < 6; ++count)
    all.emplace_back(User::command("p.vs --headless --disk d"), "", [&] {
      confine_to(user.folder);
      ::dup2(STDOUT_FILENO, STDERR_FILENO);
    });
  const auto saying = [&](const Having& words) {
    return std::ranges::count_if(all, [&](const Process& process) { return process.output_so_far() == words; });
  };
  REQUIRE(eventually([&] { return saying({"ready"}) + saying(in_use) == 6; }));
  CHECK(saying({"ready"}) == 1);
}

TEST_CASE("a second instance may run an image but not save it, and no image is lost") {
  const User user;
  const auto knows = [&](const std::string& image, const char* word) {
    return user.run(fmt::format("data/curio/programs/ngaro/{} --machine ngaro --headless", image),
                    fmt::format("{} 1000 + .\n", word))
               .out == Having{"1007"};
  };
  Instance first(user, "ngaro/forth");
  first.type("11 11 * .\n");
  first.see("121");
  CHECK(user.run("ngaro/forth --headless", "6 7 * .\n").status == 0);
  const Outcome second = user.run("ngaro/forth --headless", ": two 7 ; save\n");
  CHECK(second.status == 2);
  CHECK(second.err == Having{"forth.ngaro: in use by another Curio"});
  CHECK(second.err == Having{"kept as forth-1.ngaro"});
  CHECK(knows("forth-1.ngaro", "two"));

  Instance third(user, "ngaro/forth");
  third.type("12 12 * .\n");
  third.see("144");
  first.type(": one 7 ; save\n");
  CHECK(first.finish().status == 0);
  third.type(": three 7 ; save : four 7 ; save\n");
  const Outcome last = third.finish();
  CHECK(last.status == 0);
  CHECK(last.err == Having{"kept as forth.ngaro-1.bak"});
  CHECK(knows("forth.ngaro-1.bak", "one"));
  CHECK(knows("forth.ngaro", "four"));
}

}  // namespace
}  // namespace curio
