// Each of RISC-V's instructions on edge values, against what its manual says. No compiler takes part.

#include "tests/c/c_rig.hpp"
#include "tests/support/riscv_words.hpp"

namespace curio {
namespace {

using riscv::i_type, riscv::r_type, riscv::Register, riscv::s_type;

constexpr auto edge_values =
    std::to_array<u32>({0, 1, 2, 7, 31, 32, 0xFF, 0x100, 0x8000, 0xFFFF, 0x12345678, 0x7FFFFFFF, 0x80000000, 0x80000001,
                        0xFEDCBA98, 0xFFFF0000, 0xFFFFFFFE, 0xFFFFFFFF});
constexpr auto edge_immediates = std::to_array<i32>({0, 1, -1, 3, 0xFF, 0x100, 0x7FF, -0x800, -2});

/// Builds a RISC-V program that stores the result of each case, and checks those results on every machine.
class Exercise {
 public:
  static constexpr u32 results = 0x60000;
  static constexpr u32 playground = results - 0x1000;

  u32 here() const { return lowering::text_address + static_cast<u32>(text_.size()); }
  void put(u32 word) { append_number(text_, word, 4); }
  void set(Register to, u32 value) {
    for (const u32 word : riscv::load_immediate(to, value)) put(word);
  }

  /// Picks a register. Some of the choices are kept in the machine's registers, and some in memory.
  Register any() { return random_.pick(std::to_array<Register>({5, 8, 10, 12, 14, 15, 20, 31})); }
  /// Loads a value into a register other than `taken`, and returns that register. For 0 it may be register 0.
  Register holding(u32 value, Register taken = 0) {
    if (value == 0 && random_.one_in(2)) return 0;
    Register chosen = any();
    while (chosen == taken) chosen = any();
    set(chosen, value);
    return chosen;
  }

  void expect(Register result, u32 value, std::string what) {
    constexpr Register pointer = 7;
    set(pointer, results + 4 * static_cast<u32>(cases_.size()));
    put(s_type(0, result, pointer, 2));
    cases_.emplace_back(value, std::move(what));
  }

  void run(bool uses_unit = false) {
    INFO("with the arithmetic unit: ", uses_unit);
    put(i_type(lowering::PowerDevice, 0, 1, 0, 0x73));
    REQUIRE(here() < playground - 0x1000);
    constexpr u32 memory = 4 * mebibyte;
    const lowering::LinkedProgram linked{.bytes = text_,
                                         .text_size = static_cast<u32>(text_.size()),
                                         .end = results + 4 * static_cast<u32>(cases_.size()),
                                         .uses_arithmetic_unit = uses_unit};
    on_c_machines([&](std::string_view id) {
      const MachineType& type = test_catalog().machine(id);
      const std::string rom = lowering::lower(linked, type, memory).rom;
      for (const auto& [engine, quirks] :
           {std::pair(Engine::Interpreter, false), {Engine::Interpreter, true}, {Engine::Translator, false}}) {
        const auto session =
            finished(program_of_rom(id, rom,
                                    {.engine = engine,
                                     .quirks = quirks,
                                     .memory = type.has_option("memory") ? std::optional(memory) : std::nullopt}));
        REQUIRE(session->machine().halted);
        std::string wrong;
        for (u32 index = 0; index < cases_.size() && wrong.size() < 1000; ++index) {
          const u64 got = lowering::read_number(session->machine().memory(), results + 4 * index, 4);
          if (got != cases_[index].first)
            wrong += fmt::format("{} gives {:#x}, not {:#x}\n", cases_[index].second, got, cases_[index].first);
        }
        CHECK(wrong == "");
      }
    });
  }

