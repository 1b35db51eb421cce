// In messages.txt, "=== MACHINE" starts a source, and "---" the exact text of its errors.
#include "engine/assembly/limits.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

TEST_CASE("errors read as in messages.txt") {
  const std::string golden = contents_of(project_path("tests/assembly/messages.txt"));
  std::string actual;
  for (size_t at = 0; at < golden.size(); at = golden.find("=== ", at + 1)) {
    std::string_view source = std::string_view(golden).substr(at + 4, golden.find("---\n", at) - at - 4);
    const std::string_view machine = take_until(source, "\n");
    const Assembly assembly = assemble_text(machine, std::string(source));
    const std::string entry = fmt::format("=== {}\n{}---\n{}", machine, source, assembly.errors);
    CHECK(golden.substr(at, golden.find("=== ", at + 1) - at) == entry);
    CHECK(assembly.rom.empty());
    actual += entry;
  }
  if (actual != golden) write_file(CURIO_BINARY_FOLDER "/messages.txt", actual);  // To review, and copy if it is right.
}

TEST_CASE("errors stop at a cap") {
  const std::string errors = assemble_text("kram", repeated("oops\n", 100)).errors;
  CHECK(errors == Having{fmt::format("test.asm:{}:1: error", assembly_limits::errors)});
  CHECK(errors != Having{fmt::format("test.asm:{}:1: error", assembly_limits::errors + 1)});
}

TEST_CASE("what would never end is refused") {
  const Scratch scratch;
  const std::string self = scratch.write("self.inc", ".include \"self.inc\"");
  std::string chain = ".byte c0\n";
  for (int i = 0; i < 1000; ++i) chain += fmt::format("c{} = c{} + 1\n", i, i + 1);
  for (const std::string& source : std::vector<std::string>{
           ".include \"" + self + "\"", ".include \"/dev/zero\"", ".incbin \"/dev/zero\"", ".macro m\nm\nm\n.endm\nm",
           ".rept 1<<60\n.endr", ".fill 1<<40", ".macro m a\nm a+a\n.endm\nm 1", repeated(".if 1\n", 1000),
           chain + "c1000 = 0", ".byte " + repeated("(", 9999), ".byte " + repeated("-", 9999) + "1",
           ".byte " + repeated("1,", 70'000), repeated("n", 300) + ":"}) {
    INFO(source.substr(0, 60));
    const std::string errors = assemble_text("kram", source).errors;
    CHECK(errors == Having{": error: "});
    CHECK(errors.size() < 8000);
  }
}

}  // namespace
}  // namespace curio
