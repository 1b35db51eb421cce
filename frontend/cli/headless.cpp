#include "frontend/cli/headless.hpp"

#include <chrono>
#include <set>

#include "engine/base/text.hpp"
#include "engine/debug/faults.hpp"
#include "engine/host/signals.hpp"
#include "engine/host/standard_input.hpp"
#include "engine/host/streams.hpp"
#include "engine/programs/running/debug_options.hpp"
#include "frontend/cli/terminal_keys.hpp"

namespace curio {
namespace {

using namespace std::chrono_literals;

class Headless {
 public:
  Headless(const LaunchOptions& launch, Session& session)
      : session_(session),
        machine_(session.machine()),
        stop_condition_(launch, session),
        hindsight_(session, !launch.record.empty()) {
    debugger_.attach(session, false);
    apply_debug_options(launch, debugger_);
  }

  Status run() {
    for (;;) {
      if (machine_.halted) return Status::Halted;
      if (const std::optional<Status> status = stop_condition_.status(session_)) {
        const bool starved =
            machine_.blocked && !session_.recording_end && keyboard_.ended() && !session_.next_scripted_frame();
        return starved ? Status::Waiting : *status;
      }
      if (termination_signal() != 0 || !errors.empty() || (debugger_.trace && debugger_.trace->failed()))
        return Status::Limit;
      if (!machine_.time.frame_open) {
        const u64 frame = machine_.time.frames;
        hindsight_.between_frames();
        if (!prepare_frame()) return Status::Waiting;
        if (machine_.time.frames != frame || termination_signal() != 0) continue;
      }
      // Endless keys that the machine ignores must not keep a frame from ending.
      constexpr u32 most_asks = 65'536;
      machine_.input.on_demand = reads_on_demand() && asks_ < most_asks;
      const u64 step = machine_.time.steps;
      const Debugger::Result result = debugger_.advance(stop_condition_.bound(session_).step);
      asks_ = result.step == Step::Ask && machine_.time.steps == step ? asks_ + 1 : 0;
      if (result.step == Step::Fault) return Status::Fault;
      if (result.at_breakpoint) return Status::Breakpoint;
      if (result.step == Step::Ask) answer();
      if (!session_.notices.empty() || session_.output.size() >= 16 * kibibyte ||
          (!session_.output.empty() && output_is_due()))
        flush();
    }
  }

  void flush() {
    try {
      if (errors.empty()) print_unless_terminating(session_.output);
      styled_ = styled_ || session_.output.find('\x1B') != std::string::npos;
    } catch (const Error& error) {
      if (termination_signal() == 0) errors.emplace_back(error.what());
    }
    session_.output.clear();
    for (const std::string& notice : std::exchange(session_.notices, {})) {
      constexpr size_t most_notices = 1000;
      if (told_.size() < most_notices && told_.insert(notice).second) tell(notice);
    }
  }

  void finish() {
    flush();
    // The guest may have left a terminal in colour, and without a cursor.
    if (styled_ && output_is_terminal() && errors_go_to_terminal()) write_standard_error("\x1B[0m\x1B[?25h\n");
    try {
      if (debugger_.trace) debugger_.trace->finish();
    } catch (const Error& error) {
      errors.emplace_back(error.what());
    }
  }

  void tell_of_fault() { tell(explain_fault(session_, hindsight_.history())); }

  std::vector<std::string> errors;

 private:
  bool output_is_due() {
    const auto now = std::chrono::steady_clock::now();
    if (now < next_flush_) return false;
    next_flush_ = now + 10ms;
    return true;
  }

  /// A recording holds all that was typed, so standard input starved until it is over.
  bool script_rules() const {
    return session_.recording_end && !session_.now().reaches(session_.recording_end->moment);
  }

  bool reads_on_demand() const {
    if (keyboard_.is_terminal() || script_rules()) return false;
    return !keyboard_.ended() || (!machine_.input.ended() && !script_is_ahead());
  }

  /// The end of standard input is not told while a script has more to type.
  bool script_is_ahead() const { return session_.next_scripted_frame().has_value(); }

  /// Lets frames pass while the guest is blocked. Returns false if no input can ever come.
  bool prepare_frame() {
    const std::optional<u64> scripted = session_.next_scripted_frame();
    if (keyboard_.is_terminal() && !scripted) {
      const bool starved = machine_.blocked && !machine_.input.has_key();
      if (starved) flush();
      const auto now = std::chrono::steady_clock::now();
      if (!starved && now < next_look_) return true;
      next_look_ = now + 2ms;
      const std::vector<InputEvent> typed = take_typed(starved && !pad_is_held());
      for (const InputEvent& event : typed) session_.send(event);
      return !starved || !typed.empty() || !keyboard_.ended();
    }
    if (!machine_.blocked) return true;
    if (!keyboard_.ready()) flush();
    if (!keyboard_.is_terminal() && !script_rules() && keyboard_.has_byte()) return true;
    if (scripted) session_.idle_until(std::min(*scripted, stop_condition_.bound(session_).frame));
    return scripted || termination_signal() != 0;
  }

  std::vector<InputEvent> take_typed(bool wait) {
    if (keyboard_.ended()) return {};
    if (wait) keyboard_.has_byte();
    std::vector<InputEvent> events = events_for_keys(keyboard_.take_typed());
    if (keyboard_.ended()) events.push_back(InputEvent::end());
    return events;
  }

  bool pad_is_held() const { return machine_.input.pad() != 0; }

  void answer() {
    if (!keyboard_.ready()) flush();
    if (keyboard_.has_byte()) {
      session_.send_now(InputEvent::type(std::string(1, keyboard_.take_byte())));
    } else if (keyboard_.ended() && !script_is_ahead()) {
      session_.send_now(InputEvent::end());
    }
  }

  Session& session_;
  Machine& machine_;
  StopCondition stop_condition_;
  Hindsight hindsight_;
  Debugger debugger_;
  StandardInput keyboard_;

  std::chrono::steady_clock::time_point next_flush_;
  std::chrono::steady_clock::time_point next_look_;
  std::set<std::string> told_;
  bool styled_ = false;
  u32 asks_ = 0;  ///< By the present instruction.
};

}  // namespace

ExitStatus run_headless(const Catalog& catalog, LaunchOptions launch) {
  launch.request.wants_map = !launch.breaks.empty() || !launch.trace.empty();
  const std::vector<SharedLock> locks = lock_outputs(catalog, launch);
  const std::unique_ptr<Session> session = start_session(catalog, launch);
  write_standard_error(session->program()->warnings);
  if (!launch.audio.empty()) session->record_sound();
  catch_signals();
  Headless headless(launch, *session);
  headless.flush();
  const Status status = headless.run();
  headless.finish();
  if (status == Status::Breakpoint && errors_go_to_terminal())
    tell(fmt::format("stopped at a breakpoint after {} steps", with_commas(session->now().step)));
  const ExitStatus exit_status = write_results(launch, *session, status, std::move(headless.errors));
  if (status == Status::Fault) headless.tell_of_fault();
  return exit_status;
}

}  // namespace curio
