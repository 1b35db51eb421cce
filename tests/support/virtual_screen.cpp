#include "tests/support/virtual_screen.hpp"

#include "engine/base/text.hpp"
#include "engine/devices/font.hpp"

namespace curio {
namespace {

struct Dot {
  Point offset;
  bool lit;
};

/// The pixels of a text, from its first lit one on.
std::vector<Dot> dots_of(std::string_view text, int scale) {
  std::vector<Dot> dots;
  for (int left = 0; const std::optional<char32_t> character = take_utf8(text); left += glyph_size.width) {
    for (int y = 0; y < glyph_size.height; ++y) {
      for (int x = 0; x < glyph_size.width; ++x) {
        const bool lit = is_lit(glyph_of(*character), x, y);
        if (lit || !dots.empty()) dots.push_back({{(left + x) * scale, y * scale}, lit});
      }
    }
  }
  return dots;
}

}  // namespace

// Keys do not repeat, since a busy host may hold one down for any length of time.
VirtualScreen::VirtualScreen(Size size)
    : server_({"Xvfb", "-ardelay", "60000", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-nocursor", "-fbdir",
               scratch_.folder.string(), "-screen", "0", fmt::format("{}x{}x24", size.width, size.height)}) {
  if (!eventually([&] { return server_.output_so_far().ends_with('\n'); })) throw Error("Xvfb did not start");
  display_ = ":" + server_.output_so_far();
  display_.pop_back();
}

void VirtualScreen::connect() const { ::setenv("DISPLAY", display_.c_str(), 1); }

void VirtualScreen::run(const Words& command) const {
  const Outcome outcome = Process(command, {}, [this] { connect(); }).wait();
  if (outcome.status != 0) throw Error("{} failed: {}", join(command, " "), outcome.err);
}

// Xvfb keeps its screen as an XWD file: a big-endian header, a colour table, and then blue, green, red and a gap.
Bitmap VirtualScreen::picture() const {
  const std::string file = scratch_.read("Xvfb_screen0");
  const auto header = [&](size_t index) { return static_cast<int>(swap_bytes(load<u32>(&file[4 * index]))); };
  Bitmap bitmap{{header(4), header(5)}, {}};
  bitmap.pixels.resize(bitmap.size.area());
  std::memcpy(static_cast<void*>(bitmap.pixels.data()), &file[file.size() - 4 * bitmap.size.area()],
              4 * bitmap.size.area());
  for (Colour& pixel : bitmap.pixels) pixel = {pixel.blue, pixel.green, pixel.red};
  return bitmap;
}

std::optional<Point> VirtualScreen::find(std::string_view text, int scale) const {
  const Bitmap screen = picture();
  const std::vector<Dot> dots = dots_of(text, scale);
  const Point extent = dots.back().offset;
  for (int y = 0; y + extent.y < screen.size.height; ++y) {
    for (int x = 0; x + extent.x < screen.size.width; ++x) {
      const auto colour_of = [&](const Dot& dot) { return screen.at({x + dot.offset.x, y + dot.offset.y}); };
      const Colour ink = colour_of(dots[0]);
      if (std::ranges::all_of(dots, [&](const Dot& dot) { return (colour_of(dot) == ink) == dot.lit; }))
        return Point{x, y};
    }
  }
  return std::nullopt;
}

}  // namespace curio
