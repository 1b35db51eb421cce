// Fuzz targets that talk to the debug adapter and the language server. Few mutations leave JSON whole, so a request
// here is a line: its name and then fields such as `breakpoints.0.line=3`, with tabs between them.
#pragma once

#include <thread>

#include "frontend/editors/dap/adapter.hpp"
#include "frontend/editors/lsp/language_server.hpp"
#include "tests/support/fuzz_tools.hpp"
#include "tests/support/rig.hpp"
#include "tests/support/scratch.hpp"

namespace curio::server_targets {

using protocol::Json;

/// Turns a line's fields into JSON. Each path becomes `file`, and no source text can name a folder, so that the servers
/// keep to the target's own files.
inline Json parse_arguments(std::string_view fields, const std::string& file) {
  Json arguments;
  while (!fields.empty()) {
    std::string_view value = take_until(fields, "\t");
    std::string_view keys = take_until(value, "=");
    std::string_view key;
    Json* place = &arguments;
    for (int depth = 0; depth < 8 && !keys.empty(); ++depth) {
      key = take_until(keys, ".");
      const bool is_index = key == "0" || key == "1";
      if (is_index ? !place->is_array() : !place->is_object()) *place = nullptr;
      const size_t index = key == "0" ? 0 : 1;
      place = is_index ? &(*place)[index] : &(*place)[std::string(key)];
    }
    const Json plain = Json::parse(value, nullptr, /*allow_exceptions=*/false);
    std::string text(value);
    std::ranges::replace(text, '`', '\n');
    if (key == "text") std::erase_if(text, [](char letter) { return letter == '/' || letter == '\\'; });
    *place = plain.is_number() || plain.is_boolean() ? plain : Json(text);
    if (key == "path" || key == "program" || key == "uri") *place = file;
    if (key == "cwd" || key == "rootUri") *place = nullptr;
  }
  return arguments;
}

/// An adapter without a window or threads of its own, and with a clock that moves whenever it is read.
class DebugSession {
 public:
  explicit DebugSession(const std::string& file)
      : file_(file),
        adapter_(test_catalog(), controller_, [this](const Json& message) { on_message(message); },
                 {[file](const auto& /*words*/) {
                    return LaunchOptions{.request = {file, "", {.clock = 6000}}};
                  },
                  [](bool /*is_wanted*/) {}, [] { return false; }, [] {}}) {}

