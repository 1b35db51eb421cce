// Follows the tutorial for C and the manual's example, as a reader would.

#include "engine/debug/inspection/debug_expression.hpp"
#include "engine/hardware/card/card.hpp"
#include "engine/programs/loading/description.hpp"
#include "engine/programs/loading/new_game.hpp"
#include "tests/c/c_rig.hpp"
#include "tests/support/manual.hpp"

namespace curio {
namespace {

TEST_CASE("the tutorial's project plays at each stage") {
  const Scratch scratch;
  const std::string page = contents_of(project_path("docs/tutorial-c.md"));
  const Path file = write_new_game(test_catalog(), test_catalog().usual_machine(), scratch.folder, Language::C);
  scratch.write("bats.h", blocks_in(page, "c").at(0));
  scratch.write("bats.c", blocks_in(page, "c").at(1));
  scratch.write("curio.toml", scratch.read("curio.toml") + blocks_in(page, "toml").at(0));
  const std::vector<std::string> stages = blocks_in(page, "diff");
  REQUIRE(stages.size() == 2);
  for (size_t stage = 0; stage < stages.size(); ++stage) {
    write_file(file, patched(contents_of(file), stages[stage]));
    Program program = compiled(scratch.folder, "");
    program.saved_data_file = scratch / "saved";
    CHECK(program.warnings == "");
    CHECK(title_for_sharing(program) == "Coins and Bats");
    const auto session = boot(program);
    const auto value = [&](const char* text) {
      return evaluate(text, {program, session->machine(), program.map->labels});
    };
    session->send(InputEvent::press(Button::Right));
    REQUIRE(run_frames(*session, 140) == Step::Sleep);
    CHECK(value("bat_count >= 1 && bats[0].x > 10 && bats[0].speed_x < 0.8") == 1);
    run_frames(*session, 3000);
    CHECK((value("score") == 0) == (stage == 1));  // A bat has come by.
    CHECK(scratch.has("saved") == (stage == 1));
  }
}

TEST_CASE("the manual's example of content in C plays its tune") {
  const Scratch scratch;
  scratch.write("sprites.png", contents_of(project_path("roms/c/new/sprites.png")));
  const std::string source = scratch.write("example.c", blocks_in(contents_of(project_path("docs/c.md")), "c").at(0));
  const auto example = boot(compiled(source, "nvp"));
  CHECK(run_frames(*example, 3) == Step::Sleep);
  CHECK(example->machine().card()->sound.is_busy());
}

TEST_CASE("the manual's floor has smaller tiles near the horizon") {
  const Scratch scratch;
  const std::string page = contents_of(project_path("docs/drawing.md"));
  const auto example = boot(compiled(scratch.write("floor.c", blocks_in(page, "c").at(0)), "srisc"));
  REQUIRE(run_frames(*example, 1) == Step::Sleep);
  const Picture picture = example->machine().draw();
  const auto most_edges_from = [&](int top) {
    int most = 0;
    for (int y = top; y < top + 10; ++y) {
      int edges = 0;
      for (int x = 1; x < picture.size.width; ++x) edges += picture.at({x, y}) != picture.at({x - 1, y}) ? 1 : 0;
      most = std::max(most, edges);
    }
    return most;
  };
  CHECK(most_edges_from(50) == 0);
  CHECK(most_edges_from(70) > 30);
  CHECK(most_edges_from(170) == 3);
}

}  // namespace
}  // namespace curio
