#pragma once

#include "engine/control/command.hpp"
#include "engine/control/playback.hpp"
#include "engine/debug/faults.hpp"

namespace curio {

/// The moves into the past: rewinding, seeking, stepping back and searching.
class TimeTravel {
 public:
  TimeTravel(Playback& playback, Pacer& pacer, FramePresenter& presenter)
      : playback_(playback), pacer_(pacer), presenter_(presenter) {}

  void rewind(bool held);
  /// The work of the state Rewinding.
  void rewind_frame();
  void seek(u64 frame);
  /// The moves from StepBack on.
  void move_back(command::Move how);
  /// Goes to a moment by a way that fills the debugger's recent instructions.
  void go_to(Moment target);
  /// Runs up to the present again, to fill the debugger's recent instructions.
  void recall_recent_steps();

  void find_write(const command::WhoWrote& order);
  void find_drawing(Point pixel);
  /// Call after a fault. If the program had left its code, this finds the last line for the reason.
  void explain_fault();
  /// The work of the state Searching. Returns what to tell the user if the search has come to nothing.
  std::optional<std::string> search_slice();
  /// Goes back to where the search began, if there is one.
  void give_up_search();

 private:
  /// What a search does when it is over.
  enum class Purpose : u8 { Go, GoOrStart, Explain };

  void stride_back(command::Move how);
  Search& start_search(Purpose purpose = Purpose::Go);
  /// Names the program's own line, if it stands in a library's routine.
  std::string caller_note();
  Session& session() const { return playback_.session(); }
  History& history() const { return playback_.timeline()->history(); }

  Playback& playback_;
  Pacer& pacer_;
  FramePresenter& presenter_;
  bool resumes_after_rewind_ = false;
  std::optional<Search> search_;
  Purpose purpose_ = Purpose::Go;
  std::optional<FaultReport> fault_;
  RunState state_before_search_ = RunState::Paused;
};

}  // namespace curio
