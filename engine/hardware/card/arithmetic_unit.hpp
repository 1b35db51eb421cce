// The card's arithmetic unit: two operands, of which an operation replaces the left one with its result.
#pragma once

#include <array>
#include <string_view>

#include "engine/hardware/card/calculation.hpp"
#include "engine/hardware/machine/state.hpp"

namespace curio {

class ArithmeticUnit {
 public:
  /// The names of `words` in the state.
  static constexpr std::array<std::string_view, 4> word_names{"card.left", "card.left_high", "card.right",
                                                              "card.right_high"};

  void add_to(State& state);
  /// Until the program asks for the unit, its registers' addresses are the machine's.
  void open();
  bool is_open() const { return is_open_; }
  void begin_frame() const;
  /// Returns false, having changed nothing, for an integer division by zero. A result of one word leaves the left
  /// operand's high word as it is.
  bool run(Calculation calculation);

  std::array<u32, word_names.size()> words{};

 private:
  bool is_open_ = false;
};

}  // namespace curio
