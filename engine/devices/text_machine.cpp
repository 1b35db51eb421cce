#include "engine/devices/text_machine.hpp"

namespace curio {

TextMachine::TextMachine(const Setup& setup, size_t memory_size, int card_address_shift)
    : Machine(setup.outside), memory_(memory_size), console_(state), card_(*this, card_address_shift) {
  state.add("memory", memory_);
  memory_.copy_in(0, setup.rom);
}

Picture TextMachine::draw() const {
  const std::optional<Size> screen = card_.screen();
  if (!screen) return console_.draw();
  Picture picture(*screen, rgb332_palette());
  std::copy_n(memory_.data() + card_.screen_address(), screen->area(), picture.pixels.begin());
  return picture;
}

std::optional<u32> TextMachine::pixel_address(Point pixel) const {
  const std::optional<Size> screen = card_.screen();
  if (!screen || !screen->contains(pixel)) return std::nullopt;
  return card_.screen_address() + static_cast<u32>(screen->index_of(pixel));
}

void TextMachine::print(std::string_view text) {
  console_.write(text);
  outside_.print(text);
}

Step TextMachine::write_card(u32 index, u32 value) {
  if (const auto objection = card_.objection(index)) return fault(*objection);
  return card_.write(index, value);
}

}  // namespace curio
