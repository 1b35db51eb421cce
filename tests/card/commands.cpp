// Tests how the card takes commands: its password, faults, work, clock, presses and random numbers.

#include <set>

#include "engine/runtime/history/recording.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "engine/runtime/session/decoding.hpp"
#include "tests/card/driver.hpp"

namespace curio {
namespace {

TEST_CASE("without the password, the new registers' addresses do what they did in the first release") {
  const auto ngaro = boot("ngaro",
                          "lit 5 lit 27 out lit 99 lit 28 out lit 'G' lit 17 out lit 7 lit 24 out "
                          "lit 27 in lit 28 in lit 24 in lit 27 in jump 5000000");
  CHECK(run_frames(*ngaro, 1) == Step::Halt);
  CHECK(stack_of(*ngaro) == std::vector{5, 99, 7, 0});
  const auto srisc = boot("srisc", "loadi r1, 99\nstore r1, r0, -176\nstore r1, r0, -180\nload r1, r0, -180\njump $");
  CHECK(run_frames(*srisc, 1) == Step::Halt);
  CHECK(field_of(*srisc, "r1") == 0);
  for (const auto& [machine, source] : {std::pair("nvp", "loads r0 FFFFFF4C"), {"kram", "POKE $A 0xFF0B"}}) {
    const auto session = boot(machine, source);
    CHECK(run_frames(*session, 1) == Step::Fault);
    CHECK(fault_message(*session) == Having{" memory"});
  }
}

TEST_CASE("the password may follow a false start, and Retro takes none") {
  for (const char* machine : {"ngaro", "retro10", "retro11"}) {
    const auto session = boot(sample_program(machine));
    Card& card = *session->machine().card();
    for (const char letter : std::string_view("GAMXEGAGAM")) card.write(Card::Pad, static_cast<u8>(letter), nullptr);
    CHECK(!card.is_unlocked());
    card.write(Card::Pad, 'E', nullptr);
    CHECK(card.is_unlocked() == (std::string_view(machine) == "ngaro"));
  }
}

TEST_CASE("a bad address or size is a fault that names the command, and changes nothing") {
  const std::string data =
      "sprites: .byte 'S', 2, 0, 2, 0, 1, 0, 0, 1, 1, 2, 3, 4\nhuge: .byte 'S', 255, 255, 255, 255, 1, 0, 0, 1\n"
      "broken: .byte 'T', 120, 0, 11, 0, 0, 0, 0, 0, 0, 0, 200\nendless: .fill 1100, 'x'";
  const auto cases = std::to_array<std::array<const char*, 2>>({
      {"open_screen 801, 1", "open_screen: the width must be from 0 to 800, not 801"},
      {"open_screen_at 800, 480, -256", "open_screen: a screen of 800x480 at 0x"},
      {"fill_rectangle 0, 0, -1, 5, 0", "fill_rectangle: the width must be at least 0, not -1"},
      {"draw_circle 0, 0, -3, 0", "draw_circle: the radius must be at least 0, not -3"},
      {"clear_screen 256", "clear_screen: the colour must be from 0 to 255, not 256"},
      {"draw_sprite 0, 0, sprites, 1, 0", "draw_sprite: the sprite must be from 0 to 0, not 1"},
      {"draw_sprite 0, 0, endless, 0, 0", "was not made by .sheet"},
      {"draw_sprite 0, 0, huge, 0, 0", "runs past the end of memory"},
      {"draw_sprite 0, 0, -1, 0, 0", "lies outside memory"},
      {"draw_text 0, 0, endless, 1", "has no 0 to end it within 1024 bytes"},
      {"draw_map 0, 0, sprites", "draw_map: the map at 0x"},
      {"use_palette sprites", "use_palette: the palette at 0x"},
      {"play_music sprites", "play_music: the tune at 0x"},
      {"play_effect broken", "is damaged at 0x"},
      {"play_note 4, 60, 1", "play_note: the voice must be from 0 to 3, not 4"},
      {"set_instrument 0, 0, 100, 0, 0", "set_instrument: the duty must be from 1 to 99, not 100"},
      {"save_number 1024, 1", "save_number: the slot must be from 0 to 1023, not 1024"},
      {"save_bytes 4000, sprites, 97", "save_bytes: the count must be from 0 to 96, not 97"},
      {"load_bytes 0, -4, 8", "load_bytes: the data at 0x"},
      {"set_clock 1001", "set_clock: the millions of steps a second must be from 1 to 1000, not 1001"},
      {"get_random [sprites], 0", "get_random: the limit must be at least 1, not 0"},
      {"card_call 6, 0, 1, 2, _, _, _, _", "clear_screen: it takes 1 argument, not 2"},
      {"card_call 200, 0, _, _, _, _, _, _", "the card has no command 200"},
  });
  on_card_machines([&](std::string_view machine) {
    for (const auto& [code, message] : cases) {
      const Program program = game_from(machine, std::string("open_screen 8, 8\n") + code, data);
      const auto session = boot(program);
      CHECK(run_frames(*session, 1) == Step::Fault);
      CHECK(fault_message(*session) == Having{message});
      const auto before = boot(program);
      run_until(*before, session->now().step);
      CHECK(digest_of(before->machine()) == digest_of(session->machine()));
    }
  });
  const auto screenless = boot(game_from("nvp", "draw_pixel 0, 0, 0"));
  run_frames(*screenless, 1);
  CHECK(fault_message(*screenless) == Having{"draw_pixel: there is no screen; open_screen comes first"});
}

TEST_CASE("a frame holds only so much drawing, and the command that must wait is not lost") {
  on_card_machines([](std::string_view machine) {
    const auto session = boot(game_from(machine, "open_screen 800, 480\n.rept 150, i\nclear_screen i\n.endr"));
    for (const int screens : {60, 120}) {
      CHECK(run_frames(*session, 1) == Step::Stall);
      CHECK(session->last_frame().load == 1);
      CHECK(session->machine().draw().at({799, 479}) / 10 == screens / 10);
    }
    CHECK(run_frames(*session, 1) == Step::Sleep);
    CHECK(session->machine().draw().at({0, 0}) == 149);
  });
}

TEST_CASE("six layers of 8x8 tiles over the largest screen fit in a frame") {
  const auto session = boot(game_from("srisc", "open_screen 800, 480\ndraw_map 0, 0, level",
                                      "tiles: .byte 'S', 8, 0, 8, 0, 1, 1, 0, 1\n.fill 257 * 64, 1\n"
                                      "level: .byte 'M', 100, 0, 60, 0, 6, 255, 0\n.word tiles\n.fill 6 * 12000, 1"));
  run_frames(*session, 1);
  CHECK(session->last_frame().load > 0.9);
  CHECK(session->last_frame().load < 1);
}

TEST_CASE("a command that draws over translated code is noticed") {
  // The pixel is the low byte of a constant that the loop loads.
  const std::string code =
      "open_screen_at 1, 1, patched\nloadi r3, 400\nagain:\npatched: loadi r1, 0\nadd r2, r2, r1\n"
      "if_nei r3, 100, .on\ndraw_pixel 0, 0, 5\n.on: count_down r3, again";
  for (const Engine engine : {Engine::Interpreter, Engine::Translator, Engine::Auto}) {
    const auto session = boot(game_from("srisc", code, "", {.engine = engine}));
    run_frames(*session, 1);
    CHECK(field_of(*session, "r2") == 99 * 5);
  }
}

TEST_CASE(
    "a program's clock starts with the next frame and lasts through states and recordings, unless --clock is given") {
  on_card_machines([](std::string_view machine) {
    const u64 usual = test_catalog().machine(machine).clock;
    for (const std::optional<u64> given : {std::optional<u64>(), std::optional(usual), std::optional<u64>(60'000)}) {
      Program program =
          game_from(machine, "next_frame\nset_clock 120\nnext_frame\nspin: card_jump .on\n.on: card_jump spin", "",
                    {.clock = given});
      const auto session = boot(program);
      run_frames(*session, 1);
      const std::string state = encode_state(*session);
      run_frames(*session, 1);
      const u64 before = session->now().step;
      run_frames(*session, 1);
      CHECK(session->now().step - before == given.value_or(120'000'000) / 60);

      program.options.clock = program.request.options.clock = std::nullopt;
      const auto loaded = decode_state(state, program, "state");
      run_frames(*loaded, 2);
      CHECK(loaded->now() == session->now());
      const InputScript script = parse_input_script(encode_recording(*session, Status::Limit), "recording");
      apply_recorded_options(program, script, "recording");
      const auto replay = boot(program);
      play_script(*replay, script, "recording");
      run_frames(*replay, 3);
      CHECK(replay->now() == session->now());
      CHECK(replay->effects().notices.size() == (given ? 1 : 0));
    }
  });
}

TEST_CASE("each press is seen in exactly one picture, even if that takes several frames") {
  const std::string code =
      "again: jump_not_pressed PAD_A + MOUSE_RIGHT, .work\naddi r5, r5, 1\n.work: loadi r4, 700\n"
      ".spin: count_down r4, .spin\nnext_frame\njump again";
  const auto session = boot(game_from("srisc", code, "", {.clock = 60'000}));
  for (int tap = 0; tap < 8; ++tap) {
    const Button button = tap % 2 == 0 ? Button::A : Button::MouseRight;
    session->send(InputEvent::press(button));
    run_frames(*session, tap < 4 ? 1 : 20);
    session->send(InputEvent::release(button));
    run_frames(*session, 8);
  }
  CHECK(field_of(*session, "r5") == 8);
}

TEST_CASE("random numbers cover their range evenly, and follow the frame until there is a seed") {
  const Driver driver("srisc");
  std::array<int, 7> counts{};
  for (int round = 0; round < 7000; ++round) ++counts.at(static_cast<size_t>(driver.call("get_random", {7})));
  for (const int count : counts) CHECK(std::abs(count - 1000) < 120);
  for (const bool seeded : {false, true}) {
    std::set<i32> firsts;
    for (u64 frames = 0; frames < 8; ++frames) {
      const Driver later(game_from("srisc", seeded ? "set_seed 5" : ""));
      run_frames(*later.session, frames);
      firsts.insert(later.call("get_random", {1'000'000}));
    }
    CHECK(firsts.size() == (seeded ? 1 : 8));
  }
}

TEST_CASE("NVP's COMMAND register is not written along with others") {
  const auto session = boot(game_from("nvp", "storev v0, CARD_COMMAND - 28"));
  CHECK(run_frames(*session, 1) == Step::Fault);
  CHECK(fault_message(*session) == Having{"must be written by itself"});
}

}  // namespace
}  // namespace curio
