// The thread that runs a Controller, with the queues that carry commands to it and updates from it.
#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "engine/control/controller.hpp"

namespace curio {

/// Nothing else may touch the Controller while the thread runs. The lock is only ever held to hand things over, so
/// neither side waits for the other's work.
class EmulationThread {
 public:
  /// What has built up for the window since it last asked.
  struct Update {
    std::optional<View> view;  ///< Only the latest view is kept.
    std::vector<Notice> notices;
    bool should_close = false;  ///< Whether the window is to close.
  };

  /// `wake` is called on the emulation thread when there is an update, and not again until that has been taken.
  EmulationThread(Controller& controller, std::function<void()> wake);
  EmulationThread(const EmulationThread&) = delete;
  EmulationThread& operator=(const EmulationThread&) = delete;
  ~EmulationThread() { stop(); }

  /// Carries out the commands that have been sent, and ends the thread. Any other thread may call this.
  void stop();
  void send(Command command);
  /// Runs a task on the emulation thread, in turn with the commands.
  void post(std::function<void()> task);
  /// Replaces the callback, for a window that comes or goes while the thread runs. `wake` is called at once, and the
  /// old callback is never called again.
  void set_wake_callback(std::function<void()> wake);
  void close_window();
  Update take_update();
  SoundQueue& sound() { return controller_.sound(); }

 private:
  using Task = std::function<void()>;

  void loop();
  /// Adds the Controller's view and notices to the update, and wakes the window.
  void publish();
  /// Polls the debug client, if there is one, and returns whether the Controller may work.
  bool poll();

  Controller& controller_;
  std::function<void()> wake_;
  std::mutex wake_mutex_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<std::variant<Command, Task>> commands_;
  Update update_;
  bool quitting_ = false;
  std::once_flag joined_;
  std::thread thread_;
};

}  // namespace curio
