// Tests of reading DWARF and ELF: which units are the program's own, and inputs that are extreme or damaged.

#include "engine/debug/inspection/debug_expression.hpp"
#include "engine/programs/formats/map_entries.hpp"
#include "engine/toolchain/compiler/elf_file.hpp"
#include "engine/toolchain/debug_info/c_debug_info.hpp"
#include "tests/c/c_rig.hpp"

namespace curio {
namespace {

/// Compiles a source, and throws if a cartridge could not carry its map.
Program with_sound_map(const std::string& source) {
  const Scratch scratch;
  Program program = compiled(scratch.write("game.c", source), "srisc", {.optimisation = '0'});
  SourceMap map = *program.map;
  map.files[0].name = "game.c";
  decode_map(Reader(encode_map(map), "the map").take_entries(), "the map");
  return program;
}

std::string text_at_end(const Program& program, std::string_view expression) {
  const auto session = finished(program);
  return DebugExpression(expression, {program, session->machine(), program.map->labels}).text(session->machine());
}

TEST_CASE("a chain of types may be of any length") {
  std::string source;
  for (int index = 0; index < 20'000; ++index)
    source += fmt::format("struct s{} {{ struct s{}* n; }};\n", index, index + 1);
  const Program program = with_sound_map(source + "struct s0 first;\nint main(void) { return first.n != 0; }");
  CHECK(text_at_end(program, "*(struct s19999*)&first") == "{n = NULL}");
}

TEST_CASE("blocks that lie too deep count as part of the one around them") {
  const Program program =
      with_sound_map("int sum;\nint main(void) {" + repeated("{ int one = 1; sum += one;", 1010) + repeated("}", 1011));
  CHECK(text_at_end(program, "sum") == "1010");
  CHECK(std::ranges::count(program.map->c->scopes, c::Scope::Kind::Block, &c::Scope::kind) == 999);
}

TEST_CASE("DWARF that makes no sense is passed over") {
  // A unit with a block outside any function, and a variable whose type is a qualifier of itself.
  const Program program = with_sound_map(R"c(asm(R"(
    .pushsection .debug_abbrev, 1
    1: .byte 1, 0x11, 1, 3, 8, 0, 0,  2, 0x0B, 0, 0x11, 1, 0x12, 6, 0, 0
       .byte 3, 0x34, 0, 3, 8, 0x3C, 0x19, 0x49, 0x13, 0, 0,  4, 0x26, 0, 0x49, 0x13, 0, 0,  0
    .section .debug_info; .subsection 1
    2: .4byte 4f - 2b - 4; .2byte 4; .4byte 1b; .byte 4
       .byte 1; .string "game.c"
       .byte 2; .4byte main, 64
       .byte 3; .string "label"; .4byte 3f - 2b
    3: .byte 4; .4byte 3b - 2b; .byte 0
    4: .popsection)");
    int sum asm("label");
    int main(void) {
      asm(".cfi_def_cfa 40, 0");
      sum = 7;
    })c");
  CHECK(text_at_end(program, "sum") == "7");
  CHECK(std::ranges::count(program.map->c->scopes, c::Scope::Kind::Block, &c::Scope::kind) == 0);
}

TEST_CASE("the program's own sources have lines and scopes whatever their names, and the runtime has none") {
  const Scratch scratch;
  std::string utf16 = "\xFF\xFE";
  for (const char letter : std::string_view("int wide(void) { return 6; }")) utf16 += {letter, '\0'};
  // The runtime has a start.c and a system.c too.
  const std::string main = scratch.write("my game/start.c", R"(#include <stdio.h>
int below(void), beside(void), in_cpp(void), dashed(void), in_latin(void), wide(void);
int main(void) { printf("%d", below() + beside() + in_cpp() + dashed() + in_latin() + wide()); })");
  const std::vector<Path> more_sources{
      scratch.write("my game/c/runtime/system.c", "int below(void) { return 1; }"),
      scratch.write("other parts/start.c", "int beside(void) { return 2; }"),
      scratch.write("my game/two words.cpp", R"(extern "C" int in_cpp() { return 3; })"),
      scratch.write("my game/-dash.c", "int dashed(void) { return 4; }"),
      scratch.write("my game/caf\xE9.c", "int in_latin(void) { return 5; }"),
      scratch.write("my game/wide.c", utf16),
  };
  const Program program = compiled(main, "srisc", {.more_sources = more_sources, .optimisation = '0'});
  const SourceMap& map = *program.map;
  const auto file_of = [&](const char* function) {
    const Placement* const code = map.code_at(static_cast<u32>(map.symbols.at(function)));
    return code != nullptr ? static_cast<int>(code->source.file) : -1;
  };
  for (int file = 0; const char* function : {"main", "below", "beside", "in_cpp", "dashed", "in_latin", "wide"}) {
    INFO(std::string(function));
    CHECK(file_of(function) == file++);
  }
  CHECK(file_of("_start") == -1);
  CHECK(file_of("printf") == -1);
  // Each own unit has a file scope, and one more holds the variables that are only declared.
  CHECK(std::ranges::count(map.c->scopes, c::Scope::Kind::File, &c::Scope::kind) == 8);
  CHECK(finished(program)->effects().output == "21");
}

TEST_CASE("a source in UTF-16 gives the ROM and the lines of one in UTF-8, whatever its name") {
  constexpr std::string_view text = "int main(void) {\n  return sizeof __FILE__;\n}\n";
  std::string utf16 = "\xFF\xFE";
  for (const char letter : text) utf16 += {letter, '\0'};
  for (const std::string name : {"a\"b.c", "a\\b.c", "a\nb.c", "caf\xC3\xA9.c"}) {
    INFO(name);
    const Scratch scratch;
    const Program plain = compiled(scratch.write("plain/" + name, text), "srisc");
    const Program wide = compiled(scratch.write("wide/" + name, utf16), "srisc");
    CHECK(wide.warnings == "");
    CHECK(wide.rom == plain.rom);
    CHECK(wide.map->line_starts() == plain.map->line_starts());
    CHECK(!wide.map->line_starts().empty());
  }
}

TEST_CASE("a table of sections may lie at an odd place") {
  const std::string names("\0ab\0\0", 5);
  std::string file(sizeof(Elf32_Ehdr) + names.size() + 2 * sizeof(Elf32_Shdr), '\0');
  Elf32_Ehdr header{};
  std::ranges::copy(std::string_view(ELFMAG "\1\1\1"), header.e_ident);
  header.e_shoff = sizeof header + 5;
  header.e_shnum = 2;
  header.e_shstrndx = 1;
  store(file.data(), header);
  file.replace(sizeof header, names.size(), names);
  store(&file[file.size() - sizeof(Elf32_Shdr)], Elf32_Shdr{1, SHT_STRTAB, 0, 0, sizeof header, 5, 0, 0, 1, 0});
  CHECK(c::ElfFile(file).section("ab") == names);
}

}  // namespace
}  // namespace curio
