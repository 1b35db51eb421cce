#include "frontend/cli/headless.hpp"

#include <chrono>
#include <set>

#include "engine/base/text.hpp"
#include "engine/debug/faults.hpp"
#include "engine/host/standard_input.hpp"
#include "engine/host/streams.hpp"
#include "engine/host/termination.hpp"
#include "engine/programs/running/debug_options.hpp"
#include "engine/programs/running/session_start.hpp"
#include "frontend/cli/terminal_keys.hpp"

namespace curio {
namespace {

using namespace std::chrono_literals;

class HeadlessRunner {
 public:
  HeadlessRunner(const LaunchOptions& launch, Timeline& timeline)
      : timeline_(timeline), session_(timeline.session()), machine_(session_.machine()), effects_(session_.effects()) {
    debugger_.attach(session_, /*same_program=*/false);
    apply_debug_options(launch, debugger_);
  }

  /// Runs the program until it stops. Returns the cause, unless that is a halt or a limit.
  std::optional<Status> run() {
    while (!machine_.halted) {
      if (timeline_.is_at_end()) {
        const bool starved =
            machine_.blocked && !session_.recording_end && keyboard_.ended() && !session_.next_scripted_frame();
        return starved ? std::optional(Status::Waiting) : std::nullopt;
      }
      if (termination_requested() || !errors.empty() || (debugger_.trace && debugger_.trace->failed())) break;

      if (!machine_.time.frame_open) {
        const u64 frame = machine_.time.frames;
        update_history();
        if (!prepare_frame()) return Status::Waiting;
        if (machine_.time.frames != frame || termination_requested()) continue;
      }
      // Endless keys that the machine ignores must not keep a frame from ending.
      constexpr u32 most_key_requests = 65'536;
      machine_.input.keys_come_on_demand = reads_on_demand() && key_requests_ < most_key_requests;
      const u64 step = machine_.time.steps;
      const Debugger::Result result = debugger_.advance(timeline_.bound().step);
      key_requests_ = result.step == Step::NeedKey && machine_.time.steps == step ? key_requests_ + 1 : 0;
      if (result.step == Step::Fault) return Status::Fault;
      if (result.at_breakpoint) return Status::Breakpoint;
      if (result.step == Step::NeedKey) answer_key_request();
      if (!effects_.notices.empty() || effects_.output.size() >= 16 * kibibyte ||
          (!effects_.output.empty() && output_is_due()))
        flush();
    }
    return std::nullopt;
  }

  void flush() {
    try {
      if (errors.empty()) print_unless_terminating(effects_.output);
      styled_ = styled_ || effects_.output.find('\x1B') != std::string::npos;
    } catch (const Error& error) {
      if (!termination_requested()) errors.emplace_back(error.what());
    }
    effects_.output.clear();
    for (const Notice& notice : effects_.take_notices()) {
      constexpr size_t most_notices = 1000;
      if (printed_notices_.size() < most_notices && printed_notices_.insert(notice.text).second)
        print_message(notice.text);
    }
  }

  void finish(const LaunchOptions& launch) {
    flush();
    // The guest may have left a terminal in colour, and without a cursor.
    if (styled_ && output_is_terminal() && errors_go_to_terminal()) write_standard_error("\x1B[0m\x1B[?25h\n");
    std::ranges::move(write_debug_outputs(launch, debugger_, &timeline_), std::back_inserter(errors));
  }

  std::vector<std::string> errors;

 private:
  /// Snapshots are taken only between frames. A key that is read on demand belongs to the start of its frame, so a
  /// later snapshot would lack it.
  void update_history() {
    constexpr int fewer_snapshots = 20;  // Nobody waits for a seek.
    if (!timeline_.has_history()) return;
    timeline_.trim_history();
    const Clock::time_point now = Clock::now();
    timeline_.ran((now - std::exchange(history_updated_at_, now)) / fewer_snapshots);
  }

