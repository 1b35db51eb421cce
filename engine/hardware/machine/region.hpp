// Blocks of machine state too large to copy often: memory, a stack, the console's text.
#pragma once

#include <algorithm>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "engine/base/zeros.hpp"

namespace curio {

/// A region starts as zeros, costs the host nothing until it is written, and notes which pages change.
class Region {
 public:
  static constexpr int page_bits = 12;
  static constexpr size_t page_size = size_t{1} << page_bits;

  /// A write sets all the bits of its page's flags. Each reader of changes clears its own.
  enum Change : u8 {
    SincePowerOn = 1,
    SinceSnapshot = 2,
    SinceDrawn = 4,
    SinceDebugView = 8,
    SinceTranslated = 16,
    SinceTranslatedForProbe = 32,
    Everything = 0xFF
  };

  Region(size_t count, size_t unit_size);

  /// The number of units: bytes, cells, or bits that are stored one to a byte.
  size_t size() const { return count_; }
  size_t unit_size() const { return unit_size_; }
  /// A unit's index, shifted left by this, is its offset in bytes.
  int unit_shift() const { return unit_size_ == 4 ? 2 : 0; }
  size_t byte_size() const { return count_ * unit_size_; }
  const u8* bytes() const { return bytes_.get(); }
  bool holds(u64 first, u64 count) const { return first <= count_ && count <= count_ - first; }

  u32 unit(size_t index) const { return unit_size_ == 1 ? bytes()[index] : load<u32>(bytes() + 4 * index); }
  void set_unit(size_t index, u32 value) {
    std::memcpy(change_bytes(index * unit_size_, unit_size_), &value, unit_size_);
  }
  void copy_in(size_t offset, std::string_view data);
  /// Sets every unit to zero, without touching the pages that were never written.
  void clear();

  /// Writes four bytes at any offset.
  void set_word(size_t offset, u32 value) {
    put(offset, value);
    changes_[(offset + 3) >> page_bits] = Everything;
  }

  /// Flags bytes as changed, and returns them for the caller to write.
  u8* change_bytes(size_t offset, size_t count) {
    u8* const data = bytes_.get();
    for (size_t page = offset >> page_bits; page << page_bits < offset + count; ++page) changes_[page] = Everything;
    return data + offset;
  }

  size_t page_count() const { return (byte_size() + page_size - 1) / page_size; }
  std::string_view page(size_t index) const {
    const size_t offset = index * page_size;
    return {reinterpret_cast<const char*>(bytes()) + offset, std::min(page_size, byte_size() - offset)};
  }
  bool changed(size_t page, Change since) const { return (changes_[page] & since) != 0; }
  void clear_changed(size_t page, Change since) {
    flag_clears_ += changed(page, since) ? 1U : 0U;
    changes_[page] &= static_cast<u8>(~since);
  }

  /// The pages' change flags, which translated code writes itself. They lie just after the bytes, with one to spare.
  const u8* change_flags() const { return changes_; }
  /// How often a page's flag has been cleared. As long as this stays the same, flags that were set still are.
  u64 flag_clears() const { return flag_clears_; }

 protected:
  /// Writes a value, and notes the page that it starts in.
  template <class T>
  void put(size_t offset, T value) {
    store(bytes_.get() + offset, value);
    changes_[offset >> page_bits] = Everything;
  }

 private:
  size_t count_;
  size_t unit_size_;
  Zeros bytes_;
  u8* changes_;
  u64 flag_clears_ = 0;
};

inline bool all_zero(std::string_view bytes) {
  return bytes.empty() || (bytes[0] == 0 && std::memcmp(bytes.data(), bytes.data() + 1, bytes.size() - 1) == 0);
}

/// A region of bytes or 32-bit cells. Indices are not checked: a machine faults before it gets here.
template <class T>
class Array : public Region {
  static_assert(sizeof(T) == 1 || sizeof(T) == 4);

 public:
  explicit Array(size_t count) : Region(count, sizeof(T)) {}

  const T* data() const { return reinterpret_cast<const T*>(bytes()); }
  T operator[](size_t index) const { return data()[index]; }
  void set(size_t index, T value) { put(index * sizeof(T), value); }
  std::span<T> change(size_t first, size_t count) {
    return {reinterpret_cast<T*>(change_bytes(first * sizeof(T), count * sizeof(T))), count};
  }
  /// Returns the units for writes that flag no page, as a stack's need not (see Stack).
  T* unwatched() { return change(0, 0).data(); }
  void fill(size_t first, size_t count, T value) { std::fill_n(change(first, count).data(), count, value); }
};

}  // namespace curio
