#pragma once

#include "engine/debug/search.hpp"
#include "engine/thread/playback.hpp"

namespace curio {

/// The moves into the past: rewinding, seeking, stepping back and searching.
class TimeTravel {
 public:
  TimeTravel(Playback& playback, Pacer& pacer, Pictures& pictures)
      : playback_(playback), pacer_(pacer), pictures_(pictures) {}

  void rewind(bool held);
  /// The work of the state Rewinding.
  void rewind_frame();
  void seek(u64 frame);
  /// StepBack, StepBackOver or ReverseContinue.
  void move_back(command::Move how);
  /// Goes to a moment by a way that fills the debugger's recent instructions.
  void go_to(Moment target);

  void find_write(u32 address);
  void find_drawing(Point pixel);
  /// The work of the state Searching. Returns what to tell the user if the search has come to nothing.
  std::optional<std::string> search_slice();
  /// Goes back to where the search began, if there is one.
  void give_up_search();
  bool is_searching() const { return search_.has_value(); }

 private:
  void step_back_over();
  Search& start_search();
  Session& session() const { return playback_.session(); }
  History& history() const { return playback_.run()->history(); }

  Playback& playback_;
  Pacer& pacer_;
  Pictures& pictures_;
  bool resumes_after_rewind_ = false;
  std::optional<Search> search_;
  bool search_ends_at_start_ = false;
  RunState state_before_search_ = RunState::Paused;
};

}  // namespace curio
