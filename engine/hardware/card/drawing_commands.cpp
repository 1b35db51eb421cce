// The card's commands that draw shapes and sprites.

#include <algorithm>

#include "engine/hardware/card/commands.hpp"
#include "engine/hardware/graphics/shapes.hpp"
#include "engine/hardware/graphics/triangles.hpp"

namespace curio {
namespace {

// Shapes

void clear_screen(CommandCall& call) {
  Painter painter = call.painter();
  painter.fill(painter.visible(), call.colour(0));
}

void line_command(CommandCall& call) {
  Painter painter = call.painter();
  draw_line(painter, {call[0], call[1]}, {call[2], call[3]}, call.colour(4));
}

void outline_command(CommandCall& call) {
  Painter painter = call.painter();
  draw_outline(painter, call.box(0), call.colour(4));
}

template <bool filled>
void circle_command(CommandCall& call) {
  Painter painter = call.painter();
  const i32 radius = call.extent(2, "the radius");
  draw_circle(painter, {call[0], call[1]}, radius, filled, call.colour(3));
}

template <bool filled>
void ellipse_command(CommandCall& call) {
  Painter painter = call.painter();
  const Size radii{call.extent(2, "the radius across", largest_ellipse_radius),
                   call.extent(3, "the radius down", largest_ellipse_radius)};
  draw_ellipse(painter, {call[0], call[1]}, radii, filled, call.colour(4));
}

void triangle_command(CommandCall& call) {
  Painter painter = call.painter();
  fill_triangle(painter, {{{call[0], call[1]}, {call[2], call[3]}, {call[4], call[5]}}}, call.colour(6));
}

// Sprites

void draw_sprite(CommandCall& call) {
  const Sheet sheet(call.memory, call.address(2));
  Painter painter = call.painter();
  const u32 sprite = call.sprite(3, sheet);
  sheet.draw(painter, call[0], call[1], sprite, call.flips(4));
  call.card.screen.note_sheet(sheet.address());
}

void draw_sprite_turned(CommandCall& call) {
  constexpr i32 largest_percent = 30'000;
  const Sheet sheet(call.memory, call.address(2));
  Painter painter = call.painter();
  const u32 sprite = call.sprite(3, sheet);
  const SheetTexture texture(sheet, sprite, call.flips(4));
  const i64 half_scale = call.extent(6, "the percentage", largest_percent) * TurnedBox::pixel / 2 / 100;
  const i64 across = texture.width() * half_scale;
  const i64 down = texture.height() * half_scale;
  // Where a side is odd, the middle is a pixel's centre. So a sprite that is not turned has whole pixels.
  const auto middle = [](i64 pixel, u32 side) { return (2 * pixel + side % 2) * TurnedBox::pixel / 2; };
  draw_texture(painter, texture,
               {middle(call[0], texture.width()),
                middle(call[1], texture.height()),
                {-across, -down, across, down},
                Turn::of_degrees(call[5])});
  call.card.screen.note_sheet(sheet.address());
}

void draw_stretched(CommandCall& call) {
  const Sheet sheet(call.memory, call.address(4));
  Painter painter = call.painter();
  const Box box = call.box(0);
  const Box part = call.box(5);
  const u32 flips = call.flips(9);
  if (part.is_empty()) return;
  const Box picture = sheet.picture();
  if (part.left < 0 || part.top < 0 || part.right > picture.right || part.bottom > picture.bottom) {
    throw Error("the part of {}x{} at {}, {} is not within the sheet's {}x{} pixels", call[7], call[8], call[5],
                call[6], picture.right, picture.bottom);
  }
  draw_texture(painter, {sheet, part, flips}, TurnedBox::upright(box));
  call.card.screen.note_sheet(sheet.address());
}

// Textured triangles

void set_corner(CommandCall& call) {
  constexpr i32 farthest = TexturedCorner::farthest;
  const u32 corner = call.within(0, "the corner", 1, 3);
  const Point place{call.signed_within(1, "x", -farthest, farthest), call.signed_within(2, "y", -farthest, farthest)};
  call.card.screen.corners[corner - 1] = {place, call[3], call[4], call.signed_within(5, "the depth", 1, farthest)};
}

void textured_triangle_command(CommandCall& call) {
  const Sheet sheet(call.memory, call.address(0));
  Painter painter = call.painter();
  draw_textured_triangle(painter, call.card.screen.corners, {sheet, call.sprite(1, sheet), 0});
  call.card.screen.note_sheet(sheet.address());
}

}  // namespace

std::span<const CardCommand> drawing_commands() {
  static constexpr auto commands = std::to_array<CardCommand>({
      {6, "clear_screen", 1, clear_screen},
      {7, "draw_pixel", 3,
       [](CommandCall& call) { call.painter().fill(Box::at(call[0], call[1], 1, 1), call.colour(2)); }},
      {8, "get_pixel", 2, [](CommandCall& call) { call.result = call.painter().pixel(call[0], call[1]); }},
      {9, "draw_line", 5, line_command},
      {10, "draw_rectangle", 5, outline_command},
      {11, "fill_rectangle", 5, [](CommandCall& call) { call.painter().shade(call.box(0), call.colour(4)); }},
      {12, "draw_circle", 4, circle_command<false>},
      {13, "fill_circle", 4, circle_command<true>},
      {17, "draw_sprite", 5, draw_sprite},
      {87, "draw_ellipse", 5, ellipse_command<false>},
      {88, "fill_ellipse", 5, ellipse_command<true>},
      {89, "fill_triangle", 7, triangle_command},
      {90, "draw_sprite_turned", 7, draw_sprite_turned},
      {91, "draw_stretched", 10, draw_stretched},
      {92, "set_corner", 6, set_corner},
      {93, "draw_textured_triangle", 2, textured_triangle_command},
  });
  return commands;
}

}  // namespace curio