  void send_request(std::string_view line) {
    const std::string_view command = take_until(line, "\t");
    ++unanswered_;
    adapter_.take(
        {{{"seq", 1}, {"type", "request"}, {"command", command}, {"arguments", parse_arguments(line, file_)}}});
    for (int turn = 0; turn < 2 || unanswered_ > 0; ++turn) {
      demand(turn < 10'000, "a request is never answered");
      while (!adapter_.poll()) std::this_thread::yield();
      if (adapter_.debuggee().stage() == dap::Debuggee::Stage::OpeningWindow) adapter_.debuggee().window_opened();
      controller_.work();
    }
    demand(unanswered_ == 0, "a request is answered twice");
  }

 private:
  void on_message(const Json& message) {
    protocol::framed(message);
    if (message["type"] == "response") --unanswered_;
  }

  std::string file_;
  int unanswered_ = 0;
  Clock::time_point now_;
  Controller controller_{test_catalog(), [this] { return now_ += std::chrono::milliseconds(5); }};
  dap::Adapter adapter_;
};

/// The first byte picks the program.
inline void fuzz_adapter(std::string_view bytes) {
  static const Scratch scratch;
  static const std::vector<std::string> programs = [] {
    std::vector<std::string> files{project_path("tests/fixtures/c-1/srisc.png")};
    for (const char* machine : {"kram", "316", "ngaro", "nvp", "srisc"}) {
      const Path sample = project_path(fmt::format("tests/samples/{}.asm", machine));
      files.push_back(scratch.write(fmt::format("a/b/c/d/game.{}.asm", machine), contents_of(sample)));
    }
    return files;
  }();
  DebugSession session(programs[take_choice(bytes, programs.size())]);
  for (int count = 0; count < 24 && !bytes.empty(); ++count) session.send_request(take_until(bytes, "\n"));
}

inline std::vector<std::string> adapter_seeds() {
  const std::string start =
      "initialize\tlinesStartAt1=true\nlaunch\tprogram=\theadless=true\tstopOnEntry=true\nconfigurationDone\n";
  return {
      '\0' + start +
          "setFunctionBreakpoints\tbreakpoints.0.name=move\tbreakpoints.0.condition=by < 2\ncontinue\nstackTrace\t"
          "levels=3\nscopes\tframeId=1\nvariables\tvariablesReference=2\tstart=0\tcount=9\nsetVariable\t"
          "variablesReference=2\tname=ratio\tvalue=2.5f\nevaluate\texpression=walkers[1].lives = 1\tcontext=repl\n"
          "dataBreakpointInfo\tname=total\tbytes=4\tasAddress=true\nsetDataBreakpoints\tbreakpoints.0.dataId=total\t"
          "breakpoints.0.accessType=read\nstepOut\nloadedSources\nsource\tsourceReference=1\nreverseContinue\n",
      '\1' + start +
          "setBreakpoints\tsource.path=\tbreakpoints.0.line=9\tbreakpoints.0.hitCondition=%2\t"
          "breakpoints.0.logMessage={pc}\nbreakpointLocations\tsource.path=\tline=1\tendLine=9\nnext\t"
          "granularity=instruction\nstepIn\nstepBack\nreadMemory\tmemoryReference=0x10\toffset=-1\tcount=8\n"
          "writeMemory\tmemoryReference=0x10\tdata=AAE=\tallowPartial=true\ndisassemble\tmemoryReference=0x8\t"
          "instructionOffset=-2\tinstructionCount=4\nsetExpression\texpression=[9]\tvalue=1\n"
          "setInstructionBreakpoints\tbreakpoints.0.instructionReference=0x4\tbreakpoints.0.offset=1\n"
          "setExceptionBreakpoints\tfilters.0=fault\nexceptionInfo\npause\nrestart\nterminate\ndisconnect\n"};
}

/// The first byte picks the machine. In a text, a backtick ends a line.
inline void fuzz_language_server(std::string_view bytes) {
  static const Scratch scratch;
  const MachineType& type = *all_machines()[take_choice(bytes, all_machines().size())];
  const std::string uri = protocol::uri_of(scratch / fmt::format("a/b/c/d/game{}", type.source_suffixes[0]));
  int answers = 0;
  lsp::LanguageServer server(test_catalog(), [&](const Json& message) {
    protocol::framed(message);
    answers += message.contains("id") ? 1 : 0;
    demand(protocol::member(protocol::member(message, "error"), "code") != -32603, "there is an internal error");
  });
  for (int count = 0; count < 16 && !bytes.empty() && !server.is_over(); ++count) {
    std::string_view line = take_until(bytes, "\n");
    const std::string_view method = take_until(line, "\t");
    const bool is_request = method.find("/did") == std::string_view::npos;
    const Json parameters = parse_arguments(fmt::format("{}\ttextDocument.uri=", line), uri);
    server.take({{{"id", is_request ? Json(count) : Json()}, {"method", method}, {"params", parameters}}});
    demand(std::exchange(answers, 0) == (is_request ? 1 : 0), "a request does not get one answer");
  }
  server.publish();
}

inline std::vector<std::string> language_server_seeds() {
  std::string seed =
      "\3initialize\tcapabilities.textDocument.hover.contentFormat.0=markdown\ntextDocument/didOpen\t"
      "textDocument.text=.macro m a`.byte a`.endm`k = 2 ; é`l: m "
      "k`\ntextDocument/didChange\tcontentChanges.0.text=.y:\t"
      "contentChanges.0.range.start.line=5\tcontentChanges.0.range.start.character=0\t"
      "contentChanges.0.range.end.line=9\tcontentChanges.0.range.end.character=1\n";
  for (const char* method : {"hover", "signatureHelp", "completion", "definition", "references", "documentHighlight",
                             "prepareRename", "documentSymbol", "rename\tnewName=j"})
    seed += fmt::format("textDocument/{}\tposition.line=4\tposition.character=5\n", method);
  return {seed + "workspace/symbol\tquery=k\ncurio/programs\ntextDocument/didClose\nshutdown\n"};
}

}  // namespace curio::server_targets
