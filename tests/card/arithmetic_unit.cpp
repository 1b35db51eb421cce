// Tests the card's arithmetic unit through its registers. tests/c/against_host.cpp compares its floats with the host's.

#include <cfenv>
#include <cmath>
#include <numbers>

#include "engine/runtime/history/save_state.hpp"
#include "engine/runtime/session/decoding.hpp"
#include "tests/card/driver.hpp"

namespace curio {
namespace {

i32 calculated_int(Calculation calculation, i32 left, i32 right = 0) {
  return static_cast<i32>(calculate(calculation, static_cast<u32>(left), static_cast<u32>(right)));
}

/// How many floats lie between the unit's result and the host's, which has more bits.
i64 distance_from_host(Calculation calculation, u32 left, u32 right, double expected) {
  const u64 result = calculate(calculation, left, right);
  if (std::isnan(expected)) return result == float_nan ? 0 : 1000;
  return std::abs(static_cast<i64>(result) - std::bit_cast<u32>(static_cast<float>(expected)));
}

TEST_CASE("a sine, a cosine or an arc tangent is the nearest float, for angles of any size") {
  // The last three lie very near a multiple of a quarter turn.
  std::vector<u32> floats{0,          0x80000000, 1,          0x3F490FDB, 0x3F800000, 0xBF800000, 0x7F7FFFFF,
                          0x7F800000, 0xFF800000, 0xFFC00001, 0x40490FDB, 0x437CE5F1, 0x6F79BE45};
  const size_t edge_count = floats.size();
  for (Random random(5); floats.size() < 100'000;)
    floats.push_back(random.one_in(2) ? random.word() : (random.word() & 0x83FFFFFF) + 0x3E000000);
  i64 misses = 0;
  for (size_t index = 0; index < floats.size(); ++index) {
    const u32 bits = floats[index];
    const double angle = std::bit_cast<float>(bits);
    misses += distance_from_host(Calculation::FloatSine, bits, 0, std::sin(angle));
    misses += distance_from_host(Calculation::FloatCosine, bits, 0, std::cos(angle));
    for (const u32 x :
         index < edge_count ? std::span(floats).first(edge_count) : std::span(floats).subspan(index - 1, 1))
      misses +=
          distance_from_host(Calculation::FloatArcTangent, bits, x, std::atan2(angle, double{std::bit_cast<float>(x)}));
  }
  CHECK(misses == 0);
}

TEST_CASE("the integer sine, angle and square root are rounded as the manual says") {
  constexpr double degree = std::numbers::pi / 180;
  constexpr i32 least = std::numeric_limits<i32>::min();
  constexpr i32 most = std::numeric_limits<i32>::max();
  for (i32 degrees = -400; degrees <= 400; ++degrees) {
    CHECK(calculated_int(Calculation::Sine, degrees, 1'000'000) == std::lround(1e6 * std::sin(degrees * degree)));
    CHECK(calculated_int(Calculation::Cosine, degrees, -100) == std::lround(-100 * std::cos(degrees * degree)));
    CHECK(calculated_int(Calculation::Angle, calculated_int(Calculation::Cosine, degrees, 999),
                         calculated_int(Calculation::Sine, degrees, 999)) == (degrees + 720) % 360);
  }
  CHECK(calculated_int(Calculation::Sine, 30, 5) == 3);
  CHECK(calculated_int(Calculation::Cosine, 120, 5) == -3);
  CHECK(calculated_int(Calculation::Sine, 270, least) == most);
  CHECK(calculated_int(Calculation::Cosine, most, 1000) == -602);
  CHECK(calculated_int(Calculation::Angle, 0, 0) == 0);
  CHECK(calculated_int(Calculation::Angle, most, -1) == 0);
  CHECK(calculated_int(Calculation::Angle, least, least) == 225);
  for (const auto& [number, root] : {std::pair(-4, 0), {0, 0}, {24, 4}, {25, 5}, {most, 46340}})
    CHECK(calculated_int(Calculation::SquareRoot, number) == root);
  CHECK(calculated_int(Calculation::Divide, least, -1) == least);
  CHECK(calculate(Calculation::LongDivide, u64{1} << 63, unlimited) == u64{1} << 63);
  CHECK(calculate(Calculation::LongRemainder, u64{1} << 63, unlimited) == 0);
}

/// A program for NVP that applies an operation to a table of operands, in place. It keeps a vector and several scalars
/// in use, which native code must not lose when it calls for help.
std::string table_program(u32 calculation, size_t rows) {
  return fmt::format(R"(.radix 10
        loadc r0, 'G'
        stores r0, 0xFFFFFF24
        loadc r0, 'A'
        stores r0, 0xFFFFFF24
        loadc r0, 'M'
        stores r0, 0xFFFFFF24
        loadc r0, 'E'
        stores r0, 0xFFFFFF24
        loadc r0, 44
        stores r0, 0xFFFFFF50
        loadc s2, table
        loadc s3, table + 16 * {1}
        loadc s4, 4
again:  rloadv v1, s2
        moves s2, s5
        .rept 4, word
        rloads r1, s2
        stores r1, 0xFFFFFF58 + 4 * word
        adds s2, s2, s4
        .endr
        loadc r0, {0}
        stores r0, 0xFFFFFF68
        .rept 2, word
        loads r1, 0xFFFFFF58 + 4 * word
        rstores r1, s5
        adds s5, s5, s4
        .endr
        addv v0, v0, v1
        lts s2, s3
        cjmp again
        halt
        .org 0x1000
table:  .fill 16 * {1} + 32, 0
)",
                     calculation, rows);
}

u64 random_operand(Random& random) {
  constexpr auto edges = std::to_array<u64>(
      {0, 1, 0x80000000, 0xFFFFFFFF, 0x4F000000, 0x5F000000, 0xDF000000, 0x7F800000, 0xFFC00001, 0x41E0000000000000,
       0x43E0000000000000, 0xC3E0000000000000, 0xBFE0000000000000, 0xFFF0000000000001, u64{1} << 63, unlimited});
  const u64 bits = u64{random.word()} << 32 | random.word();
  if (random.one_in(4)) return random.pick(edges);
  return random.one_in(2) ? bits : (bits & 0x83FFFFFF9FFFFFFF) | 0x4000000040000000;
}

TEST_CASE("native code gives the interpreter's result for every operation") {
  constexpr size_t rows = 1000;
  Random random(11);
  for (u32 number = 1; number <= calculation_count; ++number) {
    CAPTURE(number);
    Program program = program_from("nvp", table_program(number, rows));
    for (size_t row = 0; row < rows; ++row) {
      const u64 left = random_operand(random);
      u64 right = random_operand(random);
      if (divides_integers(static_cast<Calculation>(number)) && static_cast<u32>(right) == 0) right += 3;
      const std::array<u64, 4> words{left, left >> 32, right, right >> 32};
      for (size_t word = 0; word < words.size(); ++word)
        store(&program.rom[0x1000 + 16 * row + 4 * word], swap_bytes(static_cast<u32>(words[word])));
    }
    std::vector<std::string> ends;
    for (const Engine engine : {Engine::Interpreter, Engine::Translator}) {
      program.options.engine = engine;
      const auto session = boot(program);
      REQUIRE(run_frames(*session, 10) == Step::Halt);
      ends.push_back(digest_of(session->machine()));
#ifdef CURIO_NATIVE
      if (engine == Engine::Translator && !is_signed_division(static_cast<Calculation>(number)))
        CHECK(session->now().step - session->executor().native_steps() < rows / 2);
#endif
    }
    CHECK(ends[0] == ends[1]);
  }
}

TEST_CASE("a program that has only unlocked the commands does not meet the unit") {
  const auto ngaro = boot(game_from("ngaro", "lit 5 lit 30 out lit 99 lit 34 out lit 30 in lit 34 in lit 30 in"));
  run_frames(*ngaro, 1);
  CHECK(stack_of(*ngaro) == std::vector{5, 99, 0});
  const auto srisc = boot(game_from("srisc", "loadi r1, 99\nput r1, -168\nput r1, -152\nget r1, -168"));
  CHECK(run_frames(*srisc, 1) == Step::Sleep);
  CHECK(field_of(*srisc, "r1") == 0);
  for (const auto& [machine, source] : {std::pair("nvp", "loads r0 0xFFFFFF58"), {"kram", "POKE $A 0xFF0E"}}) {
    const auto session = boot(game_from(machine, source));
    CHECK(run_frames(*session, 1) == Step::Fault);
    CHECK(fault_message(*session) == Having{" memory"});
  }
}

TEST_CASE("a division by zero or an unknown operation is a fault that changes nothing") {
  const Driver driver("srisc");
  Card& card = driver.card();
  driver.call("open_arithmetic");
  card.write(Card::Left, 7, nullptr);
  card.write(Card::RightHigh, 1, nullptr);
  for (const auto& [number, cause] : {std::pair(5U, "division by zero"),
                                      {8, "division by zero"},
                                      {0, "the card has no operation 0"},
                                      {257, "the card has no operation 257"}}) {
    CHECK(card.write(Card::Operation, number, nullptr) == Step::Fault);
    CHECK(driver.machine().fault_cause() == cause);
    CHECK(card.read(Card::Left) == 7);
  }
  CHECK(card.write(Card::Operation, static_cast<u32>(Calculation::LongDivide), nullptr) == Step::Next);

  const auto nvp = boot(game_from("nvp", "card_call 44, 0, _, _, _, _, _, _\nloadc r0, -1\nstores r0, 0xFFFFFF66"));
  CHECK(run_frames(*nvp, 1) == Step::Fault);
  CHECK(fault_message(*nvp) == Having{"OPERATION register must be written by itself"});
  CHECK(field_of(*nvp, "card.right_high") == 0);
}

TEST_CASE("the unit is part of a state, costs no drawing, and ignores how the host has been told to round") {
  const Driver driver("nvp");
  driver.call("open_arithmetic");
  driver.card().write(Card::Left, 0x3F800000, nullptr);
  driver.card().write(Card::Right, 1, nullptr);
  const auto session =
      decode_state(encode_state(*driver.session, Thumbnail::Without), *driver.session->program(), "test");
  std::fesetround(FE_UPWARD);
  run_frames(*session, 2);
  Card& card = *session->machine().card();
  CHECK(card.register_count() == Card::Operation + 1);
  card.write(Card::Operation, static_cast<u32>(Calculation::FloatAdd), nullptr);
  std::fesetround(FE_TONEAREST);
  CHECK(card.read(Card::Left) == 0x3F800000);
  CHECK(card.load() == 0);
}

}  // namespace
}  // namespace curio
