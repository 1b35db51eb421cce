#include "engine/toolchain/lowering/riscv.hpp"

#include <algorithm>
#include <array>

#include "engine/hardware/card/card.hpp"
#include "engine/toolchain/lowering/exit_record.hpp"
#include "engine/toolchain/lowering/fields.hpp"
#include "engine/toolchain/lowering/operations.hpp"
#include "engine/toolchain/lowering/unit_routines.hpp"

namespace curio::lowering {
namespace {

/// One pass over the program.
class Pass {
 public:
  Pass(const LinkedProgram& program, const Target& target, Emitter& code)
      : program_(program),
        code_(code),
        machine_(target.create(code)),
        operations_(*machine_, target, program.uses_arithmetic_unit) {
    for (u32 offset = 0; offset <= program.text_size; offset += 4) labels_.push_back(code.new_label());
  }

  Layout write(u32 memory) {
    const Label start = code_.new_label();
    const Label end = code_.new_label();
    machine_->jump(start);
    put_signature(code_, program_.exit_record, memory);
    code_.pad_to(text_address);
    for (u32 offset = 0; offset < program_.text_size; offset += 4)
      machine_->put_table_entry(code_.address_of(labels_[offset / 4]));
    code_.put_bytes(std::string_view(program_.bytes).substr(program_.text_size));
    code_.pad_to(aligned(program_.end) + gap_around_code);

    code_.place(start);
    machine_->begin(program_.uses_arithmetic_unit);
    if (program_.uses_arithmetic_unit) operations_.open_unit();
    operations_.move(sp, Operand::constant(memory / alignment * alignment - headroom));
    operations_.move(gp, Operand::constant(aligned(code_.address_of(end))));
    jump_to(program_.entry);
    Layout layout = write_instructions();
    machine_->end();
    code_.pad_to(code_.here() + gap_around_code);
    code_.place(end);

    for (Register index = 0; index < first_spare; ++index) layout.homes.push_back(machine_->home_of(index));
    layout.end = code_.here();
    layout.link_address = machine_->link_address().value_or(0);
    layout.narrow_accesses = code_.narrow_accesses;
    return layout;
  }

 private:
  static constexpr u32 alignment = 16;
  /// The room left above the stack, since native code must check each access near the end of memory by itself.
  static constexpr u32 headroom = 2304;
  /// The room left on both sides of the code, since native code must check each store near code by itself.
  static constexpr u32 gap_around_code = 256;
  static constexpr Operand spare = Operand::in(first_spare);
  static u32 aligned(u32 address) { return (address + alignment - 1) / alignment * alignment; }

  Layout write_instructions() {
    Layout layout;
    for (u32 offset = 0; offset < program_.text_size; offset += 4) {
      const Fields fields{load<u32>(&program_.bytes[offset])};
      pc_ = text_address + offset;
      code_.place(labels_[offset / 4]);
      layout.starts.push_back(code_.here());
      const std::optional<Effect> replacement = write_replacement(fields);
      layout.effects.push_back(replacement.value_or(Effect{fields.flow(), fields.result()}));
      if (!replacement && !write_instruction(fields)) machine_->stop(Stop::UnknownInstruction);
      if (code_.here() == layout.starts.back()) idle();  // The debugger must be able to stop there.
      likely_[fields.result()] = likely_result(fields);
      is_static_[fields.result()] = fields.opcode() == LuiOpcode || fields.opcode() == AuipcOpcode;
    }
    code_.place(labels_.back());
    layout.starts.push_back(code_.here());
    machine_->stop(Stop::BadJump);
    return layout;
  }

  std::optional<u32> likely_result(Fields fields) const {
    if (fields.result() == 0) return 0;
    if (fields.opcode() == LuiOpcode) return fields.upper();
    const std::optional<u32> source = likely_[fields.rs1()];
    if (fields.opcode() != ImmediateOpcode || fields.funct3() != 0 || !source) return std::nullopt;
    return *source + static_cast<u32>(fields.immediate());
  }

  /// Lowers an instruction that lies in a function which the arithmetic unit replaces, or that calls one. Returns
  /// nothing for any other.
  std::optional<Effect> write_replacement(Fields fields) {
    if (pc_ < replaced_until_) {
      machine_->stop(Stop::BadJump);
      return Effect{};
    }
    if (const auto own = replaced_.find(pc_); own != replaced_.end()) {
      constexpr Fields return_instruction{0x00008067};
      replaced_until_ = pc_ + own->second.size;
      own->second.routine->write(operations_);
      jump_to_register(return_instruction);
      return Effect{Flow::Return, own->second.routine->result()};
    }
    if (fields.opcode() != JalOpcode || fields.rd() != ra) return std::nullopt;
    const auto callee = replaced_.find(pc_ + static_cast<u32>(fields.jump_offset()));
    if (callee == replaced_.end() || !callee->second.routine->is_inlined()) return std::nullopt;
    callee->second.routine->write(operations_);
    return Effect{Flow::Next, callee->second.routine->result()};
  }

