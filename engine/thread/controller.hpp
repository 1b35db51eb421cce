#pragma once

#include "engine/debug/search.hpp"
#include "engine/thread/pacer.hpp"
#include "engine/thread/run.hpp"
#include "engine/thread/source_watcher.hpp"
#include "engine/thread/view.hpp"

namespace curio {

/// The emulation thread's state machine, without the thread. Commands move it between the RunStates; `work` does what
/// is due in the present one and soon returns. Nothing in it blocks.
///
/// Its parts: controller.cpp has running and the views, controller_programs.cpp what replaces the run, and
/// controller_history.cpp the moves through time.
class Controller {
 public:
  /// Frames and turns of work go by `clock`. Only History also reads the host's, to space its snapshots.
  explicit Controller(const Catalog& catalog, std::function<Clock::time_point()> clock = Clock::now)
      : catalog_(catalog), clock_(std::move(clock)) {}

  /// Like command::Open, but a failure is thrown.
  void open(const Launch& launch);
  /// What opening the program had to say, before there is a window to show it.
  std::vector<std::string> early_notices() const { return run_ ? session().notices : std::vector<std::string>(); }
  /// Call when time has passed in which nobody called `work`.
  void restart_clock() { pacer_.restart(now_ = clock_(), run_ ? session().now() : Moment()); }
  /// A failure becomes a notice.
  void handle(const Command& command);
  void work();
  /// When `work` is next due. Nothing means that only a command can change anything.
  std::optional<Clock::time_point> next_work() const;

  /// The view, if it has changed since the last call.
  std::optional<View> take_view();
  std::vector<Notice> take_notices() { return std::exchange(notices_, {}); }

  RunState state() const { return view_.state; }
  /// For the end: the run (or null), how it stands, and the trace to finish.
  Run* finish();
  Status status() const;
  std::optional<Trace>& trace() { return debugger_.trace; }

 private:
  void on(const command::Open& order);
  void on(command::Close order);
  void on(command::Reset order);
  void on(const command::Save& order);
  void on(const command::LoadState& order);
  void on(command::UndoState order);
  void begin(std::unique_ptr<Run> run, bool same_program);
  void reload();
  void load_state(std::string bytes, const std::string& name);
  void show_errors(const SourceErrors& errors, const Request& request);

  void on(command::Pause order);
  void on(command::Resume order);
  void on(command::SetSpeed order);
  void on(const command::Send& order);
  void on(command::Scroll order);
  void on(command::ShowDebugger order);
  void on(const Breakpoint& breakpoint);
  void on(command::RemoveBreakpoint order);
  void on(const Edit& edit);
  void on(command::SetProfiling order);
  void start_running();
  void stop(RunState state, std::string reason = {});
  void run_slice();
  void end_frame(Step outcome);
  void guarded(const std::function<void()>& action);
  std::shared_ptr<const DebugView> debug_view();

  void on(command::Rewind order);
  void on(command::Seek order);
  void on(command::Move order);
  void on(command::RunTo order);
  void on(command::WhoWrote order);
  void on(command::WhoDrew order);
  void go_to(Moment target);
  void step_back_over();
  Search& start_search();
  void search_slice();
  void give_up_search();
  void rewind_frame();

  Session& session() const { return run_->session(); }

  const Catalog& catalog_;
  std::function<Clock::time_point()> clock_;
  std::unique_ptr<Run> run_;
  std::shared_ptr<const Program> own_program_;  ///< With its source, also while a state of another ROM runs.
  Debugger debugger_;
  std::optional<Search> search_;
  bool search_ends_at_start_ = false;
  RunState state_before_search_ = RunState::Paused;
  Launch launch_;
  Finish finish_;
  std::optional<Request> watched_;
  SourceWatcher watcher_;

  struct Undo {
    Path file;  ///< Empty to go back to a state in place of a loaded one.
    std::string bytes;
  } undo_;

  Pacer pacer_;
  Clock::time_point now_;  ///< When the present turn of work began.
  double speed_ = 1;
  u64 pause_at_frame_ = unlimited;
  u64 whole_frames_until_ = 0;
  bool resume_after_rewind_ = false;
  bool at_breakpoint_ = false;

  View view_;
  std::vector<Notice> notices_;
  bool view_changed_ = true;
  bool picture_stale_ = false;
  u64 pictured_step_ = 0;
  Clock::time_point pictured_at_;
  Clock::time_point summarised_at_;
  SharedSnapshot this_stop_;
  SharedSnapshot last_stop_;
  std::shared_ptr<const Profile> profile_;
};

}  // namespace curio
