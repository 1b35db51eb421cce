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
  Server(const Catalog& catalog, std::function<LaunchOptions(std::vector<std::string>)> parse_launch)
      : catalog_(catalog),
        controller_(catalog),
        adapter_(catalog, controller_, [this](const Json& message) { link_.send(framed(message)); },
                 {std::move(parse_launch), [this](bool is_wanted) { show_window(is_wanted); },
                  [this] { return link_.backlog() > mebibyte; }, [this] { quit(); }}) {}
  Server(const Server&) = delete;
  Server& operator=(const Server&) = delete;
  ~Server() {
    notify_on_termination_request(nullptr);
    link_.hang_up();
    reader_.join();
  }

  void run(const WindowRunner& window) {
    notify_on_termination_request(&wake_event_);
    while (!is_quitting_ && !termination_requested()) {
      if (wants_window_.exchange(false)) {
        host_window(window);
      } else {
        wake_event_.wait();
      }
      notify_on_termination_request(&wake_event_);  // A window takes the notification over while it is open.
    }
    shut_down();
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

  void host_window(const WindowRunner& window) {
    const auto opened = [this] {
      if (is_quitting_) thread_.close_window();
      thread_.post([this] { adapter_.debuggee().window_opened(); });
    };
    std::string failure;
    try {
      window(catalog_, thread_, opened, [this] { return shut_down(); });
    } catch (const std::exception& error) {
      failure = error.what();
    }
    thread_.post([this, failure] { adapter_.debuggee().window_closed(failure); });
  }

  void show_window(bool is_wanted) {
    wants_window_ = is_wanted;
    if (is_wanted) {
      wake_event_.notify();
    } else {
      thread_.close_window();
    }
  }

  void quit() {
    is_quitting_ = true;
    wake_event_.notify();
    thread_.close_window();
  }

  int shut_down() {
    std::call_once(shut_down_once_, [this] {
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
  std::once_flag shut_down_once_;
  Controller controller_;
  Adapter adapter_;
  EmulationThread thread_{controller_, [] {}};
  std::thread reader_{[this] { read(); }};
};

}  // namespace

ExitStatus serve(const Catalog& catalog, std::function<LaunchOptions(std::vector<std::string>)> parse_launch,
                 const WindowRunner& window) {
  if (output_is_terminal())
    print_message("this is a debug adapter, for an editor to start; the manual's editors.md says how");
  catch_termination_requests();
  Server(catalog, std::move(parse_launch)).run(window);
  return Success;
}

}  // namespace curio::dap
