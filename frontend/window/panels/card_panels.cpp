#include "frontend/window/panels/card_panels.hpp"

#include <algorithm>

#include "engine/hardware/graphics/sheet.hpp"

namespace curio {

using namespace ui;

namespace {

ImU32 colour_of(Colour colour) { return IM_COL32(colour.red, colour.green, colour.blue, 255); }

/// Draws the first `count` sprites in rows, with a gap after each and a chequerboard where they are transparent.
Bitmap picture_of(const Sheet& sheet, const Palette& palette, int count, int across) {
  const Size pitch{sheet.size.width + 1, sheet.size.height + 1};
  Bitmap bitmap{{across * pitch.width, (count + across - 1) / across * pitch.height}, {}};
  bitmap.pixels.resize(bitmap.size.area(), {0, 0, 0, 0});
  for (int sprite = 0; sprite < count; ++sprite) {
    for (int y = 0; y < sheet.size.height; ++y) {
      for (int x = 0; x < sheet.size.width; ++x) {
        const u16 pixel = sheet.pixel(static_cast<u32>(sprite), x, y);
        const u8 grey = (x / 2 + y / 2) % 2 == 0 ? 48 : 64;
        bitmap.pixels[bitmap.size.index_of({sprite % across * pitch.width + x, sprite / across * pitch.height + y})] =
            pixel == Painter::transparent ? Colour{grey, grey, grey} : palette[pixel];
      }
    }
  }
  return bitmap;
}

/// Returns the cell of a grid at `corner` that the mouse is over. The grid must be ImGui's last item.
std::optional<int> hovered_cell(ImVec2 corner, ImVec2 pitch, int across, int count) {
  if (!ImGui::IsItemHovered()) return std::nullopt;
  const ImVec2 mouse = ImGui::GetIO().MousePos;
  const int cell =
      static_cast<int>((mouse.y - corner.y) / pitch.y) * across + static_cast<int>((mouse.x - corner.x) / pitch.x);
  return cell >= 0 && cell < count ? std::optional(cell) : std::nullopt;
}

}  // namespace

void draw_palette(Inspector& inspector) {
  const Palette palette = inspector.machine().card()->screen.palette();
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 room = ImGui::GetContentRegionAvail();
  const int across = room.x > 2 * room.y ? 32 : 16;
  const int down = static_cast<int>(palette.size()) / across;
  const float side =
      std::max(4.0F, std::floor(std::min(room.x / static_cast<float>(across), room.y / static_cast<float>(down))));
  for (int index = 0; const Colour colour : palette) {
    const Point cell{index % across, index / across};
    const ImVec2 from = corner + ImVec2{side * static_cast<float>(cell.x), side * static_cast<float>(cell.y)};
    ImGui::GetWindowDrawList()->AddRectFilled(from, from + ImVec2{side - 1, side - 1}, colour_of(colour));
    ++index;
  }
  ImGui::Dummy({side * static_cast<float>(across), side * static_cast<float>(down)});
  if (const std::optional<int> index = hovered_cell(corner, {side, side}, across, across * down)) {
    const Colour colour = palette[static_cast<size_t>(*index)];
    tooltip(fmt::format("Colour {0} ({0:#04x})\nred {1}, green {2}, blue {3}", *index, colour.red, colour.green,
                        colour.blue));
  }
}

void SheetPanel::draw(Inspector& inspector) {
  constexpr size_t most_pixels = mebibyte;
  const CardScreen& screen = inspector.machine().card()->screen;
  if (screen.sheets()[0] == 0)
    return paragraph("Sheets appear here once the program draws a sprite or a map.", theme::dim);
  WorkMeter meter;
  const GuestBytes memory(inspector.machine().memory(), meter);
  for (size_t index = 0; index < shown_.size() && screen.sheets()[index] != 0; ++index) {
    try {
      const u32 address = screen.sheets()[index];
      const Sheet sheet(memory, address);
      const Size pitch{sheet.size.width + 1, sheet.size.height + 1};
      const auto count = static_cast<int>(std::min<size_t>(sheet.count, most_pixels / pitch.area()));
      paragraph(
          fmt::format("{}: {} of {}x{}{}", inspector.describe(address), sheet.count, sheet.size.width,
                      sheet.size.height, static_cast<u32>(count) < sheet.count ? fmt::format(", {} shown", count) : ""),
          theme::teal);
      if (count == 0) continue;
      const float room = std::max(1.0F, ImGui::GetContentRegionAvail().x);
      const float scale = std::min(std::max(1.0F, std::floor(rows(2) / static_cast<float>(sheet.size.height))),
                                   room / static_cast<float>(pitch.width));
      const ImVec2 cell{scale * static_cast<float>(pitch.width), scale * static_cast<float>(pitch.height)};
      const int across = std::clamp(static_cast<int>(room / cell.x), 1, count);
      Shown& shown = shown_[index];
      if (Bitmap bitmap = picture_of(sheet, screen.palette(), count, across); bitmap != shown.bitmap)
        shown.texture.load(inspector.shell.display, shown.bitmap = std::move(bitmap));
      const ImVec2 corner = ImGui::GetCursorScreenPos();
      const ImVec2 extent{scale * static_cast<float>(shown.bitmap.size.width),
                          scale * static_cast<float>(shown.bitmap.size.height)};
      shown.texture.draw(corner, extent);
      ImGui::Dummy(extent);
      if (const std::optional<int> sprite = hovered_cell(corner, cell, across, count))
        tooltip(fmt::format("Sprite {}", *sprite));
    } catch (const Error& error) {
      paragraph(error.what(), theme::red);  // The program has written over the sheet.
    }
  }
}

}  // namespace curio
