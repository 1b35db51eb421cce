// Checks that a recording replays from the image, disk or state that it began with.

#include "tests/frontend/user.hpp"

namespace curio {
namespace {

constexpr const char* forth_image = "data/curio/programs/ngaro/forth.ngaro";

/// Returns a recording without its embedded image and disk.
std::string without_embedded_files(std::string_view recording) {
  std::string text;
  while (!recording.empty()) {
    const std::string_view line = take_until(recording, "\n");
    if (!line.starts_with("# held ")) text.append(line) += '\n';
  }
  return text;
}

TEST_CASE("recordings that save an image replay from the image that they began with, and leave the newest alone") {
  for (const std::string program : {"ngaro/forth", "own.ngaro"}) {
    INFO(program);
    const User user;
    user.run("asm ngaro/forth -o own.ngaro");
    const std::string image = program == "own.ngaro" ? program : forth_image;
    std::array<nlohmann::json, 3> reports;
    for (size_t round = 0; round < reports.size(); ++round) {
      reports[round] = user.report(fmt::format("{} --record r{} --screenshot s{}", program, round, round),
                                   fmt::format(": word{} 1 ; save here .\n", round));
    }
    const std::string newest = user.read(image);
    for (size_t round = 0; round < reports.size(); ++round) {
      CHECK(user.report(fmt::format("{} --input r{} --screenshot s --record again", program, round)) == reports[round]);
      CHECK((user.read("s") == user.read(fmt::format("s{}", round))));
      CHECK(user.report(program + " --input again") == reports[round]);
      CHECK((user.read(image) == newest));
    }
    user.write("bare", without_embedded_files(user.read("r2")));
    CHECK(user.report(program + " --input bare") == reports[2]);  // From the backup.
  }
}

TEST_CASE("a recording of a bundled program's own image needs no copy of it") {
  const User user;
  const auto report = user.report("ngaro/forth --record r", ": a 1 ; save : b 2 ; save here .\n");
  CHECK(user.read("r") == without_embedded_files(user.read("r")));
  CHECK(user.report("ngaro/forth --input r") == report);
  CHECK(user.run("ngaro/forth --headless --input r").err ==
        "curio: r was recorded with another image, so it plays on that one and changes no file\n");
}

TEST_CASE("recordings that write a disk replay from the disk that they began with, and leave the newest alone") {
  const User user;
  const char* disk = "data/curio/programs/nvp/notebook.disk";
  std::vector<nlohmann::json> reports;
  for (int round = 0; round < 2; ++round) {
    user.write("keys", fmt::format("5 type line {}\n", round));
    reports.push_back(user.report(
        fmt::format("nvp/notebook --input keys --max-frames 200 --record r{} --screenshot s{}", round, round)));
  }
  const std::string newest = user.read(disk);
  REQUIRE(newest == Having{"line 1"});
  for (size_t round = 0; round < reports.size(); ++round) {
    CHECK(user.report(fmt::format("nvp/notebook --input r{} --screenshot s", round)) == reports[round]);
    CHECK((user.read("s") == user.read(fmt::format("s{}", round))));
    CHECK(user.read(disk) == newest);
  }
  CHECK(user.report("nvp/notebook --input r0 --disk fresh") == reports[0]);
  CHECK(user.read("fresh") == Having{"line 0"});  // On the disk that it began with, it writes as the run did.

  user.write("damaged", replaced(user.read("r1"), " 28b52ffd", " 28b52ffe"));
  CHECK(user.refusal("nvp/notebook --headless --input damaged") ==
        Having{"damaged: the disk that this recording holds is damaged"});
}

TEST_CASE("a recording keeps the state that it began with, if its run replaces that") {
  const User user;
  user.write("p.srisc.asm", echo_program);
  user.report("p.srisc.asm --max-steps 9 --save-state s", "ab");
  const auto report = user.report("p.srisc.asm --max-steps 30 --load-state s --save-state s --record r", "cdefgh");
  CHECK(user.report("p.srisc.asm --load-state r.state --input r") == report);
}

TEST_CASE("a release's recordings and states of a bundled program play as they did, though it has changed") {
  for (const BundledProgram& program : test_catalog().programs) {
    if (program.released_roms.empty()) continue;
    INFO(program.name);
    const User user;
    const std::string name = Path(program.name).filename();
    const bool is_from_first = is_file(project_path("tests/fixtures/bundled-1/" + name + ".input"));
    const std::string stem = fmt::format("tests/fixtures/bundled-{}/{}", is_from_first ? 1 : 3, name);
    user.write("old.input", contents_of(project_path(stem + ".input")));
    user.write("old.state", contents_of(project_path(stem + ".state")));
    const nlohmann::json end = nlohmann::json::parse(contents_of(project_path(stem + ".json")));
    CHECK(user.released_report(program.name + " --input old.input --record again") == end);
    CHECK(user.released_report(program.name + " --input again") == end);
    CHECK(user.released_report(program.name + " --input old.input --load-state old.state") == end);
    CHECK(user.report(program.name + " --load-state old.state --max-frames 0")["frames"] == 30);
  }
}

}  // namespace
}  // namespace curio
