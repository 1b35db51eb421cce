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
  add_settings_to(state);
}

void CardScreen::add_settings_to(State& state) {
  state.add("card.camera_x", Role::Device, camera.x);
  state.add("card.camera_y", Role::Device, camera.y);
  state.add("card.clip", Role::Device, clip_);
  state.add("card.text_scale", Role::Internal, text_style.scale, TextStyle::largest_scale);
  state.add("card.text_flags", Role::Internal, text_style.flags);
  state.add("card.sheets", Role::Internal, sheets_);
  state.add("card.font", Role::Internal, font);
  state.add("card.font_characters", Role::Internal, font_characters);
  state.add("card.pattern", Role::Internal, pattern);
  state.add("card.fade", Role::Internal, fade_);
  state.add("card.swaps", Role::Internal, swaps_);
  state.add("card.has_swaps", Role::Internal, has_swaps_);
  state.add("card.target_sheet", Role::Internal, target_sheet_);
  state.add("card.target_sprite", Role::Internal, target_sprite_);
  state.add("card.screen_camera_x", Role::Internal, screen_camera_.x);
  state.add("card.screen_camera_y", Role::Internal, screen_camera_.y);
  state.add("card.screen_clip", Role::Internal, screen_clip_);
  for (int number = 1; TexturedCorner & corner : corners) {
    const std::string name = fmt::format("card.corner{}.", number++);
    state.add(name + "x", Role::Internal, corner.place.x);
    state.add(name + "y", Role::Internal, corner.place.y);
    state.add(name + "u", Role::Internal, corner.u);
    state.add(name + "v", Role::Internal, corner.v);
    state.add(name + "depth", Role::Internal, corner.depth);
  }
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
  target_sheet_ = 0;
  camera = {};
  clip_ = no_clip;
}

std::optional<std::string> CardScreen::problem() const {
  if (width == 0 || fits()) return std::nullopt;
  const bool too_large = width > largest.width || height > largest.height;
  return fmt::format("the card's framebuffer of {}x{} at {:#x} {}", width, height, first_pixel(),
                     too_large ? "is larger than 800x480" : "lies outside memory");
}

std::optional<Size> CardScreen::size() const {
  return is_shown() ? std::optional(Size{static_cast<int>(width), static_cast<int>(height)}) : std::nullopt;
}

Picture CardScreen::draw() const {
  Picture picture(size().value_or(Size()), faded_palette());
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

Surface CardScreen::other_surface(WorkMeter& meter) const {
  Region& memory = machine_.memory();
  if (target_sheet_ != 0) {
    const Sheet sheet({memory, meter}, target_sheet_);
    if (target_sprite_ >= sheet.count)
      throw Error("the sheet at {:#x} no longer has sprite {} to draw into", target_sheet_, target_sprite_);
    return {&memory, static_cast<size_t>(sheet.address_of(target_sprite_, 0, 0)), sheet.size, /*is_memory=*/true};
  }
  if (!wiring_.framebuffer) throw Error("{}", problem().value_or("there is no screen; open_screen comes first"));
  return {&memory, wiring_.framebuffer->address, wiring_.framebuffer->size, /*is_memory=*/true};
}

Painter CardScreen::painter(WorkMeter& meter) {
  const bool is_on_screen = target_sheet_ == 0 && is_shown();
  Painter painter = is_on_screen ? Painter(own_surface(), meter) : Painter(other_surface(meter), meter);
  // A sprite may be larger than any screen, so `no_clip` must not cut it.
  if (clip_ != no_clip) painter.clip({clip_[0], clip_[1], i64{clip_[0]} + clip_[2], i64{clip_[1]} + clip_[3]});
  painter.move_camera(camera);
  painter.use_pattern(pattern);
  if (has_swaps_) painter.use_swaps(swaps_);
  return painter;
}

void CardScreen::draw_into(u32 sheet, u32 sprite) {
  if (target_sheet_ == 0) {
    screen_camera_ = camera;
    screen_clip_ = clip_;
  }
  target_sheet_ = sheet;
  target_sprite_ = sprite;
  camera = sheet == 0 ? screen_camera_ : Point();
  clip_ = sheet == 0 ? screen_clip_ : no_clip;
}

Palette CardScreen::palette() const {
  Palette palette;
  for (size_t index = 0; index < palette.size(); ++index)
    palette[index] = {colours_[3 * index], colours_[3 * index + 1], colours_[3 * index + 2]};
  return palette;
}

Palette CardScreen::faded_palette() const {
  const int percent = std::min<int>(fade_[3], 100);
  const auto mixed = [&](int own, int goal) {
    return static_cast<u8>((own * (100 - percent) + goal * percent + 50) / 100);
  };
  Palette faded = palette();
  for (Colour& colour : faded)
    colour = {mixed(colour.red, fade_[0]), mixed(colour.green, fade_[1]), mixed(colour.blue, fade_[2])};
  return faded;
}

void CardScreen::set_palette(const Palette& palette) { std::ranges::copy(channels_of(palette), colours_.begin()); }

void CardScreen::note_sheet(u32 sheet) {
  if (std::ranges::count(sheets_, sheet) != 0) return;
  std::copy_backward(sheets_.begin(), sheets_.end() - 1, sheets_.end());
  sheets_[0] = sheet;
}

}  // namespace curio
