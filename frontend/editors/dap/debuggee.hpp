// The life of the debugged program, from its launch to its end, and the events that tell the editor of it.
#pragma once

#include "engine/control/background_load.hpp"
#include "frontend/editors/dap/breakpoints.hpp"
#include "frontend/editors/dap/program_inspector.hpp"

namespace curio::dap {

/// What the adapter needs of the process around it.
struct ServerCallbacks {
  /// Parses a command line of `curio run`, and throws if it is wrong.
  std::function<LaunchOptions(std::vector<std::string>)> parse_launch;
  /// Opens or closes the window. An attempt to open it ends in a call of `Debuggee::window_opened` or `window_closed`.
  std::function<void(bool is_wanted)> show_window;
  std::function<bool()> is_backlogged;  ///< Whether the editor is far behind in reading.
  std::function<void()> quit;
};

class Debuggee {
 public:
  enum class Stage : u8 {
    Absent,
    Loading,
    OpeningWindow,
    Waiting,  ///< The program is open, but the editor has yet to finish its configuration.
    Live,
  };

  Debuggee(const Catalog& catalog, Controller& controller, Client& client, const ServerCallbacks& callbacks)
      : breakpoints(controller, client),
        catalog_(catalog),
        controller_(controller),
        client_(client),
        callbacks_(callbacks) {}

  /// Starts to load a program, or throws if the arguments are wrong. The request is answered once it has loaded.
  void launch(const Json& request, const Json& arguments);
  /// Launches again. If the arguments name no program, the arguments of the last launch are used.
  void restart(const Json& request, const Json& arguments);
  void window_opened();
  void window_closed(std::string_view failure);
  /// Writes the launch's files and closes the program, if there is one.
  void end();

  /// Goes on with a launch, and tells the editor what has changed.
  void update();
  /// Call before a move that the editor has asked for. The stop is given `reason`, unless it has another cause.
  void expect_stop(const char* reason, bool runs_back = false);
  /// Call after a change that the editor has asked for, so that it is not reported as a new stop.
  void mark_stop_reported() {
    if (reported_stop_) reported_stop_ = controller_.playback().stops();
  }
  /// Ends a program that has halted or faulted, once the request has been answered.
  void end_after_response() { ends_after_response_ = true; }

  Stage stage() const { return stage_; }
  bool is_launching() const { return stage_ == Stage::Loading || stage_ == Stage::OpeningWindow; }
  bool is_launched() const { return stage_ == Stage::Waiting || stage_ == Stage::Live; }
  bool has_program() const { return controller_.state() != RunState::Empty; }
  bool is_stopped() const {
    return is_launched() && curio::is_stopped(controller_.state()) && !controller_.playback().is_meant_to_run();
  }
  ProgramInspector& inspector();

  ClientBreakpoints breakpoints;
  bool is_configured = false;
  bool stops_at_faults = true;

 private:
  void open_program();
  void fail_launch(std::string_view reason);
  /// Reports new source errors. If the program has been reloaded, reports its warnings and sets the breakpoints again.
  void sync_program();
  void report_stop();
  /// If the breakpoint that caused a stop is on a line in a macro's body, makes the source show that line.
  void enter_macros_for(const std::vector<u32>& causes);

  const Catalog& catalog_;
  Controller& controller_;
  Client& client_;
  const ServerCallbacks& callbacks_;

  Stage stage_ = Stage::Absent;
  Json request_;  ///< The launch request that has yet to be answered.
  Json arguments_;
  LaunchOptions launch_;
  std::vector<SharedLock> locks_;
  std::unique_ptr<BackgroundLoad> load_;
  bool is_headless_ = false;
  bool stops_on_entry_ = false;
  bool stops_on_exit_ = false;
  bool is_debugged_ = true;
  bool has_window_ = false;
  bool ends_after_response_ = false;

  // What the editor has been told.
  std::shared_ptr<const Program> program_;
  std::string source_errors_;
  std::optional<u64> reported_stop_;  ///< The stop's number, or nothing while the program counts as running.
  const char* reason_ = "pause";
  bool runs_back_ = false;
  std::optional<ProgramInspector> inspector_;
};

}  // namespace curio::dap
