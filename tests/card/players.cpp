// Tests the four pads and the keys by their place: the commands, the way of live input, recordings and states.

#include "engine/runtime/history/recording.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "engine/runtime/history/timeline.hpp"
#include "tests/card/driver.hpp"

namespace curio {
namespace {

void send_and_run(Session& session, const std::vector<InputEvent>& events) {
  for (const InputEvent& event : events) session.send(event);
  run_frames(session, 1);
}

Program input_watcher() {
  return program_from("srisc", contents_of(project_path("tests/fixtures/players-1/watcher.srisc.asm")));
}

InputEvent random_player_event(Random& random) {
  const auto player = static_cast<u8>(random.below(player_count));
  const Button button = pad_buttons[random.below(pad_button_count)];
  const KeyPlace key = random.one_in(2) ? us_key("w") : named_keys[random.below(named_keys.size())].place;
  if (player != 0 && random.one_in(10)) return random.one_in(2) ? InputEvent::join(player) : InputEvent::leave(player);
  const InputEvent down = random.one_in(3) ? InputEvent::key_down(key) : InputEvent::press(button, player);
  return random.one_in(2) ? down : down.going_up();
}

TEST_CASE("each player has a pad, and all of them feed the one that a program sees without asking about players") {
  on_card_machines([](std::string_view machine) {
    const Driver driver(machine);
    for (u8 player = 0; player < player_count; ++player) {
      for (const Button button : pad_buttons) {
        const i32 bit = bit_of(button);
        send_and_run(*driver.session, {InputEvent::press(button, player)});
        for (i32 asked = 1; asked <= player_count; ++asked) {
          CHECK(driver.call("get_held_by", {asked, bit}) == (asked == player + 1));
          CHECK(driver.call("get_pressed_by", {asked, bit}) == (asked == player + 1));
          CHECK(driver.call("get_held_by", {asked, ~bit}) == 0);
          CHECK(driver.call("get_joined", {asked}) == (asked <= player + 1));
        }
        CHECK(driver.call("get_held", {bit}) + driver.call("get_pressed", {bit}) == 2);
        CHECK(driver.call("get_held", {-1}) == (button <= Button::Start));
        CHECK(driver.card().read(Card::Pad) == (bit & 0xFF));
        CHECK(driver.card().read(Card::Buttons) == 0);
        run_frames(*driver.session, 1);
        CHECK(driver.call("get_pressed_by", {player + 1, bit}) == 0);
        send_and_run(*driver.session, {InputEvent::release(button, player)});
      }
    }
    CHECK_FALSE(driver.machine().input.take_click());
    send_and_run(*driver.session, {InputEvent::press(Button::A, 1), InputEvent::press(Button::A, 2)});
    send_and_run(*driver.session, {InputEvent::leave(1), InputEvent::press(Button::MouseLeft)});
    CHECK(driver.call("get_held_by", {2, -1}) + driver.call("get_joined", {2}) == 0);
    CHECK(driver.call("get_held", {bit_of(Button::A)}) == 1);
    CHECK(driver.call("get_held_by", {1, bit_of(Button::MouseLeft)}) == 1);
  });
}

TEST_CASE("a wrong player or key is a fault that says so") {
  const auto fault_of = [](std::string_view name, const std::vector<i32>& arguments) {
    const Driver driver("srisc");
    CHECK(driver.attempt(name, arguments) == Step::Fault);
    return driver.machine().fault_cause();
  };
  CHECK(fault_of("get_held_by", {0, 1}) == "get_held_by: the player must be from 1 to 4, not 0");
  CHECK(fault_of("get_joined", {5}) == "get_joined: the player must be from 1 to 4, not 5");
  CHECK(fault_of("get_key_held", {'w'}) == Having{"119 is no key; use a name such as KEY_W"});
  CHECK(fault_of("get_key_pressed", {256 + 26}) == Having{"282 is no key"});
}

TEST_CASE("the libraries name each key as scripts do") {
  const std::string header = lower_case(contents_of(project_path("roms/c/include/curio/edition2/input.h")));
  const std::string macros = lower_case(contents_of(project_path("roms/card/edition2/input.asm")));
  for (const NamedKey& key : named_keys) {
    CHECK(header == Having{fmt::format(" key_{} = {},", key.name, key.place)});
    CHECK(macros == Having{fmt::format("\nkey_{} = {}\n", key.name, key.place)});
  }
}

TEST_CASE("the macros for players and keys work on every machine") {
  const auto questions = std::to_array<std::array<std::string_view, 3>>({
      {"held_by", "3, PAD_Y", "3, PAD_X"},
      {"pressed_by", "3, PAD_Y", "4, PAD_Y"},
      {"joined", "3", "2"},
      {"key_held", "KEY_RIGHT_SHIFT", "KEY_LEFT_SHIFT"},
      {"key_pressed", "KEY_RIGHT_SHIFT", "KEY_W"},
  });
  std::string code = "CURIO_EDITION = 2\n.include \"game\"\n.radix 10\n";
  for (size_t slot = 0; const auto& [name, yes, no] : questions) {
    code += fmt::format(
        "get_{0} [out], {1}\njump_not_{0} {1}, sleep\njump_{0} {2}, sleep\njump_{0} {1}, yes{3}\ncard_jump sleep\n"
        "yes{3}: jump_not_{0} {2}, no{3}\ncard_jump sleep\nno{3}: save_number {3}, [out]\n",
        name, yes, no, slot++);
  }
  on_card_machines([&](std::string_view machine) {
    Options options;
    if (machine == "kram") options.memory = 0xFF00;
    const auto session = boot(machine, code + "sleep: next_frame\ncard_jump sleep\nout: .word 0", options);
    send_and_run(*session, {InputEvent::press(Button::Y, 2), InputEvent::key_down(us_key("right_shift"))});
    for (u32 slot = 0; slot < questions.size(); ++slot) CHECK(session->machine().card()->saved_data.number(slot) == 1);
  });
}

TEST_CASE("taps shorter than a frame are each seen, and those of keys do not hold up typed text") {
  const Driver driver("srisc");
  const auto tap = [&](const InputEvent& down) {
    for (const InputEvent& event : {down, down.going_up(), InputEvent::type("t")}) driver.session->send(event);
  };
  tap(InputEvent::key_down(us_key("w")));
  tap(InputEvent::press(Button::X));
  tap(InputEvent::key_down(us_key("w")));
  tap(InputEvent::press(Button::Y, 3));
  driver.session->send(InputEvent::leave(3));
  run_frames(*driver.session, 1);
  CHECK(field_of(*driver.session, "input.key_count") == 4);
  CHECK(driver.call("get_key_held", {us_key("w")}) + driver.call("get_key_pressed", {us_key("w")}) == 2);
  CHECK(driver.call("get_held_by", {1, x_and_y_bits}) + driver.call("get_held_by", {4, x_and_y_bits}) == 2);
  run_frames(*driver.session, 1);
  CHECK(driver.call("get_key_held", {us_key("w")}) == 1);
  run_frames(*driver.session, 1);
  CHECK(events_between({}, driver.machine().input.held()).empty());
}

TEST_CASE("a press during a slow picture is kept for the next") {
  const auto session = boot("srisc", R"(CURIO_EDITION = 2
        .include "game"
        get_key_held r3, KEY_W
        get_joined r2, 2
wait:   get_frame r0
        if_lti r0, 5, wait
        next_frame
        get_key_pressed r1, KEY_W
        get_pressed_by r2, 2, PAD_X
        get_key_held r3, KEY_W
        halt)");
  run_frames(*session, 1);
  send_and_run(*session, {InputEvent::key_down(us_key("w")), InputEvent::press(Button::X, 1)});
  send_and_run(*session, {InputEvent::key_up(us_key("w")), InputEvent::release(Button::X, 1)});
  REQUIRE(run_frames(*session, 10) == Step::Halt);
  CHECK(std::array{field_of(*session, "r1"), field_of(*session, "r2"), field_of(*session, "r3")} ==
        std::array<u64, 3>{1, 1, 0});
}

TEST_CASE("random players and keys come back from a recording, a state and a rewind") {
  Random random(30);
  const Program program = input_watcher();
  Timeline timeline(boot(program), {.history_budget = 8 * mebibyte});
  Session& live = timeline.session();
  std::string state;
  std::string digest_at_state;
  for (int frame = 0; frame < 120; ++frame) {
    send_and_run(live, {random_player_event(random), random_player_event(random)});
    if (frame != 59) continue;
    state = encode_state(live);
    digest_at_state = digest_of(live.machine());
  }
  CHECK(field_of(live, "r4") > 3);
  const std::string end = digest_of(live.machine());
  const std::string recording = encode_recording(live, Status::Limit);
  for (const auto& replayed : {boot(program), decode_state(state, program, "state")}) {
    play_script(*replayed, parse_input_script(recording, "r"), "r");
    run_until(*replayed, unlimited, 120);
    CHECK(digest_of(replayed->machine()) == end);
  }
  timeline.history().seek({60, 0});
  CHECK(digest_of(live.machine()) == digest_at_state);
  // Playing on from there brings the machine up to what the user holds now.
  live.live_input().user_takes_over = true;
  run_frames(live, 10);
  CHECK(events_between(live.machine().input.held(), live.live_input().held()).empty());
}

TEST_CASE("keys, X, Y and joining leave no trace in the recording of a program that never asks, nor end its replay") {
  const Program program = game_from("srisc", "get_held r1, -1");
  const std::vector unasked{InputEvent::key_down(us_key("w")), InputEvent::press(Button::X), InputEvent::join(1)};
  const auto plain = boot(program);
  const auto busy = boot(program);
  for (const InputEvent& event : unasked) busy->send(event);
  for (Session* session : {plain.get(), busy.get()}) {
    send_and_run(*session, {InputEvent::press(Button::A)});
    run_frames(*session, 9);
  }
  const std::string recording = encode_recording(*plain, Status::Limit);
  CHECK(encode_recording(*busy, Status::Limit) == recording);

  // This program shows no more pictures, so it would keep a press for ever.
  const Program spinning = program_from("srisc", "again: loadi r1, 1\njump again", {.clock = 6000});
  const auto typist = boot(spinning);
  const auto bystander = boot(spinning);
  for (const InputEvent& down : {unasked[0], unasked[1]}) {
    send_and_run(*typist, {down});
    send_and_run(*typist, {down.going_up()});
  }
  run_frames(*bystander, 4);
  CHECK(digest_of(typist->machine()) == digest_of(bystander->machine()));

  const auto replayed = boot(program);
  play_script(*replayed, parse_input_script(recording, "r"), "r");
  send_and_run(*replayed, unasked);
  CHECK(replayed->is_playing_recording());

  const auto scripted = boot(program);
  play_script(*scripted, parse_input_script("0 keydown w", "s"), "s");
  run_frames(*scripted, 1);
  CHECK(encode_recording(*scripted, Status::Limit) == Having{"0 keydown w\n"});
}

TEST_CASE("edited code that begins to ask about players and keys finds them in the replay of the old input") {
  const auto old = boot(game_from("srisc", ""));
  send_and_run(*old, {InputEvent::press(Button::Y, 2), InputEvent::key_down(us_key("w"))});
  run_frames(*old, 2);
  const auto edited = boot(input_watcher());
  edited->begin_reload_replay(*old);
  run_frames(*edited, 2);
  CHECK(field_of(*edited, "r2") == bit_of(Button::Y));
  CHECK(field_of(*edited, "r3") == 0x15);
}

TEST_CASE("a key that the program asks about ends a replay, unless it is a Shift") {
  const auto session = boot(input_watcher());
  play_script(*session, parse_input_script("100 press a", "s"), "s");
  run_frames(*session, 1);
  send_and_run(*session, {InputEvent::key_down(us_key("left_shift"))});
  CHECK(session->next_scripted_frame() == 100);
  send_and_run(*session, {InputEvent::key_down(us_key("up"))});
  CHECK_FALSE(session->next_scripted_frame());
  CHECK(field_of(*session, "r3") == 0xC1);
}

}  // namespace
}  // namespace curio
