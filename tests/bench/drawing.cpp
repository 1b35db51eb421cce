// Times the card's drawing commands, and how long the host takes for a whole frame's budget of each.
#include "engine/hardware/card/commands.hpp"
#include "engine/hardware/graphics/sheet.hpp"
#include "tests/bench/measure.hpp"
#include "tests/support/random.hpp"

namespace curio::bench {
namespace {

constexpr i32 small_sheet = 0x4000;
constexpr i32 large_sheet = 0x5000;
constexpr i32 sentence = 0x7000;

struct DrawingCall {
  std::string_view name;
  std::vector<i32> arguments{};
};

Step give(Card& card, const DrawingCall& call) {
  for (size_t index = call.arguments.size(); index-- > 0;)
    card.write(Card::Data, static_cast<u32>(call.arguments[index]), nullptr);
  return card.write(Card::Command, std::ranges::find(card_commands(), call.name, &CardCommand::name)->number, nullptr);
}

/// Returns a sheet of one disc of random colours.
std::string disc_sheet(int side) {
  Random random(1);
  std::string sheet = Sheet::header({side, side}, 1, 0);
  for (int y = 1 - side; y < side; y += 2) {
    for (int x = 1 - side; x < side; x += 2)
      sheet += static_cast<char>(x * x + y * y < side * side ? 1 + random.below(255) : 0);
  }
  return sheet;
}

/// The last call is repeated until the budget is spent, and those before it are settings.
void time_drawing(std::string_view what, const std::vector<DrawingCall>& calls) {
  const auto session = boot("srisc", "CURIO_EDITION = 2\n.include \"game\"\nopen_screen 800, 480\nnext_frame");
  run_frames(*session, 1);
  Region& memory = session->machine().memory();
  memory.copy_in(small_sheet, disc_sheet(16));
  memory.copy_in(large_sheet, disc_sheet(64));
  memory.copy_in(sentence, "                    ");
  Card& card = *session->machine().card();
  for (const DrawingCall& call : calls) {
    if (give(card, call) != Step::Next) throw Error("{}: {}", what, session->machine().fault_cause());
  }
  constexpr int frames = 10;
  int count = 0;
  const double seconds = seconds_for(
      [&] {
        count = 0;
        for (int frame = 0; frame < frames; ++frame) {
          for (card.end_frames(1); card.load() < 1; ++count) give(card, calls.back());
        }
      },
      5);
  fmt::print("{:44}{:12.1f}{:16.1f}\n", what, static_cast<double>(count) / frames, 1000 * seconds / frames);
}

}  // namespace

void drawing() {
  fmt::print("\n{:44}{:>12}{:>16}\n", "Drawing", "In a frame", "Milliseconds");
  time_drawing("A sprite of 16x16", {{"draw_sprite", {9, 9, small_sheet, 0, 0}}});
  time_drawing("The same with a swap", {{"swap_colour", {1, 2}}, {"draw_sprite", {9, 9, small_sheet, 0, 0}}});
  time_drawing("The same, turned by 30 degrees", {{"draw_sprite_turned", {50, 50, small_sheet, 0, 0, 30, 100}}});
  time_drawing("A sprite stretched over 800x480", {{"draw_stretched", {0, 0, 800, 480, large_sheet, 0, 0, 64, 64, 0}}});
  time_drawing("A triangle of 20x20", {{"fill_triangle", {10, 0, 20, 20, 0, 17, 1}}});
  time_drawing("An ellipse of 41x21", {{"fill_ellipse", {50, 50, 20, 10, 1}}});
  time_drawing("A pattern over 800x480", {{"set_pattern", {0xA5A5}}, {"fill_rectangle", {0, 0, 800, 480, 1}}});
  time_drawing("A triangle in perspective over 800x480", {{"set_corner", {1, 0, 0, -9000, 9000, 500}},
                                                          {"set_corner", {2, 1600, 0, 9000, 9000, 500}},
                                                          {"set_corner", {3, 0, 960, -400, 0, 20}},
                                                          {"draw_textured_triangle", {large_sheet, 0}}});
  time_drawing("20 proportional characters of 16x16",
               {{"use_font", {small_sheet, 0}}, {"set_text_style", {1, 8}}, {"draw_text", {0, 0, sentence, 1}}});
}

}  // namespace curio::bench
