#include "engine/history/animation.hpp"

#include <cgif.h>

#include <algorithm>

namespace curio {
namespace {

constexpr u64 animation_frames = 10 * frames_per_second;
/// Three frames are five hundredths of a second, the unit of a GIF's delays.
constexpr u64 frames_in_picture = 3;
constexpr u16 picture_delay = 5;

/// The picture at another size, by the nearest pixel.
std::vector<u8> resampled(const Picture& picture, Size size) {
  if (picture.size == size) return picture.pixels;
  std::vector<u8> pixels;
  pixels.reserve(size.area());
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x)
      pixels.push_back(picture.at({x * picture.size.width / size.width, y * picture.size.height / size.height}));
  }
  return pixels;
}

class GifWriter {
 public:
  explicit GifWriter(const Picture& model) : palette_(*model.palette) {
    const int scale = std::max(1, std::min(512 / model.size.width, 480 / model.size.height));
    size_ = {model.size.width * scale, model.size.height * scale};
    for (const Colour colour : palette_) rgb_.insert(rgb_.end(), {colour.red, colour.green, colour.blue});
    CGIF_Config config{};
    config.attrFlags = CGIF_ATTR_IS_ANIMATED;
    config.width = static_cast<u16>(size_.width);
    config.height = static_cast<u16>(size_.height);
    config.pGlobalPalette = rgb_.data();
    config.numGlobalPaletteEntries = static_cast<u16>(palette_.size());
    config.pContext = &bytes_;
    config.pWriteFn = [](void* context, const u8* data, size_t size) {
      static_cast<std::string*>(context)->append(reinterpret_cast<const char*>(data), size);
      return 0;
    };
    gif_.reset(cgif_newgif(&config));
    if (!gif_) throw Error("cannot start a GIF");
  }

  void add(const Picture& picture) {
    std::vector<u8> pixels = resampled(picture, size_);
    if (picture.palette != &palette_) {
      std::array<u8, 256> nearest{};
      std::ranges::transform(*picture.palette, nearest.begin(), [&](Colour colour) { return nearest_to(colour); });
      for (u8& pixel : pixels) pixel = nearest[pixel];
    }
    if (pixels != held_) flush();
    held_ = std::move(pixels);
    held_for_ += picture_delay;
  }

  std::string finish() {
    flush();
    if (cgif_close(gif_.release()) != CGIF_OK) throw Error("cannot encode the GIF");
    return std::move(bytes_);
  }

 private:
  u8 nearest_to(Colour colour) const {
    const auto distance = [&](Colour other) {
      return std::abs(colour.red - other.red) + std::abs(colour.green - other.green) +
             std::abs(colour.blue - other.blue);
    };
    return static_cast<u8>(std::ranges::min_element(palette_, {}, distance) - palette_.begin());
  }

  void flush() {
    if (held_.empty()) return;
    CGIF_FrameConfig frame{};
    frame.pImageData = held_.data();
    frame.genFlags = CGIF_FRAME_GEN_USE_DIFF_WINDOW;
    frame.delay = std::exchange(held_for_, 0);
    if (cgif_addframe(gif_.get(), &frame) != CGIF_OK) throw Error("cannot encode the GIF");
  }

  const Palette& palette_;
  Size size_;
  std::vector<u8> rgb_;
  std::string bytes_;
  std::unique_ptr<CGIF, int (*)(CGIF*)> gif_{nullptr, cgif_close};
  std::vector<u8> held_;
  u16 held_for_ = 0;
};

}  // namespace

std::string animation_of(Session& session, History& history) {
  const Moment end = session.now();
  GifWriter gif(session.machine().draw());
  const u64 start =
      std::max(history.first().frame + 1, end.frame - std::min(end.frame, animation_frames - frames_in_picture));
  try {
    for (u64 frame = start; frame < end.frame; frame += frames_in_picture) {
      history.seek({frame, 0});
      gif.add(session.machine().draw());
    }
  } catch (const Error&) {
    history.seek(end);
    throw;
  }
  history.seek(end);
  gif.add(session.machine().draw());
  return gif.finish();
}

}  // namespace curio
