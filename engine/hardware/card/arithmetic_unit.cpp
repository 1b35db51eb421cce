#include "engine/hardware/card/arithmetic_unit.hpp"

#include <cfenv>

namespace curio {

void ArithmeticUnit::add_to(State& state) {
  state.add("card.arithmetic_is_open", Role::Internal, is_open_);
  for (size_t index = 0; index < words.size(); ++index)
    state.add(std::string(word_names[index]), Role::Device, words[index]);
}

void ArithmeticUnit::open() {
  is_open_ = true;
  begin_frame();
}

// A driver or a libretro front end may have changed how this thread rounds, or have made it flush tiny numbers to zero.
void ArithmeticUnit::begin_frame() const {
  if (is_open_) std::fesetenv(FE_DFL_ENV);
}

bool ArithmeticUnit::run(Calculation calculation) {
  auto& [left, left_high, right, right_high] = words;
  const auto joined = [](u32 low, u32 high, u8 count) { return count == 2 ? u64{high} << 32 | low : low; };
  const WordCounts counts = word_counts_of(calculation);
  const u64 second = joined(right, right_high, counts.right);
  if (second == 0 && divides_integers(calculation)) return false;
  const u64 result = calculate(calculation, joined(left, left_high, counts.left), second);
  left = static_cast<u32>(result);
  if (counts.result == 2) left_high = static_cast<u32>(result >> 32);
  return true;
}

}  // namespace curio
