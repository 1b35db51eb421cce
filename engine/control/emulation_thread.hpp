#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "engine/control/controller.hpp"

namespace curio {

/// Runs a Controller, which nothing else may touch meanwhile. The lock is only ever held to hand things over, so
/// neither side waits for the other's work.
class EmulationThread {
 public:
  struct News {
    std::optional<View> view;  ///< Only the latest.
    std::vector<Notice> notices;
    bool is_dismissal = false;  ///< The window is to close.
  };

  /// `wake` is called on the emulation thread when there is news, and not again until it has been taken.
  EmulationThread(Controller& controller, std::function<void()> wake);
  EmulationThread(const EmulationThread&) = delete;
  EmulationThread& operator=(const EmulationThread&) = delete;
  ~EmulationThread() { stop(); }

  /// Carries out the commands that have been sent, and ends the thread. Any other thread may call it.
  void stop();
  void send(Command command);
  /// Runs something on the emulation thread, in turn with the commands.
  void post(std::function<void()> task);
  /// For a window that comes or goes while the thread runs. `wake` is called at once, and the old one never again.
  void listen(std::function<void()> wake);
  void dismiss_window();
  News take_news();
  SoundQueue& sound() { return controller_.sound(); }

 private:
  void loop();
  void publish();
  bool poll();

  Controller& controller_;
  std::function<void()> wake_;
  std::mutex wake_mutex_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<std::variant<Command, std::function<void()>>> commands_;
  News news_;
  bool quitting_ = false;
  std::once_flag joined_;
  std::thread thread_;
};

}  // namespace curio
