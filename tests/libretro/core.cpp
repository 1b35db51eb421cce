#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#include <fstream>
#include <thread>

#include "tests/libretro/host.hpp"

namespace curio {
namespace {

void make_rom(const CoreHost& host, const std::string& source) {
  host.write("game.srisc.asm", ".include \"game\"\n" + source);
  REQUIRE(host.run("asm game.srisc.asm -o game.srisc").status == 0);
}

i32 saved_number(const CoreHost& host, size_t slot) { return load<i32>(&host.save_ram()[4 * slot]); }

TEST_CASE("the core plays a ROM or a cartridge of each machine as the command line does, also from a state") {
  for (const std::string machine : {"316", "ngaro", "nvp", "kram", "srisc"}) {
    INFO(machine);
    CoreHost host;
    host.run("new . --machine " + machine);
    host.run(fmt::format("asm game.{0}.asm -o game.{0}", machine));
    host.run(fmt::format("export game.{}.asm -o game.png", machine));
    host.write("walk", "5 press right");
    host.report("game.png --input walk --max-frames 80 --screenshot end.png --audio all.wav");
    for (const std::string& file : {"game." + machine, std::string("game.png")}) {
      host.inputs.clear();
      host.sound.clear();
      REQUIRE(host.load(file));
      std::string state(host.call<size_t()>("retro_serialize_size"), '?');
      host.frames(5);
      host.inputs[{RETRO_DEVICE_JOYPAD, RETRO_DEVICE_ID_JOYPAD_RIGHT}] = 1;
      host.frames(64);
      REQUIRE(host.call<decltype(retro_serialize)>("retro_serialize", state.data(), state.size()));
      const size_t heard = host.sound.size();
      host.frames(11);
      CHECK(host.shows("end.png"));
      host.sound.resize(heard);
      host.call<void()>("retro_reset");
      CHECK(!host.call<decltype(retro_unserialize)>("retro_unserialize", state.data(), size_t{100}));
      REQUIRE(host.call<decltype(retro_unserialize)>("retro_unserialize", state.data(), state.size()));
      host.frames(11);
      CHECK(host.shows("end.png"));
      CHECK((host.sound == host.read("all.wav").substr(44)));
    }
  }
}

/// Returns the bytes of this process that can be executed and come from no file.
u64 size_of_native_code() {
  u64 size = 0;
  std::ifstream maps("/proc/self/maps");
  for (std::string line; std::getline(maps, line);) {
    std::string_view rest = trim(line);
    const u64 start = parse_digits(take_until(rest, "-"), 16).value();
    const u64 end = parse_digits(take_until(rest, " "), 16).value();
    if (rest == "r-xp 00000000 00:00 0") size += end - start;
  }
  return size;
}

/// From now on, the calling thread cannot make memory executable. Returns false if the kernel has no such filters.
bool forbid_executable_memory() {
  auto filter = std::to_array<sock_filter>({
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
      BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_mprotect, 0, 3),
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, args) + 2 * sizeof(u64)),
      BPF_JUMP(BPF_JMP | BPF_JSET | BPF_K, PROT_EXEC, 0, 1),
      BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | EACCES),
      BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
  });
  const sock_fprog program{filter.size(), filter.data()};
  return ::prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 && ::prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0;
}

TEST_CASE("the core translates, and plays the same where memory may not be executed") {
  CoreHost host;
  REQUIRE(host.run("export nvp/plasma -o game.png").status == 0);
  host.report("game.png --max-frames 10 --screenshot end.png");
  const u64 code_before = size_of_native_code();
  REQUIRE(host.load("game.png"));
  host.frames(10);
  CHECK(host.shows("end.png"));
  CHECK((size_of_native_code() > code_before) == has_translator);

  REQUIRE(host.load("game.png"));
  bool is_forbidden = false;
  std::jthread([&] {
    is_forbidden = forbid_executable_memory();
    host.frames(10);
  }).join();
  CHECK(host.shows("end.png"));
  CHECK(host.messages == "");
  WARN(is_forbidden);
  if (is_forbidden) CHECK(size_of_native_code() == code_before);
}

