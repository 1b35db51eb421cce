#pragma once

#include <optional>

#include "engine/base/picture.hpp"
#include "tests/support/process.hpp"
#include "tests/support/scratch.hpp"

namespace curio {

/// An X server of the test's own, without a window manager, and a hand on its keyboard and mouse.
class VirtualScreen {
 public:
  explicit VirtualScreen(Size size = {1280, 720});

  /// For a process's `prepare`.
  void connect() const;
  /// Runs a tool on this screen.
  Outcome ask(const Words& command) const;
  /// The same, but throws if it fails.
  void run(const Words& command) const;

  /// Ends the server under its clients.
  void shut_down() const;

  Bitmap picture() const;
  /// Where some text stands in Curio's font, in any colour, with square pixels of the given size.
  std::optional<Point> find(std::string_view text, int scale = 1) const;

 private:
  struct Frame {
    Size size;
    std::vector<u32> pixels;  ///< Each 0x??RRGGBB.
  };
  Frame frame() const;
  Scratch scratch_;
  Process server_;
  std::string display_;
};

}  // namespace curio
