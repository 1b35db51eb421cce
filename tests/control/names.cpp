// What the debugger knows of names and values: expressions, watches, and looking things up in the source.
#include "engine/debug/inspection/source_lookup.hpp"
#include "engine/debug/inspection/watch.hpp"
#include "engine/debug/variable_tree.hpp"
#include "engine/toolchain/assembly/source_text.hpp"
#include "tests/control/harness.hpp"

namespace curio {
namespace {

constexpr std::string_view named_program = R"(.include "core"
.alias count, r1
LIMIT = 20                      ; The most that fit.
start:  loadi count, -2
.again: put count, x
.alias count, r2
second: loadi count, 5
.again: gosub tidy
        halt

; Puts things away.
;   r0 says how many.
tidy:   enter                   ; It keeps r1.
        return
x:      .word 0
n:      .word 200)";

TEST_CASE("values can be read signed and unsigned") {
  ControllerHarness harness;
  harness.debug("p.srisc.asm", named_program);
  harness.send_and_wait(command::Resume{});
  CHECK(harness.value("word[x]") == 0xFFFFFFFE);
  CHECK(harness.value("signed(word[x])") == -2);
  CHECK(harness.value("signed([n])") == -56);
  CHECK(harness.value("signed(word[n])") == 200);
  CHECK(harness.value("signed(r1 + 1)") == -1);
  CHECK(harness.value("signed(0xFFFFFFFF)") == -1);
  CHECK(watch_text("word[x]", harness.context()) == "= 4294967294 (0xfffffffe, signed -2)");
  CHECK(watch_text("x", harness.context()) ==
        Having{"\nword 4294967294 (0xfffffffe, signed -2)\nbyte 254 (0xfe, signed -2)"});
  CHECK(watch_text("n", harness.context()) == Having{"= 0; the label is at 0x"});
  CHECK(watch_text("LIMIT", harness.context()) == "= 20 (0x14)");

  harness.debug("p.ngaro.asm", "x: .word -1");
  CHECK(harness.value("unsigned([x])") == 0xFFFFFFFF);
  CHECK(watch_text("x", harness.context()) == "is at 0\ncell -1 (0xffffffff, unsigned 4294967295)");
  harness.debug("p.kram.asm", "w: .word -2");
  CHECK(harness.value("signed(word[w])") == -2);
  harness.debug("p.316.asm", "w: .word 0 - 2");
  CHECK(harness.value("signed(word[w])") == -2);
}

TEST_CASE("a condition that cannot hold gets a warning") {
  ControllerHarness harness;
  harness.debug("p.srisc.asm", named_program);
  const auto warning = [&](const char* text) { return DebugExpression(text, harness.context()).warning(); };
  harness.send(Breakpoint{.where = "start", .condition = "word[x] < 0"});
  CHECK(harness.view.debug->breakpoints.at(1).warning ==
        "a comparison here never holds: word[x] is from 0 to 4294967295; write signed(word[x])");
  CHECK(warning("r0 == 3 || -1 == r1") == Having{"never holds: r1 is from 0 to 4294967295; write signed(r1)"});
  CHECK(warning("r1 >= 0") == Having{"always holds"});
  CHECK(warning("[x] == 300") == "a comparison here never holds: [x] is from 0 to 255");
  CHECK(warning("r0 & 3 == 4") == "a comparison here never holds: one side is from 0 to 3");
  CHECK(warning("n == 200") == "n is the register here; for the label, write @n, and for what it holds [n]");
  for (const char* sound :
       {"signed(word[x]) < 0", "r0 - r1 < 0", "r0 <= 0", "[x] >= 255", "steps > 9", "r0 ? -1 : 1 < 0"})
    CHECK(warning(sound) == "");
  harness.debug("p.ngaro.asm", "nop");
  CHECK(warning("data[0] == 0xFFFFFFFF") == Having{"write unsigned(data[0])"});
  CHECK(warning("data[0] < 0") == "");
}

TEST_CASE("a register goes by its aliases, as they are at the place in question") {
  ControllerHarness harness;
  harness.debug("p.srisc.asm", named_program);
  harness.send(Breakpoint{.where = "second.again", .condition = "count == 5"});
  harness.send_and_wait(command::RunTo{static_cast<u32>(harness.value("start.again"))});
  CHECK(harness.value("sp") == 0x300000);
  CHECK(harness.value("signed(count)") == -2);
  harness.send_and_wait(command::Resume{});
  CHECK(harness.place() == "second.again");

  harness.debug("p.kram.asm", ".alias kept, $SPB\nMOV $SP 7\nMOV kept 9\nSYSCALL");
  harness.send_and_wait(command::Resume{});
  for (const char* spelling : {"sp >> 8", "$SP", "$3", "spa"}) CHECK(harness.value(spelling) == 7);
  CHECK(harness.value("kept") == 9);
  harness.debug("p.nvp.asm", ".alias lanes, v1\nhalt");
  CHECK(harness.value("lanes[2] + &r0") == 0);
}

/// `slot` is a label down to its `.alias`, and `n` is a flag. `first` and `entry` share an address.
constexpr std::string_view shadowing_program = R"(        .word entry - entry
first:
entry:  loadi r1, 0x400
.near:  loadi r2, slot
        jump .near + 8
slot:   .word 7
.alias slot, r1
.alias n, r2
.alias total, sum
.alias five, 5
later:  add r3, slot, n
        loadi r4, total
        .org 0x2000
        jump $
.far:   jump $
sum:    .word 9)";

