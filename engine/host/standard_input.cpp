#include "engine/host/standard_input.hpp"

#include <utility>

#include "engine/host/termination.hpp"

namespace curio {

bool StandardInput::has_byte() {
  constexpr int milliseconds_between_checks = 250;
  while (!ready() && !termination_requested()) fill(milliseconds_between_checks);
  return position_ < buffer_.size();
}

std::string StandardInput::take_typed() {
  fill(0);
  const std::string typed = buffer_.substr(std::exchange(position_, buffer_.size()));
  const size_t end = typed.find('\x04');
  ended_ = ended_ || end != std::string::npos;
  return typed.substr(0, end);
}

}  // namespace curio
