#pragma once

#include <unistd.h>

#include <string_view>

#include "engine/base/text.hpp"
#include "engine/host/descriptor.hpp"
#include "engine/host/files.hpp"

namespace curio {

enum ExitStatus : u8 { Success = 0, GuestOrSourceError = 1, Refused = 2 };

/// One of Curio's own messages, on standard error.
inline void tell(std::string_view message) { write_all(STDERR_FILENO, "curio: " + printable(message) + '\n'); }

inline void write_standard_output(std::string_view bytes) {
  if (!write_all(STDOUT_FILENO, bytes)) throw Error("standard output: cannot write: {}", system_cause());
}

}  // namespace curio
