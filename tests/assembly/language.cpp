// Tests of the assembly language: each machine's syntax, expressions, names, macros and includes.

#include <algorithm>

#include "engine/toolchain/assembly/listing.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

/// Returns the ROM in hex, or the errors.
std::string assembled(const std::string& source, std::string_view machine = "kram") {
  const Assembly assembly = assemble_text(machine, decode_text(source));
  return assembly.errors.empty() ? hex_of(assembly.rom) : assembly.errors;
}

TEST_CASE("each machine's own syntax") {
  CHECK(assembled(".text\nback: MOV $A #2a\nmove $b, $X\nBNE back\nJMP\nNOT $Y\nSYSCALL\n.data 12\n.bytes 1 #10") ==
        "202a660108000058f24000000110");
  CHECK(assembled(".start 2\n.label add\nloadc &r0 #2a\njmp *add\nrfmt @v1\n.data ff\n.vdata 1 2\n.eof\nignored",
                  "nvp") ==
        "0000"
        "0717100000002a"
        "261000000002"
        "f31221"
        "000000ff"
        "0000000100000002");
  CHECK(assembled("%include \"simple_risc.inc\"\nback: add r1, r2, r3\njump back\nloadi r0, -1\ndb 'a', 1\ndd 2",
                  "srisc") ==
        "0000a600"
        "f8ff0120"
        "ffff7f40"
        "6101"
        "02000000");
  CHECK(assembled("back: lit -1 0; 1+ + >jump back return", "ngaro") ==
        "01000000ffffffff190000001a000000100000000a0000000000000009000000");
  CHECK(assembled("loop 0", "retro11") == "0700000000000000");
}

TEST_CASE("expressions") {
  CHECK(assembled(".byte 1+2*3, (1+2)*3, 7/2, 7%4, 1<<4|1, ~0&15, -1, !5, 2>1?8:9, 1||1/0") == "07090303110fff000801");
  CHECK(assembled(".byte 0x10, 10h, 0t10, 0y11, 0b11, 1_0, 'a', '\\n', hi(0x1234), lo(0x1234), $") ==
        "10100a03030a610a123400");
  CHECK(assembled(".byte 5 - 1 5 -1") == "0405ff");
  CHECK(assembled(".byte 10\n.radix 10\n.byte 10", "nvp") == "100a");
}

TEST_CASE("names") {
  CHECK(assembled("a: .byte .x\n.x: .byte b.x\nb: .byte .x\n.x:") == "010303");
  CHECK(assembled(".byte n\nn = m + 1\nm equ end\nend:") == "02");
  CHECK(assembled(".set v, 1\n.byte v + later\n.set v, v + 1\n.byte v\nlater = 0") == "0102");
  CHECK(assembled(".alias count, $B\nMOV count 1") == "2601");
}

TEST_CASE("data and space") {
  CHECK(assembled(".string \"é;\\x41\", 10\n.word 0x1234") == "c3a93b410a001234");
  CHECK(assembled(".fill 2, 7\n.space 1\n.align 4\n.byte 1\n.org 6\n.byte 2\n.space 9") == "07070000010002");
  CHECK(assembled(".byte 1\n.size 3") == "010000");
}

TEST_CASE("macros, repeats and conditionals") {
  CHECK(assembled(".macro m a, b\n.own: .byte .own, a * b\n.endm\nm 1 + 1, 3\nM 2, 2") == "00060204");
  CHECK(assembled(".macro down n\n.if n\n.byte n\ndown n - 1\n.endif\n.endm\ndown 3") == "030201");
  CHECK(assembled(".rept 2, i\n.rept 2, j\n.byte i * 16 + j\n.endr\n.endr\n.rept 0\nnonsense\n.endr") == "00011011");
  CHECK(assembled("k = 2\n.if k == 1\n.if nonsense\n.endif\n.elif defined(k)\n.byte 2\n.else\n.byte 3\n.endif") ==
        "02");
}

TEST_CASE("includes are found beside the file that names them") {
  const Scratch scratch;
  scratch.write("sub/a.inc", ".byte 1\n.include \"b.inc\"");
  scratch.write("sub/b.inc", ".incbin \"data\", 1, 2");
  scratch.write("sub/data", "wxyz");
  scratch.write("lib/mine.asm", ".byte 9");
  const std::string main = scratch.write(
      "m.kram.asm",
      ".include \"sub/a.inc\"\n.include \"mine\"\n.include \"mine\"\n.include \"card\"\n.byte lo(CARD_PAD)");
  const Assembly assembly = assemble_file(test_catalog(), {main}).second;
  CHECK(hex_of(assembly.rom) == "0178790901");
  CHECK(std::ranges::count(assembly.inputs, Path(scratch / "sub/data")) == 1);
}

