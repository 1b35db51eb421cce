// The debug adapter's side of the Debug Adapter Protocol: it queues the editor's requests and dispatches them.
#pragma once

#include "frontend/editors/dap/debuggee.hpp"

namespace curio::dap {

/// The Adapter has no streams or threads of its own. It answers requests in turn, when the program's state allows.
class Adapter final : public DebugClient {
 public:
  Adapter(const Catalog& catalog, Controller& controller, std::function<void(const Json&)> send,
          ServerCallbacks callbacks);

  /// Queues a message for `poll` to answer. A malformed message is reported to the editor, and nothing is thrown.
  void take(Message message);
  bool poll() override;
  Debuggee& debuggee() { return debuggee_; }

 private:
  /// What must have happened before a request. Each precondition includes those before it.
  enum class Precondition : u8 { Nothing, Initialised, Launched, Configured, Stopped };
  struct Handler {
    std::string_view command;
    Precondition precondition;
    Json (*run)(Adapter& adapter, const Json& arguments);
  };

  void on_output(std::string_view text) override { client_.print(text); }
  void on_log(std::string_view line) override { client_.log(printable(line) + '\n'); }
  void on_notice(const Notice& notice) override;

  static std::span<const Handler> handlers();
  /// Returns the first request in the queue that can be answered now.
  std::deque<Json>::iterator next_request();
  void answer(const Json& request);
  void check(Precondition precondition) const;

  Json initialise(const Json& arguments);
  Json set_exception_filters(const Json& arguments);
  Json move(command::Move by_line, command::Move by_instruction, const Json& arguments);
  Json describe_fault();
  Json step_out();
  Json resume();
  Json pause();
  Json source(const Json& arguments);
  Json loaded_sources();
  DebugContext context() { return controller_.playback().debugger().context(); }

  Controller& controller_;
  ServerCallbacks callbacks_;
  Client client_;
  Debuggee debuggee_;
  std::deque<Json> requests_;
  bool is_initialised_ = false;
};

}  // namespace curio::dap
