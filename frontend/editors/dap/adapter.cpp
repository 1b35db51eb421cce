#include "frontend/editors/dap/adapter.hpp"

#include "frontend/editors/dap/memory.hpp"

namespace curio::dap {
namespace {

using command::Move;
using Stage = Debuggee::Stage;

constexpr const char* capabilities = R"({
  "supportsConfigurationDoneRequest": true, "supportsRestartRequest": true, "supportsTerminateRequest": true,
  "supportsFunctionBreakpoints": true, "supportsInstructionBreakpoints": true, "supportsDataBreakpoints": true,
  "supportsDataBreakpointBytes": true, "supportsConditionalBreakpoints": true, "supportsLogPoints": true,
  "supportsHitConditionalBreakpoints": true, "supportsBreakpointLocationsRequest": true,
  "supportsExceptionInfoRequest": true, "supportsStepBack": true, "supportsSteppingGranularity": true,
  "supportsDelayedStackTraceLoading": true, "supportsSetVariable": true, "supportsSetExpression": true,
  "supportsEvaluateForHovers": true, "supportsReadMemoryRequest": true, "supportsWriteMemoryRequest": true,
  "supportsDisassembleRequest": true, "supportsLoadedSourcesRequest": true,
  "exceptionBreakpointFilters": [{"filter": "fault", "label": "Faults", "default": true}]
})";

}  // namespace

Adapter::Adapter(const Catalog& catalog, Controller& controller, std::function<void(const Json&)> send,
                 ServerCallbacks callbacks)
    : controller_(controller),
      callbacks_(std::move(callbacks)),
      client_(std::move(send)),
      debuggee_(catalog, controller, client_, callbacks_) {
  controller.attach_client(*this);
}

std::span<const Adapter::Handler> Adapter::handlers() {
  using enum Precondition;
  using Kind = ClientBreakpoints::Kind;
  using Self = Adapter&;
  using In = const Json&;
  static constexpr auto all = std::to_array<Handler>({
      {"initialize", Nothing, [](Self self, In in) { return self.initialise(in); }},
      {"launch", Initialised, nullptr},
      {"restart", Initialised, nullptr},
      {"attach", Initialised,
       [](Self, In) -> Json { throw Error("Curio cannot attach to a program; launch it instead"); }},
      {"configurationDone", Initialised, [](Self, In) { return Json(); }},
      {"terminate", Initialised, [](Self, In) { return Json(); }},
      {"disconnect", Nothing, [](Self, In) { return Json(); }},
      {"threads", Initialised, [](Self, In) { return Json::parse(R"({"threads": [{"id": 1, "name": "machine"}]})"); }},

      {"setBreakpoints", Initialised,
       [](Self self, In in) { return self.debuggee_.breakpoints.replace(Kind::Line, in); }},
      {"setFunctionBreakpoints", Initialised,
       [](Self self, In in) { return self.debuggee_.breakpoints.replace(Kind::Function, in); }},
      {"setInstructionBreakpoints", Initialised,
       [](Self self, In in) { return self.debuggee_.breakpoints.replace(Kind::Instruction, in); }},
      {"setDataBreakpoints", Initialised,
       [](Self self, In in) { return self.debuggee_.breakpoints.replace(Kind::Data, in); }},
      {"setExceptionBreakpoints", Initialised, [](Self self, In in) { return self.set_exception_filters(in); }},
      {"breakpointLocations", Initialised,
       [](Self self, In in) { return self.debuggee_.breakpoints.lines_with_code(in); }},
      {"dataBreakpointInfo", Launched,
       [](Self self, In in) { return self.debuggee_.inspector().data_breakpoint_info(in); }},

      {"continue", Configured, [](Self self, In) { return self.resume(); }},
      {"pause", Configured, [](Self self, In) { return self.pause(); }},
      {"next", Stopped, [](Self self, In in) { return self.move(Move::StepOverLine, Move::StepOver, in); }},
      {"stepIn", Stopped, [](Self self, In in) { return self.move(Move::StepIntoLine, Move::Step, in); }},
      {"stepOut", Stopped, [](Self self, In) { return self.step_out(); }},
      {"stepBack", Stopped, [](Self self, In in) { return self.move(Move::StepBackOverLine, Move::StepBack, in); }},
      {"reverseContinue", Stopped,
       [](Self self, In in) { return self.move(Move::ReverseContinue, Move::ReverseContinue, in); }},

      {"stackTrace", Stopped, [](Self self, In in) { return self.debuggee_.inspector().stack_trace(in); }},
      {"scopes", Stopped, [](Self self, In in) { return self.debuggee_.inspector().scopes(in); }},
      {"variables", Stopped, [](Self self, In in) { return self.debuggee_.inspector().variables(in); }},
      {"setVariable", Stopped, [](Self self, In in) { return self.debuggee_.inspector().set_variable(in); }},
      {"setExpression", Stopped, [](Self self, In in) { return self.debuggee_.inspector().set_expression(in); }},
      {"evaluate", Launched, [](Self self, In in) { return self.debuggee_.inspector().evaluate(in); }},
      {"exceptionInfo", Stopped, [](Self self, In) { return self.describe_fault(); }},
      {"readMemory", Launched, [](Self self, In in) { return read_memory(in, self.context(), self.client_); }},
      {"writeMemory", Stopped, [](Self self, In in) { return write_memory(in, self.controller_, self.client_); }},
      {"disassemble", Launched, [](Self self, In in) { return disassemble(in, self.context(), self.client_); }},
      {"source", Launched, [](Self self, In in) { return self.source(in); }},
      {"loadedSources", Launched, [](Self self, In) { return self.loaded_sources(); }},
  });
  return all;
}

