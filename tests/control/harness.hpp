// A harness in which a test drives a Controller without a thread, and keeps its views and notices.
#pragma once

#include "engine/control/controller.hpp"
#include "tests/support/checks.hpp"

namespace curio {

/// The Controller's clock has nothing to do with the host's: it moves on a tick whenever it is read, and jumps to when
/// work falls due.
class ControllerHarness {
 public:
  explicit ControllerHarness(const Catalog& catalog = test_catalog())
      : controller(catalog, [this] { return now_ += tick; }) {}

  /// Writes a source and opens it, paused in the debugger.
  void debug(const std::string& name, std::string_view source) {
    send(command::ShowDebugger{});
    send(command::Open{{.request = {scratch.write(name, source), "", {.clock = 6000}}, .debug = true}});
    REQUIRE(view.source_errors == "");
    REQUIRE(view.state == RunState::Paused);
  }

  void send(const Command& command) {
    controller.handle(command);
    take_view_and_notices();
  }

  /// Sends a command, and works until the machine has stopped.
  void send_and_wait(const Command& command) {
    send(command);
    REQUIRE(work_until([&] { return is_stopped(view.state); }));
  }

  bool work_until(const auto& done, int turns = 2000) {
    while (!done() && turns-- > 0) {
      now_ = std::max(now_, controller.next_work().value_or(now_));
      controller.work();
      take_view_and_notices();
    }
    return done();
  }
  void work(int turns) {
    work_until([] { return false; }, turns);
  }

  /// Call this only while no search or replay is under way, since it would cancel that.
  Session& session() { return controller.settled_timeline()->session(); }
  DebugContext context() { return {*view.program, session().machine(), *view.debug->labels}; }
  i64 value(std::string_view expression) { return evaluate(expression, context()); }
  /// Returns the program counter in terms of the nearest label.
  std::string place() { return label_near(*view.debug->labels, address_of(session().machine().location())); }

  Scratch scratch;
  Controller controller;
  View view;
  int views_taken = 0;
  std::string notices;  ///< The text of all notices but the failures, a line each.
  std::string failures;

 private:
  static constexpr std::chrono::microseconds tick{500};

  void take_view_and_notices() {
    if (std::optional<View> next = controller.take_view()) {
      view = std::move(*next);
      ++views_taken;
    }
    for (const Notice& notice : controller.take_notices()) {
      std::string& log = notice.kind == Notice::Kind::Failure ? failures : notices;
      log += notice.text + '\n';
    }
  }

  Clock::time_point now_{std::chrono::hours(1)};
};

}  // namespace curio

template <>
struct doctest::StringMaker<curio::RunState> {
  static String convert(curio::RunState state) { return curio::run_state_names[static_cast<size_t>(state)].data(); }
};
