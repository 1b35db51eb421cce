#include "engine/toolchain/compiler/dwarf_frames.hpp"

#include "engine/toolchain/lowering/fields.hpp"

namespace curio::c {
namespace {

std::optional<UnwindRule> unwind_rule_in(Dwarf_Frame* frame, int link) {
  Dwarf_Op* operations = nullptr;
  size_t count = 0;
  if (dwarf_frame_cfa(frame, &operations, &count) != 0 || count != 1 || operations->atom != DW_OP_bregx)
    return std::nullopt;
  if (operations->number >= lowering::first_spare || link < 0 || link >= lowering::first_spare) return std::nullopt;
  UnwindRule unwind_rule{static_cast<u8>(operations->number), static_cast<i32>(operations->number2),
                         static_cast<u8>(link)};
  for (u8 source = 1; source < lowering::first_spare; ++source) {
    std::array<Dwarf_Op, 3> room{};
    if (dwarf_frame_register(frame, source, room.data(), &operations, &count) != 0) continue;
    const bool is_saved = count > 0 && count <= 2 && operations[0].atom == DW_OP_call_frame_cfa &&
                          operations[count - 1].atom != DW_OP_stack_value;
    if (is_saved) unwind_rule.saved.push_back({source, count == 2 ? static_cast<i32>(operations[1].number) : 0});
  }
  return unwind_rule;
}

/// Works out the rule for an instruction from which the code only restores registers and returns. The C library does
/// that in shared helpers, which its DWARF describes wrongly.
std::optional<UnwindRule> unwind_rule_from_epilogue(std::string_view text, size_t offset) {
  using namespace lowering;
  constexpr int longest = 32;
  UnwindRule unwind_rule;
  for (int count = 0; count < longest && offset < text.size() && text.size() - offset >= 4; ++count) {
    const Fields fields{load<u32>(&text[offset])};
    const bool jumps = fields.opcode() == JalOpcode && fields.rd() == 0;
    offset += static_cast<size_t>(jumps ? fields.jump_offset() : 4);
    if (fields.flow() == Flow::Return) {
      for (UnwindRule::Saved& saved : unwind_rule.saved) saved.offset -= unwind_rule.offset;
      return unwind_rule;
    }
    if (fields.opcode() == LoadOpcode && fields.funct3() == 2 && fields.rs1() == sp && fields.rd() != sp) {
      unwind_rule.saved.push_back({fields.rd(), unwind_rule.offset + fields.immediate()});
    } else if (fields.opcode() == ImmediateOpcode && fields.funct3() == 0 && fields.rs1() == sp && fields.rd() == sp) {
      unwind_rule.offset += fields.immediate();
    } else if (!jumps) {
      break;
    }
  }
  return std::nullopt;
}

/// Works out the rules for the shared helpers that save registers, which are called with t0 as the link. If the
/// instruction at `offset` calls such a helper, `visit` gets each offset in the helper with its rule.
void each_step_of_prologue(std::string_view text, size_t offset, const auto& visit) {
  using namespace lowering;
  constexpr u8 t0 = 5;
  constexpr int longest = 32;
  const Fields call{load<u32>(&text[offset])};
  if (call.opcode() != JalOpcode || call.rd() != t0) return;
  offset += static_cast<size_t>(call.jump_offset());
  UnwindRule unwind_rule{.link = t0};
  for (int count = 0; count < longest && offset < text.size() && text.size() - offset >= 4; ++count) {
    visit(offset, unwind_rule);
    const Fields fields{load<u32>(&text[offset])};
    if (fields.opcode() == JalrOpcode || fields.opcode() == RegisterOpcode) return;  // What follows differs by caller.
    if (fields.result() == sp) unwind_rule.offset -= fields.immediate();
    offset += static_cast<size_t>(fields.opcode() == JalOpcode ? fields.jump_offset() : 4);
  }
}

}  // namespace

void read_unwind_rules(Dwarf* dwarf, std::string_view text, DebugInfo& info) {
  std::map<std::tuple<u8, i32, u8, std::vector<UnwindRule::Saved>>, u32> known;
  const auto index_of = [&](const std::optional<UnwindRule>& found, u32 otherwise) {
    if (!found) return otherwise;
    const auto [entry, is_new] = known.try_emplace({found->base, found->offset, found->link, found->saved},
                                                   static_cast<u32>(info.unwind_rules.size()));
    if (is_new) info.unwind_rules.push_back(*found);
    return entry->second;
  };
  Dwarf_CFI* const table = dwarf_getcfi(dwarf);
  Dwarf_Addr end = 0;  // The end of the code that `rule` holds for.
  u32 rule = 0;
  for (size_t index = 0; index < info.instructions.size(); ++index) {
    const Dwarf_Addr origin = lowering::text_address + 4 * index;
    Dwarf_Frame* frame = nullptr;
    if (origin >= end) rule = 0;
    if (origin >= end && table != nullptr && dwarf_cfi_addrframe(table, origin, &frame) == 0) {
      const std::unique_ptr<Dwarf_Frame, void (*)(void*)> owned(frame, std::free);
      rule = index_of(unwind_rule_in(frame, dwarf_frame_info(frame, nullptr, &end, nullptr)), 0);
    }
    InstructionInfo& instruction = info.instructions[index];
    instruction.unwind_rule =
        instruction.scope == none ? index_of(unwind_rule_from_epilogue(text, 4 * index), rule) : rule;
  }
  for (size_t index = 0; index < std::min(info.instructions.size(), text.size() / 4); ++index) {
    each_step_of_prologue(text, 4 * index, [&](size_t offset, const UnwindRule& unwind_rule) {
      info.instructions.at(offset / 4).unwind_rule = index_of(unwind_rule, 0);
    });
  }
}

}  // namespace curio::c
