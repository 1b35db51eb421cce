#pragma once

#include <stdexcept>

#include "engine/base/error.hpp"
#include "engine/base/numbers.hpp"

/// What the fuzz targets share.
namespace curio {

inline void demand(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

void unless_refused(const auto& action) {
  try {
    action();
  } catch (const Error& error) {
    demand(error.what()[0] != '\0', "a refusal has no message");
  }
}

/// Takes the first byte of an input, as one of so many choices.
inline size_t take_choice(std::string_view& bytes, size_t count) {
  if (bytes.empty()) return 0;
  return static_cast<u8>(std::exchange(bytes, bytes.substr(1))[0]) % count;
}

/// For a file that is too large to be an input. Each three bytes of `changes` are an offset and the byte to put there.
inline std::string with_changes(std::string file, std::string_view changes) {
  for (; changes.size() >= 3; changes.remove_prefix(3)) file[load<u16>(changes.data()) % file.size()] = changes[2];
  return file;
}

}  // namespace curio
