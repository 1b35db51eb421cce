// The builder's accesses to the card's DATA register. A game writes it several times for each command, and leaving
// native code for each write would take longer than most commands do.

#include "engine/hardware/card/card.hpp"
#include "engine/translate/builder.hpp"

namespace curio::ir {

bool Builder::reaches_card_data(Value address, CardMapping card) {
  const u32 data = card.base + Card::Data * card.width;
  const Field* const password_length = state().field("card.password_length");
  if (predicted(id_of(address)) != data || password_length == nullptr || code_map_.watches_ports) return false;
  require(make(Op::Equal, address, data));
  require(equal(get(password_length), Card::password.size()));
  return true;
}

/// Whether a load or a store is of the whole DATA register. Memory that reaches the card hides it.
bool Builder::is_card_access(Value address, u8 width) {
  const CardMapping card = config_.translation.card;
  return width == card.width && memory_.size() <= card.base && reaches_card_data(address, card);
}

Value Builder::read_card_data() { return get(state().field("card.result")); }

void Builder::write_card_data(Value value) {
  const Field* const arguments = state().field("card.arguments");
  const Field* const count = state().field("card.argument_count");
  for (u32 index = Card::most_arguments - 1; index > 0; --index) set_lane(arguments, index, lane(arguments, index - 1));
  set_lane(arguments, 0, value);
  set(count, (get(count) + different(get(count), static_cast<u32>(count->limit))) & static_cast<u32>(count->limit));
}

}  // namespace curio::ir