TEST_CASE("the size of a state never changes, and a game that has grown is rewound by one frame") {
  for (const std::string machine : {"srisc", "nvp", "ngaro"}) {
    INFO(machine);
    CoreHost host;
    host.write("grow.c", contents_of(project_path("tests/faults/grow.c")));
    REQUIRE(host.run("export grow.c -o grow.png --machine " + machine).status == 0);
    REQUIRE(host.load("grow.png"));
    const size_t size = host.state_size();
    CHECK(size <= (machine == "ngaro" ? 6 : 3) * mebibyte);
    std::string state(size, '?');
    for (int frame = 0; frame < 80; ++frame) {
      host.frames(1);
      REQUIRE((host.state_size() == size && host.save(state)));
    }
    host.frames(1);
    const std::vector<u32> next = host.pixels;
    host.frames(5);
    REQUIRE(host.restore(state));
    host.frames(1);
    CHECK((host.pixels == next));

    // A buffer that has held a larger state ends up like a new one.
    host.call<void()>("retro_reset");
    std::string fresh(size, '!');
    CHECK((host.save(state) && host.save(fresh) && state == fresh));
    state[100] ^= 1;
    CHECK(!host.restore(state));
  }
}

TEST_CASE("a state holds any 16 MiB of memory, and one that cannot fit is told of and leaves no older one") {
  CoreHost host;
  make_rom(host, R"(        loadi r1, 0x1000
        loadi32 r3, 0x1000000
again:  card_read r2, CARD_RANDOM
        store r2, r1, 0
        addi r1, r1, 4
        if_ne r1, r3, again
        halt)");
  REQUIRE(host.load("game.srisc"));
  std::string state(host.state_size(), '\0');
  std::string small(mebibyte, '\0');
  REQUIRE(host.save(small));
  for (int frame = 0; frame < 2000 && host.messages.empty(); ++frame) host.frames(1);
  REQUIRE(host.messages == "The program has ended");
  CHECK((host.state_size() == state.size() && host.save(state) && host.restore(state)));
  CHECK(!host.save(small));
  CHECK(host.messages == Having{"saving and rewinding do not work"});
  CHECK(!host.restore(small));
  host.options["curio_state_room"] = "small";
  CHECK(host.state_size() == 17 * mebibyte);
  REQUIRE(host.load("game.srisc"));
  CHECK(host.state_size() == 3 * mebibyte);
}

TEST_CASE("C gets the full room for its states if it has a heap, or if the user asks") {
  CoreHost host;
  const auto size_with = [&](std::string_view statement) {
    host.write("game.c", fmt::format("#include <stdlib.h>\nvoid* volatile p;\nint main(void) {{ {} }}", statement));
    REQUIRE(host.run("export game.c --no-sources -o game.png").status == 0);
    REQUIRE(host.load("game.png"));
    return host.state_size() / mebibyte;
  };
  CHECK(size_with("p = calloc(9, 9);") == 17);
  CHECK(size_with("static char world[8 << 20]; p = world;") == 9);
  CHECK(size_with("p = 0;") == 1);
  host.options["curio_state_room"] = "full";
  CHECK(size_with("p = 0;") == 17);
}

TEST_CASE("a disk that cannot be stored is warned of again and again") {
  CoreHost host;
  host.run("export nvp/notebook -o notes.png");
  REQUIRE(host.load("notes.png"));
  host.write("notes.curio-disk", "from another RetroArch");
  host.key(true, 'a', 'a', 0);
  for (int round = 0; round < 2; ++round) {
    host.messages.clear();
    host.frames(400);
    CHECK(host.messages == Having{"the disk is not saved: another run"});
  }
}

