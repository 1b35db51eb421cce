// What a running program does to the host: printed text, notices, its saved image and its saved data.
// The Session decides whether an effect happens at all, since a replay must not repeat it.
#pragma once

#include <utility>
#include <vector>

#include "engine/runtime/session/notice.hpp"
#include "engine/runtime/session/program.hpp"
#include "engine/runtime/session/saved_data_file.hpp"

namespace curio {

class HostEffects {
 public:
  /// The program must outlive this object. The notices from loading the program become the first notices here.
  explicit HostEffects(const Program& program);
  HostEffects(const HostEffects&) = delete;
  HostEffects& operator=(const HostEffects&) = delete;
  ~HostEffects() { store_saved_data(); }

  void notify(std::string text, Notice::Kind kind = Notice::Kind::News);
  /// Adds a notice that the guest has caused. A guest may do so in a loop, so repeats and a flood are dropped.
  void notify_for_guest(const std::string& text, Notice::Kind kind);
  std::vector<Notice> take_notices() { return std::exchange(notices, {}); }

  /// Replaces the program's image file. A failure becomes a notice.
  void save_image(std::string bytes);
  bool has_saved_image() const { return !saved_image_.empty(); }
  /// Whether the guest's latest attempt to save its image has failed.
  bool last_image_is_lost() const { return last_image_is_lost_; }

  /// Records that another Curio has kept the guest from one of its files.
  void mark_locked_out() { was_locked_out_ = true; }
  /// Whether the guest's last image or one of its files was not written. The run then counts as failed.
  bool has_failed() const { return last_image_is_lost_ || was_locked_out_; }

  /// Reads the saved data, and locks its file until `end_slice`. So a guest that reads a number, adds to it and writes
  /// it back loses no other run's change.
  std::string read_saved_data();
  void change_saved_data(const SavedChange& change) { saved_data_file_.add_change(change); }
  /// Writes the guest's changes now. Returns false, with a notice, if that fails.
  bool store_saved_data();

  /// Call after each slice of running. If the slice has locked the saved data, this stores and unlocks it.
  void end_slice();
  /// Counts frames towards the next time that the saved data is due to be stored.
  void pass_frames(u64 count);
  /// Call when a frame has ended. It stores the saved data twice a second, and at once if the guest `is_blocked`.
  void store_saved_data_if_due(bool is_blocked);

  // A front end takes the output and the notices, and empties them.
  std::string output;  ///< The text that the guest has printed.
  std::vector<Notice> notices;

 private:
  void report_data_failure(std::string message);

  const Program& program_;
  std::string saved_image_;
  bool last_image_is_lost_ = false;
  bool was_locked_out_ = false;

  SavedDataFile saved_data_file_;
  std::shared_ptr<void> saved_data_lock_;
  u64 frames_until_storing_ = 0;
  std::string last_data_failure_;  ///< The user is not told of the same failure twice in a row.
};

}  // namespace curio
