// Tests edition 2 of the assembly library "game": its arithmetic, and how a program gets its names.

#include "tests/card/driver.hpp"
#include "tests/support/manual.hpp"

namespace curio {
namespace {

Program edition_2_game(std::string_view machine, std::string_view code, std::string_view data = "",
                       Options options = {}) {
  if (machine == "kram") options.memory = 0xFF00;
  return program_from(
      machine,
      fmt::format("CURIO_EDITION = 2\n.include \"game\"\n.radix 10\n{}\nsleep: next_frame\ncard_jump sleep\n{}\n", code,
                  data),
      std::move(options));
}

/// Each case leaves a result in `word[out]`. It is then saved in a slot, where it is the same on every machine.
using MacroCase = std::pair<const char*, i32>;

void check_cases(std::string_view machine, std::span<const MacroCase> cases, std::string_view data) {
  std::string code;
  for (size_t slot = 0; const auto& [line, result] : cases)
    code += fmt::format("{}\nsave_number {}, word[out]\n", line, slot++);
  for (const Engine engine : {Engine::Interpreter, Engine::Translator}) {
    const Driver driver(edition_2_game(machine, code, fmt::format("out: .word 0\n{}", data), {.engine = engine}));
    for (i32 slot = 0; const auto& [line, result] : cases) {
      const std::string text = line;
      CHECK_MESSAGE(driver.call("load_number", {slot++}) == result, text);
    }
  }
}

TEST_CASE("the macros for integers and angles give the same on all four machines") {
  constexpr auto cases = std::to_array<MacroCase>({
      {"int_multiply word[out], word[minus], 100", -30000},
      {"int_multiply_high word[out], word[minus], 100", -1},
      {"int_divide word[out], word[minus], 7", -42},
      {"int_remainder word[out], word[minus], 7", -6},
      {"int_divide_unsigned word[out], 1000, 300", 3},
      {"int_remainder_unsigned word[out], word[minus], 1000", 996},
      {"int_scale word[out], word[minus], 30000, -1000", 9000},
      {"int_shift_left word[out], 3, 9", 1536},
      {"int_shift_right word[out], word[minus], 3", -38},
      {"int_shift_right_unsigned word[out], word[minus], 28", 15},
      {"get_sine word[out], word[minus], 1000", 866},
      {"get_cosine word[out], 180, LATE", -500},
      {"get_angle word[out], 300, word[minus]", 315},
      {"get_square_root word[out], LATE", 22},
      {"flush_disk word[out]", 0},
  });
  on_card_machines([&](std::string_view machine) { check_cases(machine, cases, "minus: .word -300\nLATE = 500"); });
}

TEST_CASE("the macros for floats and doubles give the same on the three machines that have them") {
  const auto bits = [](float real) { return std::bit_cast<i32>(real); };
  const auto cases = std::to_array<MacroCase>({
      {"float_add [out], [speed], float(0.1)", bits(-2.5F + 0.1F)},
      {"float_subtract [out], 0, [speed]", bits(2.5F)},
      {"float_multiply [out], [speed], float(-1e-3)", bits(-2.5F * -1e-3F)},
      {"float_divide [out], float(1), [speed]", bits(-0.4F)},
      {"float_compare [out], [speed], float(.5)", -1},
      {"float_square_root [out], float(6.25)", bits(2.5F)},
      {"float_sine [out], float(1.5707964)", bits(1)},
      {"float_cosine [out], float(3.1415927)", bits(-1)},
      {"float_arc_tangent [out], float(1), 0", bits(1.5707964F)},
      {"int_from_float [out], [speed]", -2},
      {"float_from_int [out], -7", bits(-7)},
      {"double_add [sum], [large], double(0.5)\ndouble_subtract [sum], [sum], [large]\nfloat_from_double [out], [sum]",
       bits(0.5F)},
      {"double_multiply [sum], [large], double(-4)\ndouble_divide [sum], [sum], double(1e9)\nint_from_double [out], "
       "[sum]",
       -4000},
      {"double_square_root [sum], [large]\ndouble_compare [out], [sum], double(1e6)", 0},
      {"double_from_int [sum], -3\ndouble_compare [out], [sum], double(-3.1)", 1},
      {"double_from_float [sum], [speed]\ndouble_compare [out], [sum], double(-2.5)", 0},
  });
  for (const std::string_view machine : {"ngaro", "nvp", "srisc"}) {
    INFO("on ", machine);
    check_cases(machine, cases, "speed: .word float(-2.5)\nlarge: double_words double(1e12)\nsum: double_words 0");
  }
}

TEST_CASE("operands may be registers, and on Ngaro they may be on the stack") {
  const auto cases = std::to_array<std::array<const char*, 3>>({
      {"srisc", "loadi r0, 50\nloadi r5, 7\nint_divide r0, r0, r5", "r0"},
      {"nvp", "loadc s0, 50\nloadc r7, 7\nint_divide r7, s0, r7", "r7"},
      {"kram", "MOV $A 50\nint_divide $B, $A, 7", "b"},
      {"kram", "MOV $A 2\nMOV $X 14\nint_scale $B, $X, 1, $A", "b"},
  });
  for (const auto& [machine, code, result] : cases)
    CHECK(field_of(*Driver(edition_2_game(machine, code)).session, result) == 7);
  const Driver ngaro(edition_2_game(
      "ngaro", "lit 9 lit float(7.5) lit float(0.5) float_subtract stack stack stack int_from_float stack stack"));
  CHECK(stack_of(*ngaro.session) == std::vector{9, 7});
}

TEST_CASE("a constant that is no float, or a float on KRAM, is an error") {
  const auto cases = std::to_array<std::array<const char*, 3>>({
      {"srisc", "float_add r0, r0, 1", "write a constant as in float(-2) or float(1.5)"},
      {"srisc", "float_add r0, -float(1), r0", "write a constant as in float(-2) or float(1.5)"},
      {"srisc", "float_add r0, r0, 1.5", "for a float, write float(1.5)"},
      {"nvp", "double_add [x], [x], float(1)", "write a constant as in double(1.5)"},
      {"nvp", "double_add [x], r0, [x]", "expected a double"},
      {"nvp", "double_from_int r0, 1", "a double goes to a [variable]"},
      {"ngaro", ".word float(1/3)", "expected one decimal number, as in float(-1.5), not '1/3'"},
      {"ngaro", ".word float(nan)", "expected one decimal number"},
      {"ngaro", ".word float(1e39)", "1e39 is too large or too small for a float"},
      {"kram", "float_sine $B, $B", "KRAM has no floats"},
  });
  for (const auto& each : cases)
    CHECK(refusal_of([&] { edition_2_game(each[0], each[1], "x: .word 0, 0"); }) == Having{each[2]});
  CHECK(assemble_text("srisc", ".macro real number\n.word float(number)\n.endm\nreal -2\nfloat: .byte float").rom ==
        std::string_view("\0\0\0\xC0\4", 5));
}

/// The macros and the constants that edition 2 adds.
SourceMap names_of_edition_2(std::string_view machine) {
  SourceMap added = *edition_2_game(machine, "").map;
  const Program old = game_from(machine, "");
  std::erase_if(added.macros, [&](const auto& macro) { return old.map->macros.contains(macro.first); });
  std::erase_if(added.symbols, [&](const auto& symbol) { return old.map->symbols.contains(symbol.first); });
  added.symbols.erase("CURIO_EDITION");
  return added;
}

TEST_CASE("without edition 2, a program may have its own use for each new name, and is otherwise told what to write") {
  const SourceMap added = names_of_edition_2("srisc");
  REQUIRE(added.macros.size() > 30);
  REQUIRE(!added.symbols.empty());
  const std::string manual = whole_manual();
  const Having advice{"needs edition 2; write CURIO_EDITION = 2 above .include \"game\""};
  std::string own;
  for (const auto& [name, macro] : added.macros) {
    CHECK(assemble_text("srisc", name + " r0").errors == advice);
    if (!name.starts_with("card_")) CHECK(manual == Having{"`" + name});
    own += fmt::format(".macro {0}\n.endm\n{0}: {0}\n", name);
  }
  for (const auto& [name, value] : added.symbols) {
    CHECK(assemble_text("srisc", ".word " + name).errors == advice);
    own += name + " = 1\n";
  }
  on_card_machines([&](std::string_view machine) {
    CHECK(game_from(machine, own).rom == game_from(machine, "").rom);
    CHECK(assemble_text(machine, "CURIO_EDITION = 1\n.include \"game\"\nGet_Sine").errors == advice);
    CHECK(assemble_text(machine, "CURIO_EDITION = 3\n.include \"game\"").errors == Having{"must be 1 or 2"});
  });
  CHECK(assemble_text("316", "get_sine").errors != advice);
}

TEST_CASE("edition 2 can be included beside each of a machine's other libraries") {
  on_card_machines([](std::string_view machine) {
    std::string source = "CURIO_EDITION = 2\n.include \"game\"\n";
    for (const EmbeddedFile& file : embedded_sources()) {
      if (file.name.starts_with(fmt::format("{}/lib/", machine)))
        source += fmt::format(".include \"{}\"\n", Path(file.name).stem().string());
    }
    CHECK(assemble_text(machine, source).errors == "");
  });
}

TEST_CASE("the manual's example draws a hand that turns, and a ball that falls") {
  const auto session = boot("srisc", blocks_in(contents_of(project_path("docs/arithmetic.md")), "srisc").at(0));
  REQUIRE(run_frames(*session, 91) == Step::Sleep);
  const Picture picture = session->machine().draw();
  CHECK(picture.at({80, 88}) == 0xFF);
  CHECK(picture.at({20, 41}) == 0xF8);
}

}  // namespace
}  // namespace curio
