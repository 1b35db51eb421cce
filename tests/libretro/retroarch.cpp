#include "engine/host/user_folders.hpp"
#include "tests/libretro/host.hpp"
#include "tests/window/window_user.hpp"

namespace curio {
namespace {

/// Shows each pixel as it is, and writes only into the test's folder.
constexpr std::string_view retroarch_settings = R"(video_driver = "sdl2"
audio_enable = "false"
midi_driver = "null"
builtin_imageviewer_enable = "false"
input_driver = "sdl2"
menu_driver = "rgui"
video_scale = "1"
video_scale_integer = "true"
video_smooth = "false"
video_font_enable = "false"
pause_nonactive = "false"
quit_press_twice = "false"
config_save_on_exit = "false"
suspend_screensaver_enable = "false"
gamemode_enable = "false"
savefile_directory = "."
savestate_directory = "."
libretro_directory = "cores"
libretro_info_path = "cores"
)";

constexpr std::string_view score_board = R"(.include "game"
        open_screen 640, 96
        load_number r1, 0
again:  jump_not_pressed PAD_A, .draw
        addi r1, r1, 1
        save_best 0, r1
.draw:  clear_screen COLOUR_NAVY
        set_text_style 1, TEXT_CONSOLE_FONT
        draw_text 8, 8, "Score", COLOUR_WHITE
        draw_number 56, 8, r1, COLOUR_WHITE
        next_frame
        jump again)";

TEST_CASE("RetroArch plays a cartridge, and its state and save RAM load again") {
  const WindowUser user;
  user.write("game.srisc.asm", score_board);
  REQUIRE(user.run("export game.srisc.asm -o game.png").status == 0);
  user.write("retroarch.cfg", retroarch_settings);
  for (const Path& file : {Path(core_library), Path(core_library).replace_extension(".info")})
    user.write("cores" / file.filename(), contents_of(file));
  const auto start = [&](std::string_view score) {
    auto retroarch = std::make_unique<Process>(
        Words{"retroarch", "--config", "retroarch.cfg", "--libretro", "cores/curio_libretro.so", user / "game.png"}, "",
        [&] {
          confine_to(user.folder);
          user.screen.connect();
          ::setenv("SDL_RENDER_DRIVER", "software", 1);
        });
    user.see(score);
    user.take_keyboard("RetroArch");
    return retroarch;
  };
  // RetroArch looks at the keys once in a frame, so each is held until it has done its work.
  const auto press = [&](const std::string& key, const auto& has_worked) {
    user.xdotool("keydown " + key);
    REQUIRE(eventually(has_worked));
    user.xdotool("keyup " + key);
  };
  const auto shows = [&](const char* text) { return [&user, text] { return user.screen.find(text).has_value(); }; };

  auto retroarch = start("Score 0");
  press("x", shows("Score 1"));
  press("F2", [&] { return user.has("game.state"); });
  press("x", shows("Score 2"));
  user.xdotool("keydown Escape");
  CHECK(retroarch->wait().status == 0);
  user.xdotool("keyup Escape");

  retroarch = start("Score 2");
  press("F4", shows("Score 1"));
}

TEST_CASE("File > Play in RetroArch hands it the core and a cartridge") {
  WindowUser user;
  std::filesystem::permissions(
      user.write("bin/retroarch", "#!/bin/sh\ncp \"$3\" copy.png && printf %s \"$1 $2\" >call && mv call called\n"),
      std::filesystem::perms::owner_all);
  const std::string path = environment_variable("PATH");
  ::setenv("PATH", (user / "bin:" + path).c_str(), 1);
  user.open("kram/tower");
  ::setenv("PATH", path.c_str(), 1);
  user.click("File");
  user.click("Play in RetroArch");
  REQUIRE(eventually([&] { return user.has("called"); }));
  CHECK(user.read("called") == "--libretro " + real_path(core_library).string());
  CHECK(user.report("copy.png --max-frames 1")["machine"] == "kram");
  CHECK(user.quit() == 0);
}

}  // namespace
}  // namespace curio
