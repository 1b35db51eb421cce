#include "engine/toolchain/assembly/disassembler.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/toolchain/assembly/dialect.hpp"

namespace curio {
namespace {

constexpr std::string_view indent = "        ";

class Disassembler {
 public:
  Disassembler(const MachineType& type, const Machine& machine, u32 size)
      : type_(type),
        memory_(machine.memory()),
        size_(size),
        uses_(size, Use::Data),
        known_names_(machine.labels_in_memory()) {}

  std::string run() {
    follow(0);
    for (const auto& [address, name] : known_names_) {
      if (looks_like_code(address)) follow(address);
    }
    // Jumps through registers cannot be followed, so whatever comes after code and reads like code is taken as such.
    for (u32 at = 1; at < size_; ++at) {
      if (uses_[at] == Use::Data && (uses_[at - 1] != Use::Data || memory_.unit(at - 1) == 0) && looks_like_code(at))
        follow(at);
    }
    name_targets();
    for (u32 at = 0; at < size_;) {
      if (const auto name = names_.find(at); name != names_.end())
        text_ += fmt::format("{}{}:\n", at == 0 ? "" : "\n", name->second);
      at += uses_[at] == Use::Start ? write_instruction(at) : write_data(at);
    }
    return std::move(text_);
  }

 private:
  enum class Use : u8 { Data, Start, Inside };
  static constexpr u32 shortest_text = 4;
  static constexpr u32 shortest_gap = 12;
  static constexpr size_t most_labels = 500'000;

  static bool ends_flow(Flow flow) { return flow == Flow::Jump || flow == Flow::Return || flow == Flow::End; }

  /// Returns the instruction at an address, if a valid one lies wholly in ROM that is not yet known to be code.
  std::optional<Instruction> free_instruction(u32 at) const {
    if (at >= size_ || uses_[at] != Use::Data || zeros_at(at, shortest_gap * 4) == shortest_gap * 4)
      return std::nullopt;
    Instruction instruction = type_.decode({memory_}, at);
    if (!instruction.valid() || instruction.size > size_ - at) return std::nullopt;
    const auto units = std::span(uses_).subspan(at, instruction.size);
    if (i64{std::ranges::count(units, Use::Data)} != instruction.size) return std::nullopt;
    return instruction;
  }

  /// Marks as code all that can be reached from an address.
  void follow(u32 entry) {
    for (std::vector<u32> pending{entry}; !pending.empty();) {
      const u32 at = pending.back();
      pending.pop_back();
      const std::optional<Instruction> instruction = free_instruction(at);
      if (!instruction) continue;
      std::fill_n(uses_.begin() + at, instruction->size, Use::Inside);
      uses_[at] = Use::Start;
      if (instruction->data) targets_.emplace_back(*instruction->data, "data");
      if (instruction->target) {
        targets_.emplace_back(address_of(*instruction->target), instruction->flow == Flow::Call ? "sub" : "loc");
        pending.push_back(address_of(*instruction->target));
      }
      if (!ends_flow(instruction->flow) && !is_text(at + instruction->size)) pending.push_back(at + instruction->size);
    }
  }

  /// Whether valid instructions lead from an address to a jump, a return or known code.
  bool looks_like_code(u32 at) const {
    constexpr int enough = 32;
    if (at >= size_ || is_text(at) || zeros_at(at, type_.dialect->word_units) == type_.dialect->word_units)
      return false;
    for (int count = 0; count < enough; ++count) {
      if (count > 0 && at < size_ && uses_[at] == Use::Start) return true;
      const std::optional<Instruction> instruction = free_instruction(at);
      if (!instruction || !instruction->exact || address_of(instruction->target.value_or(0)) >= size_) return false;
      if (ends_flow(instruction->flow)) return count > 0;
      at += instruction->size;
    }
    return true;
  }

  /// Whether a stretch of printable characters, mostly letters, starts at an address.
  bool is_text(u32 at) const {
    constexpr u32 convincing = 6;
    const u32 length = text_at(at, 80);
    u32 letters = 0;
    for (u32 i = 0; i < length; ++i)
      letters += static_cast<u32>(std::isalpha(static_cast<int>(memory_.unit(at + i))) != 0);
    return length >= convincing && letters * 3 >= length * 2;
  }

  u32 run_at(u32 at, u32 limit, auto belongs) const {
    u32 length = 0;
    while (length < limit && at + length < size_ && belongs(memory_.unit(at + length))) ++length;
    return length;
  }
  u32 zeros_at(u32 at, u32 limit) const {
    return run_at(at, limit, [](u32 unit) { return unit == 0; });
  }
  u32 text_at(u32 at, u32 limit) const {
    return run_at(at, limit, [](u32 unit) { return (unit >= ' ' && unit <= '~') || unit == '\n'; });
  }

