#include "engine/debug/inspection/number_text.hpp"

#include "engine/runtime/session/units.hpp"

namespace curio {

std::string number_text(const MachineType& type, u64 value, int bits) {
  return type.signed_decimal ? std::to_string(type.number(value)) : fmt::format("{:0{}x}", value, (bits + 3) / 4);
}

std::string readings_of(i64 value, int bits) {
  if (value >= 0 && value <= 9) return std::to_string(value);
  if (bits < 8 || bits > 32 || (value != as_signed(value, bits) && value != as_unsigned(value, bits)))
    return value < 0 ? std::to_string(value) : fmt::format("{0} ({0:#x})", value);
  std::string other;
  if (value < 0) {
    other = fmt::format(", unsigned {}", as_unsigned(value, bits));
  } else if (as_signed(value, bits) != value) {
    other = fmt::format(", signed {}", as_signed(value, bits));
  }
  return fmt::format("{} ({:#x}{})", value, as_unsigned(value, bits), other);
}

}  // namespace curio
