#pragma once

#include <string_view>

#include "engine/runtime/session/notice.hpp"

namespace curio {

/// An editor that debugs the program, beside the window or without one. It is called on the emulation thread, so it may
/// use the Controller in `poll`.
class DebugClient {
 public:
  virtual ~DebugClient() = default;

  /// The guest's text and the breakpoints' log, in the order in which they came.
  virtual void printed(std::string_view text) = 0;
  virtual void logged(std::string_view line) = 0;
  virtual void noticed(const Notice& notice) = 0;

  /// After each command and each turn of work. If it returns false, the Controller does no work, and this is soon
  /// called again.
  virtual bool poll() = 0;
};

}  // namespace curio
