#include "engine/control/save_states.hpp"

#include "engine/control/capture.hpp"
#include "engine/host/new_file.hpp"
#include "engine/runtime/history/save_state.hpp"

namespace curio {

std::string SaveStates::save(const command::Save& command) {
  const SharedLock lock = command.numbered ? locks_.take_unused(command.file) : locks_.take(command.file);
  const Path& file = lock->path();
  const bool is_state = command.what == command::Save::What::State;
  const bool overwrites = is_state && is_file(file);
  std::string old = overwrites ? read_file(file, largest_state) : "";
  std::string message = write_capture(command.what, file, *playback_.timeline(), playback_.status());
  if (is_state) state_file_locks_.insert(lock);
  if (overwrites) undo_ = {file, std::move(old), "save"};
  return message;
}

void SaveStates::load_state(std::string bytes, const std::string& name) {
  std::string before = encode_state(playback_.session());
  loader_.load_state(std::move(bytes), name);
  undo_ = {{}, std::move(before), "load"};
}

// A second reset from a double press must not replace the state that the first one put aside.
void SaveStates::reset_machine() {
  const bool is_repeat = undo_ && undo_->action == "reset" && playback_.session().now().frame < frames_per_second;
  std::string before = is_repeat ? undo_->bytes : encode_state(playback_.session(), Thumbnail::Without);
  loader_.reset();
  undo_ = {{}, std::move(before), "reset"};
}

std::string SaveStates::load(const Path& file) {
  load_state(read_file(file, largest_state), file.string());
  return "Loaded " + file.filename().string();
}

std::string SaveStates::undo() {
  Undo& undo = undo_.value();
  if (undo.file.empty()) {
    const std::string name = fmt::format("the state before the {}", undo.action);
    load_state(undo.bytes, name);
    return "Back to " + name;
  }
  std::string newer = read_file(undo.file, largest_state);
  write_file(undo.file, undo.bytes, Durability::Precious);
  undo.bytes = std::move(newer);
  return undo.file.filename().string() + " is as it was before";
}

std::string SaveStates::undo_label() const { return undo_ ? fmt::format("Undo the {}", undo_->action) : ""; }

}  // namespace curio