  bool output_is_due() {
    const auto now = Clock::now();
    if (now < next_flush_) return false;
    next_flush_ = now + 10ms;
    return true;
  }

  /// A recording holds all that was typed, so standard input is not read until the recording is over.
  bool reads_on_demand() const {
    if (keyboard_.is_terminal() || session_.is_playing_recording()) return false;
    return !keyboard_.ended() || (!machine_.input.ended() && !script_is_ahead());
  }

  /// The guest is not told of the end of standard input while a script has more to type.
  bool script_is_ahead() const { return session_.next_scripted_frame().has_value(); }

  /// Lets frames pass while the guest is blocked. Returns false if no input can ever come.
  bool prepare_frame() {
    const std::optional<u64> scripted = session_.next_scripted_frame();
    if (keyboard_.is_terminal() && !scripted) {
      const bool starved = machine_.blocked && !machine_.input.has_key();
      if (starved) flush();
      const auto now = Clock::now();
      if (!starved && now < next_poll_) return true;
      next_poll_ = now + 2ms;
      const std::vector<InputEvent> typed = take_typed(starved && !pad_is_held());
      for (const InputEvent& event : typed) session_.send(event);
      return !starved || !typed.empty() || !keyboard_.ended();
    }
    if (!machine_.blocked) return true;
    if (!keyboard_.ready()) flush();
    if (!keyboard_.is_terminal() && !session_.is_playing_recording() && keyboard_.has_byte()) return true;
    if (scripted) timeline_.idle_until(*scripted);
    return scripted || termination_requested();
  }

  std::vector<InputEvent> take_typed(bool wait) {
    if (keyboard_.ended()) return {};
    if (wait) keyboard_.has_byte();
    std::vector<InputEvent> events = events_for_keys(keyboard_.take_typed());
    if (keyboard_.ended()) events.push_back(InputEvent::end());
    return events;
  }

  bool pad_is_held() const { return machine_.input.pad() != 0; }

  void answer_key_request() {
    if (!keyboard_.ready()) flush();
    if (keyboard_.has_byte()) {
      session_.send_now(InputEvent::type(std::string(1, keyboard_.take_byte())));
    } else if (keyboard_.ended() && !script_is_ahead()) {
      session_.send_now(InputEvent::end());
    }
  }

  Timeline& timeline_;
  Session& session_;
  Machine& machine_;
  HostEffects& effects_;
  Debugger debugger_;
  StandardInput keyboard_;

  Clock::time_point next_flush_;
  Clock::time_point next_poll_;
  Clock::time_point history_updated_at_ = Clock::now();
  std::set<std::string> printed_notices_;
  bool styled_ = false;
  u32 key_requests_ = 0;  ///< How often the present instruction has asked for a key.
};

}  // namespace

ExitStatus run_headless(const Catalog& catalog, LaunchOptions launch) {
  launch.request.wants_map = !launch.breaks.empty() || !launch.trace.empty() || !launch.profile.empty();
  const std::vector<SharedLock> locks = lock_outputs(catalog, launch);
  std::unique_ptr<Session> started = start_session(catalog, launch);
  // A little history tells the last line that ran, if the program leaves its code and then faults.
  const size_t history_budget = started->program()->map ? 2 * mebibyte : 0;
  Timeline timeline(std::move(started), timeline_options_for(launch, history_budget));
  Session& session = timeline.session();
  write_standard_error(session.program()->warnings);
  if (!launch.audio.empty()) record_sound(session);
  catch_termination_requests();
  HeadlessRunner headless(launch, timeline);
  headless.flush();
  const Status status = timeline.status(headless.run());
  headless.finish(launch);
  if (status == Status::Breakpoint && errors_go_to_terminal())
    print_message(fmt::format("stopped at a breakpoint after {} steps", with_commas(session.now().step)));
  const ExitStatus exit_status = write_results(launch, session, status, std::move(headless.errors));
  if (status == Status::Fault) print_message(explain_fault(timeline));
  return exit_status;
}

}  // namespace curio
