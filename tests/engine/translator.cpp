// Tests that translated code does what the interpreter does, and tests parts that the back ends share.

#include "engine/translate/translator.hpp"

#include <fstream>

#include "engine/hardware/card/card.hpp"
#include "engine/runtime/history/history.hpp"
#include "engine/translate/native_context.hpp"
#include "engine/translate/parallel_moves.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/random_programs.hpp"

namespace curio {
namespace {

#ifdef CURIO_NATIVE
constexpr bool has_backend = true;
#else
constexpr bool has_backend = false;
#endif

/// Returns the mean share of steps that ran natively.
double compare_many(std::string_view machine, decltype(random_program) make, u64 programs) {
  double native_share = 0;
  for (u64 seed = 0; seed < programs; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    native_share += compare_engines(machine, make(machine, random), random, 24);
  }
  return native_share / static_cast<double>(programs);
}

TEST_CASE("random and self-modifying programs run alike on both engines" * doctest::skip(!has_backend)) {
  on_every_machine([](std::string_view machine) { CHECK(compare_many(machine, random_program, 40) > 0.2); });
}

TEST_CASE("random RISC-V, lowered as C is, runs alike on both engines" * doctest::skip(!has_backend)) {
  on_every_machine([](std::string_view machine) {
    if (test_catalog().machine(machine).c_target != nullptr)
      CHECK(compare_many(machine, random_lowered_program, 30) > 0.5);
  });
}

TEST_CASE("the benchmark ROMs and the bundled programs run alike on both engines") {
  std::vector<std::string> files;
  for (const auto& entry : std::filesystem::directory_iterator(project_path("tests/bench/roms")))
    files.push_back(entry.path());
  for (const BundledProgram& program : test_catalog().programs)
    files.push_back(project_path("roms" / Path(is_c_source(program.source_name) ? program.name : program.source_name)));
  for (const std::string& file : files) {
    INFO(file);
    Program program = load_program(test_catalog(), {file});
    program.image_file = "/dev/null";
    program.saved_data_file.clear();
    std::vector<std::string> ends;
    for (const Engine engine : {Engine::Interpreter, Engine::Translator, Engine::Auto}) {
      program.options.engine = engine;
      const auto session = boot(program);
      for (Random random(7);
           session->now().frame < 100 && session->now().step < 400'000 && !session->machine().halted;) {
        session->send(random.event(session->machine().screen_size()));
        REQUIRE(run_until(*session, 400'000, session->now().frame + 1) != Step::Fault);
      }
      ends.push_back(digest_of(session->machine()) + session->effects().output);
    }
    CHECK(ends[1] == ends[0]);
    CHECK(ends[2] == ends[0]);
  }
}

TEST_CASE("native code passes the card's arguments, and the interpreter runs only the commands" *
          doctest::skip(!has_backend)) {
  for (const std::string_view machine : {"kram", "ngaro", "nvp", "srisc"}) {
    INFO(machine);
    const std::string source =
        fmt::format(".include \"game\"\nagain: get_distance [x], 1, 2, 3, 9\n{} again\nx: .word 0",
                    machine == "kram" || machine == "nvp" ? "jmp" : "jump");
    const auto session = boot(machine, source, {.engine = Engine::Translator});
    run_until(*session, 1000);
    const auto interpreted = [&] { return session->now().step - session->executor().native_steps(); };
    const u64 before = interpreted();
    const u64 work_before = field_of(*session, "card.work");
    run_until(*session, 3000);
    constexpr u64 work_of_command = 200;
    const u64 commands = (field_of(*session, "card.work") - work_before) / work_of_command;
    CHECK(field_of(*session, "card.result") == 7);
    CHECK(commands > 50);
    CHECK(interpreted() - before < 2 * commands);
  }
}

TEST_CASE("a register that blocks take as steady may change at any time, and is given up if it keeps changing") {
  const char* const source = R"(
        loadi r2, 1
outer:  loadi r1, 3000
inner:  add r3, r3, r0
        sub r1, r1, r2
        bne r1, inner
        add r0, r0, r2
        jump outer)";
  std::vector<std::string> ends;
  for (const Engine engine : {Engine::Interpreter, Engine::Auto, Engine::Translator}) {
    const auto session = boot("srisc", source, {.engine = engine});
    run_until(*session, 30'000);
    session->edit({"r0", 0, 500});
    run_until(*session, 200'000);
    const u64 native_before = session->executor().native_steps();
    run_until(*session, 300'000);
    if (has_backend && engine != Engine::Interpreter)
      CHECK(session->executor().native_steps() - native_before > 98'000);
    ends.push_back(digest_of(session->machine()));
  }
  CHECK(ends[1] == ends[0]);
  CHECK(ends[2] == ends[0]);
}

TEST_CASE("the slices of a long frame end between blocks, and the frame at its last step" *
          doctest::skip(!has_backend)) {
  constexpr u64 frame = 20 * Session::steps_in_slice;
  const auto session =
      boot("srisc", "loadi r1, 1\nagain: add r2, r2, r1\nxor r3, r3, r2\njump again", {.clock = 60 * frame});
  run_until(*session, 2 * Session::steps_in_slice);
  run_until(*session, unlimited, 1);
  CHECK(session->now().step == frame);
  session->advance(unlimited);
  const auto interpreted = [&] { return session->now().step - session->executor().native_steps(); };
  const u64 before = interpreted();
  for (int slice = 0; slice < 10; ++slice) session->advance(unlimited);
  CHECK(session->now().step > frame + 10 * Session::steps_in_slice);
  CHECK(interpreted() - before < 20);
}

TEST_CASE("a watched port leaves the card's other registers to native code" * doctest::skip(!has_backend)) {
  const auto session = boot("nvp", "CURIO_EDITION = 2\n.include \"game\"\nagain: int_multiply s0, s0, 3\njmp again");
  Probe probe(session->machine().memory().size());
  probe.needs_every_step = false;
  const u32 pad = Card::word_base + 4 * Card::Pad;
  run_until(*session, 30'000);
  probe.mark_devices(pad, pad, mask_of(Access::PortWrite));
  while (session->now().step < 190'000 && probe.hits.empty()) session->advance(190'000, &probe);
  CHECK(probe.hits.empty());
  CHECK(session->executor().native_steps() > 120'000);
  const u32 operation = Card::word_base + 4 * Card::Operation;
  probe.mark_devices(operation, operation, mask_of(Access::PortWrite));
  session->advance(unlimited, &probe);
  CHECK(session->now().step < 190'020);
  CHECK(!probe.hits.empty());
}

TEST_CASE("an edit of hot code, and going back before it, take effect at the next fetch") {
  const auto session = boot("ngaro", "lit 0\nagain: lit 1 + jump again", {.engine = Engine::Translator});
  History history(*session);
  run_until(*session, 3001);
  session->edit({"memory", 3, 5});
  run_until(*session, 6001);
  CHECK(stack_of(*session) == std::vector{6000});
  history.seek({0, 2701});
  CHECK(stack_of(*session) == std::vector{900});
  history.seek({0, 3301});
  CHECK(stack_of(*session) == std::vector{1500});
}

TEST_CASE("a full code cache starts afresh, and no page is writable and executable" * doctest::skip(!has_backend)) {
  const Program program = program_from("srisc",
                                       "loadi r1, 3\nagain:\n.rept 6000, i\nadd r2, r2, r1\nstore r2, r0, -300\nxor "
                                       "r1, r1, r2\n.endr\nloadi r3, again\ncall r3",
                                       {.engine = Engine::Interpreter});
  const auto reference = boot(program);
  const auto session = boot(program);
  const Options options{.engine = Engine::Translator};
  Translator translator(session->machine(), program.type->translation, options, Region::SinceTranslated,
                        128 * kibibyte);
  while (reference->now().step < 60'000) reference->machine().run(60'000);
  while (session->now().step < 60'000) translator.run(60'000);
  CHECK(digest_of(session->machine()) == digest_of(reference->machine()));
  CHECK(translator.counts().restarts > 0);
  std::ifstream maps("/proc/self/maps");
  for (std::string line; std::getline(maps, line);) CHECK(line != Having{" rwx"});
}

TEST_CASE("the native context's address ends with a byte of 0, wherever its memory starts") {
  constexpr size_t size = NativeContextMemory::size;
  const Zeros block = make_zeros(size + 256);
  for (const size_t offset : {0U, 1U, 16U, 255U}) {
    CAPTURE(offset);
    u8* const start = block.get() + offset;
    const NativeContextMemory memory(Zeros(start, [](u8* /*bytes*/) {}));
    const auto address = reinterpret_cast<std::uintptr_t>(&memory.context());
    CHECK(address % 256 == 0);
    CHECK(address >= reinterpret_cast<std::uintptr_t>(start));
    CHECK(address + sizeof(NativeContext) + CodeMap::chunk_limit <= reinterpret_cast<std::uintptr_t>(start + size));
  }
}

TEST_CASE("parallel moves give every register its source's old value, through any cycles") {
  constexpr size_t count = 4;
  for (size_t choice = 0; choice < 256; ++choice) {  // Two bits choose the source of each register.
    CAPTURE(choice);
    std::vector<ir::Move<size_t>> moves;
    std::vector<size_t> expected;
    for (size_t to = 0; to < count; ++to) {
      expected.push_back(choice >> 2 * to & 3);
      if (expected.back() != to) moves.push_back({to, expected.back()});
    }
    std::vector<size_t> registers{0, 1, 2, 3, 4};  // The last is scratch.
    ir::emit_parallel_moves(moves, count, [&](size_t to, size_t from) { registers[to] = registers[from]; });
    registers.pop_back();
    CHECK(registers == expected);
  }
}

}  // namespace
}  // namespace curio
