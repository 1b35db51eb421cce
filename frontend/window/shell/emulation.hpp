// The window's end of the emulation thread: commands go in, and the latest view comes out.
#pragma once

#include "engine/control/emulation_thread.hpp"

namespace curio {

class Emulation {
 public:
  /// What has happened since the last call of `take_changes`.
  struct Changes {
    bool opened = false;           ///< A program was opened, perhaps the same one again.
    bool other_program = false;    ///< The program is a different one now, or there is none any more.
    bool project_rebuilt = false;  ///< Its title may have changed.
    bool wants_debugger = false;   ///< The program has stopped in a way that calls for the debugger.
    bool should_close = false;
    std::vector<Notice> notices;
  };

  explicit Emulation(EmulationThread& thread) : thread_(thread) {}

  Changes take_changes();
  void send(Command command) { thread_.send(std::move(command)); }
  void set_speed(double factor) { send(command::SetSpeed{speed_ = factor}); }
  void fast_forward(bool on) { send(command::SetSpeed{on ? 0 : speed_}); }
  /// Makes the guest stand still, or lets it go on as it would have.
  void hold(bool held);

  const View& view() const { return view_; }
  SoundQueue& sound() { return thread_.sound(); }
  double speed() const { return speed_; }
  /// The count grows with each notice, such as that of a saved state.
  u64 notice_count() const { return notice_count_; }

 private:
  EmulationThread& thread_;
  View view_;
  double speed_ = 1;
  bool held_ = false;
  u64 notice_count_ = 0;
};

}  // namespace curio
