#include "engine/base/picture.hpp"

#include <stb_image.h>
#include <stb_image_write.h>

#include <algorithm>
#include <cstring>
#include <memory>

#include "engine/base/error.hpp"

namespace curio {
namespace {

constexpr u8 rescale(unsigned value, unsigned from_top, unsigned to_top) {
  return static_cast<u8>((value * to_top + from_top / 2) / from_top);
}

Colour mean_colour(const Bitmap& bitmap, Point from, Point to) {
  unsigned red = 0;
  unsigned green = 0;
  unsigned blue = 0;
  for (int y = from.y; y < to.y; ++y) {
    for (int x = from.x; x < to.x; ++x) {
      const Colour colour = bitmap.at({x, y});
      red += colour.red;
      green += colour.green;
      blue += colour.blue;
    }
  }
  const auto count = static_cast<unsigned>(std::max(1, (to.x - from.x) * (to.y - from.y)));
  return {static_cast<u8>(red / count), static_cast<u8>(green / count), static_cast<u8>(blue / count)};
}

/// Checking the signature keeps stb_image's other decoders away from untrusted files.
void check_header(std::string_view png) {
  constexpr size_t header_size = 24;
  if (png.size() < header_size || !png.starts_with(png_signature) || png.substr(12, 4) != "IHDR") {
    throw Error("not a PNG file");
  }
  if (std::max(swap_bytes(load<u32>(&png[16])), swap_bytes(load<u32>(&png[20]))) > largest_png_side) {
    throw Error("the picture is larger than {0}x{0}", largest_png_side);
  }
}

/// Call `check_header` first.
Bitmap colours_in(std::string_view png) {
  Bitmap bitmap;
  const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
      stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(png.data()), static_cast<int>(png.size()),
                            &bitmap.size.width, &bitmap.size.height, nullptr, STBI_rgb_alpha),
      stbi_image_free);
  if (!pixels) throw Error("the PNG file is damaged");
  const auto* colours = reinterpret_cast<const Colour*>(pixels.get());
  bitmap.pixels.assign(colours, colours + bitmap.size.area());
  return bitmap;
}

}  // namespace

Size Size::fitted_in(Size room) const {
  const bool is_wider = width * room.height > height * room.width;
  if (is_wider) return {room.width, std::max(1, height * room.width / width)};
  return {std::max(1, width * room.height / height), room.height};
}

const Palette& rgb332_palette() {
  static constexpr Palette palette = [] {
    Palette colours;
    for (unsigned i = 0; i < colours.size(); ++i) {
      colours[i] = {rescale(i >> 5, 7, 255), rescale(i >> 2 & 7, 7, 255), rescale(i & 3, 3, 255)};
    }
    return colours;
  }();
  return palette;
}

const Palette& ansi_palette() {
  static constexpr Palette palette = [] {
    constexpr std::array<u32, 16> sixteen{0x000000, 0xCD3131, 0x2EB84B, 0xD7B52A, 0x2F63D8, 0xBC3FBC,
                                          0x1FB0C4, 0xCCCCCC, 0x6E6E6E, 0xFF5555, 0x55F26B, 0xFFF05A,
                                          0x5C94FF, 0xF570F5, 0x5CEBFA, 0xFFFFFF};
    Palette colours;
    for (unsigned i = 0; i < colours.size(); ++i) {
      const u32 rgb = sixteen[i % 16];
      colours[i] = colour_of(rgb);
    }
    return colours;
  }();
  return palette;
}

u8 to_rgb332(Colour colour) {
  return static_cast<u8>(rescale(colour.red, 255, 7) << 5 | rescale(colour.green, 255, 7) << 2 |
                         rescale(colour.blue, 255, 3));
}

std::vector<u8> channels_of(std::span<const Colour> colours) {
  std::vector<u8> channels;
  channels.reserve(3 * colours.size());
  for (const Colour colour : colours) channels.insert(channels.end(), {colour.red, colour.green, colour.blue});
  return channels;
}

// In WebAssembly, comparing the vectors goes byte by byte, and takes longer than most frames.
bool Picture::operator==(const Picture& other) const {
  return size == other.size && palette == other.palette && pixels.size() == other.pixels.size() &&
         (pixels.empty() || std::memcmp(pixels.data(), other.pixels.data(), pixels.size()) == 0);
}

