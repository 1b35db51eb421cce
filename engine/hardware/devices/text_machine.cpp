#include "engine/hardware/devices/text_machine.hpp"

namespace curio {

TextMachine::TextMachine(const Setup& setup, size_t memory_size, const CardWiring& wiring)
    : Machine(setup.environment), memory_(memory_size), console_(state), card_(*this, wiring) {
  state.add("memory", memory_);
  memory_.copy_in(0, setup.rom);
}

Picture TextMachine::draw() const { return card_.screen.size() ? card_.screen.draw() : console_.draw(); }

std::optional<PixelSource> TextMachine::pixel_source(Point pixel, int lines_back) const {
  return card_.screen.size() ? card_.screen.source_of(pixel) : console_.cell_at(pixel, lines_back);
}

void TextMachine::print(std::string_view text) {
  console_.write(text);
  environment_.print(text);
}

}  // namespace curio
