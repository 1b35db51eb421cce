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

std::optional<PixelSource> TextMachine::pixel_source(Point pixel, int lines_back) const {
  const std::optional<Size> screen = card_.screen();
  return screen ? PixelSource{&memory_, card_.screen_address() + screen->index_of(pixel)}
                : console_.cell_at(pixel, lines_back);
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