Bitmap Picture::to_bitmap() const {
  Bitmap bitmap{size, std::vector<Colour>(pixels.size())};
  std::transform(pixels.begin(), pixels.end(), bitmap.pixels.begin(), [&](u8 index) { return palette[index]; });
  return bitmap;
}

std::optional<std::string_view> chunk_in(std::string_view png, std::string_view type) {
  constexpr size_t frame_size = 12;  // A chunk's length, type and checksum.
  for (png.remove_prefix(png_signature.size()); png.size() >= frame_size;) {
    const size_t length = swap_bytes(load<u32>(png.data()));
    if (length > png.size() - frame_size) break;
    if (png.substr(4, 4) == type) return png.substr(8, length);
    png.remove_prefix(length + frame_size);
  }
  return std::nullopt;
}

Bitmap decode_png(std::string_view bytes) {
  const auto indexed = decode_indexed_png(bytes);
  return indexed ? indexed->first.to_bitmap() : colours_in(bytes);
}

// stb_image gives only colours. So it gets a copy whose palette is a ramp, in which each colour is its own index. The
// ramp has all 256, since for an index past the palette's end stb_image gives whatever lies on its stack.
std::optional<std::pair<Picture, size_t>> decode_indexed_png(std::string_view bytes) {
  constexpr size_t colour_type_at = 25;
  check_header(bytes);
  if (bytes.size() <= colour_type_at || bytes[colour_type_at] != 3) return std::nullopt;
  const std::string_view entries = chunk_in(bytes, "PLTE").value_or("");
  const std::string_view opacities = chunk_in(bytes, "tRNS").value_or("");
  Palette palette;
  const size_t count = entries.size() / 3;
  if (count == 0 || count > palette.size() || entries.size() % 3 != 0) throw Error("the PNG file is damaged");
  for (size_t index = 0; index < count; ++index) {
    const auto channel = [&](size_t offset) { return static_cast<u8>(entries[3 * index + offset]); };
    palette[index] = {channel(0), channel(1), channel(2)};
    if (index < opacities.size()) palette[index].alpha = static_cast<u8>(opacities[index]);
  }
  const auto start = static_cast<size_t>(entries.data() - bytes.data());
  std::string ramp(bytes.substr(0, start));
  store(&ramp[start - 8], swap_bytes(static_cast<u32>(3 * palette.size())));  // The chunk's length.
  for (size_t index = 0; index < palette.size(); ++index) ramp.append(3, static_cast<char>(index));
  const Bitmap indices = colours_in(ramp.append(bytes.substr(start + entries.size())));
  Picture picture(indices.size, palette);
  std::ranges::transform(indices.pixels, picture.pixels.begin(), &Colour::red);
  return std::pair(std::move(picture), count);
}

std::string encode_png(const Bitmap& bitmap) {
  const bool opaque = std::ranges::all_of(bitmap.pixels, [](Colour colour) { return colour.alpha == 255; });
  std::vector<u8> channels;
  channels.reserve(bitmap.pixels.size() * 4);
  for (const Colour colour : bitmap.pixels) {
    channels.insert(channels.end(), {colour.red, colour.green, colour.blue});
    if (!opaque) channels.push_back(colour.alpha);
  }
  std::string png;
  const auto append = [](void* context, void* data, int size) {
    static_cast<std::string*>(context)->append(static_cast<const char*>(data), static_cast<size_t>(size));
  };
  if (stbi_write_png_to_func(append, &png, bitmap.size.width, bitmap.size.height, opaque ? 3 : 4, channels.data(), 0) ==
      0) {
    throw Error("cannot encode the picture as a PNG");
  }
  return png;
}

Bitmap shrink_to_fit(const Bitmap& bitmap, Size room) {
  const int width = bitmap.size.width;
  const int height = bitmap.size.height;
  if (width <= room.width && height <= room.height) return bitmap;
  const Size size = bitmap.size.fitted_in(room);
  const auto source = [&](int x, int y) { return Point{x * width / size.width, y * height / size.height}; };
  Bitmap small{size, {}};
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x)
      small.pixels.push_back(mean_colour(bitmap, source(x, y), source(x + 1, y + 1)));
  }
  return small;
}

}  // namespace curio
