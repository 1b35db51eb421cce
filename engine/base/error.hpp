// The exceptions that carry a message for the user.
#pragma once

#include <fmt/core.h>

#include <stdexcept>
#include <string>
#include <utility>

#include "engine/base/path.hpp"

namespace curio {

/// A wrong command line, or a file that cannot be used. The message is for the user, and may quote untrusted text: pass
/// it through `printable` to show it.
class Error : public std::runtime_error {
 public:
  template <class... Arguments>
  explicit Error(fmt::format_string<Arguments...> format, Arguments&&... arguments)
      : std::runtime_error(fmt::format(format, std::forward<Arguments>(arguments)...)) {}
};

/// Another Curio may write the file, so this one must not.
class InUse : public Error {
 public:
  using Error::Error;
};

/// Runs `work`, and puts the file's name before the message of any Error from it.
template <class Work>
auto naming_file_in_errors(const Path& file, Work work) {
  try {
    return work();
  } catch (const InUse&) {
    throw;  // Its message already names the file that is locked.
  } catch (const Error& error) {
    throw Error("{}: {}", file.string(), error.what());
  }
}

}  // namespace curio