  /// Lowers one instruction. Returns false if RV32IM has no such instruction.
  bool write_instruction(Fields fields) {
    switch (fields.opcode()) {
      case LuiOpcode: operations_.move(fields.rd(), Operand::constant(fields.upper())); return true;
      case AuipcOpcode: operations_.move(fields.rd(), Operand::constant(pc_ + fields.upper())); return true;
      case JalOpcode:
        operations_.move(fields.rd(), Operand::constant(pc_ + 4));
        jump_to(pc_ + static_cast<u32>(fields.jump_offset()));
        return true;
      case JalrOpcode: jump_to_register(fields); return true;
      case BranchOpcode: return write_branch(fields);
      case LoadOpcode: return write_load(fields);
      case StoreOpcode: return write_store(fields);
      case ImmediateOpcode: return write_arithmetic(fields, Operand::constant(static_cast<u32>(fields.immediate())));
      case RegisterOpcode:
        return fields.funct7() == 1 ? write_product(fields) : write_arithmetic(fields, Operand::in(fields.rs2()));
      case CalculationOpcode: return write_calculation(fields);
      case FenceOpcode: return true;
      case SystemOpcode: return write_system(fields);
      default: return false;
    }
  }

  void idle() { machine_->move(first_spare, Operand::constant(0)); }

  std::optional<Label> label_at(u32 address) {
    if (address == pc_) idle();  // On some machines, a jump to itself halts.
    const u32 offset = address - text_address;
    return offset < program_.text_size && offset % 4 == 0 ? std::optional(labels_[offset / 4]) : std::nullopt;
  }

  void jump_to(u32 address) { machine_->jump(label_at(address).value_or(labels_.back())); }

  void jump_to_register(Fields fields) {
    Operand target = Operand::in(fields.rs1());
    if (fields.immediate() != 0 || fields.rd() == fields.rs1()) {
      operations_.compute(Operation::Add, first_spare, target, Operand::constant(static_cast<u32>(fields.immediate())));
      target = spare;
    }
    operations_.require_address_from(target, Operand::constant(text_address), Stop::BadJump);
    const Label in_code = code_.new_label();
    operations_.branch_on_address(Condition::Less, target, Operand::constant(text_address + program_.text_size),
                                  in_code);
    if (program_.trampoline_caller == 0 || fields.flow() == Flow::Return) {
      machine_->stop(Stop::BadJump);
    } else {
      operations_.move(t0, target);
      operations_.move(fields.rd(), Operand::constant(pc_ + 4));
      jump_to(program_.trampoline_caller);
    }
    code_.place(in_code);
    operations_.move(fields.rd(), Operand::constant(pc_ + 4));
    machine_->jump_by_table(target);
  }

  bool write_branch(Fields fields) {
    const u32 kind = fields.funct3();
    if (kind == 2 || kind == 3) return false;
    const Label target = label_at(pc_ + static_cast<u32>(fields.branch_offset())).value_or(labels_.back());
    operations_.branch(static_cast<Condition>(kind < 2 ? kind : kind - 2), Operand::in(fields.rs1()),
                       Operand::in(fields.rs2()), target);
    return true;
  }

  /// All that lies below the data counts as null. That also guards the registers and the table.
  void require_pointer(Register base, i32 offset, Stop cause) {
    if (base == sp || (base != 0 && is_static_[base])) return;
    const u32 least = text_address + program_.text_size - static_cast<u32>(offset);
    operations_.require_address_from(Operand::in(base), Operand::constant(least), cause);
  }

  bool write_load(Fields fields) {
    const u32 kind = fields.funct3();
    if (kind == 3 || kind > 5) return false;
    if (program_.checks_reads) require_pointer(fields.rs1(), fields.immediate(), Stop::NullRead);
    if (fields.rd() != 0)
      machine_->load(fields.rd(),
                     {Operand::in(fields.rs1()), fields.immediate(), static_cast<u8>(1 << kind % 4), kind < 2});
    return true;
  }

  bool write_store(Fields fields) {
    if (fields.funct3() > 2) return false;
    require_pointer(fields.rs1(), fields.store_offset(), Stop::NullWrite);
    machine_->store({Operand::in(fields.rs1()), fields.store_offset(), static_cast<u8>(1 << fields.funct3())},
                    Operand::in(fields.rs2()));
    return true;
  }

