#include "tests/support/random_programs.hpp"

#include "engine/hardware/card/card.hpp"
#include "machines/kram/instructions.hpp"
#include "machines/ngaro/instructions.hpp"
#include "machines/nvp/instructions.hpp"
#include "machines/srisc/instructions.hpp"

namespace curio {
namespace {

/// Writes random source, a labelled instruction on each line.
class SourceGenerator {
 public:
  explicit SourceGenerator(Random& random)
      : random_(random),
        count_(6 + random.below(60)),
        rewrites_(random.one_in(2)),
        uses_card_(random.one_in(3)),
        spread_(random.one_in(2) ? 8 : 48) {}

  std::string source(std::string_view machine) {
    std::string text;
    for (line_ = 0; line_ <= count_; ++line_) text += fmt::format("i{}: {}\n", line_, instruction(machine));
    if (machine == "316") return text + "ANDR 0\nJZ16 @.back.16\n.back: JZ3 0";
    return text + (machine == "kram" || machine == "nvp" ? "jmp i0" : "jump i0");
  }

 private:
  std::string instruction(std::string_view machine) {
    if (machine == "316") return for_316();
    if (is_for_card()) return for_card(machine);
    if (machine == "kram") return for_kram();
    if (machine == "nvp") return for_nvp();
    if (machine == "srisc") return for_srisc();
    return for_ngaro(machine == "retro11");
  }

  /// Picks a label. Half of the picks lie just ahead, where a branch needs no jump.
  std::string label() {
    return fmt::format("i{}",
                       random_.one_in(2) ? random_.below(count_ + 1) : std::min(count_, line_ + 1 + random_.below(4)));
  }
  std::string address(u32 data) {
    return rewrites_ && random_.one_in(4) ? fmt::format("({}+{})", label(), random_.below(4))
                                          : fmt::format("{:#x}", data + random_.below(spread_));
  }
  u32 number() {
    constexpr std::array<u32, 10> edges{0, 1, 2, 7, 31, 32, 255, 0x7FFFFFFF, 0x80000000, 0xFFFFFFFF};
    if (random_.one_in(4)) return random_.word();
    return random_.one_in(2) ? random_.pick(edges) : random_.below(9);
  }

  /// Picks an address low in memory, across the first page's end, or further up.
  u32 data_address() { return random_.pick(std::array{0x800U, 0xFFCU, 0xFFCU, 0x1438U}); }

  bool is_for_card() { return uses_card_ && (line_ == 0 || random_.one_in(6)); }

  /// The password, a whole command, a single access to DATA, or a use of the arithmetic unit. A number that is left out
  /// is one that the program has.
  std::string for_card(std::string_view machine) {
    constexpr u32 get_distance = 40;
    std::string text;
    const auto write = [&](Card::Register to, std::optional<u32> number = {}) {
      text += card_access(machine, to, /*writes=*/true, number);
    };
    if (random_.one_in(line_ == 0 ? 1 : 12) && !random_.one_in(8)) {
      for (const char letter : Card::password) write(Card::Pad, letter);
      if (!random_.one_in(4)) write(Card::Command, Card::open_arithmetic);
    } else if (random_.one_in(2)) {
      return for_arithmetic_unit(machine);
    } else if (random_.one_in(8)) {
      write(Card::Data);
    } else if (!random_.one_in(8)) {
      for (int argument = 0; argument < 4; ++argument) write(Card::Data);
      write(Card::Command, get_distance);
    }
    return text + card_access(machine, Card::Data, /*writes=*/false, {});
  }

  std::string for_arithmetic_unit(std::string_view machine) {
    std::string text;
    for (u32 index = Card::Left; index < Card::Operation; ++index) {
      if (!random_.one_in(3)) text += card_access(machine, index, /*writes=*/true, {});
    }
    for (u32 count = random_.below(4); count > 0; --count) {
      const std::optional<u32> calculation = random_.below(calculation_count + 2);
      text += card_access(machine, Card::Operation, /*writes=*/true, random_.one_in(12) ? std::nullopt : calculation);
    }
    return text + card_access(machine, Card::Left + random_.below(random_.one_in(4) ? 6 : 2), /*writes=*/false, {});
  }

  std::string card_access(std::string_view machine, u32 index, bool writes, std::optional<u32> number) {
    const u32 reg = random_.below(3);
    const auto first = [&](const std::string& setting) {
      return number ? fmt::format("{} {:#x}\n", setting, *number) : "";
    };
    if (machine == "kram")
      return first(fmt::format("MOV ${}", reg)) +
             fmt::format("{} ${} {}\n", writes ? "POKE" : "PEEK", reg, kram::card_base + index);
    const u32 address = Card::word_base + 4 * index;
    if (machine == "nvp")
      return first(fmt::format("loadc r{}", reg)) +
             fmt::format("{} r{} {:#x}\n", writes ? "stores" : "loads", reg, address);
    if (machine == "srisc") {
      // Now and then the base register keeps what it has, so that the address may change.
      return first(fmt::format("loadi r{},", reg)) + (random_.one_in(12) ? "" : "loadi r7, 0\n") +
             fmt::format("{} r{}, r7, {}\n", writes ? "store" : "load", reg, static_cast<i32>(address));
    }
    return (number || !writes ? first("lit") : "dup ") +
           fmt::format("lit {} {}\n", ngaro::card_port + index, writes ? "out" : "in");
  }

