#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace curio {

/// Owns a POSIX file descriptor. A negative one stands for a file that did not open.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  int get() const { return number_; }
  explicit operator bool() const { return number_ >= 0; }

 private:
  int number_ = -1;
};

/// A copy of a descriptor that the process was started with, at the same place in the same file. Curio's own files
/// count as not open.
Descriptor inherited_stream(int number);

/// What `errno` says, in words.
std::string system_cause();

/// Writes all of `bytes`, or returns false with the cause in `errno`.
bool write_all(int descriptor, std::string_view bytes);
/// Waits for some bytes, and returns their number: 0 at the end, and nothing with the cause in `errno`.
std::optional<size_t> read_some(int descriptor, std::span<char> into);

}  // namespace curio
