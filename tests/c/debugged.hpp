#pragma once

#include "engine/debug/debugger.hpp"
#include "engine/debug/inspection/assignment.hpp"
#include "engine/debug/variable_tree.hpp"
#include "engine/programs/formats/map_entries.hpp"
#include "tests/c/c_rig.hpp"

namespace curio {

/// Sources by their names. The first is the main one.
using NamedSources = std::vector<std::pair<std::string, std::string>>;

inline Program compiled(const NamedSources& sources, std::string_view machine, char level, const Scratch& scratch) {
  COptions options{.optimisation = level};
  for (const auto& [name, text] : std::span(sources).subspan(1)) {
    const Path path = scratch.write(name, text);
    if (path.extension() != ".h") options.more_sources.push_back(path);
  }
  return compiled(scratch.write(sources[0].first, sources[0].second), machine, options);
}

/// A program in the debugger, with the debug info that a cartridge would have of it.
class Debugged {
 public:
  Debugged(NamedSources sources, std::string_view machine, char level) : sources_(std::move(sources)) {
    const Scratch scratch;
    scratch.write("see.h", R"(
        __attribute__((weak, noipa)) void seen(int value) { asm volatile("" : : "r"(value)); }
        __attribute__((weak, noipa)) void pause(void) { asm volatile(""); }
        #define SEE(expression) (pause(), seen((int)(expression))))");
    Program program = compiled(sources_, machine, level, scratch);
    SourceMap map = *program.map;
    for (SourceFile& file : map.files) file.name = Path(file.name).lexically_relative(scratch.folder);
    program.map = std::make_shared<SourceMap>(decode_map(Reader(encode_map(map), "it").take_entries(), "it"));
    session_ = boot(std::move(program));
    debugger_.attach(*session_, /*same_program=*/false);
  }

  /// Runs to a breakpoint. Returns false if the program ends first.
  bool run_to(const Breakpoint& wanted) {
    const Breakpoint breakpoint = debugger_.set_breakpoint(wanted);
    REQUIRE(breakpoint.problem == "");
    debugger_.begin_move();
    while (!debugger_.advance(unlimited).pause && !session_->machine().halted) continue;
    debugger_.remove_breakpoint(breakpoint.id);
    return !session_->machine().halted;
  }
  /// Runs to the line of a source that ends with a comment.
  void run_to(std::string_view comment, const std::string& condition = "") {
    REQUIRE(run_to({.line = line_of(comment), .condition = condition}));
  }
  SourceLine line_of(std::string_view comment) const {
    const SourceMap& map = *session_->program()->map;
    u32 file = 0;
    while (map.files.at(file).text.find(fmt::format("// {}\n", comment)) == std::string::npos) ++file;
    return {file, line_marked(map.files[file].text, comment)};
  }

  /// Runs to the end. At each line `SEE(expression);`, the debugger must find the value that the program then finds.
  /// Returns how many it has compared.
  int compare_with_compiler() {
    int count = 0;
    for (; run_to({.where = "pause"}); ++count) {
      c::CallStack stack = context().c_stack();
      std::string_view line = stack.map.text_of(stack.at(1)->line);
      line = line.substr(0, line.rfind(");"));
      const std::string expression(line.substr(line.find("SEE(") + 4));
      const std::string shown = text("(int)(" + expression + ")", 1);
      REQUIRE(run_to({.where = "seen"}));
      INFO(expression);
      CHECK(shown == text("value"));
    }
    return count;
  }

  DebugContext context(std::optional<size_t> frame = {}) const {
    DebugContext there = debugger_.context();
    there.frame = frame;
    return there;
  }
  /// Returns an expression's value, or why it has none.
  std::string text(std::string_view expression, std::optional<size_t> frame = {}) const {
    try {
      return variable_for(expression, context(frame)).text();
    } catch (const Error& error) {
      return error.what();
    }
  }
  void assign(std::string_view target, std::string_view value) {
    for (const Edit& edit : assignment(target, value, context())) session_->edit(edit);
  }

 private:
  NamedSources sources_;
  std::unique_ptr<Session> session_;
  Debugger debugger_;
};

}  // namespace curio
