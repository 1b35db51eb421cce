#include "engine/control/loader.hpp"

#include "engine/base/text.hpp"
#include "engine/programs/running/debug_options.hpp"
#include "engine/programs/running/session_start.hpp"
#include "engine/runtime/history/save_state.hpp"

namespace curio {

void Loader::begin(std::unique_ptr<Session> fresh, bool same_program) {
  playback_.begin(std::move(fresh), same_program, first_launch_);
  if (!same_program || program().other_rom_checksum.empty()) own_program_ = playback_.session().program();
}

// A project may come to name another machine, or to have another language.
bool Loader::continues_present_program(const Program& next) const {
  return playback_.timeline() != nullptr && program().request.file == next.request.file &&
         program().type == next.type && program().is_users_c() == next.is_users_c();
}

void Loader::open(const LaunchOptions& launch) { open(launch, load_program(catalog_, launch.request)); }

void Loader::open_or_show_errors(const LaunchOptions& launch) {
  compiling_.reset();
  if (!may_compile(launch.request))
    return open_or_watch(launch, [&] { return load_program(catalog_, launch.request); });
  compiling_ = std::make_unique<BackgroundLoad>(catalog_, launch);
  compiles_to_open_ = true;
}

void Loader::open_or_watch(const LaunchOptions& launch, const Load& load) {
  try {
    open(launch, load());
  } catch (const BuildError& errors) {
    watch_failure(errors, launch.request);
  }
}

void Loader::open(const LaunchOptions& launch, Program loaded) {
  std::unique_ptr<Session> session = start_session(catalog_, std::move(loaded), launch);
  const bool same_program = continues_present_program(*session->program());
  if (open_count_++ == 0) first_launch_ = launch;
  if (launch.input.empty() && !has_limits(launch)) session->live_input().needs_sync = true;
  begin(std::move(session), same_program);
  source_errors_.clear();
  watched_ = launch.request;
  watcher_ = {};
  watcher_.watch(build_inputs_of(program()));
  apply_debug_options(launch, playback_.debugger());
  if (!launch.debug) return;
  playback_.stop(RunState::Paused);
  playback_.request_debugger();
  if (playback_.debugger().context().is_c()) playback_.run_to_entry();
}

void Loader::watch_failure(const BuildError& errors, const ProgramRequest& request) {
  source_errors_ = errors.what();
  watched_ = request;
  // A compiler that gives up early has not seen all the files.
  BuildInputs inputs = errors.inputs;
  if (own_program_ && own_program_->request.file == request.file && own_program_->is_users_c())
    inputs.files.insert(inputs.files.end(), own_program_->sources.begin(), own_program_->sources.end());
  watcher_.watch(std::move(inputs));
}

void Loader::close() {
  playback_.close();
  compiling_.reset();
  own_program_ = nullptr;
  watcher_ = {};
  source_errors_.clear();
}

bool Loader::poll_for_changes(Clock::time_point now) {
  source_was_saved_ = watcher_.changed(now) && !(compiling_ && compiles_to_open_);
  return source_was_saved_ || (compiling_ && compiling_->is_done());
}

std::optional<Clock::time_point> Loader::next_poll(Clock::time_point now) const {
  return compiling_ ? now + std::chrono::milliseconds(5) : watcher_.next_poll();
}

void Loader::apply_changes() {
  const std::unique_ptr<BackgroundLoad> done = std::move(compiling_);
  if (!source_was_saved_) {
    const auto take = [&] { return done->take(); };
    if (compiles_to_open_) return open_or_watch(done->launch, take);
    return reload(take);
  }
  if (!may_compile(watched_)) return reload([&] { return load_program(catalog_, watched_); });
  compiling_ = std::make_unique<BackgroundLoad>(catalog_, LaunchOptions{watched_});
  compiles_to_open_ = false;
}

void Loader::reload(const Load& load) {
  const ProgramRequest request = watched_;
  try {
    Program loaded = load();
    if (!continues_present_program(loaded)) return open({request}, std::move(loaded));
    std::unique_ptr<Session> fresh = start_session(catalog_, std::move(loaded), {request});
    const std::optional<ReloadReplay::Destination> destination = reload_replay_.prepare(*fresh);
    begin(std::move(fresh), /*same_program=*/true);
    if (destination) reload_replay_.start(*destination);
    source_errors_.clear();
    watcher_.watch(build_inputs_of(program()));
  } catch (const BuildError& errors) {
    watch_failure(errors, request);
  } catch (const Error& error) {
    source_errors_ = printable(error.what());
  }
}

// The file is read again, since the guest may have saved its image. C cannot do that, and takes long to compile.
std::unique_ptr<Session> Loader::session_for_reset() {
  const ProgramRequest request = program().request;
  const bool is_gone = program().bundled == nullptr && !is_file(request.file) && !is_folder(request.file);
  std::unique_ptr<Session> fresh;
  std::string failure;
  try {
    if (!own_program_->is_users_c() && !is_gone) fresh = start_session(catalog_, {request});
  } catch (const BuildError& errors) {
    watch_failure(errors, request);
  } catch (const Error& error) {
    failure = error.what();
  }
  if (!fresh) fresh = std::make_unique<Session>(own_program_);
  fresh->effects().notices.clear();  // The user saw them when the program was opened.
  if (!failure.empty())
    fresh->effects().notify(failure + "; the program restarts as it was when it was opened", Notice::Kind::Failure);
  return fresh;
}

void Loader::reset() {
  begin(session_for_reset(), /*same_program=*/true);
  if (playback_.stays_paused() && playback_.debugger().context().is_c()) playback_.run_to_entry();
}

void Loader::load_state(std::string bytes, const std::string& name) {
  std::unique_ptr<Session> loaded = decode_state(bytes, *own_program_, name);
  loaded->initial_state.state = std::move(bytes);
  loaded->live_input().needs_sync = true;
  const bool was_paused = playback_.stays_paused();
  begin(std::move(loaded), /*same_program=*/true);
  if (was_paused && !playback_.stays_paused()) playback_.stop(RunState::Paused);
}

}  // namespace curio
