#pragma once

#include "engine/control/time_travel.hpp"

namespace curio {

/// Brings an edited program to the place where the old one stood, by giving it the same input.
class InputReplay {
 public:
  struct Bookmark {
    /// A place in the middle of the frame: the so-manyth time in it that an instruction is about to run.
    struct Spot {
      std::shared_ptr<const SourceMap> map;
      u32 address;
      u64 visits;
    };

    u64 frame = 0;
    std::optional<Spot> spot{};
    bool runs_on = false;
  };

  InputReplay(Playback& playback, TimeTravel& time_travel, Pacer& pacer)
      : playback_(playback), time_travel_(time_travel), pacer_(pacer) {}

  /// If the present run keeps its place: hands its input to the new session, and returns the place.
  std::optional<Bookmark> hand_over(Session& fresh);
  /// Call once the Playback has begun that session.
  void start(Bookmark bookmark);
  /// The work of the state Replaying.
  void slice();
  /// Stays where it has got to, if it is under way.
  void give_up();
  /// The frame that it is making for.
  u64 wanted_frame() const { return wanted_ ? wanted_->frame : 0; }

  /// Whether a program that is running keeps its place too.
  bool also_while_running = false;

 private:
  Bookmark present_place();
  void end(Moment at);
  void arrive();
  Session& session() const { return playback_.session(); }

  Playback& playback_;
  TimeTravel& time_travel_;
  Pacer& pacer_;
  /// It outlasts a replay that ends early, for the next save, unless the user moves first.
  std::optional<Bookmark> wanted_;
  std::weak_ptr<const Program> program_;  ///< The one that it has been replaying on.
  Moment ended_at_;
  std::optional<Probe> probe_;  ///< With a mark on the spot, if the new code has it.
  u64 visits_ = 0;
  u64 last_visit_ = 0;
};

}  // namespace curio
