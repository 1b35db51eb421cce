#include "engine/debug/inspection/debug_expression.hpp"
#include "engine/programs/formats/map_entries.hpp"
#include "engine/toolchain/compiler/elf_file.hpp"
#include "engine/toolchain/debug_info/c_debug_info.hpp"
#include "tests/c/c_rig.hpp"

namespace curio {
namespace {

/// Throws if a cartridge could not carry its map.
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
    1: .byte 1, 0x11, 1, 0x25, 8, 0, 0,  2, 0x0B, 0, 0x11, 1, 0x12, 6, 0, 0
       .byte 3, 0x34, 0, 3, 8, 0x3C, 0x19, 0x49, 0x13, 0, 0,  4, 0x26, 0, 0x49, 0x13, 0, 0,  0
    .section .debug_info; .subsection 1
    2: .4byte 4f - 2b - 4; .2byte 4; .4byte 1b; .byte 4
       .byte 1; .string " -fno-isolate-erroneous-paths-dereference"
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
