// The builder's accesses to the card's DATA register and to its arithmetic unit. A game uses them all the time, and
// leaving native code would take far longer than the work itself.

#include "engine/hardware/card/card.hpp"
#include "engine/translate/builder.hpp"

namespace curio::ir {
namespace {

const Field* operand_field(Builder& builder, u32 index) {
  return builder.field_named(ArithmeticUnit::word_names[index - Card::Left]);
}

}  // namespace

std::optional<u32> Builder::card_register_at(Value address, CardMapping card) {
  const u32 offset = predicted(id_of(address)) - card.base;
  const u32 index = offset / card.width;
  const bool is_arithmetic = index >= Card::Left && index <= Card::Operation;
  if (offset % card.width != 0 || (index != Card::Data && !is_arithmetic)) return std::nullopt;
  if (config_.probe != nullptr && config_.probe->devices().covers(card.base + offset, card.width)) return std::nullopt;
  const Field* const lock = field_named(is_arithmetic ? arithmetic_lock : command_lock);
  if (lock == nullptr) return std::nullopt;
  require(make(Op::Equal, address, card.base + offset));
  require(equal(get(lock), static_cast<u32>(lock->limit)));
  return index;
}

/// Only an access to a whole register counts. Memory that reaches the card hides it.
std::optional<u32> Builder::card_register_in_memory(Value address, u8 width) {
  const CardMapping card = config_.translation.card;
  return width == card.width && memory_.size() <= card.base ? card_register_at(address, card) : std::nullopt;
}

Value Builder::read_card(u32 index) {
  if (index == Card::Data) return get(field_named("card.result"));
  if (index == Card::Operation) return plain(0);
  if (config_.machine.card()->is_high_byte(index)) return get(operand_field(*this, index - 1)) >> 8;
  return get(operand_field(*this, index));
}

void Builder::write_card(u32 index, Value value) {
  if (index == Card::Data) return push_card_argument(value);
  if (index == Card::Operation) return run_calculation(assume(value));
  if (!config_.machine.card()->is_high_byte(index)) return set(operand_field(*this, index), value);
  const Field* const operand = operand_field(*this, index - 1);
  set(operand, make(Op::ShiftRightSigned, make(Op::ShiftLeft, value, 24), 16) | (get(operand) & 0xFF));
}

void Builder::push_card_argument(Value value) {
  const Field* const arguments = field_named("card.arguments");
  const Field* const count = field_named("card.argument_count");
  for (u32 index = Card::most_arguments - 1; index > 0; --index) set_lane(arguments, index, lane(arguments, index - 1));
  set_lane(arguments, 0, value);
  set(count, (get(count) + different(get(count), static_cast<u32>(count->limit))) & static_cast<u32>(count->limit));
}

// The operands are fields like any other, so the block keeps them in registers and writes them only at its exits.
void Builder::run_calculation(u32 number) {
  if (!is_calculation(number)) return refuse();
  const auto calculation = static_cast<Calculation>(number);
  const WordCounts counts = word_counts_of(calculation);
  const auto word = [&](u32 index) { return get(operand_field(*this, index)); };
  const auto operand = [&](u32 index, u8 count) {
    const Value low = count == 0 ? plain(0) : word(index);
    return count == 2 ? join_words(low, word(index + 1)) : low;
  };
  if (divides_integers(calculation)) {
    const Value low = word(Card::Right);
    const Value high = counts.right == 2 ? word(Card::RightHigh) : low;
    require(low | high);
    if (is_signed_division(calculation)) require(different(low & high, all_bits));  // -1 can trap the host.
  }
  const Value left = operand(Card::Left, counts.left);
  const Value result = calculated(calculation, left, operand(Card::Right, counts.right));
  set(operand_field(*this, Card::Left), counts.result == 2 ? word_of(Op::LowWord, result) : result);
  if (counts.result == 2) set(operand_field(*this, Card::LeftHigh), word_of(Op::HighWord, result));
}

}  // namespace curio::ir
