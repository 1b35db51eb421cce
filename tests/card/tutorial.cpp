// Follows the second tutorial, docs/tutorial-game.md, and plays each stage of its game.

#include "engine/debug/inspection/debug_expression.hpp"
#include "engine/programs/loading/new_game.hpp"
#include "tests/card/driver.hpp"
#include "tests/support/manual.hpp"

namespace curio {
namespace {

TEST_CASE("each stage of the second tutorial plays, from a new game to the listing at its end") {
  const std::string page = contents_of(project_path("docs/tutorial-game.md"));
  const Scratch scratch;
  const Path file = write_new_game(test_catalog(), test_catalog().usual_machine(), scratch.folder, Language::Assembly);
  scratch.write("level.tmx", blocks_in(page, "xml").at(0));
  const std::vector<std::string> stages = blocks_in(page, "diff");
  REQUIRE(stages.size() == 4);
  for (size_t stage = 0; stage < stages.size(); ++stage) {
    INFO("stage ", stage);
    write_file(file, patched(contents_of(file), stages[stage]));
    Program program = load_program(test_catalog(), {file.string()});
    program.saved_data_file = scratch / "saved";
    const auto session = boot(program);
    const auto value = [&](const char* text) {
      return evaluate(text, {program, session->machine(), program.map->labels});
    };
    run_frames(*session, 1);
    for (const Button button : {Button::Start, Button::Right}) session->send(InputEvent::press(button));
    REQUIRE(run_frames(*session, 200) == Step::Sleep);
    CHECK(value("word[x]") == 120);  // At a wall.
    CHECK(value("word[score]") >= 1);
    CHECK(session->machine().card()->sound.is_busy() == (stage >= 1));
    run_frames(*session, 1700);
    CHECK(session->machine().card()->sound.is_busy() == (stage == 1));  // The round is over.
    CHECK(scratch.has("saved") == (stage == 3));
  }
  CHECK(contents_of(file) == blocks_in(page, "asm").at(0));
  CHECK(std::ranges::count(contents_of(file), '\n') < 80);
}

}  // namespace
}  // namespace curio
