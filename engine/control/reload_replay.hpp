// The replay after a reload: it brings an edited program to where the old version stood, by giving it the same input.
#pragma once

#include "engine/control/time_travel.hpp"

namespace curio {

class ReloadReplay {
 public:
  /// The place where the old program stood.
  struct Destination {
    /// A place in the middle of the frame: the instruction at `address` is about to run for the `visits`th time in it.
    struct Visit {
      std::shared_ptr<const SourceMap> map;
      u32 address;
      u64 visits;
    };

    u64 frame = 0;
    std::optional<Visit> visit{};
    bool resumes = false;  ///< Whether the program goes on running once it has arrived.
  };

  ReloadReplay(Playback& playback, TimeTravel& time_travel, Pacer& pacer)
      : playback_(playback), time_travel_(time_travel), pacer_(pacer) {}

  /// Gives the present session's input to a new session, and returns the place to replay to. Returns nothing if the
  /// new code is to start from the beginning instead.
  std::optional<Destination> prepare(Session& fresh);
  /// Starts the replay. Call this once the Playback has begun the new session.
  void start(Destination destination);
  /// Does a slice of the work of the state Replaying.
  void run_slice();
  /// Ends any replay that is under way, and pauses where it has got to.
  void cancel();
  /// Returns the frame that the replay is to reach.
  u64 destination_frame() const { return destination_ ? destination_->frame : 0; }

  /// Whether a running program keeps its place, as a paused program does.
  bool also_while_running = false;

 private:
  /// Whether the last replay has not arrived, and the user has not moved since. The next replay then has its
  /// destination.
  bool keeps_destination() const;
  Destination destination_at_present();
  void end(Moment at);
  void arrive();
  Session& session() const { return playback_.session(); }

  Playback& playback_;
  TimeTravel& time_travel_;
  Pacer& pacer_;
  std::optional<Destination> destination_;  ///< Empty once the replay has arrived.
  std::weak_ptr<const Program> program_;    ///< The program that the last replay ran on.
  Moment ended_at_;
  std::optional<Probe> probe_;  ///< Marks the destination's instruction, if the new code has it.
  u64 visits_ = 0;
  u64 last_visit_ = 0;  ///< The step at which the replay last came to the marked instruction.
};

}  // namespace curio
