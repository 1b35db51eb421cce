// The window's messages for the user: toasts, which go by themselves, and failures, which wait to be dismissed.
#pragma once

#include <deque>
#include <string>

#include "engine/control/pacer.hpp"

namespace curio {

class Messages {
 public:
  struct Toast {
    std::string text;
    Clock::time_point until;
  };

  void toast(const std::string& text);
  void drop_old_toasts();
  const std::deque<Toast>& toasts() const { return toasts_; }

  void fail(const std::string& text);
  void dismiss_failure() { failures_.pop_front(); }
  /// Returns the oldest failure, or null if there is none.
  const std::string* failure() const { return failures_.empty() ? nullptr : &failures_.front(); }

 private:
  std::deque<Toast> toasts_;
  std::deque<std::string> failures_;
};

}  // namespace curio