TEST_CASE("every part of the debugger takes a name for what the assembler does at that line") {
  ControllerHarness harness;
  harness.debug("p.srisc.asm", shadowing_program);
  const SourceMap& map = *harness.view.program->map;
  const i64 slot = map.symbols.at("slot");
  harness.send(Edit{"r1", 0, 0x400});
  harness.send(Edit{"r2", 0, 5});
  const auto at = [&](const char* label) {
    DebugContext context = harness.context();
    context.scope = static_cast<u32>(map.symbols.at(label));
    return context;
  };
  const auto hover = [&](const char* name, u32 line) {
    return describe_name(name, {0, line}, map, *harness.view.program->type->dialect)
        .value_or(NameDescription{})
        .heading;
  };
  const auto watchpoint = [&](const char* where, const DebugContext& context) {
    return Breakpoints().set({.kind = Breakpoint::Kind::Write, .where = where}, context).ranges.at(0).first;
  };

  // Above the alias, the name is the label.
  const DebugContext above = at("entry.near");
  CHECK(evaluate("slot", above) == slot);
  CHECK(evaluate("word[slot]", above) == 7);
  CHECK(watchpoint("slot", above) == slot);
  CHECK(watch_text("slot", above).starts_with("is at "));
  CHECK(variable_for("slot", above).text() == Having{", which holds 7"});
  CHECK(hover("slot", 4).starts_with("slot: at "));
  CHECK(hover("slot", 6).starts_with("slot: at "));
  CHECK(evaluate("n", above) == 0);

  // From its line on, the alias hides the label and the flag, which can still be named.
  const DebugContext below = at("later");
  CHECK(evaluate("slot", below) == 0x400);
  CHECK(evaluate("word[slot]", below) == 0);
  CHECK(watchpoint("slot", below) == 0x400);
  CHECK(watch_text("slot", below).starts_with("= 1024 (0x400); the label is at "));
  CHECK(variable_for("slot", below).text() == "1024 (0x400); the label holds 7");
  CHECK(hover("slot", 7) == "slot stands for r1");
  CHECK(hover("slot", 11) == "slot stands for r1");
  CHECK(evaluate("n", below) == 5);
  CHECK(evaluate("@slot", below) == slot);
  CHECK(evaluate("N", below) == 0);
  CHECK(refusal_of([&] { evaluate("five", below); }) == "five stands for 5, which is no register, label or constant");

  // The tree of variables shows the hidden ones as themselves.
  std::map<std::string, VariableNode> nodes;
  for (const VariableNode& scope : variable_scopes(below)) {
    for (size_t index = 0; index < scope.child_count; ++index) nodes[scope.child(index).name] = scope.child(index);
  }
  CHECK(nodes.at("n").text() == "0");
  CHECK(nodes.at("slot").text() == "7");
  CHECK(watchpoint(nodes.at("slot").stable_location.c_str(), below) == slot);

  // An alias of a label is that label.
  CHECK(watchpoint("total", below) == map.symbols.at("sum"));
  CHECK(watch_text("total", below) == watch_text("sum", below));
  CHECK(variable_for("total", below).text() == variable_for("sum", below).text());

  // A local label belongs to the last label above, however far that is and whichever others share its address.
  CHECK(evaluate(".near", above) == map.symbols.at("entry.near"));
  CHECK(hover(".near", 5).starts_with("entry.near: at "));
  DebugContext distant = harness.context();
  distant.scope = 0x2000;
  CHECK(watchpoint(".far", distant) == map.symbols.at("later.far"));
  CHECK(hover(".far", 14).starts_with("later.far: at "));
}

TEST_CASE("a name in the source leads to its definition and its comment") {
  const Program program = program_from("srisc", std::string(named_program));
  const SourceMap& map = *program.map;
  const auto meaning = [&](const char* name, u32 line) {
    const std::optional<NameDescription> found = describe_name(name, {0, line}, map, *program.type->dialect);
    return found ? fmt::format("{} | {} | {}", map.short_name_of(found->source), found->heading, found->comment) : "";
  };
  CHECK(name_at(".again: gosub tidy ; tidy", 16, *program.type->dialect) == "tidy");
  CHECK(name_at(".again: gosub tidy ; tidy", 22, *program.type->dialect) == "");
  CHECK(meaning("tidy", 8).starts_with("test.asm:13 | tidy: at "));
  CHECK(meaning("tidy", 8).ends_with(" | Puts things away.\n  r0 says how many.\nIt keeps r1."));
  CHECK(meaning("GOSUB", 8) == Having{" | gosub routine | Calls a routine"});
  CHECK(meaning("LIMIT", 4) == "test.asm:3 | LIMIT = 20 | The most that fit.");
  CHECK(meaning(".again", 5).starts_with("test.asm:5 "));
  CHECK(meaning(".again", 9).starts_with("test.asm:8 "));
  CHECK(meaning("count", 7) == "test.asm:6 | count stands for r2 | ");
  CHECK(meaning("loadi", 4) == "");

  CHECK(find_in_sources(map, "TIDY", {0, 8}) == SourceLine{0, 13});
  CHECK(find_in_sources(map, "tidy", {0, 13}) == SourceLine{0, 8});
  CHECK(find_in_sources(map, "STACK_TOP", {0, 1}).value_or(SourceLine{}).file == 1);
  CHECK(find_in_sources(map, "nowhere to be found", {0, 1}) == std::nullopt);
}

TEST_CASE("a word that is typed in goes to memory in the machine's order") {
  on_every_machine([](std::string_view machine) {
    const auto session = boot(sample_program(machine));
    const MachineType& type = *session->program()->type;
    for (const Edit& edit : edits_for(type, 301, word_units_of(type), 0x1234)) session->edit(edit);
    CHECK(evaluate("word[301]", {*session->program(), session->machine(), {}}) == 0x1234);
  });
}

}  // namespace
}  // namespace curio