  void name_targets() {
    for (const auto& [address, kind] : targets_) {
      if (address >= size_ || uses_[address] == Use::Inside || names_.size() == most_labels) continue;
      names_.try_emplace(address, type_.signed_decimal ? fmt::format("{}_{}", kind, address)
                                                       : fmt::format("{}_{:04x}", kind, address));
    }
    // The program's own names may hold any character, so they are made safe, and unique by their address.
    for (auto [address, name] : known_names_) {
      if (address >= size_ || uses_[address] == Use::Inside) continue;
      const auto is_unsafe = [](char letter) { return std::isalnum(static_cast<u8>(letter)) == 0; };
      std::ranges::replace_if(name, is_unsafe, '_');
      names_[address] = fmt::format("{}{}_{}", name.empty() || name[0] <= '9' ? "_" : "", name, address);
    }
  }

  u32 write_instruction(u32 at) {
    const Instruction instruction = type_.decode({.memory = memory_, .labels = &names_, .as_source = true}, at);
    if (instruction.exact) {
      text_ += fmt::format("{}{}\n", indent, instruction.text);
    } else {
      text_ +=
          fmt::format("{}{}  ; {}, with unused bits set\n", indent, numbers_at(at, instruction.size), instruction.text);
    }
    return instruction.size;
  }

  std::string numbers_at(u32 at, u32 count) const {
    std::string line = type_.unit == Unit::Cell ? ".word " : ".byte ";
    for (u32 i = 0; i < count; ++i) {
      const u32 unit = memory_.unit(at + i);
      if (i > 0) line += ", ";
      line += type_.signed_decimal ? std::to_string(type_.number(unit)) : fmt::format("0x{:02x}", unit);
    }
    return line;
  }

  /// Returns the number of data units from an address up to the next label or instruction.
  u32 room_at(u32 at) {
    if (at >= data_end_) {
      const auto next_name = names_.upper_bound(at);
      const u32 end = next_name == names_.end() ? size_ : next_name->first;
      for (data_end_ = at; data_end_ < end && uses_[data_end_] == Use::Data;) ++data_end_;
    }
    return data_end_ - at;
  }

  u32 write_data(u32 at) {
    constexpr u32 longest_string = 64;
    const u32 room = room_at(at);
    if (const u32 zeros = zeros_at(at, room); zeros >= shortest_gap) {
      text_ += fmt::format("{}.fill {}\n", indent,
                           type_.signed_decimal ? std::to_string(zeros) : fmt::format("{:#x}", zeros));
      return zeros;
    }
    if (const u32 length = text_at(at, std::min(room, longest_string)); length >= shortest_text) {
      const bool terminated = length < room && memory_.unit(at + length) == 0;
      text_ += fmt::format("{}{} \"", indent, terminated ? ".string" : ".byte");
      for (u32 i = 0; i < length; ++i) {
        const auto letter = static_cast<char>(memory_.unit(at + i));
        if (letter == '"' || letter == '\\' || letter == '\n') text_ += '\\';
        text_ += letter == '\n' ? 'n' : letter;
      }
      text_ += "\"\n";
      return length + (terminated ? 1 : 0);
    }
    const u32 most = std::min(room, type_.unit == Unit::Cell ? 8U : 12U);
    u32 count = 1;
    while (count < most && !is_text(at + count) && zeros_at(at + count, shortest_gap) < shortest_gap) ++count;
    text_ += fmt::format("{}{}\n", indent, numbers_at(at, count));
    return count;
  }

  const MachineType& type_;
  const Region& memory_;
  u32 size_;
  std::vector<Use> uses_;
  Labels known_names_;
  std::vector<std::pair<u32, std::string_view>> targets_;
  Labels names_;
  u32 data_end_ = 0;
  std::string text_;
};

}  // namespace

std::string disassemble(const MachineType& type, std::string_view rom) {
  Options options;
  if (type.has_option("memory")) options.memory = rom.size();
  NullEnvironment nowhere;
  const std::unique_ptr<Machine> machine = type.create({rom, options, {}, nowhere, nowhere});
  const auto size = static_cast<u32>(rom.size() * 8 / static_cast<size_t>(bits_in(type.unit)));
  const Dialect& dialect = *type.dialect;
  std::string text = fmt::format("; Disassembled for the machine {}.\n\n", type.id);
  if (dialect.is_reversed != nullptr && dialect.is_reversed(rom)) text += fmt::format("{}.bigendian\n", indent);
  return text + (dialect.disassemble != nullptr ? dialect.disassemble(machine->memory(), size)
                                                : Disassembler(type, *machine, size).run());
}

}  // namespace curio
