#include "engine/runtime/history/animation.hpp"

#include <cgif.h>

#include <algorithm>

namespace curio {
namespace {

constexpr u64 animation_frames = 10 * frames_per_second;
/// Three frames are five hundredths of a second, the unit of a GIF's delays.
constexpr u64 frames_in_picture = 3;
constexpr u16 picture_delay = 5;

/// Returns a picture's pixels at another size, each taken from the nearest pixel.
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

/// Joins a run of equal pictures into one frame of the GIF, with a longer delay.
class GifWriter {
 public:
  explicit GifWriter(const Picture& first) : rgb_(channels_of(first.palette)) {
    const int scale = std::max(1, std::min(512 / first.size.width, 480 / first.size.height));
    size_ = {first.size.width * scale, first.size.height * scale};
    CGIF_Config config{};
    config.attrFlags = CGIF_ATTR_IS_ANIMATED;
    config.width = static_cast<u16>(size_.width);
    config.height = static_cast<u16>(size_.height);
    config.pGlobalPalette = rgb_.data();
    config.numGlobalPaletteEntries = static_cast<u16>(first.palette.size());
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
    std::vector<u8> rgb = channels_of(picture.palette);
    if (pixels != pending_pixels_ || rgb != pending_rgb_) flush();
    pending_pixels_ = std::move(pixels);
    pending_rgb_ = std::move(rgb);
    pending_delay_ += picture_delay;
  }

  std::string finish() {
    flush();
    if (cgif_close(gif_.release()) != CGIF_OK) throw Error("cannot encode the GIF");
    return std::move(bytes_);
  }

 private:
  void flush() {
    if (pending_pixels_.empty()) return;
    CGIF_FrameConfig frame{};
    frame.pImageData = pending_pixels_.data();
    frame.genFlags = CGIF_FRAME_GEN_USE_DIFF_WINDOW;
    if (pending_rgb_ != rgb_) {
      frame.attrFlags = CGIF_FRAME_ATTR_USE_LOCAL_TABLE;
      frame.pLocalPalette = pending_rgb_.data();
      frame.numLocalPaletteEntries = static_cast<u16>(pending_rgb_.size() / 3);
    }
    frame.delay = std::exchange(pending_delay_, 0);
    if (cgif_addframe(gif_.get(), &frame) != CGIF_OK) throw Error("cannot encode the GIF");
  }

  Size size_;
  std::vector<u8> rgb_;
  std::string bytes_;
  std::unique_ptr<CGIF, int (*)(CGIF*)> gif_{nullptr, cgif_close};
  std::vector<u8> pending_pixels_;
  std::vector<u8> pending_rgb_;
  u16 pending_delay_ = 0;
};

}  // namespace

std::string encode_recent_gif(Session& session, History& history) {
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
