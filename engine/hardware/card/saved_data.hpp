// The machine's copy of what its program keeps between runs.
#pragma once

#include <string_view>

#include "engine/hardware/machine/environment.hpp"
#include "engine/hardware/machine/state.hpp"

namespace curio {

/// The host's copy is read at the first use, and is told of every write. Ranges must lie within `saved_data_size`.
class SavedData {
 public:
  /// Each slot is a signed number of four bytes.
  static constexpr i32 slot_count = saved_data_size / 4;

  explicit SavedData(Environment& environment) : environment_(environment) {}
  void add_to(State& state);

  std::string_view read(size_t offset, size_t count);
  void write(size_t offset, std::string_view bytes, bool is_best = false);

  i32 number(size_t slot) { return load<i32>(read(4 * slot, 4).data()); }
  /// With `is_best`, the value replaces only a smaller number.
  void set_number(size_t slot, i32 value, bool is_best);

 private:
  Environment& environment_;
  Array<u8> bytes_{saved_data_size};
  bool is_read_ = false;
};

}  // namespace curio
