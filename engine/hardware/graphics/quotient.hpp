// Exact division of integers, for walking along an edge or across a texture without dividing at each pixel.
#pragma once

#include <cassert>

#include "engine/base/numbers.hpp"

namespace curio {

__extension__ using i128 = __int128;

/// A quotient, rounded down, with its remainder. Quotients of one divisor can be added without any error.
class Quotient {
 public:
  Quotient(i128 dividend, i64 divisor) : divisor_(divisor) {
    assert(divisor > 0);
    const i128 truncated = dividend / divisor;
    whole_ = static_cast<i64>(truncated);
    remainder_ = static_cast<i64>(dividend - truncated * divisor);
    if (remainder_ >= 0) return;
    --whole_;
    remainder_ += divisor;
  }

  void operator+=(const Quotient& step) {
    // The host cannot predict the carry, so it is a mask and not a branch.
    remainder_ += step.remainder_;
    const i64 carry = (divisor_ - 1 - remainder_) >> 63;
    whole_ += step.whole_ - carry;
    remainder_ -= divisor_ & carry;
  }
  i64 whole() const { return whole_; }

 private:
  i64 divisor_;
  i64 whole_;
  i64 remainder_;
};

}  // namespace curio
