// Starts SDL on a display that shows something, and stops it again.
#pragma once

#include <string_view>

namespace curio {

class Video {
 public:
  /// Whether the environment says where a window should go.
  static bool is_configured();
  /// Throws the Error that says that there is no display, with its cause.
  [[noreturn]] static void fail(std::string_view cause);

  /// Throws if there is no display.
  Video();
  Video(const Video&) = delete;
  Video& operator=(const Video&) = delete;
  ~Video();
};

}  // namespace curio
