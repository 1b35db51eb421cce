#include "engine/control/run.hpp"

#include "engine/host/new_file.hpp"
#include "engine/programs/running/run_results.hpp"
#include "engine/runtime/history/animation.hpp"
#include "engine/runtime/history/initial_state.hpp"
#include "engine/runtime/history/recording.hpp"
#include "engine/runtime/history/save_state.hpp"

namespace curio {

Run::Run(std::unique_ptr<Session> session)
    : session_(std::move(session)),
      history_(std::in_place, *session_),
      viewer_(session_->machine(), Region::SinceViewed, /*compressed=*/false) {}

std::string Run::save(command::Save::What what, const Path& file, Status status) {
  using enum command::Save::What;
  if (file.has_parent_path()) make_folder(file.parent_path(), Privacy::Private);
  if (what == State) write_file(file, encode_state(*session_), Durability::Precious);
  if (what == Screenshot) write_file(file, encode_png(session_->machine().draw().to_bitmap()));
  if (what == Animation) write_file(file, animation_of(*session_, *history_));
  const Path start = what == Recording ? save_initial_state(*session_, file) : Path();
  if (what == Recording) write_file(file, recording_of(*session_, status), Durability::Precious);
  return fmt::format("Saved {}{}", (what == State ? file.filename() : file).string(),
                     start.empty() ? "" : ", which starts from " + start.filename().string());
}

void Run::limit_journal() {
  if (!history_->journal_is_full()) return;
  session_->initial_state = initial_state_from(session_->machine(), encode_state(*session_));
  session_->begin_here();
  history_.emplace(*session_);
  session_->notices.emplace_back("The recorded input filled its share of memory, so history starts again from here");
}

}  // namespace curio
