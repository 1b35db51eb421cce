#pragma once

#include <map>
#include <string>
#include <string_view>

#include "engine/base/text.hpp"

/// The pieces that Curio's binary files are made of: little-endian numbers, and values with a name.
namespace curio {

template <class T>
void put(std::string& bytes, T value) {
  append_number(bytes, static_cast<u64>(value), sizeof value);
}

/// Four bytes for its length, and then the text.
void put_text(std::string& bytes, std::string_view text);
/// The name has at most 255 bytes.
void put_entry(std::string& bytes, std::string_view name, std::string_view value);

struct Entries : std::map<std::string_view, std::string_view> {
  /// Empty if there is no such entry.
  std::string_view text(std::string_view name) const { return contains(name) ? at(name) : ""; }
};

/// Takes pieces from the front of untrusted bytes. Its errors start with `subject`, such as "the save state".
class Reader {
 public:
  Reader(std::string_view bytes, std::string_view subject) : rest_(bytes), subject_(subject) {}

  std::string_view rest() const { return rest_; }
  std::string_view take_bytes(u64 count);
  template <class T>
  T take() {
    return load<T>(take_bytes(sizeof(T)).data());
  }
  std::string_view take_text() { return take_bytes(take<u32>()); }
  /// Throws unless the next four bytes are this number of a format.
  void take_version(u32 known);
  /// The name and the value of one entry.
  std::pair<std::string_view, std::string_view> take_entry();
  /// All that is left.
  Entries take_entries();

 private:
  std::string_view rest_;
  std::string_view subject_;
};

}  // namespace curio
