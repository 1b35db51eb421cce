// Tests the Player that the page and the libretro core use, with its storage.

#include "engine/runtime/player/player.hpp"

#include "engine/hardware/devices/console.hpp"
#include "engine/programs/loading/loading.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

Game plain_game_from(const Program& program) { return {program.type, program.rom, program.options}; }
Game game_from_source(std::string_view machine, std::string source) {
  return plain_game_from(program_from(machine, std::move(source)));
}

void play_frames(Player& player, int count) {
  while (count > 0) count -= player.run(1000) ? 1 : 0;
}

i64 first_register(const Player& player) {
  const std::string report = player.report();
  return std::stol(report.substr(report.find(':', report.find("\"r1\"")) + 1));
}

class FailingStorage final : public Storage {
 public:
  void write(std::string_view name, std::string_view bytes) override {
    if (is_full) throw Error("no room");
    Storage::write(name, bytes);
  }
  bool is_full = true;
};

/// Counts presses of A in r1, and saves the best count.
constexpr const char* press_counter = R"(.include "game"
        load_number r1, 0
again:  jump_not_pressed PAD_A, .wait
        addi r1, r1, 1
        save_best 0, r1
.wait:  next_frame
        jump again)";

void tap(Player& player, int times) {
  for (; times > 0; --times) {
    player.hold(bit_of(Button::A));
    player.hold(0);
    play_frames(player, 2);
  }
}

TEST_CASE("a player with random input is in step with a session, however its frames are sliced") {
  on_every_machine([](std::string_view machine) {
    const Program program = sample_program(machine, {.clock = 18000});
    Storage storage;
    Player player(plain_game_from(program), storage, {}, mebibyte);
    const auto session = boot(program);
    Random random(14);
    for (int frame = 0; frame < 40; ++frame) {
      const InputEvent event = random.event(session->machine().screen_size());
      const u16 held = session->machine().input.held().by_anyone();
      const u16 bit = bit_of(event.button);
      if (event.kind == InputEvent::Kind::Type) player.type(event.text);
      if (event.kind == InputEvent::Kind::Move) player.point_at(event.position);
      if (event.kind == InputEvent::Kind::Press) player.hold(held | bit);
      if (event.kind == InputEvent::Kind::Release) player.hold(held & static_cast<u16>(~bit));
      if (event.kind != InputEvent::Kind::Press || (held & bit) == 0) session->send(event);
      while (!player.run(1 + random.below(400))) continue;
      run_frames(*session, 1);
    }
    CHECK(digest_of(player.machine()) == digest_of(session->machine()));
    CHECK((player.picture(/*exact=*/true)->to_bitmap().pixels == session->machine().draw().to_bitmap().pixels));
  });
}

TEST_CASE("a player's sound is the session's soundtrack") {
  const Program program =
      program_from("srisc", ".include \"game\"\nplay_music tune\nagain: next_frame\njump again\ntune: .tune \"c e g\"");
  Storage storage;
  Player player(plain_game_from(program), storage);
  std::string heard;
  for (int frame = 0; frame < 30; ++frame) {
    play_frames(player, 1);
    for (const i16 sample : player.sound()) put(heard, sample);
  }
  const auto session = boot(program);
  record_sound(*session);
  run_frames(*session, 30);
  CHECK(!all_zero(heard));
  std::string wav;
  if (session->soundtrack) session->soundtrack->write(30, [&](std::string_view piece) { wav += piece; });
  CHECK(wav.ends_with(heard));
}

TEST_CASE("a best score outlasts a reset, a rewind and the player") {
  Storage storage;
  const Game game = game_from_source("srisc", press_counter);
  {
    Player player(game, storage, {}, mebibyte);
    tap(player, 5);
    for (int held = 0; held < 3; ++held) player.rewind();
    CHECK(first_register(player) == 2);
    tap(player, 1);
    CHECK(first_register(player) == 3);
    player.reset();
    play_frames(player, 1);
    CHECK(first_register(player) == 5);
    tap(player, 1);
  }
  CHECK(storage.read(Storage::saved_data) == "\x06");
}

TEST_CASE("saved data that finds no room is told of once, and is stored when there is room again") {
  FailingStorage storage;
  Player player(game_from_source("srisc", press_counter), storage);
  tap(player, 40);
  CHECK(player.take_notices() == std::vector<std::string>{"the saved data was not written: no room"});
  storage.is_full = false;
  player.store();
  CHECK(storage.read(Storage::saved_data) == "\x28");
}

TEST_CASE("a state goes back into the player, and a bad one changes nothing") {
  Storage storage;
  Player player(game_from_source("srisc", press_counter), storage);
  tap(player, 2);
  const std::string state = player.save_state();
  tap(player, 1);
  CHECK(refusal_of([&] { player.load_state(state.substr(0, state.size() - 1)); }) == Having{"the state"});
  CHECK(first_register(player) == 3);
  player.load_state(state);
  CHECK(first_register(player) == 2);
}

std::string plain_state_of(const Player& player) {
  std::string state;
  player.save_plain_state(state);
  return state;
}

