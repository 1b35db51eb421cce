// Tests what holds for every machine: faults, frames, input and the bundled programs.

#include <algorithm>

#include "engine/programs/loading/source_writing.hpp"
#include "engine/runtime/session/decoding.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/random_programs.hpp"

namespace curio {
namespace {

TEST_CASE("a fault changes nothing, and comes again") {
  on_every_machine([](std::string_view machine) {
    Random random(1);
    int faults = 0;
    for (int round = 0; round < 25 && machine != "316"; ++round) {
      std::string rom = random_program(machine, random).rom;
      if (round % 2 == 0) rom.replace(random.below(rom.size() / 4) * 4, 4, random.bytes(4));
      const Program program = program_of_rom(machine, rom, {.engine = Engine::Interpreter});
      const auto faulted = boot(program);
      if (run_until(*faulted, 3000, 5) != Step::Fault || !faulted->time().frame_open ||
          faulted->time().frame_start == faulted->now().step)
        continue;
      const auto before = boot(program);
      run_until(*before, faulted->now().step);
      CHECK(digest_of(before->machine()) == digest_of(faulted->machine()));
      CHECK(faulted->advance(unlimited) == Step::Fault);
      ++faults;
    }
    CHECK((faults > 0 || machine == "316"));
  });
}

TEST_CASE("a fault names its cause, address and instruction") {
  const auto session = boot("kram", "MOV $A 1\nDIV $A 0");
  run_frames(*session, 1);
  CHECK(fault_message(*session) == "division by zero at 0x0002 (DIV $A #00)");
}

TEST_CASE("sixty frames are as many steps as the clock says") {
  for (const u64 clock : {1U, 59U, 61U, 12345U}) {
    const auto session = boot("kram", "JMP 0", {.clock = clock});
    run_frames(*session, 120);
    CHECK(session->now() == Moment{120, 2 * clock});
  }
}

TEST_CASE("a tap shorter than a frame is held for one") {
  const auto session = boot(sample_program("kram"));
  session->send(InputEvent::press(Button::A));
  session->send(InputEvent::release(Button::A));
  run_frames(*session, 1);
  CHECK(session->machine().input.held().by_anyone() == bit_of(Button::A));
  run_frames(*session, 1);
  CHECK(session->machine().input.held().by_anyone() == 0);
}

TEST_CASE("every bundled program is described, and is played by a test with random input too") {
  const Catalog& catalog = test_catalog();
  for (const char* machine : {"316", "ngaro", "nvp", "kram", "srisc"}) {
    CHECK(std::ranges::count(catalog.programs, &catalog.machine(machine), &BundledProgram::type) >= 3);
  }
  for (const BundledProgram& program : catalog.programs) {
    INFO(program.name);
    CHECK(!program.title.empty());
    CHECK(!program.about.empty());
    CHECK(!program.controls.empty());
    const Path stem = project_path("tests/programs/" + program.name);
    std::string plays = contents_of(stem.string() + ".play");
    for (const FolderEntry& entry : entries_of(stem.parent_path())) {
      if (entry.name.starts_with(stem.filename().string() + '-') && entry.name.ends_with(".play"))
        plays += contents_of(stem.parent_path() / entry.name);
    }
    CHECK(plays == Having{"\n# survive"});
  }
}

TEST_CASE("a copy of a bundled program assembles to the same ROM, and replaces nothing") {
  for (const BundledProgram& program : test_catalog().programs) {
    const Scratch scratch;
    const Path copy = write_new_files(test_catalog().files_of(program), scratch.folder);
    CHECK(assemble_file(test_catalog(), {is_c_source(copy) ? scratch.folder : copy}).second.rom ==
          assemble_file(test_catalog(), {program.name}).second.rom);
    write_file(copy, "mine");
    refusal_of([&] { write_new_files(test_catalog().files_of(program), scratch.folder); });
    CHECK(contents_of(copy) == "mine");
  }
}

}  // namespace
}  // namespace curio
