// File descriptors, with reads and writes that carry on after an interruption.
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

/// Duplicates a descriptor that the process was started with; both share one position in the file. A descriptor that
/// Curio has opened itself counts as not open.
Descriptor inherited_stream(int number);

/// Returns what `errno` says, in words.
std::string system_cause();

/// Writes all of `bytes`, or returns false with the cause in `errno`.
bool write_all(int descriptor, std::string_view bytes);
/// Waits for some bytes and returns their number, which is 0 at the end. A failure returns nothing and sets `errno`.
std::optional<size_t> read_some(int descriptor, std::span<char> into);

}  // namespace curio
