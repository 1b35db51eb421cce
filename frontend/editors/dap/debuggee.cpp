#include "frontend/editors/dap/debuggee.hpp"

#include "engine/base/text.hpp"
#include "engine/programs/loading/project_loading.hpp"
#include "engine/toolchain/analysis/workspace.hpp"
#include "engine/toolchain/lowering/exit_record.hpp"

namespace curio::dap {
namespace {

/// Returns the main source of a file's program, since the file that is being edited may be only a part of that.
std::string main_source_for(const std::string& file, const Catalog& catalog) {
  if (!catalog.is_source(file) || may_compile({file})) return file;
  const std::vector<analysis::Workspace::Program> programs =
      analysis::Workspace(catalog, catalog.data_folder).programs_with(absolute_path(file));
  return programs.empty() || same_file(programs[0]->path_of(0), file) ? file : programs[0]->path_of(0).string();
}

/// Turns a launch request's arguments into a command line of `curio run`. That has --debug, so that C gets -Og.
std::vector<std::string> command_line_for(const Json& arguments, const Catalog& catalog) {
  std::string program = text_in(arguments, "program");
  program = path_in(program).value_or(program).string();
  const std::string machine = text_in(arguments, "machine", "");
  if (machine.empty() && catalog.machine_for_source(program) == nullptr) program = main_source_for(program, catalog);
  const Json& more = list_in(arguments, "args");
  const auto is_source = [](const Json& word) { return word.is_string() && is_c_source(word.get<std::string>()); };
  if (std::none_of(more.begin(), more.end(), is_source)) program = program_meant_by(catalog, program);
  std::vector<std::string> words{"run", (program.starts_with('-') ? "./" : "") + program, "--debug"};
  if (!machine.empty()) words.push_back("--machine=" + machine);
  if (const std::string input = text_in(arguments, "input", ""); !input.empty()) words.push_back("--input=" + input);
  for (const Json& word : more) {
    if (!word.is_string()) throw BadArgument("'args' must be a list of strings");
    words.push_back(word);
  }
  return words;
}

}  // namespace

void Debuggee::launch(const Json& request, const Json& arguments) {
  if (const std::string folder = text_in(arguments, "cwd", ""); !folder.empty()) enter_folder(folder);
  LaunchOptions launch = callbacks_.parse_launch(command_line_for(arguments, catalog_));
  launch.debug = false;
  launch.has_debug_client = true;
  std::vector<Path> inputs = launch.request.options.with;
  inputs.insert(inputs.end(), {launch.request.file, launch.input, launch.load_state});
  for (const Path& input : inputs) {  // Nothing could end the wait for a pipe.
    if (is_stream(input)) throw Error("{}: not a regular file", input.string());
  }
  is_headless_ = flag_in(arguments, "headless");
  is_debugged_ = !flag_in(arguments, "noDebug");
  stops_on_entry_ = is_debugged_ && flag_in(arguments, "stopOnEntry");
  stops_on_exit_ = is_debugged_ && flag_in(arguments, "stopOnExit");
  load_ = std::make_unique<BackgroundLoad>(catalog_, std::move(launch));
  arguments_ = arguments;
  arguments_.erase("cwd");  // It may be relative.
  request_ = request;
  stage_ = Stage::Loading;
}

void Debuggee::restart(const Json& request, const Json& arguments) {
  if (arguments_.is_null()) throw Error("no program has been launched");
  launch(request, Json(arguments.contains("program") ? arguments : arguments_));
}

void Debuggee::open_program() {
  const std::unique_ptr<BackgroundLoad> load = std::move(load_);
  try {
    std::vector<SharedLock> locks = lock_outputs(catalog_, load->launch);
    controller_.open_paused(load->launch, load->take());
    locks_ = std::move(locks);
  } catch (const std::exception& error) {
    return fail_launch(error.what());
  }
  launch_ = load->launch;
  breakpoints.ignore(!is_debugged_);
  sync_program();
  stage_ = Stage::OpeningWindow;
  if (is_headless_) controller_.handle(command::SetSpeed{0});
  if (is_headless_ || has_window_) return window_opened();
  callbacks_.show_window(true);
}

// After a restart that fails, the old program goes on.
void Debuggee::fail_launch(std::string_view reason) {
  client_.log(reason, "stderr");
  client_.respond_with_error(std::exchange(request_, {}), reason, /*is_shown=*/true);
  if (has_program()) {
    stage_ = is_configured ? Stage::Live : Stage::Waiting;
  } else {
    stage_ = Stage::Absent;
  }
}

void Debuggee::window_opened() {
  if (stage_ != Stage::OpeningWindow) return callbacks_.show_window(false);
  has_window_ = has_window_ || !is_headless_;
  client_.respond(std::exchange(request_, {}), nullptr);
  stage_ = Stage::Waiting;
}

void Debuggee::window_closed(std::string_view failure) {
  if (stage_ == Stage::OpeningWindow && !failure.empty()) {
    controller_.handle(command::Close{});
    return fail_launch(fmt::format(R"({}; to debug without a window, launch with "headless": true)",
                                   failure.substr(0, failure.find("; --"))));
  }
  client_.log(failure, "stderr");
  if (has_window_) end();
}

void Debuggee::end() {
  load_.reset();
  if (!request_.is_null()) client_.respond_with_error(std::exchange(request_, {}), "cancelled");
  if (std::exchange(stage_, Stage::Absent) == Stage::Absent) return;
  inspector_.reset();
  reported_stop_.reset();
  if (has_program()) {
    const std::optional<i32> code = lowering::exit_code_of(controller_.playback().session().machine());
    const ExitStatus status = controller_.write_results(launch_, {});
    controller_.handle(command::Close{});
    client_.send_event("exited", {{"exitCode", code.value_or(0) != 0 ? *code : int{status}}});
  }
  client_.send_event("terminated");
  locks_.clear();
  has_window_ = false;
  callbacks_.show_window(false);
}

void Debuggee::expect_stop(const char* reason, bool runs_back) {
  reason_ = reason;
  runs_back_ = runs_back;
  reported_stop_.reset();
  inspector_.reset();
}

ProgramInspector& Debuggee::inspector() {
  if (!is_stopped()) inspector_.reset();
  return inspector_ ? *inspector_ : inspector_.emplace(controller_, client_);
}

void Debuggee::update() {
  if (stage_ == Stage::Loading && load_->is_done()) open_program();
  if (stage_ == Stage::Waiting && is_configured) {
    stage_ = Stage::Live;
    if (reported_stop_) client_.send_event("continued", {{"threadId", 1}, {"allThreadsContinued", true}});
    expect_stop(stops_on_entry_ ? "entry" : "pause");
    if (stops_on_entry_) {
      controller_.playback().run_to_entry();
    } else {
      controller_.playback().start();
    }
  }
  if (!is_launched()) return;
  if (!has_program() || std::exchange(ends_after_response_, false)) return end();
  sync_program();
  if (stage_ != Stage::Live || (is_stopped() && reported_stop_ == controller_.playback().stops())) return;
  inspector_.reset();
  // The window, or a saved source, has moved the program.
  if (std::exchange(reported_stop_, std::nullopt))
    client_.send_event("continued", {{"threadId", 1}, {"allThreadsContinued", true}});
  if (is_stopped()) report_stop();
}

void Debuggee::sync_program() {
  if (source_errors_ != controller_.source_errors()) {
    source_errors_ = controller_.source_errors();
    client_.log(source_errors_, "stderr");
  }
  const std::shared_ptr<const Program>& program = controller_.playback().session().program();
  if (program == program_) return;
  inspector_.reset();
  program_ = program;
  client_.log(program->warnings, "stderr");
  breakpoints.reapply();
}

void Debuggee::report_stop() {
  Playback& playback = controller_.playback();
  const std::vector<u32> causes = playback.debugger().breakpoints().take_causes();
  const std::string reason = printable(playback.reason());
  const bool has_faulted = playback.state() == RunState::Faulted;
  const bool has_halted = playback.state() == RunState::Halted;
  // The editor has a program's text, but its picture would be gone with the window.
  const bool keeps_picture = has_window_ && playback.session().machine().console() == nullptr;
  // Running back to the start has passed the entry, and what lies before it means nothing to the user.
  if (std::exchange(runs_back_, false) && causes.empty() && playback.session().now() == Moment()) {
    playback.run_to_entry();
    if (!is_stopped()) return;
  }
  if (has_faulted || has_halted) client_.log(reason, has_faulted ? "stderr" : "console");
  const bool ends_at_fault = has_faulted && !(stops_at_faults && is_debugged_);
  const bool ends_at_halt = has_halted && !stops_on_exit_ && !keeps_picture;
  if (ends_at_fault || ends_at_halt || playback.is_finished()) return end();

  Json event{
      {"reason", has_halted ? "end" : std::exchange(reason_, "pause")}, {"threadId", 1}, {"allThreadsStopped", true}};
  if (!reason.empty()) event["description"] = reason;
  if (has_faulted) {
    event["reason"] = "exception";
    event["text"] = reason;
  } else if (!causes.empty() && !reason.empty() && !has_halted) {
    event["reason"] = "breakpoint";
    breakpoints.add_hits_to_event(causes, event);
    enter_macros_for(causes);
  }
  reported_stop_ = playback.stops();
  client_.send_event("stopped", std::move(event));
}

void Debuggee::enter_macros_for(const std::vector<u32>& causes) {
  Debugger& debugger = controller_.playback().debugger();
  const Breakpoint* const cause = debugger.breakpoints().find(causes[0]);
  if (cause == nullptr || !cause->line) return;
  const std::vector<const LineUse*> lines = program_->map->lines_at(address_of(debugger.context().machine.location()));
  const auto line = std::ranges::find(lines, *cause->line, &LineUse::source);
  if (line != lines.end()) debugger.step_state.enter_macros(static_cast<size_t>(line - lines.begin()));
}

}  // namespace curio::dap
