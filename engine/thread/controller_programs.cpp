#include "engine/base/text.hpp"
#include "engine/history/save_state.hpp"
#include "engine/host/new_file.hpp"
#include "engine/thread/controller.hpp"

namespace curio {

void Controller::begin(std::unique_ptr<Run> run, bool same_program) {
  give_up_search();
  const bool stays_paused = same_program && state() == RunState::Paused && debugger_.is_open() && !at_breakpoint_;
  run_ = std::move(run);
  debugger_.attach(session(), same_program);
  if (!same_program) debugger_.set_breakpoint({.kind = Breakpoint::Kind::Fault});
  finish_ = Finish(launch_, session());
  view_.program = session().program();
  if (!same_program || view_.program->other_rom.empty()) own_program_ = view_.program;
  view_.lines_back = 0;
  this_stop_ = nullptr;
  whole_frames_until_ = 0;
  stop(RunState::Paused);
  if (!stays_paused) start_running();
}

void Controller::open(const Launch& launch) {
  std::unique_ptr<Session> session = start_session(catalog_, launch);
  const bool same_program =
      run_ && view_.program->request.file == launch.request.file && view_.program->type == session->program()->type;
  // What the command line asked for holds for the whole time that the window is open.
  if (!run_ && launch_.request.file.empty()) launch_ = launch;
  if (launch.input.empty() && !Finish(launch, *session).has_limits()) session->follow_live_buttons();
  begin(std::make_unique<Run>(std::move(session)), same_program);
  undo_ = {};
  view_.undo.clear();
  view_.source_errors.clear();
  watched_ = launch.request;
  watcher_ = {};
  watcher_.watch(view_.program->sources);
  debugger_.obey(launch);
  if (!launch.debug) return;
  stop(RunState::Paused);
  ++view_.summons;
}

void Controller::show_errors(const SourceErrors& errors, const Request& request) {
  view_.source_errors = errors.what();
  watched_ = request;
  watcher_.watch(errors.sources);
  view_changed_ = true;
}

void Controller::on(const command::Open& order) {
  try {
    open(order.launch);
  } catch (const SourceErrors& errors) {
    show_errors(errors, order.launch.request);
  } catch (const UnknownMachine&) {
    notices_.push_back({Notice::Kind::WhichMachine, order.launch.request.file});
  }
}

void Controller::on(command::Close /*order*/) {
  run_.reset();
  watcher_ = {};
  this_stop_ = last_stop_ = nullptr;
  const View old = std::exchange(view_, {});
  view_.stops = old.stops;
  view_.summons = old.summons;
}

void Controller::reload() {
  const Request request = watched_.value();
  try {
    if (!run_ || view_.program->request.file != request.file) return open({request});
    begin(std::make_unique<Run>(start_session(catalog_, {request})), /*same_program=*/true);
    view_.source_errors.clear();
    watcher_.watch(view_.program->sources);
  } catch (const SourceErrors& errors) {
    show_errors(errors, request);
  } catch (const Error& error) {
    view_.source_errors = printable(error.what());
    view_changed_ = true;
  }
}

// The file is read again, since the guest may have saved its image. If it is gone, the ROM in hand will do.
void Controller::on(command::Reset /*order*/) {
  std::unique_ptr<Session> fresh;
  try {
    fresh = start_session(catalog_, {view_.program->request});
  } catch (const std::runtime_error&) {
    fresh = std::make_unique<Session>(own_program_);
  }
  fresh->notices.clear();
  begin(std::make_unique<Run>(std::move(fresh)), /*same_program=*/true);
}

void Controller::on(const command::Save& order) {
  const bool overwrites = order.what == command::Save::What::State && is_file(order.file);
  std::string old = overwrites ? read_file(order.file, largest_state) : "";
  notices_.push_back({Notice::Kind::News, run_->save(order.what, order.file, status())});
  if (!overwrites) return;
  undo_ = {order.file, std::move(old)};
  view_.undo = "Undo the save";
}

void Controller::load_state(std::string bytes, const std::string& name) {
  std::unique_ptr<Session> loaded = decode_state(bytes, *own_program_, name);
  loaded->follow_live_buttons();
  Undo undo{{}, encode_state(session())};
  const bool was_paused = state() == RunState::Paused;
  begin(std::make_unique<Run>(std::move(loaded), std::move(bytes)), /*same_program=*/true);
  if (was_paused && state() != RunState::Paused) stop(RunState::Paused);
  undo_ = std::move(undo);
  view_.undo = "Undo the load";
}

void Controller::on(const command::LoadState& order) {
  load_state(read_file(order.file, largest_state), order.file.string());
  notices_.push_back({Notice::Kind::News, "Loaded " + order.file.filename().string()});
}

void Controller::on(command::UndoState /*order*/) {
  if (view_.undo.empty()) return;
  if (undo_.file.empty()) {
    load_state(undo_.bytes, "the state before the load");
    notices_.push_back({Notice::Kind::News, "Back to the state before the load"});
    return;
  }
  std::string newer = read_file(undo_.file, largest_state);
  write_file(undo_.file, undo_.bytes, Value::Precious);
  undo_.bytes = std::move(newer);
  notices_.push_back({Notice::Kind::News, undo_.file.filename().string() + " is as it was before"});
}

}  // namespace curio