  std::string for_316() {
    const std::string operand_bit = fmt::format("({}.16-1-{})&0xFFFF", label(), random_.below(6));
    std::string place = "8000";
    if (!random_.one_in(60)) place = rewrites_ && random_.one_in(4) ? operand_bit : address(0x6000);
    switch (random_.below(9)) {
      case 0: return fmt::format("JZ3 {}.3", label());
      case 1: return fmt::format("JZ16 {}.16", label());
      case 2:
      case 3: return "LDR " + place;
      case 4:
      case 5: return "STR " + place;
      default:
        return fmt::format("{} {}", random_.pick(std::array{"ANDR", "ORR", "XORR", "XORR", "NOP"}), random_.below(2));
    }
  }

  std::string for_kram() {
    const auto reg = [&] {
      return fmt::format("${}", random_.one_in(30) ? 4 : random_.pick(std::array{0, 0, 1, 2, 3, 5, 6, 7}));
    };
    const kram::Definition definition = random_.pick(kram::definitions);
    const bool bare = random_.one_in(5);
    const auto data = [&] { return address(random_.one_in(20) ? 0xFEF0 : 0x200); };
    const auto value = [&]() -> std::string {
      if (definition.name == "NOT" && bare) return "";
      if (definition.name != "NOT" && random_.one_in(2)) return reg();
      return std::to_string(number() % 256);
    };
    switch (definition.form) {
      case kram::Form::Bare: return "MOV $X 2";
      case kram::Form::Branch: return fmt::format("{} {}", definition.name, random_.one_in(20) ? "" : label());
      case kram::Form::Memory: return fmt::format("{} {} {}", definition.name, reg(), bare ? "" : data());
      default: return fmt::format("{} {} {}", definition.name, reg(), value());
    }
  }

  std::string for_nvp() {
    if (random_.one_in(4))
      return fmt::format("loadc {} {}", random_.pick(std::array{"r0", "r1", "r2", "s0", "sp"}),
                         random_.one_in(2) ? address(data_address()) : fmt::format("{:#x}", number()));
    const nvp::Definition definition = random_.pick(nvp::definitions);
    std::string text(definition.name);
    for (const char kind : definition.operands) text += " " + nvp_operand(kind);
    return text;
  }

  std::string nvp_operand(char kind) {
    const bool is_special = random_.one_in(8);
    const u32 choices = !is_special && random_.one_in(3) ? 16 : 3;
    const auto scalar = static_cast<u8>(is_special ? nvp::OP + random_.below(5) : nvp::R0 + random_.below(choices));
    if (kind == 'v') return fmt::format("v{}", random_.below(8));
    if (kind == 'a') return address(random_.one_in(20) ? 0xFFFFFF00 : data_address());
    return nvp::Definition::is_word(kind) ? label() : nvp::register_name(scalar);
  }

  std::string for_srisc() {
    const srisc::Definition definition = srisc::definitions[random_.below(20)];
    if (definition.name.empty()) return fmt::format("loadi r{}, {}", random_.below(8), label());
    std::vector<std::string> operands;
    const u32 immediate = definition.immediate_part();
    for (const u32 part : {srisc::Rd, srisc::Rs1, srisc::Rs2}) {
      if ((definition.parts & ~immediate & part) != 0) operands.push_back(fmt::format("r{}", random_.below(8)));
    }
    if (definition.relative()) {
      operands.push_back(label());
    } else if (immediate == srisc::Immediate17) {
      operands.push_back(random_.one_in(20) ? "-8" : address(data_address()));
    } else if (immediate != 0) {
      operands.push_back(std::to_string(immediate == srisc::Immediate16 ? static_cast<i32>(number() & 0xFFFF)
                                                                        : sign_extend(number(), 23)));
    }
    return fmt::format("{} {}", definition.name, join(operands, ", "));
  }

  std::string for_ngaro(bool eleventh) {
    using ngaro::Op;
    const auto op = static_cast<Op>(random_.below(ngaro::opcode_count));
    const ngaro::Definition& definition = ngaro::definition_of(op == Op::Call && eleventh ? Op::Loop : op);
    if (op == Op::Nop && eleventh) return fmt::format(".word {}", label());
    if (op == Op::Fetch || op == Op::Store)
      return fmt::format("dup {} lit {} + {}", random_.one_in(2) ? "lit 0" : "dup lit 7 and", address(data_address()),
                         definition.name);
    if (op == Op::In || op == Op::Out)
      return fmt::format("dup lit {} {}", random_.pick(std::array{0, 17, 21, 22, 23, 100}), definition.name);
    if (op == Op::Wait) return fmt::format("lit {} push", label());
    std::string text;
    for (u32 i = definition.gives; i < definition.takes; ++i)
      text += random_.one_in(2) ? "dup " : fmt::format("lit {} ", number());
    if (op == Op::Lit) return fmt::format("{}{} {}", text, definition.name, number());
    return fmt::format("{}{} {}", text, definition.name, definition.has_operand ? label() : "");
  }

  Random& random_;
  u32 count_;
  bool rewrites_;
  bool uses_card_;
  u32 spread_;  ///< How far apart the addresses of data may lie.
  u32 line_ = 0;
};

}  // namespace

RandomProgram random_program(std::string_view machine, Random& random) {
  const Program program = program_from(machine, SourceGenerator(random).source(machine));
  RandomProgram result{program.rom, {}, {0x200, 0x800, 0xFFC, 0x1438, 0x6000}, random.one_in(3) ? 0x1020U : 0x2000U};
  for (const auto& [address, name] : program.map->labels) result.starts.push_back(address);
  return result;
}

}  // namespace curio
