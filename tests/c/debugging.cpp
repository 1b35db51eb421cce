// Debugging programs in C: steps, values, expressions, watchpoints and damaged debug info.
#include "engine/debug/c/evaluation.hpp"
#include "engine/debug/c/tokens.hpp"
#include "engine/debug/c/value_text.hpp"
#include "engine/debug/inspection/source_lookup.hpp"
#include "engine/programs/formats/map_entries.hpp"
#include "tests/c/c_rig.hpp"
#include "tests/control/harness.hpp"
#include "tests/support/process.hpp"

namespace curio {
namespace {

using command::Move;

/// tests/c/programs/arena.c in the debugger, stopped at the start of `main`.
class Arena : public ControllerHarness {
 public:
  explicit Arena(std::string_view machine, char level = 'g', const Path& name = "arena.c")
      : source(contents_of(project_path("tests/c/programs") / name)) {
    send(command::ShowDebugger{});
    controller.open({.request = {.file = scratch.write(name, source),
                                 .machine = std::string(machine),
                                 .c = {.optimisation = level}},
                     .debug = true});
    REQUIRE(work_until([&] { return view.state == RunState::Paused; }));
  }

  c::CallStack stack() { return {*view.program->map, *view.program->type, session().machine()}; }
  /// Returns the comment of the present line, or else the line's text.
  std::string mark() {
    c::CallStack calls = stack();
    REQUIRE(calls.first_own());
    std::string_view rest = source;
    for (u32 line = 1; line < calls.at(*calls.first_own())->line.line; ++line) take_until(rest, "\n");
    rest = trim(take_until(rest, "\n"));
    return std::string(rest.find("// ") == std::string_view::npos ? rest : rest.substr(rest.find("// ") + 3));
  }
  /// Makes a move several times, and returns the marks of the lines at which it stops.
  std::string after(Move move, int times = 1) {
    std::vector<std::string> marks;
    for (; times > 0; --times) {
      send_and_wait(move);
      marks.push_back(mark());
    }
    return join(marks, "; ");
  }
  void run_to(std::string_view comment, const std::string& condition = "") {
    send(Breakpoint{.line = SourceLine{0, line_marked(source, comment)}, .condition = condition});
    REQUIRE(view.debug->breakpoints.back().problem == "");
    send_and_wait(command::Resume{});
    send(command::RemoveBreakpoint{view.debug->breakpoints.back().id});
    REQUIRE(mark() == comment);
  }

  std::string text(std::string_view expression, std::optional<size_t> frame = {}) {
    c::CallStack calls = stack();
    try {
      return c::text_of(c::evaluate(expression, calls, frame), calls);
    } catch (const Error& error) {
      return error.what();
    }
  }
  std::string calls() {
    c::CallStack all = stack();
    std::vector<std::string> lines;
    for (size_t index = 0; index < all.size(); ++index) lines.push_back(c::text_of(*all.at(index), all));
    return join(lines, " < ");
  }
  void assign(std::string_view target, std::string_view expression, std::optional<size_t> frame = {}) {
    c::CallStack calls = stack();
    for (const Edit& edit : c::assignment(c::evaluate(target, calls, frame), expression, calls, frame)) send(edit);
  }
  std::string writer_of(const std::string& name) {
    c::CallStack calls = stack();
    const c::Value value = c::evaluate(name, calls);
    send_and_wait(
        command::WhoWrote{value.address().value_or(0), value.size(), name, value.start().first.riscv_register});
    return mark();
  }

