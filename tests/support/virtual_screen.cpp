#include "tests/support/virtual_screen.hpp"

#include <algorithm>
#include <csignal>

#include "engine/base/font.hpp"
#include "engine/base/text.hpp"

namespace curio {
namespace {

struct Dot {
  int offset;  ///< From the text's top left corner, counted in the screen's pixels row by row.
  bool lit;
};

/// Returns the pixels of a text, starting at its first lit pixel.
std::vector<Dot> dots_of(std::string_view text, int scale, int screen_width) {
  std::vector<Dot> dots;
  for (int left = 0; const std::optional<char32_t> character = take_utf8(text); left += glyph_size.width) {
    for (int y = 0; y < glyph_size.height; ++y) {
      for (int x = 0; x < glyph_size.width; ++x) {
        const bool lit = is_lit(glyph_of(*character), x, y);
        if (lit || !dots.empty()) dots.push_back({(y * screen_width + left + x) * scale, lit});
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

Outcome VirtualScreen::try_run(const Words& command) const {
  return Process(command, {}, [this] { connect(); }).wait();
}

void VirtualScreen::run(const Words& command) const {
  const Outcome outcome = try_run(command);
  if (outcome.status != 0) throw Error("{} failed: {}", join(command, " "), outcome.err);
}

void VirtualScreen::shut_down() const { server_.signal(SIGTERM); }

// Xvfb keeps its screen as an XWD file: a big-endian header, a colour table, and then the pixels.
VirtualScreen::Frame VirtualScreen::frame() const {
  const std::string file = scratch_.read("Xvfb_screen0");
  const auto header = [&](size_t index) { return static_cast<int>(swap_bytes(load<u32>(&file[4 * index]))); };
  const Size size{header(4), header(5)};
  Frame frame{size, std::vector<u32>(size.area())};
  std::memcpy(frame.pixels.data(), &file[file.size() - 4 * size.area()], 4 * size.area());
  return frame;
}

Bitmap VirtualScreen::picture() const {
  const Frame screen = frame();
  Bitmap bitmap{screen.size, std::vector<Colour>(screen.size.area())};
  std::ranges::transform(screen.pixels, bitmap.pixels.begin(), [](u32 pixel) {
    return Colour{static_cast<u8>(pixel >> 16), static_cast<u8>(pixel >> 8), static_cast<u8>(pixel)};
  });
  return bitmap;
}

// This uses plain pointers, since a call for each pixel is slow under the sanitizers.
std::optional<Point> VirtualScreen::find(std::string_view text, int scale) const {
  const Frame screen = frame();
  const std::vector<Dot> dots = dots_of(text, scale, screen.size.width);
  const Dot* const first = dots.data();
  const Dot* const end = first + dots.size();
  const int places = static_cast<int>(screen.size.area()) - dots.back().offset;
  const u32* corner = screen.pixels.data();
  for (int place = 0; place < places; ++place, ++corner) {
    const Dot* dot = first;
    while (dot != end && (((corner[dot->offset] ^ corner[first->offset]) & 0xFFFFFF) == 0) == dot->lit) ++dot;
    const int width = screen.size.width;
    if (dot == end && place % width + dots.back().offset % width < width) return Point{place % width, place / width};
  }
  return std::nullopt;
}

}  // namespace curio
