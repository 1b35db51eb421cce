// Tests NVP's console and disk.

#include "engine/runtime/history/history.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

/// Source that gives the disk a command, and leaves the status in r0.
std::string disk_command(int command, u32 position, std::string_view address, int count) {
  return fmt::format(
      "loadc r0 {:x}\nstores r0 FFFFFF12\nloadc r0 {}\nstores r0 FFFFFF16\nloadc r0 {:x}\nstoreb r0 FFFFFF1A\n"
      "loadc r0 {:x}\nstoreb r0 FFFFFF11\nloadb r0 FFFFFF11\n",
      position, address, count, command);
}

TEST_CASE("NVP: the console echoes, and gives 0 without a key") {
  const auto session = boot("nvp", "loadb r0 FFFFFF00\nstoreb r0 FFFFFF00\nloadb r0 FFFFFF00\nrfmt r0\nhalt");
  session->send(InputEvent::type("k"));
  CHECK(run_frames(*session, 1) == Step::Halt);
  CHECK(session->effects().output == "kR0 = 0\n");
}

TEST_CASE("NVP: the disk is written and read, grows, and gives zeros past its end") {
  const Scratch scratch;
  const auto session = boot("nvp",
                            disk_command(0x11, 2, "*text", 2) + disk_command(0x10, 3, "*text", 4) +
                                "loadb r1 FFFFFF11\nloads r2 *text\nhalt\ntext: .byte \"hi!!\"",
                            {.disk = scratch / "new"});
  CHECK(run_frames(*session, 1) == Step::Halt);
  CHECK(hex_of(scratch.read("new")) == "00006869");
  CHECK(field_of(*session, "r0") == 1);
  CHECK(field_of(*session, "r1") == 0);
  CHECK(field_of(*session, "r2") == 0x69000000);
}

TEST_CASE("NVP: a bad disk command fails and changes nothing") {
  const Scratch scratch;
  const Path disk = scratch.write("disk", "old");
  const auto status = [](const std::string& source, const Path& file) {
    const auto session = boot("nvp", source + "halt", {.disk = file});
    run_frames(*session, 1);
    return field_of(*session, "r0");
  };
  CHECK(status(disk_command(0x11, 0, "0", 2), {}) == 2);
  CHECK(status(disk_command(0x12, 0, "0", 2), disk) == 2);
  CHECK(status(disk_command(0x11, 0, "FFFFF", 2), disk) == 2);
  CHECK(status(disk_command(0x10, 0, "FFFFFFFF", 2), disk) == 2);
  CHECK(status(disk_command(0x11, 0xFFFFFFF, "0", 2), disk) == 2);
  CHECK(scratch.read("disk") == "old");
  CHECK(refusal_of([&] { status("", scratch.folder); }) == Having{scratch.folder.string()});
}

TEST_CASE("NVP: going back leaves the disk's file alone, and writing in the past keeps a copy") {
  const Scratch scratch;
  const Program program = program_from("nvp",
                                       "again: loadb r1 FFFFFF00\nstoreb r1 800\nloads r2 FFFFFF20\n" +
                                           replaced(disk_command(0x11, 0, "800", 1), "r0 FFFFFF12", "r2 FFFFFF12") +
                                           "stores r0 FFFFFF20\njmp again",
                                       {.disk = scratch / "disk"});
  const auto session = boot(program);
  History history(*session);
  const auto type = [](Session& to, const char* keys) {
    to.send(InputEvent::type(keys));
    run_frames(to, std::strlen(keys));
  };
  type(*session, "a");
  const std::string early = encode_state(*session);
  type(*session, "b");
  type(*session, "c");
  history.seek({1, 0});
  run_frames(*session, 1);
  CHECK(scratch.read("disk") == "abc");
  CHECK(!scratch.has("disk-1.bak"));

  type(*session, "X");
  CHECK(scratch.read("disk") == "abX");
  CHECK(scratch.read("disk-1.bak") == "abc");
  CHECK(session->effects().notices.at(0).text == Having{"kept as disk-1.bak"});

  const auto loaded = decode_state(early, program, "early");
  CHECK(scratch.read("disk") == "abX");
  type(*loaded, "Y");
  CHECK(scratch.read("disk") == "aY");
  CHECK(scratch.read("disk-2.bak") == "abX");
}

}  // namespace
}  // namespace curio
