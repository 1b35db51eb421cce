#include "engine/thread/saves.hpp"

#include "engine/history/save_state.hpp"
#include "engine/host/new_file.hpp"

namespace curio {

std::string Saves::save(const command::Save& order) {
  const SharedLock lock =
      order.numbered ? locks_.take_unused(Path(order.file).replace_extension(), order.file.extension().string())
                     : locks_.take(order.file);
  const Path& file = lock->path();
  const bool is_state = order.what == command::Save::What::State;
  const bool overwrites = is_state && is_file(file);
  std::string old = overwrites ? read_file(file, largest_state) : "";
  std::string news = playback_.run()->save(order.what, file, playback_.status());
  if (is_state) saved_states_.insert(lock);
  if (overwrites) undo_ = {file, std::move(old)};
  return news;
}

void Saves::load_state(std::string bytes, const std::string& name) {
  std::string before = encode_state(playback_.session());
  loader_.load_state(std::move(bytes), name);
  undo_ = {{}, std::move(before)};
}

std::string Saves::load(const Path& file) {
  load_state(read_file(file, largest_state), file.string());
  return "Loaded " + file.filename().string();
}

std::string Saves::undo() {
  Undo& undo = undo_.value();
  if (undo.file.empty()) {
    load_state(undo.bytes, "the state before the load");
    return "Back to the state before the load";
  }
  std::string newer = read_file(undo.file, largest_state);
  write_file(undo.file, undo.bytes, Value::Precious);
  undo.bytes = std::move(newer);
  return undo.file.filename().string() + " is as it was before";
}

std::string Saves::undo_label() const { return !undo_ ? "" : undo_->file.empty() ? "Undo the load" : "Undo the save"; }

}  // namespace curio
