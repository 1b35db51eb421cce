// Tests of the assembler's errors and warnings. In messages.txt, "=== MACHINE" starts a source, and "---" the exact
// text of its warnings and errors.
#include "engine/toolchain/assembly/dialect.hpp"
#include "engine/toolchain/assembly/limits.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

TEST_CASE("warnings and errors read as in messages.txt") {
  const std::string golden = contents_of(project_path("tests/assembly/messages.txt"));
  std::string actual;
  for (size_t at = 0; at < golden.size(); at = golden.find("=== ", at + 1)) {
    std::string_view source = std::string_view(golden).substr(at + 4, golden.find("---\n", at) - at - 4);
    const std::string_view machine = take_until(source, "\n");
    const Assembly assembly = assemble_text(machine, std::string(source));
    const std::string entry = fmt::format("=== {}\n{}---\n{}{}", machine, source, assembly.warnings, assembly.errors);
    CHECK(golden.substr(at, golden.find("=== ", at + 1) - at) == entry);
    CHECK(assembly.rom.empty() != assembly.errors.empty());
    actual += entry;
  }
  if (actual != golden) write_file(CURIO_BINARY_FOLDER "/messages.txt", actual);  // To review, and copy if it is right.
}

TEST_CASE("a source that gets a warning keeps its meaning") {
  CHECK(hex_of(assemble_text("srisc", "LOADI R1, 1\nJUMP 4").rom) ==
        hex_of(assemble_text("srisc", "LOADI R1, 1\nJUMP $").rom));
  CHECK(hex_of(assemble_text("nvp", ".word 0b1010").rom) == "000b1010");
  CHECK(assemble_text("ngaro", "dup\n;\ndrop").rom == assemble_text("ngaro", "dup drop").rom);
  const std::string warnings = assemble_text("nvp", repeated(".word 0b1\n", 100)).warnings;
  CHECK(warnings == Having{":20:7: warning"});
  CHECK(warnings.ends_with("and more warnings\n"));
}

TEST_CASE("no source of Curio's gets a warning") {
  for (const EmbeddedFile& file : embedded_sources()) {
    const MachineType* type = test_catalog().machine_for_source(file.name);
    const Path path(file.name);
    if (path.parent_path().filename() == "lib") type = &test_catalog().machine(path.begin()->string());
    if (type == nullptr) continue;
    INFO(file.name);
    // As the user's own copy, since a library's warnings are not shown.
    CHECK(assemble(*type, {path, {}, std::string(file.bytes)}, test_catalog().library_for(*type)).warnings == "");
  }
}

TEST_CASE("a wrong argument of a library's macro gets a short message at the user's line") {
  for (const EmbeddedFile& file : embedded_sources()) {
    const Path path(file.name);
    if (path.parent_path().filename() != "lib") continue;
    const std::string machine = path.begin()->string();
    const std::string start = fmt::format(".include \"{}\"\nhere: .word 0\n", path.stem().string());
    const Dialect& dialect = *test_catalog().machine(machine).dialect;
    std::string a_register = dialect.registers_need_sigil ? "$B" : "r1";
    if (dialect.registers.empty()) a_register = "nowhere";
    const SourceMap map = assemble_text(machine, start).map;
    for (const auto& [name, macro] : map.macros) {
      const std::string& home = map.files[macro.source.file].name;
      if (home != file.name && !(path.stem() == "game" && home.ends_with("commands.asm"))) continue;
      const auto count = macro.parameters.empty() ? 0 : 1 + std::ranges::count(macro.parameters, ',');
      for (const std::string& argument : {a_register, std::string("here")}) {
        const std::string call = name + ' ' + join(std::vector(static_cast<size_t>(count), argument), ", ");
        const std::string errors = assemble_text(machine, start + call).errors;
        INFO(file.name, ": ", call, "\n", errors);
        CHECK((errors.empty() || errors.starts_with("test.asm:")));
        CHECK(std::ranges::count(errors, '\n') <= 6 * (count + 1) + 1);
        CHECK((dialect.registers.empty() || errors != Having{"unknown name '" + a_register}));
      }
    }
  }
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
