// The interface of an editor that debugs the program, beside the window or without one.
#pragma once

#include <string_view>

#include "engine/runtime/session/notice.hpp"

namespace curio {

/// A client is called on the emulation thread, so it may use the Controller in `poll`.
class DebugClient {
 public:
  virtual ~DebugClient() = default;

  /// `on_output` takes the guest's text and `on_log` the breakpoints' log, in the order in which they came.
  virtual void on_output(std::string_view text) = 0;
  virtual void on_log(std::string_view line) = 0;
  virtual void on_notice(const Notice& notice) = 0;

  /// The thread calls `poll` after each command and each turn of work. If it returns false, the Controller does no
  /// work, and `poll` is soon called again.
  virtual bool poll() = 0;
};

}  // namespace curio
