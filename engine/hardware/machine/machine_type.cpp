#include "engine/hardware/machine/machine_type.hpp"

#include "engine/base/text.hpp"

namespace curio {

std::string MachineType::format_address(u32 address) const {
  return signed_decimal ? std::to_string(number(address)) : fmt::format("0x{:04x}", address);
}

size_t memory_size(const Setup& setup, size_t usual, size_t largest) {
  const u64 size = setup.options.memory.value_or(usual);
  if (size == 0 || size > largest) throw Error("--memory must be from 1 to {}, not {}", with_commas(largest), size);
  if (setup.rom.size() > size) {
    throw Error("the ROM is too large: it has {} bytes and memory has {} (see --memory)", with_commas(setup.rom.size()),
                with_commas(size));
  }
  return size;
}

}  // namespace curio
