// The pieces that Curio's binary files are made of: little-endian numbers, texts, and entries, which are named values.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "engine/base/text.hpp"

namespace curio {

template <class T>
void put(std::string& bytes, T value) {
  append_number(bytes, static_cast<u64>(value), sizeof value);
}

/// Appends a text's length in four bytes, and then the text.
void put_text(std::string& bytes, std::string_view text);
/// Appends a named value. The name has at most 255 bytes.
void put_entry(std::string& bytes, std::string_view name, std::string_view value);

struct Entries : std::map<std::string_view, std::string_view> {
  /// Returns an entry's value, or an empty text if there is no such entry.
  std::string_view text(std::string_view name) const { return contains(name) ? at(name) : ""; }
};

/// Takes pieces from the front of untrusted bytes. Its errors start with `description`, such as "the save state".
class Reader {
 public:
  Reader(std::string_view bytes, std::string_view description) : rest_(bytes), description_(description) {}

  std::string_view rest() const { return rest_; }
  std::string_view take_bytes(u64 count);
  template <class T>
  T take() {
    return load<T>(take_bytes(sizeof(T)).data());
  }
  std::string_view take_text() { return take_bytes(take<u32>()); }
  /// Takes a format's version of four bytes, and throws unless it is the `known` one.
  void take_version(u32 known);
  /// Takes one entry, and returns its name and its value.
  std::pair<std::string_view, std::string_view> take_entry();
  /// Takes all remaining bytes as entries.
  Entries take_entries();

 private:
  std::string_view rest_;
  std::string_view description_;
};

}  // namespace curio
