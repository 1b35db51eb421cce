#pragma once

#include <deque>
#include <string>

#include "engine/control/pacer.hpp"

namespace curio {

/// What the window has to tell: toasts, which go by themselves, and failures, which wait to be dismissed.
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
  /// The oldest, or null.
  const std::string* failure() const { return failures_.empty() ? nullptr : &failures_.front(); }

 private:
  std::deque<Toast> toasts_;
  std::deque<std::string> failures_;
};

}  // namespace curio