  std::string source;
};

TEST_CASE("steps go by line into, over and out, forwards and backwards") {
  on_c_machines([](std::string_view id) {
    Arena arena(id);
    arena.run_to("call of move");
    CHECK(arena.after(Move::StepOverLine, 3) == "sum; loop; call of move");
    CHECK(arena.after(Move::StepInto, 4) == "first of move; rank; alive; sum");
    CHECK(arena.after(Move::StepBackInto, 4) == "alive; rank; first of move; call of move");
    CHECK(arena.text("i") == "1");
    CHECK(arena.after(Move::StepBackOverLine, 3) == "loop; sum; call of move");

    arena.run_to("product");
    CHECK(arena.calls() == "factorial(n = 2) < factorial(n = 3) < factorial(n = 4) < main()");
    CHECK(arena.after(Move::StepBackOverLine, 2) == "inner call; first of factorial");
    CHECK(arena.text("n") == "2");
    CHECK(arena.after(Move::StepBackOut) == "inner call");
    CHECK(arena.text("n") == "3");
    CHECK(arena.after(Move::StepOverLine) == "product");
    CHECK(arena.text("rest") == "2");
    arena.send_and_wait(Move::StepOut);
    CHECK(arena.calls() == "factorial(n = 4) < main()");
    CHECK(arena.after(Move::StepOut) == "call of factorial");
    CHECK(arena.after(Move::StepInto, 3) == "copy; print; over");  // The library has no stops.
    CHECK(arena.after(Move::StepBackInto, 2) == "print; copy");
    arena.send(Move::StepOut);
    CHECK(arena.notices == Having{"no call to step out of"});
    arena.send_and_wait(command::Resume{});
    CHECK(arena.view.reason == Having{"ended with code 0"});
    CHECK(arena.after(Move::StepBackOverLine) == "last");
    arena.send_and_wait(command::Reset{});
    CHECK(arena.mark() == "pointer");  // The line before it has no code.
  });
}

TEST_CASE("at each level of optimisation, steps back retrace the steps forwards") {
  for (const auto& [id, level] : {std::pair("srisc", '2'), {"nvp", '0'}, {"ngaro", 'g'}}) {
    const std::string machine = id;
    INFO("on ", machine);
    Arena arena(id, level);
    std::vector<u64> stops;
    for (; arena.view.state == RunState::Paused; arena.send_and_wait(Move::StepInto))
      stops.push_back(arena.view.now.step);
    CHECK(stops.size() > 20);
    for (; !stops.empty(); stops.pop_back()) {
      arena.send_and_wait(Move::StepBackInto);
      REQUIRE(arena.view.now.step == stops.back());
    }
  }
}

TEST_CASE("values show by their types, and expressions are C") {
  const auto values = std::to_array<std::array<std::string_view, 2>>({
      {"enemies[0]",
       R"({x = 2, y = 2, alive = 1, rank = 98 'b', health = -300, mood = WALKING, speed = 0.5, flags = 5, tilt = -3, name = "Ann", leader = NULL})"},
      {"enemies[i].name", R"("Bo\n")"},
      {"enemy->mood", "FLYING"},
      {"enemy->leader->health * 2 + by", "-598"},
      {"enemy - enemies == 1 && *enemy->name == 'B'", "1"},
      {"(*enemy).speed / 2", "0.625"},
      {"total * 2", "10000000000"},
      {"ratio + 1", "1.1"},
      {"grid", "{{1, 2, 3}, {4, 5, 6}}"},
      {"grid[1][2] << 4 | 1", "97"},
      {"is_over", "false"},
      {"-1 < 1u", "0"},
      {"(unsigned char)enemies[0].health", "212"},
      {"((Enemy*)&enemies[2])->x > 10 ? WALKING : IDLE", "1"},
      {"sizeof enemies / sizeof(struct Enemy)", "3"},
      {"action == factorial", "1"},
      {"enemies[0].leader && enemies[0].leader->x", "0"},
      {"frames + card.music0.tune", "0"},
      {"enemies[0].leader->x", "the pointer is NULL"},
      {"enemy->helth", "Enemy has no member 'helth'; did you mean 'health'?"},
      {"ratoi", "unknown name 'ratoi'; did you mean 'ratio'?"},
      {"by = 2", "unexpected '='; compare with =="},
      {"by / (by - 2)", "division by zero"},
      {R"('\\' + '\'')", "131"},
      {R"("a\")", R"("a\" lacks its closing quote)"},
  });
  on_c_machines([&](std::string_view id) {
    Arena arena(id, id == "nvp" ? '0' : 'g');
    arena.run_to("first of move", "enemy->x > 5");
    for (const auto& [expression, text] : values)
      CHECK(arena.text(expression, expression.find("[i]") != std::string_view::npos ? 1 : 0) == text);
    CHECK(arena.text("title") == Having{R"( "Arena")"});
    CHECK(arena.text("action") == Having{" <factorial>"});
    CHECK(arena.calls() == Having{", by = 2) < main()"});
    CHECK(describe_c_name(c::designator_at("a = enemies[1].leader->y;", 23), arena.context()).value().heading ==
          "int enemies[1].leader->y = 2");
    CHECK(describe_c_name("factorial", arena.context()).value().comment == "Calls itself.");
  });
}

TEST_CASE("an expression is C unless it has one of the machine's own forms") {
  using enum ExpressionLanguage;
  Arena arena("srisc");
  arena.run_to("first of move");
  const DebugContext context = arena.context();
  for (const char* text : {"by + 1", "r0", "nothing", "", "'#' == by", "'$'", "enemies[", "data[0]", "'#' == nothing",
                           "password[0]", "enemy->word[0]"})
    CHECK(language_of(text, context) == C);
  for (const char* text : {"[16]", " [16]", "word[16]", "@total", "$r0", "#10", "by + @total", "1 + word[total]"})
    CHECK(language_of(text, context) == Machine);
  for (const char* text : {"enemies[by + 1].x", "enemies + 1", "(int*)16 + 1", "factorial", "nothing"})
    CHECK(language_of(text, context, /*as_address=*/true) == C);
  for (const char* text : {"[16]", "factorial+4", "nothing+4", "0Ch+4"})
    CHECK(language_of(text, context, /*as_address=*/true) == Machine);

  const auto address = [&](const char* text) { return evaluate(text, context, /*as_address=*/true); };
  CHECK(evaluate("'#' + 1", context) == 36);
  CHECK(evaluate("word[total]", context) == evaluate("(unsigned)total", context));
  CHECK(address("total") == evaluate("@total", context));
  CHECK(address("factorial+4") == evaluate("@factorial", context) + 4);
  CHECK(DebugExpression("enemies[1].x", context, /*as_address=*/true).extent() == 4);
  CHECK(refusal_of([&] { evaluate("by = 2", context); }) == "unexpected '='; compare with ==");
  CHECK(refusal_of([&] { evaluate("[16] = 2", context); }) == "unexpected '='; to compare, write '=='");
  CHECK(refusal_of([&] { evaluate("[by]", context); }) == Having{"unknown name 'by'"});
  CHECK(refusal_of([&] { address("by"); }) == "by is in a register, so it has no address");
}

TEST_CASE("a value that is optimised away says so, and inlined calls are listed") {
  Arena arena("srisc", '2');
  arena.send(Breakpoint{.where = "move"});
  arena.send_and_wait(command::Resume{});
  CHECK(arena.calls() == Having{"<enemies>, by = 1) < main()"});
  arena.send(command::RemoveBreakpoint{arena.view.debug->breakpoints.back().id});
  arena.run_to("last");
  CHECK(arena.text("printed") == "<optimised away>");
  CHECK(arena.text("printed + 1") == "optimised away");
}

TEST_CASE("variables can be changed, wherever they are") {
  on_c_machines([](std::string_view id) {
    Arena arena(id);
    arena.run_to("first of move", "by == 3");
    arena.assign("by", "-20");
    arena.assign("sum", "1000", 1);
    arena.assign("total", "-total");
    for (const auto& [target, text] : {std::pair("enemy->tilt", "-16"),
                                       {"enemy->speed", "0.1"},
                                       {"enemy->name", "\"Cy\""},
                                       {"enemy->mood", "FLYING"}}) {
      arena.assign(target, text);
      CHECK(arena.text(target) == text);
    }
    CHECK(arena.text("enemy->flags") == "0");
    CHECK(refusal_of([&] { arena.assign("enemy->rank", "300"); }) == "300 does not fit in 8 bits");
    arena.run_to("print");
    CHECK(arena.text("sum") == "992");
    CHECK(arena.text("total") == "-4999999976");
  });
}

TEST_CASE("a watchpoint and 'who wrote this' see whole stores, and only those of their variable") {
  on_c_machines([](std::string_view id) {
    Arena arena(id);
    // This condition has no value until it is needed.
    arena.send(Breakpoint{
        .kind = Breakpoint::Kind::Write, .where = "enemies[1].rank", .condition = "1 / (enemies[1].rank - 'b')"});
    arena.send(Breakpoint{.kind = Breakpoint::Kind::Write, .where = "enemies[2].x", .condition = "enemies[2].x == 15"});
    arena.send_and_wait(command::Resume{});
    CHECK(arena.view.reason ==
          fmt::format("Write to enemies[1].rank, at arena.c:{}", line_marked(arena.source, "rank")));
    const u64 first_stop = arena.view.now.step;
    CHECK(arena.text("enemies[1].rank") == "99 'c'");
    CHECK(arena.text("enemies[1].health") == "20");
    arena.send_and_wait(command::Resume{});
    CHECK(arena.text("enemies[2].x") == "15");
    arena.run_to("over");
    for (const Breakpoint& breakpoint : std::span(arena.view.debug->breakpoints).subspan(1))
      CHECK(breakpoint.hits == 1);

    CHECK(arena.writer_of("enemies[2].name") == "copy");
    CHECK(arena.view.reason == Having{"This line last wrote enemies[2].name"});
    CHECK(arena.writer_of("sum") == "sum");
    CHECK(arena.text("sum") == "13");
    CHECK(arena.writer_of("enemies[2].rank") == "rank");
    CHECK(arena.writer_of("enemies[2].x") == "first of move");
    CHECK(arena.text("enemy->x") == "12");
    CHECK(arena.writer_of("enemy") == "call of move");
    arena.send_and_wait(Move::ReverseContinue);
    CHECK(arena.view.now.step == first_stop);
  });
}

TEST_CASE("breakpoints go on functions and lines by name, and log values") {
  Arena arena("nvp");
  arena.send(Breakpoint{.where = "factorial", .log_only = true, .log_value = "n * 0.5"});
  arena.send(Breakpoint{.where = fmt::format("arena.c:{}", line_marked(arena.source, "copy"))});
  for (const auto& [where, condition, problem] : {std::array{"factoral", "", "unknown name 'factoral'"},
                                                  {"move", "sum > 1", "unknown name 'sum'"},
                                                  {"total", "", "this is no code"},
                                                  {"other.c:3", "", "no source 'other.c'"}}) {
    arena.send(Breakpoint{.where = where, .condition = condition});
    CHECK(arena.view.debug->breakpoints.back().problem == Having{problem});
  }
  arena.send(command::SetProfiling{});
  arena.send_and_wait(command::Resume{});
  CHECK(arena.view.reason == Having{"Breakpoint in main, at arena.c:"});
  REQUIRE(arena.view.debug->log.size() == 4);
  CHECK(arena.view.debug->log[1].text == Having{"n * 0.5 = 1.5"});
  const Profile& profile = *arena.view.debug->profile;
  REQUIRE(profile.by_label.size() == 3);
  CHECK(profile.by_label[0].name == "factorial");
  CHECK(profile.by_line[0].name == Having{"arena.c:"});
}

TEST_CASE("the calls are known at each step, also in the library and in the routines for arithmetic") {
  on_c_machines([](std::string_view id) {
    Arena arena(id, '2');
    Session& session = arena.session();
    u64 lost = 0;
    for (; arena.text("is_over") == "false"; session.advance(session.now().step + 1)) {
      c::CallStack stack = arena.stack();
      REQUIRE(stack.size() > 0);
      if (stack.name_of(*stack.at(stack.size() - 1)) == "main") continue;
      // libgcc does not describe the end of its helper that saves the library's registers.
      REQUIRE(stack.name_of(*stack.at(0)) == Having{"__riscv_save"});
      ++lost;
    }
    CHECK(lost < session.now().step / 50);
  });
}

TEST_CASE("content has its types, and a variable that is not kept says so") {
  const Scratch scratch;
  const Program program = compiled(scratch.write("game.c", R"(#include <curio.h>
TUNE(song, "c");
int unused = 7;
int main(void) {
  open_screen(8, 8);
  char some[get_random(1) + 2];
  load_bytes(0, some, 2);
  SCREEN_MEMORY[1] = 9;
  for (play_music(song);; next_frame()) save_bytes(0, some, 2);
})"),
                                   "nvp", {.optimisation = '0'});
  const auto session = boot(program);
  run_frames(*session, 2);
  for (const auto& [expression, text] : {std::pair("song->tag", "84 'T'"),
                                         {"SCREEN_MEMORY[1]", "9"},
                                         {"unused", "<optimised away>"},
                                         {"sizeof some", "2"}})
    CHECK(DebugExpression(expression, {program, session->machine(), program.map->labels}).text(session->machine()) ==
          text);
}

TEST_CASE("C++ has its members and its names") {
  Arena arena("srisc", 'g', "objects.cpp");
  arena.run_to("area", "side == 7");
  CHECK(arena.text("this->side") == "7");
  CHECK(arena.calls() == Having{"area(this = "});
}

TEST_CASE("a save compiles while the old program runs on") {
  ControllerHarness desk;
  const auto write = [&](std::string_view number) {
    return desk.scratch.write("n.h", fmt::format("#define NUMBER {}\n", number));
  };
  const auto soon = [&](const auto& holds) { return eventually([&] { return desk.work_until(holds, 20); }); };
  write("1");
  desk.send(command::ShowDebugger{});
  desk.send(command::Open{{{desk.scratch.write(
      "game.c",
      "#include <curio.h>\n#include \"n.h\"\nint n;\nint main(void) { for (n = NUMBER;;) next_frame(); }")}}});
  CHECK(desk.view.state == RunState::Empty);
  REQUIRE(soon([&] { return desk.view.now.frame > 1; }));
  write("2 +");
  REQUIRE(soon([&] { return !desk.view.source_errors.empty(); }));
  CHECK(desk.view.source_errors == Having{"game.c:4:"});
  CHECK(desk.view.state == RunState::Running);
  write("3");
  REQUIRE(soon([&] {
    return desk.view.source_errors.empty() && desk.view.now.frame > 1 && desk.view.state == RunState::Running;
  }));
  CHECK(desk.value("n") == 3);
}

TEST_CASE("a damaged map is refused, or else is safe to debug with") {
  Arena arena("srisc");
  arena.run_to("product");
  SourceMap map = *arena.view.program->map;
  map.files[0].name = "arena.c";
  const std::string whole = encode_map(map);
  const auto decoded = [](const std::string& bytes) { return decode_map(Reader(bytes, "it").take_entries(), "it"); };
  CHECK(encode_map(decoded(whole)) == whole);
  Random random(3);
  const size_t names = whole.rfind("long long int") - 1000;
  int accepted = 0;
  for (int round = 0; round < 300; ++round) {
    std::string bytes = whole;
    for (int count = 0; count < 3; ++count)
      bytes[names + random.below(whole.size() - names)] = static_cast<char>(random.below(random.one_in(2) ? 12 : 256));
    try {
      const SourceMap damaged = decoded(bytes);
      c::CallStack stack(damaged, *arena.view.program->type, arena.session().machine());
      ++accepted;
      for (size_t index = 0; index < stack.size(); ++index) c::text_of(*stack.at(index), stack);
      for (const c::NamedValue& global : c::globals_of(stack)) c::text_of(global.value, stack);
      c::evaluate("enemies[n].leader->name[0] + sizeof *action", stack);
    } catch (const Error&) {
    }
  }
  CHECK(accepted > 10);
  CHECK(accepted < 300);
}

}  // namespace
}  // namespace curio