void Adapter::take(Message message) {
  const Json& body = message.body;
  const Json& type = member(body, "type");
  if (type == "response" || type == "event") return;  // This adapter asks nothing.
  if (member(body, "seq").is_number_integer() && type == "request") {
    if (!member(body, "command").is_string()) message.body["command"] = "";
    return requests_.push_back(std::move(message.body));
  }
  client_.log("curio: " + (message.fault.empty() ? "a message is not a request with a number" : message.fault),
              "stderr");
}

bool Adapter::poll() {
  try {
    debuggee_.update();
    for (auto next = next_request(); next != requests_.end(); next = next_request()) {
      const Json request = std::move(*next);
      requests_.erase(next);
      answer(request);
      debuggee_.update();
    }
  } catch (const std::exception& error) {
    client_.log(error.what(), "stderr");
  }
  client_.flush();
  return debuggee_.stage() != Stage::Loading && !callbacks_.is_backlogged();
}

// While a program loads, or a search or a replay has the machine, only `threads` and requests to stop go ahead.
std::deque<Json>::iterator Adapter::next_request() {
  const bool is_launching = debuggee_.is_launching();
  if (!is_launching && !is_searching_or_replaying(controller_.state())) return requests_.begin();
  return std::find_if(requests_.begin(), requests_.end(), [&](const Json& request) {
    const Json& command = member(request, "command");
    return command == "disconnect" || command == "terminate" || command == "threads" ||
           (!is_launching && (command == "pause" || command == "restart"));
  });
}

void Adapter::answer(const Json& request) {
  const std::string command = text_in(request, "command");
  const Json& arguments = member(request, "arguments");
  try {
    const auto handler = std::ranges::find(handlers(), command, &Handler::command);
    if (handler == handlers().end()) throw Error("there is no request '{}'", excerpt(command));
    check(handler->precondition);
    if (command == "launch" && debuggee_.stage() != Stage::Absent) throw Error("a program has been launched already");
    if (command == "launch") return debuggee_.launch(request, arguments);
    if (command == "restart") return debuggee_.restart(request, member(arguments, "arguments"));
    if (command == "disconnect") debuggee_.end();
    client_.respond(request, handler->run(*this, arguments));
  } catch (const std::exception& error) {
    return client_.respond_with_error(request, error.what(), /*is_shown=*/command == "launch" || command == "restart");
  }
  // Events that a request leads to come after its response.
  if (command == "initialize") client_.send_event("initialized");
  if (command == "configurationDone") debuggee_.is_configured = true;
  if (command == "terminate") debuggee_.end();
  if (command == "disconnect") callbacks_.quit();
  debuggee_.mark_stop_reported();
}

