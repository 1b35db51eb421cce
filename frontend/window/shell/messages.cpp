#include "frontend/window/shell/messages.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {

void Messages::toast(const std::string& text) {
  constexpr size_t most_toasts = 3;
  const std::string shown = printable(text);
  std::erase_if(toasts_, [&](const Toast& old) { return old.text == shown; });
  toasts_.push_back({shown, Clock::now() + std::chrono::milliseconds(2000 + 40 * std::min<size_t>(text.size(), 200))});
  if (toasts_.size() > most_toasts) toasts_.pop_front();
}

void Messages::drop_old_toasts() {
  std::erase_if(toasts_, [](const Toast& toast) { return toast.until <= Clock::now(); });
}

void Messages::fail(const std::string& text) {
  const std::string shown = printable(text);
  if (std::ranges::count(failures_, shown) == 0) failures_.push_back(shown);
}

}  // namespace curio
