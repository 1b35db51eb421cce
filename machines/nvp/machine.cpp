// NVP's processor, and its MachineType.

#include "engine/hardware/machine/interpreter.hpp"
#include "machines/nvp/bus.hpp"
#include "machines/nvp/vector_unit.hpp"

namespace curio::nvp {
namespace {

class Nvp final : public Interpreter<Nvp, Bus> {
 public:
  explicit Nvp(const Setup& setup) : Interpreter(setup), quirks_(setup.options.quirks) {
    for (u8 code = R0; code < RegisterEnd; ++code) {
      if (is_scalar(code)) state.add(register_name(code), Role::Register, scalars_[code]);
    }
    for (u8 code = V0; is_vector(code); ++code) state.add(register_name(code), Role::Register, vectors_[code % 8]);
  }

  template <class P>
  Step step(P& probe) {
    const u32 here = scalars_[PC];
    const Fetched bytes = fetch(memory_, here);
    const u32 length = bytes[0] & 15;
    if (!decoder.valid(bytes.data()) || !memory_.holds(here, length)) [[unlikely]]
      return fault_invalid(bytes);
    scalars_[PC] = here + length;  // As an operand, pc is the address of the next instruction.
    const Step outcome = execute(bytes, probe);
    if (!completed(outcome)) scalars_[PC] = here;
    return outcome;
  }

  Location location() const override { return scalars_[PC]; }
  u32 call_depth() const override { return scalars_[SP]; }

  /// The stack has no frames, so a call is taken to be any word below sp that points just past a calling instruction.
  std::vector<CallFrame> call_stack(size_t limit) const override {
    constexpr u32 words_searched = 4096;
    std::vector<CallFrame> calls;
    u32 slot = scalars_[SP];
    for (u32 i = 0; i < words_searched && calls.size() < limit && slot >= 4 && slot <= memory_.size(); ++i) {
      slot -= 4;
      const u32 resume = word_at(memory_.data() + slot);
      for (const u32 length : {6U, 2U}) {
        const Instruction before = resume < length ? Instruction{} : decode({memory_}, resume - length);
        if (before.flow == Flow::Call && before.size == length) calls.push_back({resume - length, resume, slot});
      }
    }
    return calls;
  }

 private:
  template <class P>
  Step execute(const Fetched& bytes, P& probe) {
    const auto scalar = [&](size_t operand) -> u32& { return scalars_[bytes[1 + operand]]; };
    const auto vector = [&](size_t operand) -> Vector& { return vectors_[bytes[1 + operand] % 8]; };
    // A word operand comes first, or after one register.
    const auto word = [&](size_t operand) { return word_at(&bytes[1 + operand]); };
    u32& pc = scalars_[PC];
    const u32& offset = scalars_[OP];

    switch (const Op op = Decoder::op_of(bytes.data())) {
      case Op::Loads: return load_words(word(2), &scalar(1), probe);
      case Op::Stores: return store_words(word(2), &scalar(1), probe);
      case Op::Moves: scalar(2) = scalar(1); break;
      case Op::Rloads: return load_words(scalar(2), &scalar(1), probe);
      case Op::Rstores: return store_words(scalar(2), &scalar(1), probe);
      case Op::Push: return push(scalar(1), probe);
      case Op::Pop: return pop(scalar(1), probe);
      case Op::Loadc: scalar(1) = word(2); break;
      case Op::Clrs: scalar(1) = 0; break;
      case Op::Loadb: return load_byte(word(2), scalar(1), probe);
      case Op::Storeb: return write(word(2), std::array{static_cast<u8>(scalar(1))}, probe);

      case Op::Loadv: return load_words<lane_count>(word(2), vector(1).data(), probe);
      case Op::Storev: return store_words<lane_count>(word(2), vector(1).data(), probe);
      case Op::Movev: vector(2) = vector(1); break;
      case Op::Rloadv: return load_words<lane_count>(scalar(2), vector(1).data(), probe);
      case Op::Rstorev: return store_words<lane_count>(scalar(2), vector(1).data(), probe);
      case Op::Rloadsv:
        if (allowed(scalar(3) < lane_count)) scalar(1) = vector(2)[scalar(3)];
        break;
      case Op::Rstoresv:
        if (allowed(scalar(3) < lane_count)) vector(1)[scalar(3)] = scalar(2);
        break;
      case Op::Clrv: vector(1) = {}; break;

      case Op::Nop: break;
      case Op::Jmp: pc = word(1); break;
      case Op::Rjmp: pc = offset + word(1); break;
      case Op::Jmpr: pc = scalar(1); break;
      case Op::Rjmpr: pc = offset + scalar(1); break;
      case Op::Clrf: scalars_[FL] = 0; break;
      case Op::Cjmp: jump_if_flagged(word(1)); break;
      case Op::Crjmp: jump_if_flagged(offset + word(1)); break;
      case Op::Cjmpr: jump_if_flagged(scalar(1)); break;
      case Op::Crjmpr: jump_if_flagged(offset + scalar(1)); break;
      case Op::Setsys: scalars_[SY] = word(1); break;
      case Op::Syscall: return call(scalars_[SY], probe);
      case Op::Call: return call(word(1), probe);
      case Op::Rcall: return call(offset + word(1), probe);
      case Op::Return: return pop(pc, probe);
      case Op::Halt: return Step::Halt;

      case Op::Eqs: compare(scalar(1) == scalar(2)); break;
      case Op::Gts: compare(scalar(1) > scalar(2)); break;
      case Op::Lts: compare(scalar(1) < scalar(2)); break;
      case Op::Adds: scalar(1) = scalar(2) + scalar(3); break;
      case Op::Subs: scalar(1) = scalar(2) - scalar(3); break;
      case Op::Muls: scalar(1) = scalar(2) * scalar(3); break;
      case Op::Divs:
        if (allowed(scalar(3) != 0)) scalar(1) = scalar(2) / scalar(3);
        break;
      case Op::Mods:
        if (allowed(scalar(3) != 0)) scalar(1) = scalar(2) % scalar(3);
        break;
      case Op::Nands: scalar(1) = ~(scalar(2) & scalar(3)); break;

      case Op::Eqv:
      case Op::Gtv:
      case Op::Ltv: compare(vector_unit_(op, vector(1), vector(1), vector(2))); break;
      case Op::Addv:
      case Op::Subv:
      case Op::Mulv:
      case Op::Divv:
      case Op::Modv: vector_unit_(op, vector(1), vector(2), vector(3)); break;

      case Op::Bp: return Step::Pause;
      case Op::Print: return print_string(word(1), probe);
      case Op::Rfmt: print_register(bytes[2]); return Step::Yield;
    }
    return Step::Next;
  }

