#include <grp.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <csignal>

#include "tests/support/checks.hpp"
#include "tests/support/process.hpp"

namespace curio {
namespace {

namespace fs = std::filesystem;

TEST_CASE("a file appears whole or not at all") {
  const Scratch scratch;
  scratch.write("f", "old");
  {
    NewFile file(scratch / "f");
    file.append("new");
    CHECK(scratch.read("f") == "old");
  }
  CHECK(scratch.read("f") == "old");
  CHECK(std::distance(fs::directory_iterator(scratch.folder), {}) == 1);
}

/// Whether a process that does this is killed as a file that it writes passes the size.
bool is_killed_at_byte(rlim_t size, const std::function<void()>& action) {
  Process process({"true"}, "", [&] {
    const rlimit limit{size, size};
    ::setrlimit(RLIMIT_FSIZE, &limit);
    static_cast<void>(std::signal(SIGXFSZ, [](int) { ::kill(::getpid(), SIGKILL); }));
    refusal_of(action);
  });
  return process.wait().status == 128 + SIGKILL;
}

TEST_CASE("a kill at any byte of a file or of its backup leaves both as they were") {
  const Scratch scratch;
  scratch.write("f", "the longer");
  scratch.write("f.bak", "older");
  const auto save = [&] { write_file_keeping_previous(scratch / "f", "new"); };
  for (rlim_t size = 0; size < 10; ++size) {
    CAPTURE(size);
    CHECK(is_killed_at_byte(size, save));
    CHECK(scratch.read("f") == "the longer");
    CHECK(scratch.read("f.bak") == "older");
  }
  CHECK(!is_killed_at_byte(10, save));
  CHECK(scratch.read("f") == "new");
  CHECK(scratch.read("f.bak") == "the longer");
}

TEST_CASE("writing follows a link and keeps permissions") {
  const Scratch scratch;
  fs::permissions(scratch.write("f", "old"), fs::perms::owner_read | fs::perms::owner_write);
  fs::create_symlink("f", scratch / "link");
  write_file(scratch / "link", "new");
  CHECK(scratch.read("f") == "new");
  CHECK(fs::is_symlink(scratch / "link"));
  CHECK(fs::status(scratch / "f").permissions() == (fs::perms::owner_read | fs::perms::owner_write));
  CHECK(same_file(scratch / "link", scratch / "./f"));
  write_file_keeping_previous(scratch / "f", "newer");
  CHECK(fs::status(scratch / "f.bak").permissions() == fs::status(scratch / "f").permissions());
}

TEST_CASE("a file that cannot be used is named, with the cause") {
  const Scratch scratch;
  CHECK(refusal_of([&] { read_file(scratch / "f", 9); }) == Having{scratch / "f" + ": cannot read: no such file"});
  CHECK(refusal_of([&] { read_file(scratch.write("f", "long"), 3); }) == Having{"f: too large"});
  CHECK(refusal_of([] { read_file("/dev/zero", 3); }) == Having{"too large"});
  CHECK(refusal_of([] { write_file("/dev/full", "x"); }) == Having{"no space left"});
}

/// "OWNER GROUP MODE"
std::string rights_of(const Path& file) {
  struct stat status = {};
  REQUIRE(::stat(file.c_str(), &status) == 0);
  return fmt::format("{} {} {:o}", status.st_uid, status.st_gid, status.st_mode & 0777);
}

TEST_CASE("a replaced file and its backup keep their owner and group" * doctest::skip(::geteuid() != 0)) {
  const Scratch scratch;
  const std::string file = scratch.write("f", "old");
  REQUIRE(::chown(file.c_str(), 1234, 5678) == 0);
  fs::permissions(file, static_cast<fs::perms>(0662));
  write_file_keeping_previous(file, "new");
  CHECK(rights_of(file) == "1234 5678 662");
  CHECK(rights_of(file + ".bak") == "1234 5678 662");

  // Other users cannot give it away, but a member keeps the group, and a stranger's group gains nothing.
  fs::permissions(scratch.folder, fs::perms::all);
  const auto replace_as_member_of = [&](gid_t group) {
    Process({"true"}, "", [&] {
      if (::setgroups(1, &group) == 0 && ::setgid(4321) == 0 && ::setuid(4000 + group) == 0) write_file(file, "theirs");
    }).wait();
    return rights_of(file);
  };
  CHECK(replace_as_member_of(5678) == "9678 5678 662");
  CHECK(replace_as_member_of(1) == "4001 4321 622");
}

TEST_CASE("a replaced file keeps its extended attributes, where the file system has them") {
  const Scratch scratch;
  const std::string file = scratch.write("f", "old");
  const bool supported = ::setxattr(file.c_str(), "user.note", "mine", 4, 0) == 0;
  write_file(file, "new");
  std::array<char, 8> note{};
  CHECK(::getxattr(file.c_str(), "user.note", note.data(), note.size()) == (supported ? 4 : -1));
  CHECK(std::string(note.data()) == (supported ? "mine" : ""));
}

TEST_CASE("only the private folders that are new are closed to others") {
  const Scratch scratch;
  fs::permissions(scratch.folder, static_cast<fs::perms>(0755));
  make_folder(scratch / "a/b/", Privacy::Private);
  CHECK(rights_of(scratch.folder).ends_with(" 755"));
  CHECK(rights_of(scratch / "a").ends_with(" 700"));
  CHECK(rights_of(scratch / "a/b").ends_with(" 700"));
  CHECK(refusal_of([&] { make_folder(scratch.write("f", "") + "/c", Privacy::Usual); }) == Having{"not a directory"});
}

}  // namespace
}  // namespace curio
