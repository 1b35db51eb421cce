// The moves into the past: rewinding, seeking, stepping back and searching.
#pragma once

#include "engine/control/command.hpp"
#include "engine/control/playback.hpp"
#include "engine/debug/faults.hpp"
#include "engine/debug/value_search.hpp"

namespace curio {

class TimeTravel {
 public:
  TimeTravel(Playback& playback, Pacer& pacer, FramePresenter& presenter, DebugViews& debug_views)
      : playback_(playback), pacer_(pacer), presenter_(presenter), debug_views_(debug_views) {}

  void rewind(bool held);
  /// Rewinds for one frame of the display, which is the work of the state Rewinding.
  void rewind_frame();
  void seek(u64 frame);
  /// Makes or starts a move for which `goes_backwards` is true.
  void move_back(command::Move move);
  /// Goes to a moment by a way that fills the debugger's recent instructions.
  void go_to(Moment target);
  /// Pauses at a moment that the user has picked. Throws an Error if it lies before history.
  void visit(const command::GoTo& command);
  /// Runs up to the present again, to fill the debugger's recent instructions.
  void recall_recent_steps();

  void find_write(const command::WhoWrote& command);
  void find_drawing(Point pixel);
  /// Starts a search for a value's whole history. Throws an Error if the command names no value.
  void find_all_writes(const command::FindWrites& command);
  /// Returns how far such a search has come, or nothing if none is under way.
  std::optional<int> percent_searched() const;
  /// Call after a fault. If the program had left its code, this searches for the last line that ran, to name it.
  void explain_fault();
  /// Does a slice of the work of the state Searching. Returns a message for the user if the search has failed.
  std::optional<std::string> search_slice();
  /// Ends any search that is under way, and goes back to where it began.
  void cancel_search();

 private:
  /// What a search does when it is over.
  enum class Purpose : u8 {
    GoToMatch,         ///< Goes to the match, or back to where it began if there is none.
    GoToMatchOrStart,  ///< Goes to the match, or to the start of history if there is none.
    ExplainFault,      ///< Adds the match to the fault's report, and goes back to the fault.
  };

  /// Steps back into, over or out. That takes a search, unless it undoes a step over.
  void step_back_by_goal(command::Move move);
  /// Enters the state Searching, and remembers where to go back to.
  void begin_searching();
  Search& start_search(Purpose purpose = Purpose::GoToMatch);
  /// If the program stands in a library's routine, returns words that name its own line that made the call.
  std::string caller_note();
  Session& session() const { return playback_.session(); }
  History& history() const { return playback_.timeline()->history(); }

  Playback& playback_;
  Pacer& pacer_;
  FramePresenter& presenter_;
  DebugViews& debug_views_;
  bool resumes_after_rewind_ = false;
  // At most one search is under way.
  std::optional<Search> search_;
  std::unique_ptr<ValueSearch> value_search_;
  Purpose purpose_ = Purpose::GoToMatch;
  std::optional<FaultReport> fault_;
  Time time_before_search_;
  RunState state_before_search_ = RunState::Paused;
};

}  // namespace curio
