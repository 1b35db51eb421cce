// Programs must print what the host's own compiler makes them print.

#include <regex>

#include "tests/c/c_rig.hpp"
#include "tests/support/process.hpp"

namespace curio {
namespace {

constexpr const char* csmith_headers = "/usr/include/csmith";

std::string output_on_host(const std::string& source, const Scratch& scratch) {
  const bool is_c = source.ends_with(".c");
  const Outcome built = Process({is_c ? "gcc" : "g++", "-w", "-fsigned-char", "-ffp-contract=off", "-I", csmith_headers,
                                 source, "-o", scratch / "host", "-lm"})
                            .wait();
  REQUIRE_MESSAGE(built.status == 0, built.err);
  const Outcome ran = Process({"timeout", "100", scratch / "host"}, "", [&] { confine_to(scratch.folder); }).wait();
  REQUIRE(ran.status == 0);
  return ran.out;
}

/// The machines take turns with the levels of optimisation and with the arithmetic unit, so that all pairs come up.
void check_against_host(const std::string& source, const Scratch& scratch, size_t turn) {
  INFO(source);
  const std::string expected = output_on_host(source, scratch);
  REQUIRE(expected.size() > 10);
  on_c_machines([&](std::string_view id) {
    const char level = "2g0"[turn++ % 3];
    INFO("-O", std::string{level});
    const std::optional<u64> memory = id == "nvp" ? std::optional(4 * mebibyte) : std::nullopt;
    COptions options{.include_folders = {csmith_headers}, .optimisation = level};
    if (turn % 2 == 0) options.more_sources = {scratch.write("card.c", "#include <curio.h>\n")};
    INFO("with the arithmetic unit: ", !options.more_sources.empty());
    Program program = compiled(source, id, options, {.memory = memory});
    for (const Engine engine : {Engine::Interpreter, Engine::Translator}) {
      program.options.engine = engine;
      program.options.quirks = engine == Engine::Interpreter;
      const auto session = finished(program);
      CHECK(session->effects().output == expected);
      CHECK(lowering::exit_code_of(session->machine()) == 0);
    }
  });
}

TEST_CASE("the programs in tests/c/programs") {
  const Scratch scratch;
  for (size_t turn = 0;
       const char* name : {"arena.c", "integers.c", "floats.c", "library.c", "streams.c", "control.c", "objects.cpp"})
    check_against_host(project_path("tests/c/programs") / name, scratch, turn++);
}

/// Runs tests/c/programs/arithmetic.c until it has printed as many lines as it should, and returns the first wrong one.
std::string first_wrong_checksum(const Program& program, std::string_view expected, size_t lines) {
  const auto session = boot(program);
  const std::string& output = session->effects().output;
  for (size_t done = 0; lines > 0 && !expected.empty(); --lines) {
    while (output.find('\n', done) == std::string::npos) REQUIRE(!is_halt_or_fault(session->advance(unlimited)));
    std::string_view rest = std::string_view(output).substr(done);
    const std::string_view line = take_until(rest, "\n");
    if (line != take_until(expected, "\n")) return std::string(line);
    done += line.size() + 1;
  }
  return "";
}

TEST_CASE("the card's arithmetic gives the bits that the host and libgcc give, on edge values and millions of others") {
  constexpr size_t lines_in_round = 45;
  const Scratch scratch;
  const std::string source = project_path("tests/c/programs/arithmetic.c");
  const std::string expected = output_on_host(source, scratch);
  REQUIRE(std::ranges::count(expected, '\n') == 51 * lines_in_round + 1);
  on_c_machines([&](std::string_view id) {
    Program program = compiled(source, id, {.definitions = {"CARD"}});
    for (const Engine engine : {Engine::Interpreter, Engine::Translator}) {
      program.options.engine = engine;
      // The machines share the unit, so one of them runs all the rounds.
      CHECK(first_wrong_checksum(program, expected, (id == "srisc" ? 51 : 2) * lines_in_round) == "");
    }
  });
  CHECK(first_wrong_checksum(compiled(source, "nvp"), expected, 4 * lines_in_round) == "");
}

TEST_CASE("random programs from csmith") {
  const Scratch scratch;
  // Some seeds give programs that run for hours. These end soon with csmith 2.3.
  for (const int seed : {3, 4, 6, 7, 8, 9, 11, 12, 16}) {
    const Outcome made = Process({"csmith", "--seed", std::to_string(seed), "--max-funcs", "6", "--no-argc"}, "", [&] {
                           confine_to(scratch.folder);
                         }).wait();
    REQUIRE(made.status == 0);
    // A constant that is `long` would be wider on the host.
    const std::string source = std::regex_replace(made.out, std::regex(R"(([0-9A-F]U?)L\b)"), "$1");
    check_against_host(scratch.write(fmt::format("seed{}.c", seed), source), scratch, static_cast<size_t>(seed));
  }
}

}  // namespace
}  // namespace curio
