// The base of a machine whose ROM lies in a memory of bytes, and whose screen is the console or the card's framebuffer.
#pragma once

#include "engine/hardware/card/card.hpp"
#include "engine/hardware/devices/console.hpp"
#include "engine/hardware/machine/machine_type.hpp"

namespace curio {

class TextMachine : public Machine {
 public:
  Size screen_size() const override { return card_.screen.size().value_or(Console::size); }
  Picture draw() const override;
  std::optional<PixelSource> pixel_source(Point pixel, int lines_back) const override;
  const Console* console() const override { return card_.screen.size() ? nullptr : &console_; }

 protected:
  TextMachine(const Setup& setup, size_t memory_size, const CardWiring& wiring = {});

  [[gnu::noinline]] void print(std::string_view text);
  /// Prints up to a NUL, or faults if memory ends first. `probe` hears of the bytes that were read.
  template <class P>
  Step print_string(u32 address, P& probe) {
    if (address >= memory_.size()) return fault_outside_memory(address);
    const std::string_view rest(reinterpret_cast<const char*>(memory_.data()) + address, memory_.size() - address);
    const size_t length = rest.find('\0');
    if (length == std::string_view::npos) return fault("the string runs past the end of memory");
    probe.note(Access::Read, address, static_cast<u32>(length + 1));
    print(rest.substr(0, length));
    return Step::Yield;
  }

  Array<u8> memory_;
  Console console_;
  Card card_;
};

}  // namespace curio
