#include "engine/debug/formula.hpp"
#include "tests/card/driver.hpp"

namespace curio {
namespace {

std::vector<std::string> blocks_in(std::string_view page, std::string_view language) {
  std::vector<std::string> blocks;
  const std::string fence = fmt::format("```{}\n", language);
  for (size_t at = 0; (at = page.find(fence, at)) != std::string_view::npos;) {
    at += fence.size();
    blocks.emplace_back(page.substr(at, page.find("```", at) - at));
  }
  return blocks;
}

/// Does what a reader does. Each change must fit exactly one place.
std::string patched(std::string source, const std::string& changes) {
  std::string before;
  std::string after;
  const std::string ended = changes + "@@\n";
  for (std::string_view rest = ended; !rest.empty();) {
    const std::string_view line = take_until(rest, "\n");
    if (line == "@@") {
      REQUIRE(source == Having{before});
      CHECK(source.find(before) == source.rfind(before));
      source = replaced(source, before, after);
      before.clear();
      after.clear();
      continue;
    }
    if (!line.starts_with('+')) before.append(line.substr(line.empty() ? 0 : 1)) += '\n';
    if (!line.starts_with('-')) after.append(line.substr(line.empty() ? 0 : 1)) += '\n';
  }
  return source;
}

TEST_CASE("each stage of the second tutorial plays, from a new game to the listing at its end") {
  const std::string page = contents_of(project_path("docs/tutorial-game.md"));
  const Scratch scratch;
  const Path file = test_catalog().write_new_game(test_catalog().usual_machine(), scratch.folder);
  scratch.write("level.tmx", blocks_in(page, "xml").at(0));
  const std::vector<std::string> stages = blocks_in(page, "diff");
  REQUIRE(stages.size() == 4);
  for (size_t stage = 0; stage < stages.size(); ++stage) {
    INFO("stage ", stage);
    write_file(file, patched(contents_of(file), stages[stage]));
    Program program = load_program(test_catalog(), {file.string()});
    program.saved_file = scratch / "saved";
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