TEST_CASE("a plain state goes into a machine that has run, as it does into a new one") {
  on_every_machine([](std::string_view id) {
    Storage storage;
    const Game game = plain_game_from(sample_program(id, {.engine = Engine::Translator, .clock = 60'000}));
    Player player(game, storage);
    Random random(4);
    std::vector<std::string> states;
    for (int round = 0; round < 30; ++round) {
      states.push_back(plain_state_of(player));
      player.type("a");
      play_frames(player, 2);
      player.type("b");  // This is still waiting, and must be dropped.
      const std::string state = random.pick(states);
      Player fresh(game, storage);
      for (Player* const each : {&player, &fresh}) {
        each->load_plain_state(state);
        REQUIRE((plain_state_of(*each) == state));
        each->hold(round % 2 == 0 ? bit_of(Button::A) : 0);
        play_frames(*each, 3);
      }
      REQUIRE(digest_of(player.machine()) == digest_of(fresh.machine()));
    }
  });
}

TEST_CASE("a plain state with zeros on a stack replaces what the stack has held") {
  const Game game = game_from_source("ngaro", "lit 7 lit 7 drop drop nop nop nop lit 0 lit 0 stay: jump stay");
  Storage storage;
  Player late(game, storage, {.limits = {unlimited, 20}});
  Player early(game, storage, {.limits = {unlimited, 6}});
  for (Player* const each : {&late, &early}) each->run(1000);
  early.load_plain_state(plain_state_of(late));
  CHECK(digest_of(early.machine()) == digest_of(late.machine()));
}

TEST_CASE("a damaged plain state changes nothing") {
  Storage storage;
  Player player(game_from_source("srisc", press_counter), storage);
  const std::string state = plain_state_of(player);
  tap(player, 2);
  const std::string before = digest_of(player.machine());
  // The first is found after other fields have been set, and the second after all of them.
  for (const auto& [name, offset] : {std::pair("card.password_length", 5), {"card.pixels", 4}}) {
    std::string damaged = state;
    damaged[damaged.find(name) + std::strlen(name) + offset] = 99;
    CHECK(refusal_of([&] { player.load_plain_state(damaged); }) == Having{name});
    CHECK(digest_of(player.machine()) == before);
  }
}

TEST_CASE("running ahead keeps the translated code, but not where the state has other code") {
  // The loop is too short for any frame alone to make it hot.
  const auto game_that_adds = [](int number) {
    return plain_game_from(program_from("srisc", fmt::format("again: loadi r2, {}\nadd r1, r1, r2\njump again", number),
                                        {.clock = 60 * 480}));
  };
  Storage storage;
  Player player(game_that_adds(1), storage);
  constexpr int frames = 300;
  for (int frame = 0; frame < frames; ++frame) {
    play_frames(player, 1);
    const std::string state = plain_state_of(player);
    play_frames(player, 1);
    player.load_plain_state(state);
  }
  CHECK(first_register(player) == 160 * frames);
  CHECK((player.native_steps() > u64{160} * frames) == has_translator);

  std::string state = plain_state_of(player);
  const std::string other_code = game_that_adds(5).rom;
  state.replace(state.find(player.game().rom), other_code.size(), other_code);
  player.load_plain_state(state);
  play_frames(player, 1);
  CHECK(first_register(player) == 160 * frames + 800);
}

TEST_CASE("a player stops at a fault, a halt or its limit, and a rewind leaves the fault") {
  Storage storage;
  Player faulting(game_from_source("srisc", ".include \"game\"\n.rept 5\nnext_frame\n.endr\n.word 0xFFFFFFFF"), storage,
                  {}, mebibyte);
  play_frames(faulting, 9);
  CHECK(faulting.status() == Status::Fault);
  CHECK(faulting.reason() == Having{"Fault: "});
  faulting.rewind();
  CHECK(!faulting.has_stopped());

  Player halting(game_from_source("srisc", ".include \"core\"\nhalt"), storage);
  play_frames(halting, 2);
  CHECK(halting.reason() == "The program has ended");

  Player limited(game_from_source("srisc", press_counter), storage, {.script = "1 press a", .limits = {3, unlimited}});
  play_frames(limited, 9);
  CHECK(limited.machine().time.frames == 3);
  CHECK(first_register(limited) == 1);
}

TEST_CASE("a kept disk holds what a flat one would, and takes room only for what is not zeros") {
  Random random(3);
  Storage storage;
  std::string flat = "first";
  for (int run = 0; run < 8; ++run) {
    StoredDisk disk(storage, "first");
    const auto file = disk.open();
    std::string kept(flat.size() + 8192, '\0');
    kept.resize(file->read([&](size_t at, std::string_view bytes) { kept.replace(at, bytes.size(), bytes); }));
    REQUIRE((kept == flat));
    const size_t at = random.below(mebibyte);
    const std::string bytes = random.one_in(3) ? std::string(9000, '\0') : random.bytes(1 + random.below(9000));
    flat.resize(std::max(flat.size(), at + bytes.size()));
    flat.replace(at, bytes.size(), bytes);
    file->write(at, bytes, flat);
    disk.store();
  }
  CHECK(storage.read(Storage::disk).value_or("").size() < flat.size() / 4);
}

TEST_CASE("a kept disk has a fixed format, and is not written over by an older run") {
  Storage storage;
  StoredDisk older(storage, "");
  StoredDisk newer(storage, "");
  newer.open()->write(4096, "hi", "");
  newer.store();
  const std::string stored = storage.read(Storage::disk).value_or("");
  CHECK(hex_of(stored) ==
        "01000000"
        "02100000"
        "01000000"
        "6869" +
            repeated("00", 4094));
  older.open()->write(0, "x", "");
  CHECK(refusal_of([&] { older.store(); }) == Having{"another run"});
  CHECK(storage.read(Storage::disk) == stored);
  for (const std::string& damaged :
       {stored.substr(0, 99), "\2" + stored.substr(1), replaced(stored, "\2\x10", "\2\1")}) {
    storage.write(Storage::disk, damaged);
    CHECK(refusal_of([&] { const StoredDisk disk(storage, ""); }) == Having{"the stored disk"});
  }
}

TEST_CASE("a saved image starts the next run, but not a new version of the game") {
  const std::string saver =
      "lit count @ 1+ lit count ! lit 1 lit 4 out lit 0 lit 0 out wait\nlit -9 lit 5 out lit 0 lit 0 out wait\ncount: "
      ".word 0\n";
  const Program program = program_from("retro11", saver);
  const auto count_after_a_run = [&](const Game& game, Storage& storage) {
    Player player(game, storage);
    play_frames(player, 2);
    return player.machine().memory().unit(static_cast<u32>(program.map->symbols.at("count")));
  };
  Storage storage;
  CHECK(count_after_a_run(plain_game_from(program), storage) == 1);
  CHECK(count_after_a_run(plain_game_from(program), storage) == 2);
  CHECK(count_after_a_run(game_from_source("retro11", saver + ".word 7"), storage) == 1);
}

TEST_CASE("an older run does not write over a newer one's image, and says so for as long as that holds") {
  const Game game = plain_game_from(load_program(test_catalog(), {project_path("roms/ngaro/forth.ngaro.asm")}));
  Storage storage;
  Player older(game, storage);
  Player newer(game, storage);
  for (const auto& [player, word] : {std::pair(&newer, "one"), {&newer, "two"}, {&older, "three"}}) {
    player->type(fmt::format(": {} ; save\n", word));
    play_frames(*player, 30);
  }
  CHECK(newer.storage_warning() == "");
  CHECK(older.take_notices().at(0) == Having{"another run of this game has changed it"});
  CHECK(older.storage_warning() == "the last image is not saved");
}

TEST_CASE("Notebook says Saved only while its text is stored") {
  Game game = plain_game_from(load_program(test_catalog(), {project_path("roms/nvp/notebook.nvp.asm")}));
  game.disk = "";
  FailingStorage storage;
  Player player(game, storage, {}, mebibyte);
  const auto status_after = [&](std::string_view keys, int frames) {
    player.type(keys);
    play_frames(player, frames);
    return player.machine().console()->text(Console::rows - 1);
  };
  status_after("", 5);
  CHECK(status_after("one", 1) == Having{"NOT SAVED: the disk is not being stored"});
  storage.is_full = false;
  CHECK(status_after("", 30) == Having{" Saved "});
  CHECK(status_after(" two", 1) == Having{" Saved "});
  CHECK(storage.read(Storage::disk).value_or("") == Having{"one two"});
  status_after("", 10);
  player.rewind();
  CHECK(status_after("", 1) == Having{" Saved "});
  for (int held = 0; held < 10; ++held) player.rewind();
  CHECK(player.has_rewound_disk());
  CHECK(status_after("", 1) == Having{"NOT SAVED: rewound"});
  CHECK(status_after("", 60) == Having{"NOT SAVED: rewound"});
  CHECK(storage.read(Storage::disk).value_or("") == Having{"one two"});
  CHECK(status_after("!", 1) == Having{" Saved "});
  CHECK(storage.read(Storage::disk).value_or("") == Having{"one!"});
}

TEST_CASE("a machine notes the controls that its program reads") {
  for (const auto& [line, used] : {std::pair<std::string, int>{"get_pressed r1, PAD_A + MOUSE_RIGHT", 0x210},
                                   {"get_held r1, -1", 0x7FF},
                                   {"card_read r1, CARD_PAD", 0xFF},
                                   {"card_read r1, CARD_BUTTONS", 0x700},
                                   {"get_pointer_x r1", 0x100},
                                   {"get_key r1", typing_bit},
                                   {"next_frame", 0}}) {
    Storage storage;
    Player player(game_from_source("srisc", ".include \"game\"\n" + line + "\nhalt"), storage);
    player.hold(bit_of(Button::MouseLeft));
    play_frames(player, 2);
    CHECK(player.machine().input.used() == used);
  }
}

}  // namespace
}  // namespace curio
