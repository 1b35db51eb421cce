// A folder for a test's maps from Tiled, with random pictures and Tiled's own programs.
#pragma once

#include "tests/card/driver.hpp"
#include "tests/support/process.hpp"

namespace curio {

class TiledFolder : public Scratch {
 public:
  /// Runs one of Tiled's programs.
  void tiled(const Words& words) const {
    const Outcome outcome = Process(words, "", [&] {
                              confine_to(folder);
                              ::setenv("QT_QPA_PLATFORM", "offscreen", 1);
                            }).wait();
    REQUIRE_MESSAGE(outcome.status == 0, outcome.err);
  }
  /// Returns what tmxrasterizer draws of a map, over black.
  Bitmap rasterized(const std::string& name) const {
    tiled({"tmxrasterizer", "--no-smoothing", name, "expected.png"});
    return over(Colour(), decode_png(read("expected.png")));
  }

  std::string directive(const Path& name) const { return fmt::format("level: .map \"{}\"\n", *this / name); }
  Assembly assembled(const Path& name) const { return assemble_text("srisc", directive(name)); }
  /// A program of edition 2 that runs `code`, and has the map as `level`.
  Program game(std::string_view machine, const Path& name, std::string_view code, std::string_view data = "") const {
    Options options;
    if (machine == "kram") options.memory = 0xFF00;
    return program_from(
        machine,
        fmt::format("CURIO_EDITION = 2\n.include \"game\"\n.radix 10\n{}\nsleep: next_frame\ncard_jump sleep\n{}\n{}",
                    code, data, directive(name)),
        std::move(options));
  }

  /// Returns a picture in the colours of RRRGGGBB, with transparent and magenta pixels.
  Bitmap noise(Size size) {
    Bitmap bitmap{size, std::vector<Colour>(size.area())};
    for (Colour& colour : bitmap.pixels) {
      if (random.one_in(5)) {
        colour = {0, 0, 0, 0};
      } else if (random.one_in(8)) {
        colour = {255, 0, 255};
      } else {
        colour = rgb332_palette()[1 + random.below(250)];
      }
    }
    return bitmap;
  }

  Random random{21};
};

}  // namespace curio
