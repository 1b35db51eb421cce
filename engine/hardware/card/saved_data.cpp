#include "engine/hardware/card/saved_data.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {

void SavedData::add_to(State& state) {
  state.add("card.saved_data", bytes_);
  state.add("card.saved_data_is_read", Role::Internal, is_read_);
}

std::string_view SavedData::read(size_t offset, size_t count) {
  if (!std::exchange(is_read_, true)) bytes_.copy_in(0, environment_.read_saved_data().substr(0, saved_data_size));
  return {reinterpret_cast<const char*>(bytes_.data()) + offset, count};
}

void SavedData::write(size_t offset, std::string_view bytes, bool is_best) {
  environment_.change_saved_data({offset, read(offset, bytes.size()), bytes, is_best});
  bytes_.copy_in(offset, bytes);
}

void SavedData::set_number(size_t slot, i32 value, bool is_best) {
  if (is_best && value <= number(slot)) return;
  std::string bytes;
  append_number(bytes, static_cast<u32>(value), 4);
  write(4 * slot, bytes, is_best);
}

}  // namespace curio