TEST_CASE("a sigil before a label's own is no product") {
  CHECK(assembled("nop\njmp $*x\n.label x", "nvp") == assembled("nop\njmp *x\n.label x", "nvp"));
  CHECK(assembled("nop\njmp $ * 2", "nvp") == assembled("nop\njmp 4", "nvp"));
}

TEST_CASE("a picture becomes the machine's pixels") {
  const Scratch scratch;
  const std::string png =
      scratch.write("p.png", encode_png({{3, 1}, {{255, 255, 255}, {0, 0, 255}, {255, 255, 255, 0}}}));
  CHECK(assembled("p: .image \"" + png + "\", 7\n.byte p.width, p.height") == "ff03070301");
  CHECK(assembled(".image \"" + png + "\"", "ngaro") == "ff0000000300000000000000");
  CHECK(assembled(".image \"" + png + "\"\n.size 8", "316") == "01");
}

TEST_CASE("a source gives the same bytes however it is saved") {
  on_every_machine([](std::string_view machine) {
    const std::string source = sample_program(machine).map->files[0].text;
    const std::string expected = hex_of(sample_program(machine).rom);
    std::string utf16 = "\xFF\xFE";
    std::string upper;
    for (const char character : source) {
      utf16 += {character, '\0'};
      upper += static_cast<char>(std::toupper(character));
    }
    for (const std::string& saved :
         {replaced(source, "\n", "\r\n"), replaced(source, "\n", "\r"), "\xEF\xBB\xBF" + source, utf16,
          "; caf\xE9\n" + source, replaced(source, " ", "\t"), replaced(source, "\n", " \t\n"),
          source.substr(0, source.size() - 1), upper, lower_case(source)}) {
      CHECK(assembled(saved, machine) == expected);
    }
  });
}

TEST_CASE("the map and the listing tie lines to addresses") {
  const Assembly assembly =
      assemble_text("kram", ".macro two\nSYSCALL\nSYSCALL\n.endm\nstart: two\n.next: MOV $A 1\nk = 5\n");
  CHECK(assembly.map.labels == Labels{{0, "start"}, {2, "start.next"}});
  CHECK(assembly.map.placement_at(1)->source.line == 5);
  CHECK(assembly.map.addresses_of({0, 6}) == std::vector<u32>{2});
  const std::string listing = listing_of(test_catalog().machine("kram"), assembly);
  const size_t line = listing.rfind('\n', listing.find(".next: MOV"));
  CHECK(listing.substr(line, listing.find('\n', line + 1) - line) == Having{"0002  20 01"});
  CHECK(listing == Having{"start.next"});
}

TEST_CASE("every program in the manual assembles and runs without a fault") {
  std::map<std::string, int> counts;
  std::vector<Path> pages{project_path("README.md")};
  for (const auto& entry : std::filesystem::recursive_directory_iterator(project_path("docs"))) {
    if (entry.path().extension() == ".md") pages.push_back(entry.path());
  }
  for (const Path& page : pages) {
    const std::string text = contents_of(page);
    on_every_machine([&](std::string_view machine) {
      const std::string fence = fmt::format("```{}\n", machine);
      for (size_t at = 0; (at = text.find(fence, at)) != std::string::npos; ++counts[page.filename()]) {
        at += fence.size();
        const std::string source = text.substr(at, text.find("```", at) - at);
        if (source.find(".map ") != std::string::npos) continue;  // It needs files, which c/maps.cpp gives it.
        INFO(page, ":\n", source);
        CHECK(run_frames(*boot(machine, source), 5) != Step::Fault);
      }
    });
  }
  CHECK(counts["tutorial.md"] >= 3);
}

TEST_CASE("an expression that is part argument and part macro is underlined where it begins, wherever the texts lie") {
  for (const std::string_view both : {"value + 1\nuse 1 << 40, other", "use 1 << 40, other\nvalue + 1"}) {
    std::vector<Token> argument;
    std::vector<Token> body;
    tokenise(both.substr(both.find("1 <<"), 7), argument);
    tokenise(both.substr(both.find("+ 1"), 3), body);
    const auto underlined = [](std::vector<Token> tokens, const std::vector<Token>& more) {
      tokens.insert(tokens.end(), more.begin(), more.end());
      const Place place = place_of(tokens);
      return std::string(place.at, place.size);
    };
    CHECK(underlined(argument, body) == "1 << 40");
    CHECK(underlined({body[0]}, argument) == "+ 1");
  }
}

}  // namespace
}  // namespace curio
