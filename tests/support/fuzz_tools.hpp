// The helpers that the fuzz targets share.
#pragma once

#include <stdexcept>

#include "engine/base/error.hpp"
#include "engine/base/numbers.hpp"

namespace curio {

/// Reports a finding, described by `what`, unless a condition holds.
inline void demand(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

/// Runs an action that may refuse its input with an Error, which must then have a message.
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
  const auto first = static_cast<u8>(bytes[0]);
  bytes.remove_prefix(1);
  return first % count;
}

/// Patches a file that is too large to be an input. Each three bytes of `changes` are an offset and the byte for it.
inline std::string with_changes(std::string file, std::string_view changes) {
  for (; changes.size() >= 3; changes.remove_prefix(3)) file[load<u16>(changes.data()) % file.size()] = changes[2];
  return file;
}

}  // namespace curio
