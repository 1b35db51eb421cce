#include "engine/control/capture.hpp"

#include "engine/host/new_file.hpp"
#include "engine/programs/running/run_results.hpp"
#include "engine/runtime/history/animation.hpp"
#include "engine/runtime/history/recording.hpp"
#include "engine/runtime/history/save_state.hpp"

namespace curio {

std::string write_capture(command::Save::What what, const Path& file, Timeline& timeline, Status status) {
  using enum command::Save::What;
  Session& session = timeline.session();
  if (file.has_parent_path()) make_folder(file.parent_path(), Privacy::Private);
  std::string message = "Saved " + (what == State ? file.filename() : file).string();
  switch (what) {
    case State: write_file(file, encode_state(session), Durability::Precious); break;
    case Screenshot: write_file(file, encode_png(session.machine().draw().to_bitmap())); break;
    case Animation: write_file(file, encode_recent_gif(session, timeline.history())); break;
    case Recording:
      if (const Path state = save_initial_state(session, file); !state.empty())
        message += ", which starts from " + state.filename().string();
      write_file(file, encode_recording(session, status), Durability::Precious);
      break;
  }
  return message;
}

}  // namespace curio
