#pragma once

#include "engine/control/background_load.hpp"
#include "frontend/editors/dap/breakpoints.hpp"
#include "frontend/editors/dap/program_inspector.hpp"

namespace curio::dap {

/// What the adapter needs of the process around it.
struct Surroundings {
  /// The launch for the words of a command line. Throws.
  std::function<LaunchOptions(std::vector<std::string>)> launch_for;
  /// Opening ends in `Debuggee::window_opened` or `window_closed`.
  std::function<void(bool is_wanted)> show_window;
  std::function<bool()> is_swamped;  ///< Whether the editor is far behind in reading.
  std::function<void()> quit;
};

/// The life of the program, from its launch to its end, and the events that tell the editor of it.
class Debuggee {
 public:
  enum class Stage : u8 {
    Absent,
    Loading,
    OpeningWindow,
    Waiting,  ///< For the end of the editor's configuration.
    Live,
  };

  Debuggee(const Catalog& catalog, Controller& controller, Client& client, const Surroundings& surroundings)
      : breakpoints(controller, client),
        catalog_(catalog),
        controller_(controller),
        client_(client),
        surroundings_(surroundings) {}

  /// The request is answered once the program has loaded. Throws for a wrong one.
  void launch(const Json& request, const Json& arguments);
  /// Without a program in the arguments, those of the launch hold.
  void restart(const Json& request, const Json& arguments);
  void window_opened();
  void window_closed(std::string_view failure);
  /// Writes the launch's files and closes the program, if there is one.
  void end();

  /// Goes on with a launch, and tells the editor what has changed.
  void follow();
  /// Call before a move that the editor has asked for. `reason` is for the stop, if nothing else causes it.
  void expect(const char* reason, bool runs_back = false);
  /// Call after a change that the editor has asked for, which is no new stop.
  void note_change() {
    if (stops_) stops_ = controller_.playback().stops();
  }
  /// Ends a program that has halted or faulted, once the request has been answered.
  void let_go() { is_let_go_ = true; }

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
  void follow_program();
  void report_stop();
  void enter_macros_for(const std::vector<u32>& causes);

  const Catalog& catalog_;
  Controller& controller_;
  Client& client_;
  const Surroundings& surroundings_;

  Stage stage_ = Stage::Absent;
  Json request_;  ///< The launch that has yet to be answered.
  Json arguments_;
  LaunchOptions launch_;
  std::vector<SharedLock> locks_;
  std::unique_ptr<BackgroundLoad> load_;
  bool is_headless_ = false;
  bool stops_on_entry_ = false;
  bool stops_on_exit_ = false;
  bool is_debugged_ = true;
  bool has_window_ = false;
  bool is_let_go_ = false;

  // What the editor has been told.
  std::shared_ptr<const Program> program_;
  std::string source_errors_;
  std::optional<u64> stops_;  ///< Nothing while it takes the program to be running.
  const char* reason_ = "pause";
  bool runs_back_ = false;
  std::optional<ProgramInspector> inspector_;
};

}  // namespace curio::dap
