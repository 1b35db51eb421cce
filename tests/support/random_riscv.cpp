// Makes random RISC-V programs, and lowers them to a machine's code as C is.

#include "engine/hardware/card/calculation.hpp"
#include "engine/toolchain/lowering/fields.hpp"
#include "tests/support/random_programs.hpp"
#include "tests/support/riscv_words.hpp"

namespace curio {
namespace {

/// Writes an endless loop of arithmetic, short branches and accesses to a playground.
class RiscvGenerator {
 public:
  static constexpr u32 playground = 0x1F80;  ///< The playground reaches into the next page.

  RiscvGenerator(Random& random, bool uses_unit) : random_(random), uses_unit_(uses_unit) {}

  std::string text() {
    for (const riscv::Register each : values) set(each, number());
    for (const riscv::Register each : pointers) set(each, playground + 64);
    const size_t loop = words_.size();
    for (u32 count = 4 + random_.below(24); count > 0; --count) add_instructions();
    while (words_.size() < furthest_target_) words_.push_back(riscv::i_type(0, 0, 0, 0));
    words_.push_back(riscv::b_type(-4 * static_cast<i32>(words_.size() - loop), 0, 0, 0));
    return {reinterpret_cast<const char*>(words_.data()), 4 * words_.size()};
  }

 private:
  // Some of the values and of the pointers are in the machine's registers, and some in memory.
  static constexpr auto values = std::to_array<riscv::Register>({5, 8, 10, 13, 14, 15, 20});
  static constexpr auto pointers = std::to_array<riscv::Register>({12, 21});

  u32 number() { return random_.one_in(2) ? random_.word() >> random_.below(32) : 0 - random_.below(4); }
  i32 immediate() { return sign_extend(number(), 12); }
  riscv::Register source() { return random_.one_in(10) ? riscv::Register{0} : random_.pick(values); }
  void set(riscv::Register to, u32 value) {
    for (const u32 word : riscv::load_immediate(to, value)) words_.push_back(word);
  }

  void add_instructions() {
    const riscv::Register result = random_.pick(values);
    const riscv::Register first = source();
    const riscv::Register second = source();
    const riscv::Register pointer = random_.pick(pointers);
    const u32 kind = random_.below(8);
    const u32 variant = (kind == 0 || kind == 5) && random_.one_in(2) ? 0x20 : 0;
    const auto offset = static_cast<i32>(random_.below(12)) - 4;
    const auto calculation = static_cast<Calculation>(1 + random_.below(calculation_count));
    const WordCounts counts = word_counts_of(calculation);
    if (uses_unit_ && counts.left == 1 && counts.result == 1 && random_.one_in(3))
      return words_.push_back(
          riscv::r_type(static_cast<u32>(calculation), second, first, 0, result, lowering::CalculationOpcode));
    switch (random_.below(11)) {
      case 0:
      case 1: return words_.push_back(riscv::r_type(variant, second, first, kind, result));
      case 2:
      case 3:
        return words_.push_back(riscv::i_type(
            kind % 4 == 1 ? static_cast<i32>(variant << 5 | random_.below(32)) : immediate(), first, kind, result));
      case 4:
        if (random_.one_in(2)) set(result, number());
        return words_.push_back(riscv::r_type(1, result, first, random_.one_in(2) ? 0 : kind, random_.pick(values)));
      case 5:
      case 6:
        return words_.push_back(
            riscv::i_type(offset, pointer, random_.pick(std::array{0U, 1U, 2U, 2U, 4U, 5U}), result, 0x03));
      case 7:
      case 8: return words_.push_back(riscv::s_type(offset, second, pointer, random_.below(3)));
      case 9:
        words_.push_back(riscv::i_type(random_.one_in(2) ? 3 : 0xFF, first, 7, result));
        set(pointer, playground);
        return words_.push_back(riscv::r_type(0, result, pointer, 0, pointer));
      default: {
        const u32 distance = 2 + random_.below(3);
        furthest_target_ = std::max(furthest_target_, words_.size() + distance);
        words_.push_back(riscv::b_type(4 * static_cast<i32>(distance), second, first,
                                       random_.pick(std::array{0U, 1U, 4U, 5U, 6U, 7U})));
      }
    }
  }

  Random& random_;
  bool uses_unit_;
  std::vector<u32> words_;
  size_t furthest_target_ = 0;
};

}  // namespace

RandomProgram random_lowered_program(std::string_view machine, Random& random) {
  constexpr u32 memory = 0x10000;
  const bool uses_unit = random.one_in(2);
  const std::string text = RiscvGenerator(random, uses_unit).text();
  const lowering::LinkedProgram linked{.bytes = text,
                                       .text_size = static_cast<u32>(text.size()),
                                       .end = RiscvGenerator::playground + (random.one_in(4) ? 0x110 : 0x400),
                                       .checks_reads = random.one_in(4),
                                       .uses_arithmetic_unit = uses_unit};
  lowering::Lowered lowered = lowering::lower(linked, test_catalog().machine(machine), memory);
  lowered.layout.starts.pop_back();
  return {std::move(lowered.rom),
          std::move(lowered.layout.starts),
          {RiscvGenerator::playground, RiscvGenerator::playground + 60, lowering::register_file + 20,
           lowering::scratch_memory},
          memory};
}

}  // namespace curio
