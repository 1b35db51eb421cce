#include "engine/runtime/session/units.hpp"

#include "engine/toolchain/assembly/dialect.hpp"

namespace curio {

u32 word_units_of(const MachineType& type) { return type.dialect != nullptr ? type.dialect->word_units : 1; }

u64 read_units(const MachineType& type, const Machine& machine, i64 address, u32 count) {
  const auto first = static_cast<u64>(address);
  if (!machine.memory().holds(first, count)) throw Error("address {} is outside memory", address);
  u64 value = 0;
  for (u32 index = 0; index < count; ++index) {
    const u32 offset = count > 1 && type.dialect->big_endian ? index : count - 1 - index;
    value = value << bits_in(type.unit) | machine.memory().unit(first + offset);
  }
  return value;
}

std::vector<Edit> edits_for(const MachineType& type, u32 address, u32 count, u64 value) {
  std::vector<Edit> edits;
  for (u32 index = 0; index < count; ++index, value >>= bits_in(type.unit)) {
    const u32 offset = count > 1 && type.dialect->big_endian ? count - 1 - index : index;
    edits.push_back({"memory", address + offset, value & largest_value(type.unit)});
  }
  return edits;
}

}  // namespace curio
