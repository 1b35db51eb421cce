#pragma once

#include "frontend/editors/dap/debuggee.hpp"

namespace curio::dap {

/// The adapter's side of the protocol, without the streams and the threads. It takes requests in turn, when the
/// program is in a state to be asked.
class Adapter final : public DebugClient {
 public:
  Adapter(const Catalog& catalog, Controller& controller, std::function<void(const Json&)> send,
          Surroundings surroundings);

  /// Whatever it is, this does not throw. `poll` then answers it.
  void take(Message message);
  bool poll() override;
  Debuggee& debuggee() { return debuggee_; }

 private:
  /// What a request needs, each with all that comes before it.
  enum class Precondition : u8 { Nothing, Initialised, Launched, Configured, Stopped };
  struct Handler {
    std::string_view command;
    Precondition precondition;
    Json (*run)(Adapter& adapter, const Json& arguments);
  };

  void printed(std::string_view text) override { client_.print(text); }
  void logged(std::string_view line) override { client_.tell(printable(line) + '\n'); }
  void noticed(const Notice& notice) override;

  static std::span<const Handler> handlers();
  /// The next that can be answered now.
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
  Surroundings surroundings_;
  Client client_;
  Debuggee debuggee_;
  std::deque<Json> requests_;
  bool is_initialised_ = false;
};

}  // namespace curio::dap
