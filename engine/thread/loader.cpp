#include "engine/thread/loader.hpp"

#include "engine/base/text.hpp"
#include "engine/history/save_state.hpp"

namespace curio {

void Loader::begin(std::unique_ptr<Run> run, bool same_program) {
  playback_.begin(std::move(run), same_program, first_launch_);
  if (!same_program || program().other_rom.empty()) own_program_ = playback_.session().program();
}

void Loader::open(const Launch& launch) {
  std::unique_ptr<Session> session = start_session(catalog_, launch);
  const bool same_program = playback_.run() != nullptr && program().request.file == launch.request.file &&
                            program().type == session->program()->type;
  if (openings_++ == 0) first_launch_ = launch;
  if (launch.input.empty() && !Finish(launch, *session).has_limits()) session->follow_live_buttons();
  begin(std::make_unique<Run>(std::move(session)), same_program);
  source_errors_.clear();
  watched_ = launch.request;
  watcher_ = {};
  watcher_.watch(program().sources);
  playback_.debugger().obey(launch);
  if (!launch.debug) return;
  playback_.stop(RunState::Paused);
  playback_.summon();
}

void Loader::watch_failure(const SourceErrors& errors, const Request& request) {
  source_errors_ = errors.what();
  watched_ = request;
  watcher_.watch(errors.sources);
}

void Loader::close() {
  playback_.close();
  own_program_ = nullptr;
  watcher_ = {};
  source_errors_.clear();
}

void Loader::reload() {
  const Request request = watched_;
  try {
    if (playback_.run() == nullptr || program().request.file != request.file) return open({request});
    std::unique_ptr<Session> fresh = start_session(catalog_, {request});
    const std::optional<CatchUp::Bookmark> place = catch_up_.hand_over(*fresh);
    begin(std::make_unique<Run>(std::move(fresh)), /*same_program=*/true);
    if (place) catch_up_.start(*place);
    source_errors_.clear();
    watcher_.watch(program().sources);
  } catch (const SourceErrors& errors) {
    watch_failure(errors, request);
  } catch (const Error& error) {
    source_errors_ = printable(error.what());
  }
}

// The file is read again, since the guest may have saved its image. If it is gone, the ROM in hand will do.
void Loader::reset() {
  std::unique_ptr<Session> fresh;
  try {
    fresh = start_session(catalog_, {program().request});
  } catch (const std::runtime_error&) {
    fresh = std::make_unique<Session>(own_program_);
  }
  fresh->notices.clear();
  begin(std::make_unique<Run>(std::move(fresh)), /*same_program=*/true);
}

void Loader::load_state(std::string bytes, const std::string& name) {
  std::unique_ptr<Session> loaded = decode_state(bytes, *own_program_, name);
  loaded->beginning.state = std::move(bytes);
  loaded->follow_live_buttons();
  const bool was_paused = playback_.stays_paused();
  begin(std::make_unique<Run>(std::move(loaded)), /*same_program=*/true);
  if (was_paused && !playback_.stays_paused()) playback_.stop(RunState::Paused);
}

}  // namespace curio