void Adapter::check(Precondition precondition) const {
  if (precondition >= Precondition::Initialised && !is_initialised_) throw Error("'initialize' comes first");
  if (precondition >= Precondition::Launched && !debuggee_.is_launched()) throw Error("no program is running");
  if (precondition >= Precondition::Configured && debuggee_.stage() != Stage::Live)
    throw Error("'configurationDone' comes first");
  if (precondition >= Precondition::Stopped && !debuggee_.is_stopped()) throw Error("notStopped");
}

void Adapter::on_notice(const Notice& notice) {
  client_.log(printable(notice.text), notice.kind == Notice::Kind::News ? "console" : "stderr");
}

Json Adapter::initialise(const Json& arguments) {
  if (is_initialised_) throw Error("'initialize' has come before");
  client_.initialise(arguments);
  is_initialised_ = true;
  return Json::parse(capabilities);
}

Json Adapter::set_exception_filters(const Json& arguments) {
  const Json& filters = list_in(arguments, "filters");
  debuggee_.stops_at_faults = std::find(filters.begin(), filters.end(), "fault") != filters.end();
  return nullptr;
}

Json Adapter::describe_fault() {
  if (controller_.state() != RunState::Faulted) throw Error("the program has not stopped at a fault");
  return {
      {"exceptionId", "fault"}, {"description", printable(controller_.playback().reason())}, {"breakMode", "always"}};
}

Json Adapter::move(Move by_line, Move by_instruction, const Json& arguments) {
  const Move chosen = text_in(arguments, "granularity", "") == "instruction" ? by_instruction : by_line;
  if (!command::goes_backwards(chosen) && controller_.state() == RunState::Halted) return resume();
  const bool runs_back = chosen == Move::ReverseContinue;
  debuggee_.expect_stop(runs_back ? "entry" : "step", runs_back);
  controller_.handle(chosen);
  controller_.work();  // A short step is then over before the next request.
  return nullptr;
}

Json Adapter::step_out() {
  Debugger& debugger = controller_.playback().debugger();
  const bool is_in_macro = debugger.step_state.macro_depth() > 0;
  if (!is_in_macro && !debugger.calls().may_be_in_call()) throw Error("there is no call to step out of");
  return move(is_in_macro ? Move::StepOutOfMacro : Move::StepOut, Move::StepOut, nullptr);
}

Json Adapter::resume() {
  if (debuggee_.is_stopped()) {
    debuggee_.expect_stop("pause");
    if (controller_.state() == RunState::Paused) {
      controller_.handle(command::Resume{/*user_takes_over=*/false});
    } else {
      debuggee_.end_after_response();
    }
  }
  return {{"allThreadsContinued", true}};
}

Json Adapter::pause() {
  if (debuggee_.is_stopped()) return nullptr;
  debuggee_.expect_stop("pause");
  controller_.handle(command::Pause{});
  // A search that this pause has cancelled may have left causes behind.
  controller_.playback().debugger().breakpoints().take_causes();
  return nullptr;
}

Json Adapter::source(const Json& arguments) {
  const SourceMap* const map = context().program.map.get();
  const bool has_reference = number_in(arguments, "sourceReference", 0) > 0;
  const std::optional<u32> file =
      index_of(client_.file_in(has_reference ? arguments : member(arguments, "source")), map);
  if (!file) throw Error("that source is not part of the program");
  return {{"content", map->files[*file].text},
          {"mimeType", map->c ? "text/x-c" : fmt::format("text/x-curio-{}", context().program.type->id)}};
}

Json Adapter::loaded_sources() {
  Json sources = Json::array();
  if (const SourceMap* const map = context().program.map.get()) {
    for (const SourceFile& file : map->files) sources.push_back(client_.source_for(file));
  }
  return {{"sources", sources}};
}

}  // namespace curio::dap
