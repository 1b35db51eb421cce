#pragma once

#include <set>

#include "engine/control/command.hpp"
#include "engine/control/loader.hpp"

namespace curio {

/// Writes the files that the user asks for, loads states, and can take back the last reset, load or overwrite of a
/// state. Each function returns the news, and throws if it fails.
class Saves {
 public:
  Saves(Locks& locks, Playback& playback, Loader& loader) : locks_(locks), playback_(playback), loader_(loader) {}

  std::string save(const command::Save& order);
  std::string load(const Path& file);
  void reset();
  /// Only while there is an `undo_label`.
  std::string undo();
  /// What `undo` would do, or nothing.
  std::string undo_label() const;
  /// Another program has been opened, or none is.
  void forget() {
    undo_.reset();
    saved_states_.clear();
  }

 private:
  struct Undo {
    Path file;  ///< Empty to go back to a state in place of a loaded one.
    std::string bytes;
    std::string_view action;  ///< "load", "save" or "reset"
  };

  void load_state(std::string bytes, const std::string& name);

  Locks& locks_;
  Playback& playback_;
  Loader& loader_;
  std::optional<Undo> undo_;
  /// A state that the user has saved stays theirs to load for as long as its program is open.
  std::set<SharedLock> saved_states_;
};

}  // namespace curio
