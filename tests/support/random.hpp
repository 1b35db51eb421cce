// Seeded random numbers, bytes and input events, which are the same with every standard library.
#pragma once

#include <random>
#include <string>

#include "engine/hardware/machine/input.hpp"

namespace curio {

class Random {
 public:
  explicit Random(u64 seed) : generator_(seed) {}

  u32 below(u64 limit) { return static_cast<u32>(generator_() % limit); }
  u32 word() { return static_cast<u32>(generator_()); }
  bool one_in(u32 count) { return below(count) == 0; }
  auto pick(const auto& choices) { return choices[below(std::size(choices))]; }
  std::string bytes(size_t count) {
    std::string result(count, '\0');
    for (char& byte : result) byte = static_cast<char>(word());
    return result;
  }

  /// Returns an event that matters to any program, and so is in any recording.
  InputEvent event(Size screen) {
    const auto button = static_cast<Button>(below(static_cast<u64>(Button::X)));
    switch (below(8)) {
      case 0: return InputEvent::type(std::string(1, static_cast<char>(one_in(20) ? word() : ' ' + below(95))));
      case 1: return InputEvent::type(std::string(1, pick(std::string_view("\n\n  \b\twasd0123456789"))));
      case 2:
      case 3:
        return InputEvent::move({static_cast<int>(below(static_cast<u64>(screen.width))),
                                 static_cast<int>(below(static_cast<u64>(screen.height)))});
      case 4:
      case 5: return InputEvent::press(button);
      default: return InputEvent::release(button);
    }
  }

 private:
  std::mt19937_64 generator_;
};

}  // namespace curio
