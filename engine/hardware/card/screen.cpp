#include "engine/hardware/card/screen.hpp"

#include <algorithm>

namespace curio {

CardScreen::CardScreen(Machine& machine, const CardWiring& wiring) : machine_(machine), wiring_(wiring) {
  State& state = machine.state;
  state.add("card.address", Role::Device, address);
  state.add("card.width", Role::Device, width);
  state.add("card.height", Role::Device, height);
  set_palette(rgb332_palette());
  if (!wiring.has_commands) return;
  state.add("card.own_screen", Role::Internal, is_own_);
  state.add("card.pixels", own_pixels_);
  state.add("card.palette", Role::Internal, colours_);
  state.add("card.camera_x", Role::Device, camera.x);
  state.add("card.camera_y", Role::Device, camera.y);
  state.add("card.clip", Role::Device, clip_);
  state.add("card.text_scale", Role::Internal, text_style.scale, TextStyle::largest_scale);
  state.add("card.text_flags", Role::Internal, text_style.flags);
  state.add("card.sheets", Role::Internal, sheets_);
}

void CardScreen::open(u32 first, Size extent) {
  if (first != 0 && !machine_.memory().holds(first, extent.area()))
    throw Error("a screen of {}x{} at {:#x} lies outside memory", extent.width, extent.height, first);
  if (first % (1U << wiring_.address_shift()) != 0)
    throw Error("the screen's address {:#x} must be a multiple of 256", first);
  address = first >> wiring_.address_shift();
  is_own_ = first == 0;
  width = static_cast<u32>(extent.width);
  height = static_cast<u32>(extent.height);
  camera = {};
  set_clip(0, 0, largest.width, largest.height);
}

std::optional<std::string> CardScreen::problem() const {
  const bool too_large = width > largest.width || height > largest.height;
  if (width == 0 || (!too_large && pixels().holds(first_pixel(), u64{width} * height))) return std::nullopt;
  return fmt::format("the card's framebuffer of {}x{} at {:#x} {}", width, height, first_pixel(),
                     too_large ? "is larger than 800x480" : "lies outside memory");
}

std::optional<Size> CardScreen::size() const {
  if (width == 0 || height == 0 || problem()) return std::nullopt;
  return Size{static_cast<int>(width), static_cast<int>(height)};
}

Picture CardScreen::draw() const {
  Picture picture(size().value_or(Size()), palette());
  const Region& region = pixels();
  const u8* const first = region.bytes() + first_pixel() * region.unit_size();
  if (region.unit_size() == 1) {
    std::copy_n(first, picture.pixels.size(), picture.pixels.begin());
  } else {
    std::copy_n(reinterpret_cast<const u32*>(first), picture.pixels.size(), picture.pixels.begin());
  }
  return picture;
}

PixelSource CardScreen::source_of(Point pixel) const {
  return {&pixels(), first_pixel() + size().value_or(Size()).index_of(pixel)};
}

Painter CardScreen::painter(WorkMeter& meter) {
  Surface surface{&machine_.memory(), first_pixel(), {}, /*is_memory=*/true};
  if (const std::optional<Size> extent = size()) {
    surface.size = *extent;
    if (is_own_) surface = {&own_pixels_, 0, *extent};
  } else if (wiring_.framebuffer) {
    surface.first = wiring_.framebuffer->address;
    surface.size = wiring_.framebuffer->size;
  } else {
    throw Error("{}", problem().value_or("there is no screen; open_screen comes first"));
  }
  Painter painter(surface, meter);
  painter.clip(Box::at(clip_[0], clip_[1], clip_[2], clip_[3]));
  painter.move_camera(camera);
  return painter;
}

Palette CardScreen::palette() const {
  Palette palette;
  for (size_t index = 0; index < palette.size(); ++index)
    palette[index] = {colours_[3 * index], colours_[3 * index + 1], colours_[3 * index + 2]};
  return palette;
}

void CardScreen::set_palette(const Palette& palette) { std::ranges::copy(channels_of(palette), colours_.begin()); }

void CardScreen::note_sheet(u32 sheet) {
  if (std::ranges::count(sheets_, sheet) != 0) return;
  std::copy_backward(sheets_.begin(), sheets_.end() - 1, sheets_.end());
  sheets_[0] = sheet;
}

}  // namespace curio
