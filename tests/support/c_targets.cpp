#include "tests/support/c_targets.hpp"

#include "engine/debug/c/tokens.hpp"
#include "engine/debug/c/value_text.hpp"
#include "engine/debug/debugger.hpp"
#include "engine/debug/inspection/assignment.hpp"
#include "engine/debug/inspection/log_message.hpp"
#include "engine/debug/inspection/source_lookup.hpp"
#include "engine/debug/inspection/watch.hpp"
#include "engine/programs/formats/debug_entries.hpp"
#include "engine/toolchain/compiler/content.hpp"
#include "engine/toolchain/compiler/dwarf_map.hpp"
#include "engine/toolchain/compiler/messages.hpp"
#include "engine/toolchain/compiler/toolchain.hpp"
#include "tests/support/fuzz_tools.hpp"
#include "tests/support/rig.hpp"
#include "tests/support/scratch.hpp"

namespace curio {
namespace {

constexpr auto c_machines = std::to_array<std::string_view>({"srisc", "nvp", "ngaro"});

/// Has what the second part of the debug info describes, which the released cartridges lack.
constexpr std::string_view classes_source = R"(
struct Root { int root = 1; static inline int count = 2; enum class Mood { Calm }; virtual void act() {} };
struct Left : virtual Root { int side = 3; };
struct Right : virtual Root { int side = 4; };
struct Whole : Left, Right { using Left::side; int& alias = root; int move(short by); } walker;
namespace boss { inline namespace v1 { thread_local int total = 5; } namespace { int hidden = 6; } }
namespace chief = boss;
int Whole::move(short by) {
  using namespace boss;
  volatile int row[by][by];
  return [&] { return ++total + ++hidden + count; }() + (row[1][1] = by);
}
int main() { return walker.move(2) + (int)Root::Mood::Calm; })";

/// Returns a released cartridge for each machine, and after those a program in C++.
Program program_to_debug(size_t index) {
  if (index < c_machines.size())
    return load_program(test_catalog(),
                        {.file = project_path(fmt::format("tests/fixtures/c-1/{}.png", c_machines[index]))});
  const Scratch scratch;
  return load_program(test_catalog(), {.file = scratch.write("game.cpp", classes_source), .c = {.optimisation = 'g'}});
}

std::unique_ptr<Session> stopped_in_move(Program program) {
  std::unique_ptr<Session> session = boot(std::move(program));
  Debugger debugger;
  debugger.attach(*session, /*same_program=*/false);
  debugger.set_breakpoint({.where = "move"});
  while (!debugger.advance(unlimited).pause) demand(!session->machine().halted, "the game never calls 'move'");
  return session;
}

std::vector<size_t> line_counts_of(const SourceMap& map) {
  std::vector<size_t> counts;
  for (const SourceFile& file : map.files)
    counts.push_back(1 + static_cast<size_t>(std::ranges::count(file.text, '\n')));
  return counts;
}

void ask_about(std::string_view text, const DebugContext& context) {
  unless_refused([&] { watch_text(text, context); });
  unless_refused([&] { evaluate(text, context, /*as_address=*/true); });
  unless_refused([&] { LogMessage(text, context).text(context.machine); });
  unless_refused([&] { describe_c_name(c::designator_at(text, text.size() / 2), context, {0, 11}); });
  c::entries_of(*context.program.map->c, text);
  const std::string_view target = take_until(text, ";");
  if (!text.empty()) unless_refused([&] { assignment(target, text, context); });
}

void show_variables(const DebugContext& context) {
  c::CallStack stack = context.c_stack();
  for (size_t index = 0; index < stack.size(); ++index) c::text_of(*stack.at(index), stack);
  for (const c::NamedValue& global : c::globals_of(stack)) {
    const std::string text = c::text_of(global.value, stack);
    demand(printable(text) == text, "a value is not printable");
    if (const size_t count = c::part_count(global.value, stack); count > 0) c::part_of(global.value, count - 1, stack);
  }
}

/// The input is a program, a line of text, and changes to the debug info. A `;` in the text makes an assignment.
void fuzz_c_debugging(std::string_view bytes) {
  static std::array<std::unique_ptr<Session>, c_machines.size() + 1> sessions;
  const size_t machine = take_choice(bytes, sessions.size());
  if (!sessions[machine]) sessions[machine] = stopped_in_move(program_to_debug(machine));
  const Session& session = *sessions[machine];
  const SourceMap& whole = *session.program()->map;
  const std::string_view text = take_until(bytes, "\n");
  if (bytes.empty()) return ask_about(text, {*session.program(), session.machine(), whole.labels});
  unless_refused([&] {
    const auto map = std::make_shared<SourceMap>(whole);
    map->c = std::make_shared<c::DebugInfo>(
        decode_debug_info(with_changes(encode_debug_info(*whole.c), bytes), line_counts_of(whole), "it"));
    const Program program{.request = {}, .type = session.program()->type, .map = map};
    ask_about(text, {program, session.machine(), whole.labels});
    show_variables({program, session.machine(), whole.labels});
  });
}

std::vector<std::string> c_debugging_seeds() {
  return {std::string(1, '\0') +
              "walkers[1].leader->place[by] * -ratio + sizeof(struct Walker) >= (char)0x1fu ? 1e3f : 'a'",
          "\1{*walker} and {total >> 3 | ANGRY % 2 && !is_awake} {{{&motto[1] - motto} {action} {pc}",
          "\2walkers[0].lean;(unsigned long long)~walkers->speed\nabc",
          "\4walker->name;\"Cy\\n\"\n\1\x10\1",
          "\3((Root*)&walker)->count + walker.Right::side + alias + chief::total + ::boss::hidden + sizeof row[0]",
          "\3'game.cpp'::walker.root;side + (int)Root::Mood::Calm + total + by\n\1\x10\1"};
}

/// The object file and the linked file of one compilation, which has content of several kinds.
struct CompilerOutput {
  CompilerOutput() {
    scratch.write("a.png", find_embedded(embedded_sources(), "kram/new/sprites.png").value());
    scratch.write("a.tmj", R"({"orientation": "orthogonal", "width": 1, "height": 1, "tilewidth": 8, "tileheight": 8,
        "tilesets": [{"firstgid": 1, "image": "a.png", "tilewidth": 8, "tileheight": 8}],
        "layers": [{"type": "tilelayer", "data": [1]}, {"type": "objectgroup", "objects": [{"name": "b"}]}]})");
    source = scratch.write("game.c", contents_of(project_path("tests/fixtures/c-1/game.c")) +
                                         R"(PALETTE(p, "a.png"); SHEET(s, "a.png", 8, 8, 0); MAP(m, "a.tmj");)");
    const Compilation compilation{type, source, {.definitions = {"STEPS=1"}}, {}, embedded_sources(), false};
    Assembly assembly;
    c::SourceSet sources(assembly, source);
    c::Toolchain toolchain(compilation, sources);
    object = toolchain.compile().at(0);
    linked = toolchain.link(c::content_for({&object, 1}, sources));
    program = c::ElfFile(linked).program();
    layout = lowering::lower(program, type, mebibyte).layout;
  }

