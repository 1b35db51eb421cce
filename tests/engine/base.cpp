#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>

#include "engine/base/zeros.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/process.hpp"

namespace curio {
namespace {

using namespace std::string_literals;
namespace fs = std::filesystem;

TEST_CASE("text is decoded from every Unicode form and line end") {
  for (const std::string& bytes :
       {"a\xC3\xA9\nb"s,
        "\xEF\xBB\xBF"
        "a\xC3\xA9\r\nb"s,
        "a\xC3\xA9\rb"s,
        "\xFF\xFE"
        "a\0\xE9\0\n\0b\0"s,
        "\xFE\xFF\0a\0\xE9\0\n\0b"s, "a\0\xE9\0\n\0b\0"s, "\xFF\xFE\0\0a\0\0\0\xE9\0\0\0\n\0\0\0b\0\0\0"s}) {
    CHECK(decode_text(bytes) == "a\xC3\xA9\nb");
  }
  CHECK(decode_text("\xFF\xFE\x3D\xD8\x00\xDE"s) == "\xF0\x9F\x98\x80");
}

TEST_CASE("printable text cannot steer a terminal") {
  CHECK(printable("é\x1B[2J\xFF\n") == R"(é\x1b[2J\xff\x0a)");
  CHECK(printable("\xC2\x9B") == Having{"\\x"});
}

TEST_CASE("numbers are decimal or hex, and nothing else") {
  CHECK(parse_number("010") == 10U);
  CHECK(parse_number("0xfF") == 255U);
  CHECK(parse_number("18446744073709551615") == unlimited);
  for (const char* text : {"", "0x", "-1", "+1", "1 ", "1e3", "18446744073709551616"}) CHECK(!parse_number(text));
}

TEST_CASE("a large block of zeros takes no memory until it is written, however many came before it") {
  constexpr size_t size = 28 * mebibyte;
  std::vector<u8> in_memory(size / static_cast<size_t>(::getpagesize()));
  for (int round = 0; round < 3; ++round) {
    const Zeros zeros = make_zeros(size);
    REQUIRE(::mincore(zeros.get(), size, in_memory.data()) == 0);
    CHECK(std::ranges::none_of(in_memory, [](u8 flags) { return (flags & 1) != 0; }));
    CHECK(std::exchange(zeros.get()[size - 1], 1) == 0);
  }
}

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

TEST_CASE("a PNG keeps its pixels, and anything else is refused") {
  const Bitmap bitmap{{2, 1}, {{1, 2, 3}, {250, 251, 252}}};
  const std::string png = encode_png(bitmap);
  CHECK(decode_png(png).pixels == bitmap.pixels);
  CHECK_THROWS_AS(decode_png(png.substr(0, 40)), Error);
  CHECK_THROWS_AS(decode_png("GIF89a"), Error);
  for (size_t index = 0; index < 256; ++index) CHECK(to_rgb332(rgb332_palette()[index]) == index);
}

}  // namespace
}  // namespace curio