  bool write_arithmetic(Fields fields, Operand right) {
    using enum Operation;
    constexpr u32 variant = 0x20;
    const u32 kind = fields.funct3();
    const bool has_funct7 = fields.opcode() == RegisterOpcode || kind == 1 || kind == 5;
    const bool is_variant = has_funct7 && fields.funct7() == variant && (kind == 0 || kind == 5);
    if (has_funct7 && fields.funct7() != 0 && !is_variant) return false;
    const Operand left = Operand::in(fields.rs1());
    if (kind == 2 || kind == 3) {
      operations_.compare(kind == 2 ? Condition::Less : Condition::Below, fields.rd(), left, right);
      return true;
    }
    constexpr std::array<Operation, 8> by_kind{Add, ShiftLeft, Add, Add, Xor, ShiftRight, Or, And};
    const Operation variant_operation = kind == 0 ? Subtract : ShiftRightSigned;
    const Operation operation = is_variant ? variant_operation : by_kind[kind];
    const bool grows_stack = fields.rd() == sp && fields.rs1() == sp && (!right.is_constant || fields.immediate() < 0);
    operations_.compute(operation, grows_stack ? first_spare : fields.rd(), left, right);
    if (!grows_stack) return true;
    // The check comes before the change, so that the debugger finds the calls as they were.
    if (right.is_constant) {
      operations_.require_address_from(spare, Operand::in(gp), Stop::StackOverflow);
    } else {
      operations_.require(Condition::NotLess, spare, Operand::in(gp), Stop::StackOverflow);
    }
    operations_.move(sp, spare);
    return true;
  }

  bool write_product(Fields fields) {
    const u32 kind = fields.funct3();
    const Operand left = Operand::in(fields.rs1());
    const Operand right = Operand::in(fields.rs2());
    const std::optional<u32> likely = likely_[fields.rs2()];
    if (kind == 0 && likely) {
      operations_.multiply(fields.rd(), left, right, likely);
    } else if (kind == 0) {
      operations_.multiply(fields.rd(), right, left, likely_[fields.rs1()]);
    } else if (kind < 4) {
      operations_.multiply_high(fields.rd(), left, kind != 3, right, kind == 1);
    } else {
      operations_.divide(kind < 6 ? Operation::Divide : Operation::Remainder, kind % 2 == 0, fields.rd(), left, right,
                         likely);
    }
    return true;
  }

  bool write_calculation(Fields fields) {
    if (!program_.uses_arithmetic_unit || fields.funct3() != 0 || !is_calculation(fields.funct7())) return false;
    const auto calculation = static_cast<Calculation>(fields.funct7());
    if (const WordCounts counts = word_counts_of(calculation); counts.left > 1 || counts.result > 1) return false;
    operations_.calculate(calculation, fields.rd(), Operand::in(fields.rs1()), Operand::in(fields.rs2()));
    return true;
  }

  bool write_system(Fields fields) {
    enum Kind : u8 { CallOrBreak, WriteDevice, ReadDevice };
    const u32 kind = fields.funct3();
    const auto number = static_cast<u32>(fields.immediate());
    const Operand from = Operand::in(fields.rs1());
    const Register to = fields.rd() == 0 ? first_spare : fields.rd();
    if (kind == CallOrBreak && number <= 1) {
      machine_->stop(number == 0 ? Stop::OwnMessage : Stop::Trap);
    } else if (kind == WriteDevice && number <= Card::Command) {
      machine_->write_card(number, from);
    } else if (kind == WriteDevice && number == ConsoleDevice) {
      machine_->write_console(from);
    } else if (kind == WriteDevice && number == PowerDevice) {
      machine_->halt();
    } else if (kind == ReadDevice && number <= Card::Command) {
      machine_->read_card(to, number);
    } else if (kind == ReadDevice && number == ConsoleDevice) {
      machine_->read_console(to);
    } else {
      return false;
    }
    return true;
  }

  const LinkedProgram& program_;
  Emitter& code_;
  std::unique_ptr<Lowering> machine_;
  Operations operations_;
  std::vector<Label> labels_;
  std::map<u32, ReplacedFunction> replaced_ = replaced_functions_in(program_);
  u32 replaced_until_ = 0;  ///< The end of the last replaced function. Only its first instruction ever runs.
  u32 pc_ = 0;
  /// For each register, whether the last instruction above that set it gave it the upper part of a variable's address.
  std::array<bool, first_spare> is_static_{};
  /// For each register, the constant that the last instruction above that set it gave it. A jump may have skipped that
  /// instruction, so code that relies on the constant checks it first.
  std::array<std::optional<u32>, first_spare> likely_{0};
};

}  // namespace

std::optional<u32> Layout::origin_of(u32 address) const {
  const auto after = std::ranges::upper_bound(starts, address);
  if (after == starts.begin() || after == starts.end()) return std::nullopt;
  return text_address + 4 * static_cast<u32>(after - starts.begin() - 1);
}

bool Layout::starts_at(u32 address) const {
  return address < starts.back() && std::binary_search(starts.begin(), starts.end(), address);
}

std::optional<u32> Layout::address_of(u32 origin) const {
  const u32 offset = origin - text_address;
  return offset % 4 == 0 && offset / 4 < starts.size() ? std::optional(starts[offset / 4]) : std::nullopt;
}

Lowered lower(const LinkedProgram& program, const MachineType& type, u32 memory) {
  Emitter code(type.unit);
  Layout layout;
  while (code.begin_pass()) layout = Pass(program, *type.c_target, code).write(memory);
  return {std::move(code.rom), std::move(layout)};
}

}  // namespace curio::lowering
