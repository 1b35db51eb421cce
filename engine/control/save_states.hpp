// Saves and loads states for the user, and undoes the last reset, load or overwrite of a state.
#pragma once

#include <set>

#include "engine/control/command.hpp"
#include "engine/control/loader.hpp"

namespace curio {

/// The functions throw if they fail. `save`, `load` and `undo` return a message for the user.
class SaveStates {
 public:
  SaveStates(Locks& locks, Playback& playback, Loader& loader) : locks_(locks), playback_(playback), loader_(loader) {}

  /// Locks the file and writes it. Any other capture comes this way too, but cannot be undone.
  std::string save(const command::Save& command);
  std::string load(const Path& file);
  void reset_machine();
  /// Call this only while there is an `undo_label`.
  std::string undo();
  /// Says what `undo` would do, or returns an empty string if there is nothing to undo.
  std::string undo_label() const;
  /// Call when another program has been opened, or none is open.
  void forget() {
    undo_.reset();
    state_file_locks_.clear();
  }

 private:
  struct Undo {
    Path file;  ///< The file that a save overwrote, or empty if `bytes` is the state before a load or a reset.
    std::string bytes;
    std::string_view action;  ///< "load", "save" or "reset"
  };

  void load_state(std::string bytes, const std::string& name);

  Locks& locks_;
  Playback& playback_;
  Loader& loader_;
  std::optional<Undo> undo_;
  /// Keeps other instances from overwriting the states that were saved here, while their program is open.
  std::set<SharedLock> state_file_locks_;
};

}  // namespace curio
