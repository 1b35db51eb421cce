#include "engine/hardware/machine/region.hpp"

namespace curio {

Region::Region(size_t count, size_t unit_size)
    : count_(count),
      unit_size_(unit_size),
      bytes_(make_zeros(byte_size() + page_count() + 1)),
      changes_(bytes_.get() + byte_size()) {}

void Region::copy_in(size_t offset, std::string_view data) {
  std::copy(data.begin(), data.end(), reinterpret_cast<char*>(change_bytes(offset, data.size())));
}

void Region::clear() {
  for (size_t index = 0; index < page_count(); ++index) {
    const size_t size = page(index).size();
    if (changed(index, SincePowerOn)) std::fill_n(change_bytes(index * page_size, size), size, 0);
  }
}

}  // namespace curio
