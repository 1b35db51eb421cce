#include "frontend/editors/dap/server.hpp"

#include "engine/host/client_link.hpp"
#include "engine/host/streams.hpp"
#include "engine/host/termination.hpp"
#include "frontend/editors/dap/adapter.hpp"

namespace curio::dap {
namespace {

/// The adapter lives on the emulation thread, another thread reads the editor's messages, and the main thread is kept
/// for the window.
class Server {
 public:
  Server(const Catalog& catalog, std::function<LaunchOptions(std::vector<std::string>)> launch_for)
      : catalog_(catalog),
        controller_(catalog),
        adapter_(catalog, controller_, [this](const Json& message) { link_.send(framed(message)); },
                 {std::move(launch_for), [this](bool is_wanted) { show_window(is_wanted); },
                  [this] { return link_.backlog() > mebibyte; }, [this] { quit(); }}) {}
  Server(const Server&) = delete;
  Server& operator=(const Server&) = delete;
  ~Server() {
    notify_on_termination_request(nullptr);
    link_.hang_up();
    reader_.join();
  }

  void run(const Window& window) {
    for (notify_on_termination_request(&wake_event_); !is_quitting_ && !termination_requested();
         notify_on_termination_request(&wake_event_)) {
      wants_window_.exchange(false) ? lend(window) : wake_event_.wait();
    }
    finish();
  }

 private:
  void read() {
    MessageReader reader;
    while (const std::optional<std::string> bytes = link_.receive()) {
      for (Message& message : reader.read(*bytes))
        thread_.post([this, message = std::move(message)]() mutable { adapter_.take(std::move(message)); });
    }
    thread_.post([this] {
      adapter_.poll();
      quit();
    });
  }

  void lend(const Window& window) {
    const auto opened = [this] {
      if (is_quitting_) thread_.dismiss_window();
      thread_.post([this] { adapter_.debuggee().window_opened(); });
    };
    std::string failure;
    try {
      window(catalog_, thread_, opened, [this] { return finish(); });
    } catch (const std::exception& error) {
      failure = error.what();
    }
    thread_.post([this, failure] { adapter_.debuggee().window_closed(failure); });
  }

  void show_window(bool is_wanted) {
    wants_window_ = is_wanted;
    is_wanted ? wake_event_.notify() : thread_.dismiss_window();
  }

  void quit() {
    is_quitting_ = true;
    wake_event_.notify();
    thread_.dismiss_window();
  }

  int finish() {
    std::call_once(finished_, [this] {
      thread_.stop();
      adapter_.debuggee().end();
    });
    return Success;
  }

  const Catalog& catalog_;
  ClientLink link_;
  WakeEvent wake_event_;
  std::atomic<bool> wants_window_ = false;
  std::atomic<bool> is_quitting_ = false;
  std::once_flag finished_;
  Controller controller_;
  Adapter adapter_;
  EmulationThread thread_{controller_, [] {}};
  std::thread reader_{[this] { read(); }};
};

}  // namespace

ExitStatus serve(const Catalog& catalog, std::function<LaunchOptions(std::vector<std::string>)> launch_for,
                 const Window& window) {
  if (output_is_terminal())
    print_message("this is a debug adapter, for an editor to start; the manual's editors.md says how");
  catch_termination_requests();
  Server(catalog, std::move(launch_for)).run(window);
  return Success;
}

}  // namespace curio::dap