 private:
  Random random_{16};
  std::string text_;
  std::vector<std::pair<u32, std::string>> cases_;
};

u32 arithmetic(u32 funct3, bool is_variant, u32 left, u32 right) {
  switch (funct3) {
    case 0: return is_variant ? left - right : left + right;
    case 1: return left << right % 32;
    case 2: return static_cast<i32>(left) < static_cast<i32>(right) ? 1 : 0;
    case 3: return left < right ? 1 : 0;
    case 4: return left ^ right;
    case 5: return is_variant ? static_cast<u32>(static_cast<i32>(left) >> right % 32) : left >> right % 32;
    case 6: return left | right;
    default: return left & right;
  }
}

u32 product(u32 funct3, u32 left, u32 right) {
  const i64 first = static_cast<i32>(left);
  const i64 second = static_cast<i32>(right);
  switch (funct3) {
    case 0: return left * right;
    case 1: return static_cast<u32>(first * second >> 32);
    case 2: return static_cast<u32>(first * i64{right} >> 32);
    case 3: return static_cast<u32>(u64{left} * right >> 32);
    case 4: return static_cast<u32>(first / second);
    case 5: return left / right;
    case 6: return static_cast<u32>(first % second);
    default: return left % right;
  }
}

void each_pair(Exercise& exercise, const auto& write) {
  for (const u32 left : edge_values) {
    for (const u32 right : edge_values) {
      const Register first = exercise.holding(left);
      write(left, first, right, left == right && exercise.any() < 12 ? first : exercise.holding(right, first));
    }
  }
}

TEST_CASE("arithmetic on registers") {
  Exercise exercise;
  for (const auto& [kind, variant] :
       {std::pair(0U, 0U), {0, 0x20}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {5, 0x20}, {6, 0}, {7, 0}}) {
    each_pair(exercise, [&, funct3 = kind, funct7 = variant](u32 left, Register first, u32 right, Register second) {
      const Register result = exercise.any();
      exercise.put(r_type(funct7, second, first, funct3, result));
      exercise.expect(result, arithmetic(funct3, funct7 != 0, left, right),
                      fmt::format("{}/{} of {:#x} and {:#x}", funct3, funct7, left, right));
    });
  }
  exercise.run();
}

TEST_CASE("products and quotients") {
  Exercise exercise;
  for (u32 funct3 = 0; funct3 < 8; ++funct3) {
    each_pair(exercise, [&](u32 left, Register first, u32 right, Register second) {
      if (funct3 >= 4 && right == 0) return;
      const Register result = exercise.any();
      exercise.put(r_type(1, second, first, funct3, result));
      exercise.expect(result, product(funct3, left, right), fmt::format("{} of {:#x} and {:#x}", funct3, left, right));
    });
  }
  exercise.run();
  exercise.run(/*uses_unit=*/true);
}

TEST_CASE("a product or a quotient by a constant is exact, and so is one by a register that only seems to hold one") {
  constexpr Register divisor = 6;
  Exercise exercise;
  Random random(3);
  for (int round = 0; round < 400; ++round) {
    const u32 right = std::max(random.word() >> random.below(32), 1U);
    const u32 multiple = (random.word() >> random.below(32)) / right * right;
    const u32 left = round % 5 == 0 ? 0x8000 - random.below(2) : multiple - random.below(2);
    const u32 funct3 = random.pick(std::array{0U, 4U, 5U, 6U, 7U});
    const Register first = exercise.holding(left);
    exercise.set(divisor, right);
    if (round % 4 == 0) {
      exercise.put(riscv::b_type(8, 0, 0, 0));
      exercise.put(i_type(10, 0, 0, divisor));  // It is skipped.
    }
    const Register result = exercise.any();
    exercise.put(r_type(1, divisor, first, funct3, result));
    exercise.expect(result, product(funct3, left, right), fmt::format("{} of {:#x} and {:#x}", funct3, left, right));
  }
  exercise.run();
  exercise.run(/*uses_unit=*/true);
}

TEST_CASE("arithmetic with constants, and every shift") {
  Exercise exercise;
  const auto add_case = [&](u32 funct3, u32 value, i32 immediate, bool is_variant) {
    const Register source = exercise.holding(value);
    const Register result = exercise.any();
    exercise.put(i_type(immediate | (is_variant ? 0x400 : 0), source, funct3, result));
    exercise.expect(result, arithmetic(funct3, is_variant, value, static_cast<u32>(immediate)),
                    fmt::format("{} of {:#x} and {}", funct3, value, immediate));
  };
  for (const u32 value : edge_values) {
    for (const u32 funct3 : {0U, 2U, 3U, 4U, 6U, 7U}) {
      for (const i32 immediate : edge_immediates) add_case(funct3, value, immediate, false);
    }
  }
  for (i32 count = 0; count < 32; ++count) {
    for (const auto& [funct3, is_variant] : {std::pair(1U, false), {5, false}, {5, true}}) {
      for (const u32 value : {1U, 0x7FFFFFFFU, 0x80000000U, 0xFEDCBA98U, 0xFFFFFFFFU})
        add_case(funct3, value, count, is_variant);
      const Register source = exercise.holding(0xFEDCBA98);
      exercise.put(
          r_type(is_variant ? 0x20 : 0, exercise.holding(static_cast<u32>(count), source), source, funct3, source));
      exercise.expect(source, arithmetic(funct3, is_variant, 0xFEDCBA98, static_cast<u32>(count)),
                      fmt::format("a shift by {}", count));
    }
  }
  exercise.run();
  exercise.run(/*uses_unit=*/true);
}

TEST_CASE("branches and jumps") {
  constexpr Register taken = 6;
  Exercise exercise;
  for (const u32 funct3 : {0U, 1U, 4U, 5U, 6U, 7U}) {
    each_pair(exercise, [&](u32 left, Register first, u32 right, Register second) {
      exercise.put(i_type(1, 0, 0, taken));
      exercise.put(r_type(0, second, first, funct3, 8, 0x63));  // It jumps over the next instruction.
      exercise.put(i_type(0, 0, 0, taken));
      const u32 holds = funct3 < 2 ? static_cast<u32>(left == right) : arithmetic(funct3 / 2, false, left, right);
      exercise.expect(taken, holds ^ (funct3 & 1), fmt::format("branch {} on {:#x} and {:#x}", funct3, left, right));
    });
  }
  for (const i32 offset : {0, 8, -8, 0x7FC}) {
    for (const Register link : std::to_array<Register>({1, 15, 20})) {
      const u32 resume = exercise.here() + 12;
      exercise.set(15, resume + 4 - static_cast<u32>(offset));
      exercise.put(i_type(offset, 15, 0, link, 0x67));
      exercise.put(0);  // No instruction.
      exercise.expect(link, resume, "jalr");
    }
  }
  exercise.put(8U << 20 | 20U << 7 | 0x6F);
  exercise.put(0);
  exercise.expect(20, exercise.here() - 4, "jal");
  exercise.put(0xFFFFF000 | 14U << 7 | 0x17);
  exercise.expect(14, exercise.here() - 4 - 0x1000, "auipc");
  exercise.run();
}

TEST_CASE("loads and stores of each size at each alignment leave their neighbours alone") {
  Exercise exercise;
  std::array<u8, 16> bytes{};
  const auto access = [&](bool stores, u32 funct3, u32 at, i32 offset, u32 value) {
    const Register base = exercise.holding(Exercise::playground + at - static_cast<u32>(offset));
    if (stores) {
      std::memcpy(&bytes[at], &value, 1U << funct3);
      return exercise.put(s_type(offset, exercise.holding(value, base), base, funct3));
    }
    const int bits = 8 << funct3 % 4;
    const auto word = load<u32>(&bytes[at]);
    const Register result = exercise.any();
    exercise.put(i_type(offset, base, funct3, result, 0x03));
    exercise.expect(result, funct3 < 4 ? static_cast<u32>(sign_extend(word, bits)) : word & ((1U << bits) - 1),
                    fmt::format("load {} at {} after {:#x}", funct3, at, value));
  };
  for (size_t round = 0; const u32 value : edge_values) {
    for (u32 size = 0; size < 3; ++size) {
      for (u32 at = 4; at < 8; ++at) {
        access(true, size, at, edge_immediates[++round % edge_immediates.size()], value);
        for (const u32 funct3 : {0U, 1U, 2U, 4U, 5U})
          access(false, funct3, at, edge_immediates[++round % edge_immediates.size()], value);
        for (const u32 neighbours : {0U, 4U, 8U}) access(false, 2, neighbours, 0, value);
      }
    }
  }
  exercise.run();
}

}  // namespace
}  // namespace curio
