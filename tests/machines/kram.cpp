// Tests KRAM's system calls and options.

#include "tests/support/checks.hpp"

namespace curio {
namespace {

TEST_CASE("KRAM: the system calls print a string, print a number and halt") {
  const auto session = boot("kram", R"(MOV $X 1
    MOV $A 1
    SYSCALL
    MOV $A 2
    SYSCALL
    MOV $A 0
    SYSCALL
    .data
    .string "A is ")");
  CHECK(run_frames(*session, 1) == Step::Halt);
  CHECK(session->effects().output == "A is 65");
  CHECK(session->now().step == 7);
}

TEST_CASE("KRAM: an unknown call, and a string that memory cuts off, fault and print nothing") {
  for (const char* source : {"MOV $A 3\nSYSCALL", "MOV $A 1\nMOV $Y 7\nSYSCALL\n.org 7\n.byte 65"}) {
    const auto session = boot("kram", source, {.memory = 8});
    CHECK(run_frames(*session, 1) == Step::Fault);
    CHECK(session->effects().output.empty());
  }
}

TEST_CASE("KRAM: the options set memory, the entry and the stack pointer") {
  const auto session =
      boot("kram", ".org 4\nPOKE $SPB 0xFFF\nPOKE $SPB 0x1000", {.memory = 0x1000, .entry = 4, .sp = 0x1234});
  CHECK(run_frames(*session, 1) == Step::Fault);
  CHECK(session->machine().memory().unit(0xFFF) == 0x34);
  CHECK(field_of(*session, "pc") == 7);
  for (const Options& options :
       {Options{.memory = 0}, {.memory = 1}, {.memory = 65537}, {.entry = 65536}, {.sp = 65536}}) {
    CHECK(refusal_of([&] { boot("kram", "MOV $A 0", options); }) == Having{"test: "});
  }
}

TEST_CASE("KRAM: memory that reaches the card's page hides the card") {
  const auto frames_after_poke = [](u64 memory) {
    const auto session = boot("kram", "POKE $A 0xFF00\nSYSCALL", {.memory = memory});
    run_frames(*session, 5);
    return session->now().frame;
  };
  CHECK(frames_after_poke(0xFF00) == 1);
  CHECK(frames_after_poke(0x10000) == 0);
}

}  // namespace
}  // namespace curio