TEST_CASE("saved data is the save RAM, which the front end fills after loading") {
  CoreHost host;
  make_rom(host,
           "load_number r1, 0\nagain: jump_not_pressed PAD_A, .wait\naddi r1, r1, 1\nsave_best 0, r1\n"
           ".wait: next_frame\njump again");
  REQUIRE(host.load("game.srisc"));
  REQUIRE(host.save_ram().size() == 4096);
  host.save_ram()[0] = 40;
  host.tap(RETRO_DEVICE_JOYPAD, RETRO_DEVICE_ID_JOYPAD_A);
  host.tap(RETRO_DEVICE_KEYBOARD, RETROK_x);
  CHECK(saved_number(host, 0) == 42);
}

TEST_CASE("keys and the mouse arrive, whichever way the front end tells of them") {
  for (const bool modern : {true, false}) {
    INFO(modern);
    CoreHost host;
    host.sends_keys = modern;
    make_rom(host, R"(open_screen 160, 96
again:  get_pointer_x r1
        save_number 0, r1
        get_pointer_y r1
        save_number 1, r1
        card_read r1, CARD_BUTTONS
        save_number 2, r1
        get_key r1
        if_eqi r1, 0, .wait
        save_number 3, r1
.wait:  next_frame
        jump again)");
    REQUIRE(host.load("game.srisc"));
    if (modern) host.key(true, RETROK_2, '@', RETROKMOD_SHIFT);
    host.inputs[{RETRO_DEVICE_KEYBOARD, RETROK_q}] = 1;
    host.inputs[{RETRO_DEVICE_MOUSE, RETRO_DEVICE_ID_MOUSE_RIGHT}] = 1;
    host.inputs[{RETRO_DEVICE_MOUSE, RETRO_DEVICE_ID_MOUSE_X}] = 40;
    host.inputs[{RETRO_DEVICE_MOUSE, RETRO_DEVICE_ID_MOUSE_Y}] = 8;
    if (modern) host.inputs[{RETRO_DEVICE_POINTER, RETRO_DEVICE_ID_POINTER_X}] = 0x4000;
    host.frames(3);
    CHECK(host.geometry == Size{160, 96});
    CHECK(std::vector{saved_number(host, 0), saved_number(host, 1), saved_number(host, 2), saved_number(host, 3)} ==
          std::vector<i32>{120, modern ? 48 : 24, 2, modern ? '@' : 'q'});
    CHECK(std::ranges::count(host.pixels, 0xFFFFFF) == 0);
    host.key(true, RETROK_LSHIFT, RETROK_LSHIFT, RETROKMOD_SHIFT);
    host.key(true, RETROK_8, RETROK_8, RETROKMOD_SHIFT);
    host.inputs.clear();
    host.options["curio_pointer"] = "enabled";
    host.frames(1);
    CHECK(std::ranges::count(host.pixels, 0xFFFFFF) > 0);
    CHECK(saved_number(host, 3) == '*');
  }
}

TEST_CASE("on the 316, a key that is also a button types once") {
  CoreHost host;
  host.run("export 316/life -o life.curio");
  host.write("keys", "0 type c\n10 type \\n");
  host.report("life.curio --input keys --max-frames 60 --screenshot end.png");
  REQUIRE(host.load("life.curio"));
  host.key(true, RETROK_c, 'c', 0);
  host.frames(10);
  host.key(true, RETROK_RETURN, '\r', 0);
  host.tap(RETRO_DEVICE_JOYPAD, RETRO_DEVICE_ID_JOYPAD_START);
  host.frames(48);
  CHECK(host.shows("end.png"));
}

TEST_CASE("a disk lasts in the save folder") {
  const CoreHost host;
  host.run("export nvp/notebook -o notes.png");
  REQUIRE(host.load("notes.png"));
  for (const char letter : std::string_view("diary")) host.key(true, letter, letter, 0);
  host.frames(70);
  host.call<void()>("retro_unload_game");
  CHECK(host.read("notes.curio-disk") == Having{"diary"});
  REQUIRE(host.load("notes.png"));
  host.key(true, '!', '!', 0);
  host.frames(70);
  host.call<void()>("retro_unload_game");
  CHECK(host.read("notes.curio-disk") == Having{"diary!"});
}

