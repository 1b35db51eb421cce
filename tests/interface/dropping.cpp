#include "tests/interface/desktop.hpp"

namespace curio {
namespace {

void drop_file(Desktop& desktop, const std::string& file) {
  SDL_Event event = event_of(SDL_DROPFILE);
  event.drop.file = SDL_strdup(file.c_str());
  desktop.post(event);
}

TEST_CASE("a dropped cartridge plays, and a picture without one gets a message") {
  Desktop desktop;
  const Shell& shell = desktop.shell;
  export_program(shell.catalog, {{{"kram/tower"}}, desktop / "gift.png"});
  drop_file(desktop, desktop / "gift.png");
  REQUIRE(desktop.loop_until([&] { return shell.view().state == RunState::Running; }));
  CHECK(shell.view().program->cartridge->game.title == "Tower");
  CHECK(shell.can(Action::CopySources));

  drop_file(desktop, desktop.write("stripped.png", encode_png(decode_png(desktop.read("gift.png")))));
  REQUIRE(desktop.loop_until([&] { return shell.messages.failure() != nullptr; }));
  CHECK(*shell.messages.failure() == Having{"has stripped its data"});
}

}  // namespace
}  // namespace curio
