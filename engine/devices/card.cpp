#include "engine/devices/card.hpp"

#include <fmt/core.h>

namespace curio {
namespace {

/// A counter through MurmurHash3's finaliser: every seed is a good one, 0 included, and so is every bit.
u32 next_random(u32& counter) {
  u32 value = counter += 0x9E3779B9;
  value = (value ^ value >> 16) * 0x85EBCA6B;
  value = (value ^ value >> 13) * 0xC2B2AE35;
  return value ^ value >> 16;
}

}  // namespace

Card::Card(Machine& machine, int address_shift) : machine_(machine), address_shift_(address_shift) {
  machine.state.add("card.random", Role::Device, random_);
  size_t index = 0;
  for (const char* name : {"card.tone", "card.address", "card.width", "card.height"}) {
    machine.state.add(name, Role::Device, settings_[index++]);
  }
}

u32 Card::read(u32 index) {
  Input& input = machine_.input;
  switch (index) {
    case Frame: return static_cast<u32>(machine_.time.frames);
    case Pad: return input.pad();
    case X: return static_cast<u32>(input.pointer(machine_.screen_size()).x);
    case Y: return static_cast<u32>(input.pointer(machine_.screen_size()).y);
    case Buttons: return input.mouse_buttons();
    case Key: return input.take_key().value_or(0);
    case Random: return next_random(random_);
    default: return written(index);
  }
}

// The three registers of the framebuffer are set one by one, so they are judged together when the picture is shown.
std::optional<std::string> Card::objection(u32 index) const {
  if (index != Frame || written(Width) == 0 || screen_fits()) return std::nullopt;
  return fmt::format("the card's framebuffer of {}x{} at {:#x} {}", written(Width), written(Height), screen_address(),
                     written(Width) > largest_screen.width || written(Height) > largest_screen.height
                         ? "is larger than 800x480"
                         : "lies outside memory");
}

Step Card::write(u32 index, u32 value) {
  if (index == Random) random_ = value;
  if (index >= Tone) settings_[index - Tone] = value;
  return index == Frame ? Step::Sleep : Step::Next;
}

bool Card::screen_fits() const {
  return written(Width) <= largest_screen.width && written(Height) <= largest_screen.height &&
         machine_.memory().holds(screen_address(), u64{written(Width)} * written(Height));
}

std::optional<Size> Card::screen() const {
  if (written(Width) == 0 || written(Height) == 0 || !screen_fits()) return std::nullopt;
  return Size{static_cast<int>(written(Width)), static_cast<int>(written(Height))};
}

}  // namespace curio
