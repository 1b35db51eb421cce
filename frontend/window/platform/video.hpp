#pragma once

#include <string_view>

namespace curio {

/// SDL, started on a display that shows something.
class Video {
 public:
  /// Whether the environment says where a window should go.
  static bool is_named();
  [[noreturn]] static void fail(std::string_view cause);

  /// Throws if there is no display.
  Video();
  Video(const Video&) = delete;
  Video& operator=(const Video&) = delete;
  ~Video();
};

}  // namespace curio
