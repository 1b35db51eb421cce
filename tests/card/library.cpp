// Tests of the assembly library "game" on each machine that has a card.

#include "tests/card/driver.hpp"
#include "tests/support/manual.hpp"

namespace curio {
namespace {

std::vector<std::string> names_after(std::string_view text, std::string_view start) {
  std::vector<std::string> names;
  while (!text.empty()) {
    std::string_view line = take_until(text, "\n");
    if (!line.starts_with(start) || line.empty() || line[0] == ';' || (start.empty() && line[0] == '.')) continue;
    line.remove_prefix(start.size());
    names.emplace_back(take_until(line, " "));
  }
  return names;
}

TEST_CASE("the library numbers each command as the card does, and the manual has all its names") {
  const std::string commands = contents_of(project_path("roms/card/commands.asm"));
  const std::string manual = whole_manual();
  for (const std::string& name : names_after(commands, ".macro ")) CHECK(manual == Having{"`" + name});
  for (const std::string& name : names_after(contents_of(project_path("roms/card/names.asm")), ""))
    CHECK(manual == Having{name});
  constexpr size_t commands_with_macros = 42;
  for (size_t number = 1; const CardCommand& command : card_commands().first(commands_with_macros)) {
    const size_t macro = commands.find(fmt::format(".macro {}", command.name));
    CHECK(commands.substr(commands.find("card_call", macro), 14) == Having{fmt::format("card_call {},", number++)});
  }
}

TEST_CASE("one source gives the same picture, sound and results on all four machines") {
  const std::string code = R"(
        open_screen 300, 40
        set_seed 7
        get_random [x], 100
        get_distance [size], [x], 0, [x], 9
        clear_screen COLOUR_NAVY
        set_camera -3, 2
        fill_circle [x], 20, [size], COLOUR_RED
        draw_line -20, -5, 290, 39, COLOUR_CYAN
        draw_text 270, 10, "far", COLOUR_WHITE
        draw_text 2, 10, later, COLOUR_WHITE
        draw_number 2, 20, -LATE, COLOUR_YELLOW
        draw_sprite [x], 3, sprites, 1, FLIP_X+FLIP_Y
        save_number 3, 1000
        load_number word[wide], 3
        draw_number 40, 20, word[wide], COLOUR_GREEN
        get_pixel [size], [x], 28
        draw_pixel 0, 2, [size]
        play_music theme
        next_frame
        jump_not_held PAD_A, sleep
        jump_held PAD_B+MOUSE_LEFT, sleep
        jump_pressed PAD_A, pressed_it
        card_jump sleep
pressed_it:
        get_pointer_x [x]
        get_key [size]
        draw_number [x], 30, [size], COLOUR_PINK)";
  const std::string data =
      "LATE = 300\nx: .word 0\nsize: .word 0\nwide: .word 0\nlater: .string \"near\"\n"
      "theme: .tune \"saw c/16 e g\"\nsprites: .sheet \"" +
      project_path("roms/kram/new/sprites.png").string() + "\", 8, 8";
  std::optional<std::pair<Picture, Chord>> first;
  on_card_machines([&](std::string_view machine) {
    for (const Engine engine : {Engine::Interpreter, Engine::Translator}) {
      const auto session =
          boot(game_from(machine, code, data, {.engine = engine, .quirks = engine == Engine::Translator}));
      run_frames(*session, 1);
      const Picture before = session->machine().draw();
      for (const InputEvent& event : {InputEvent::press(Button::A), InputEvent::move({150, 5}), InputEvent::type("k")})
        session->send(event);
      REQUIRE(run_frames(*session, 10) == Step::Sleep);
      const std::pair result(session->machine().draw(), session->last_frame().chord);
      CHECK((result.first != before));
      CHECK(result.first.at({3, 0}) == 0b111'001'00);
      CHECK(result.second[0].pitch == 64 * semitone);
      if (!first) first = result;
      CHECK((result == *first));
    }
  });
}

TEST_CASE("arguments may be any registers, which keep their values, and Ngaro's may be on the stack") {
  const auto cases = std::to_array<std::array<const char*, 4>>({
      {"srisc", "loadi r0, 3\nloadi r5, 2\ndraw_pixel r0, r5, 9\nget_pixel r2, r0, r5", "r2", "r0"},
      {"nvp", "loadc s0, 3\nloadc r7, 2\ndraw_pixel s0, r7, 9\nget_pixel r2, s0, r7", "r2", "s0"},
      {"kram", "MOV $A 3\nMOV $Y 2\nMOV $X 3\ndraw_pixel $A, $Y, 9\nMOV $A 2\nget_pixel $B $X $a", "b", "x"},
  });
  for (const auto& [machine, code, result, kept] : cases) {
    const auto session = boot(game_from(machine, std::string("open_screen 8, 8\n") + code));
    run_frames(*session, 1);
    CHECK(session->machine().draw().at({3, 2}) == 9);
    CHECK(field_of(*session, result) == 9);
    CHECK(field_of(*session, kept) == 3);
  }
  const auto session = boot(game_from("ngaro", "lit 77 lit 3 lit 2 draw_pixel stack stack 9 get_pixel stack 3 2"));
  run_frames(*session, 1);
  CHECK(stack_of(*session) == std::vector{77, 9});
}

TEST_CASE("a wrong kind of argument is an error, not a silent mistake") {
  const auto error_in = [](std::string_view machine, const char* code) {
    return refusal_of([&] { game_from(machine, code, "x: .word 0"); });
  };
  on_card_machines([&](std::string_view machine) {
    CHECK(error_in(machine, "draw_pixel x, 0, 0") == Having{"write it in [ ]"});
    CHECK(error_in(machine, "draw_text \"hello\", 0, 0, 0") == Having{"a number, not text"});
    CHECK(error_in(machine, "get_random x, 5") == Having{"a result goes to"});
    CHECK(error_in(machine, "draw_pixel 0, 0") == Having{"needs an argument for 'colour'"});
    CHECK(error_in(machine, "draw_pixel [y], 0, 0") == Having{"unknown name 'y'"});
  });
  CHECK(error_in("srisc", "draw_pixel r6, 0, 0") == Having{"the macros change r6"});
  CHECK(error_in("nvp", "draw_pixel s7, 0, 0") == Having{"the macros change s7"});
}

TEST_CASE("the library can be included beside each of a machine's others, before it or after") {
  for (const EmbeddedFile& file : embedded_sources()) {
    const Path name(file.name);
    const std::string machine = name.begin()->string();
    if (name.parent_path().filename() != "lib" || std::ranges::count(card_machines, machine) == 0) continue;
    const std::string other = fmt::format(".include \"{}\"\n", name.stem().string());
    INFO(file.name);
    CHECK(assemble_text(machine, ".include \"game\"\n" + other).errors == "");
    CHECK(assemble_text(machine, other + ".include \"game\"\n").errors == "");
  }
}

TEST_CASE("a released source may have a macro with the name of a new directive") {
  CHECK(assemble_text("kram", ".macro .map value\n.byte value\n.endm\n.map 65\n.tune: .byte .tune").rom == "A\x01");
}

}  // namespace
}  // namespace curio