  /// Lowering takes most of the time, and most changes leave the program alone.
  lowering::Layout layout_of(const lowering::LinkedProgram& other) const {
    const bool is_same = other.bytes == program.bytes && other.text_size == program.text_size;
    return is_same ? layout : lowering::lower(other, type, mebibyte).layout;
  }

  const MachineType& type = test_catalog().machine(c_machines[0]);
  Scratch scratch;
  Path source;
  std::string object;
  std::string linked;
  lowering::LinkedProgram program;
  lowering::Layout layout;
};

void read_notes(std::string object, std::string_view changes, c::SourceSet& sources) {
  const std::string notes(c::ElfFile(object).section(".curio_content"));
  object.replace(object.find(notes), notes.size(), with_changes(notes, changes));
  c::content_for({&object, 1}, sources);
}

void read_linked(const CompilerOutput& output, std::string_view changes, SourceMap& map, c::SourceSet& sources) {
  const c::ElfFile file(with_changes(output.linked, changes));
  if (file.end() > mebibyte) return;
  c::add_debug_info(map, file, output.layout_of(file.program()), /*is_optimised=*/true, sources);
  // The debugger trusts the compiler's info as much as a cartridge's info that has been checked.
  try {
    decode_debug_info(encode_debug_info(*map.c), line_counts_of(map), "it");
  } catch (const Error&) {
    demand(false, "the debug info is not safe to use");
  }
}

/// The first byte says what the rest is: messages, or changes to the notes or to the linked file.
void fuzz_compiler(std::string_view bytes) {
  static const CompilerOutput output;
  Assembly assembly;
  c::SourceSet sources(assembly, output.source);
  sources.add(output.source.filename());
  const size_t kind = take_choice(bytes, 3);
  unless_refused([&] {
    if (kind == 1) return read_notes(output.object, bytes, sources);
    if (kind == 2) return read_linked(output, bytes, assembly.map, sources);
    std::string messages(bytes);
    std::erase(messages, '/');  // The messages then name no file outside the folder.
    c::report_compiler_output(messages, sources, "scratch");
    c::report_linker_output(messages, sources);
    c::dependencies_in(messages);
  });
}

std::vector<std::string> compiler_seeds() {
  return {
      "\3scratch.h:1:2: warning: w\ngame.c:3:9: note: n\ngame.c:4:1: fatal error: b.h: No such file or directory\n"
      "ld: 0.o:game.c:5: undefined reference to `f'\ngame.c:(.text+0x4): multiple definition of `g'; a\\ b $$ \\\n",
      "\1  ", "\2  "};
}

}  // namespace

FuzzTarget c_debugging_target() { return {"c_debugging", fuzz_c_debugging, c_debugging_seeds}; }
FuzzTarget compiler_target() { return {"compiler", fuzz_compiler, compiler_seeds}; }

}  // namespace curio
