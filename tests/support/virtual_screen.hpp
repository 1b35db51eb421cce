// An X server of the test's own, whose screen the test can read and search for text.
#pragma once

#include <optional>

#include "engine/base/picture.hpp"
#include "tests/support/process.hpp"
#include "tests/support/scratch.hpp"

namespace curio {

/// The server has no window manager. Tools such as xdotool work its keyboard and mouse.
class VirtualScreen {
 public:
  explicit VirtualScreen(Size size = {1280, 720});

  /// Makes this screen a child's display. Call this in the process's `prepare`.
  void connect() const;
  /// Runs a tool on this screen, and returns its outcome even if it fails.
  Outcome try_run(const Words& command) const;
  /// Runs a tool on this screen, and throws if it fails.
  void run(const Words& command) const;

  /// Ends the server under its clients.
  void shut_down() const;

  Bitmap picture() const;
  /// Returns where some text stands in Curio's font, in any colour, with square pixels of the given size.
  std::optional<Point> find(std::string_view text, int scale = 1) const;

 private:
  struct Frame {
    Size size;
    std::vector<u32> pixels;  ///< Each pixel is 0x??RRGGBB.
  };
  Frame frame() const;
  Scratch scratch_;
  Process server_;
  std::string display_;
};

}  // namespace curio