  [[gnu::cold, gnu::noinline]] Step fault_invalid(const Fetched& bytes) {
    if (!memory_.holds(scalars_[PC], std::max(bytes[0] & 15U, 2U))) return fault("fetch from outside memory");
    return fault(why_invalid(bytes));
  }

  void compare(bool holds) {
    if (holds || quirks_) scalars_[FL] = holds ? 1 : 0;
  }

  /// An operation that cannot be done sets fl instead.
  bool allowed(bool possible) {
    if (!possible) scalars_[FL] = 1;
    return possible;
  }

  void jump_if_flagged(u32 target) {
    if (std::exchange(scalars_[FL], 0) != 0) scalars_[PC] = target;
  }

  template <class P>
  Step load_byte(u32 address, u32& into, P& probe) {
    std::array<u8, 1> byte{};
    const Step outcome = read(address, byte, probe);
    if (completed(outcome)) into = byte[0];
    return outcome;
  }

  template <size_t count = 1, class P>
  Step load_words(u32 address, u32* words, P& probe) {
    std::array<u8, 4 * count> bytes{};
    const Step outcome = read(address, bytes, probe);
    for (size_t i = 0; completed(outcome) && i < count; ++i) words[i] = word_at(&bytes[4 * i]);
    return outcome;
  }

  template <size_t count = 1, class P>
  Step store_words(u32 address, const u32* words, P& probe) {
    std::array<u8, 4 * count> bytes{};
    for (size_t i = 0; i < count; ++i) store(&bytes[4 * i], swap_bytes(words[i]));
    return write(address, bytes, probe);
  }

  template <class P>
  Step push(u32 value, P& probe) {
    const Step outcome = store_words(scalars_[SP], &value, probe);
    if (completed(outcome)) scalars_[SP] += 4;
    return outcome;
  }

  template <class P>
  Step pop(u32& into, P& probe) {
    u32 value = 0;
    const Step outcome = load_words(scalars_[SP] - 4, &value, probe);
    if (!completed(outcome)) return outcome;
    scalars_[SP] -= 4;
    into = value;
    return outcome;
  }

  template <class P>
  Step call(u32 target, P& probe) {
    const Step outcome = push(scalars_[PC], probe);
    if (completed(outcome)) scalars_[PC] = target;
    return outcome;
  }

  [[gnu::noinline]] void print_register(u8 code) {
    std::string line;
    for (const char letter : register_name(code)) line += static_cast<char>(std::toupper(letter));
    if (is_vector(code)) {
      line += " = {";
      for (const u32 lane : vectors_[code % 8]) line += fmt::format(" {:x}", lane);
      line += " }\n";
    } else {
      line += fmt::format(" = {:x}\n", scalars_[code]);
    }
    print(line);
  }

  bool quirks_;
  VectorUnit vector_unit_ = best_vector_unit();
  std::array<u32, RegisterEnd> scalars_{};  ///< By register code.
  alignas(vector_size) std::array<Vector, 8> vectors_{};
};

}  // namespace

const MachineType& machine_type() {
  static const MachineType type{
      .id = "nvp",
      .summary = "32-bit machine with 8-lane vectors, console and disk",
      .rom_suffixes = {".nvp", ".vx"},
      .source_suffixes = {".nvp.asm", ".vs"},
      .options = {"memory", "disk"},
      .clock = 12'000'000,
      .largest_rom = largest_memory,
      .create = create_machine<Nvp>,
      .decode = decode,
      .dialect = has_tools ? &dialect() : nullptr,
      .translation = {.translate = translate,
                      .position = {"pc"},
                      .pinned = {"s0", "s1", "s2", "s3", "s4", "s5"},
                      .steady = {"r3", "r4"},
                      .card = {Card::word_base, 4},
                      .call_depth = "sp"},
      .c_target = &c_target,
  };
  return type;
}

}  // namespace curio::nvp