// See tests/fixtures/README.md.
TEST_CASE("a stored state, disk and image still open") {
  CoreHost host;
  const Path fixtures = project_path("tests/fixtures");
  std::filesystem::copy(fixtures / "player-1", host.folder);
  host.write("game.srisc", contents_of(fixtures / "card-1/srisc.bin"));
  host.write("notes.png", contents_of(fixtures / "cartridge-1/notes.png"));

  REQUIRE(host.load("game.srisc"));
  const std::string state = host.read("game.state");
  REQUIRE(host.call<decltype(retro_unserialize)>("retro_unserialize", state.data(), state.size()));
  host.frames(30);
  CHECK(host.shows(fixtures / "card-1/game.png"));

  REQUIRE(host.restore(contents_of(fixtures / "player-2/game.state")));
  host.frames(30);
  CHECK(host.shows(fixtures / "card-1/game.png"));

  REQUIRE(host.load("count.ngaro"));
  host.frames(3);
  CHECK(saved_number(host, 0) == 4);

  REQUIRE(host.load("notes.png"));
  host.key(true, '!', '!', 0);
  host.frames(70);
  host.call<void()>("retro_unload_game");
  CHECK(host.read("notes.curio-disk") == Having{"diary!"});
}

TEST_CASE("a file that does not load, and a fault, get a message") {
  CoreHost host;
  host.write("plain.png", encode_png({{1, 1}, {Colour{}}}));
  CHECK(!host.load("plain.png"));
  CHECK(host.messages == Having{"plain.png: this picture holds no game"});
  for (const auto& [name, message] : {std::pair("game.c", "game.c: this is a source; 'curio export' makes a cartridge"),
                                      {"game.bin", "game.bin: the name does not tell the machine"},
                                      {"game.kram", "game.kram: the file is empty"}}) {
    host.write(name, "");
    CHECK(!host.load(name));
    CHECK(host.messages == Having{message});
  }
  host.frames(1);
  CHECK(host.save_ram().empty());
  make_rom(host, ".word 0xFFFFFFFF");
  REQUIRE(host.load("game.srisc"));
  host.messages.clear();
  host.frames(1);
  const std::string first = host.messages;
  host.frames(5);
  CHECK((first.starts_with("Fault: ") && host.messages == first));
}

TEST_CASE("the core exports nothing but libretro's functions") {
  const Outcome symbols = Process({"nm", "--dynamic", "--defined-only", "--format=posix", core_library}).wait();
  REQUIRE(symbols.out == Having{"retro_run "});
  for (std::string_view rest = symbols.out; !rest.empty();) CHECK(take_until(rest, "\n").starts_with("retro_"));
}

TEST_CASE("the .info file has the core's extensions, and no machine's screen is larger than it says") {
  const CoreHost host;
  retro_system_info info{};
  host.call<decltype(retro_get_system_info)>("retro_get_system_info", &info);
  CHECK(contents_of(CURIO_BINARY_FOLDER "/curio_libretro.info") ==
        Having{fmt::format("supported_extensions = \"{}\"", info.valid_extensions)});
  on_every_machine([&](std::string_view machine) {
    const std::string file = fmt::format("game.{}", machine);
    host.write(file, sample_program(machine).rom);
    REQUIRE(host.load(file));
    retro_system_av_info shown{};
    host.call<decltype(retro_get_system_av_info)>("retro_get_system_av_info", &shown);
    CHECK((shown.geometry.base_width <= shown.geometry.max_width &&
           shown.geometry.base_height <= shown.geometry.max_height));
    CHECK((shown.timing.fps == 60 && shown.timing.sample_rate == 48000));
  });
}

}  // namespace
}  // namespace curio
