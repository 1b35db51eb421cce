#include "engine/control/emulation_thread.hpp"

namespace curio {

EmulationThread::EmulationThread(Controller& controller, std::function<void()> wake)
    : controller_(controller), wake_(std::move(wake)), thread_([this] { loop(); }) {}

void EmulationThread::stop() {
  {
    const std::scoped_lock lock(mutex_);
    quitting_ = true;
  }
  changed_.notify_one();
  std::call_once(joined_, [this] { thread_.join(); });
}

void EmulationThread::send(Command command) {
  {
    const std::scoped_lock lock(mutex_);
    // Dragging the timeline makes seeks faster than they can be done, and only the last matters.
    const auto is_seek = [](const Command& candidate) { return std::holds_alternative<command::Seek>(candidate); };
    const Command* const last = commands_.empty() ? nullptr : std::get_if<Command>(&commands_.back());
    if (is_seek(command) && last != nullptr && is_seek(*last)) commands_.pop_back();
    commands_.emplace_back(std::move(command));
  }
  changed_.notify_one();
}

void EmulationThread::post(std::function<void()> task) {
  {
    const std::scoped_lock lock(mutex_);
    commands_.emplace_back(std::move(task));
  }
  changed_.notify_one();
}

void EmulationThread::set_wake_callback(std::function<void()> wake) {
  const std::scoped_lock lock(wake_mutex_, mutex_);
  update_.should_close = false;
  wake_ = std::move(wake);
  wake_();
}

void EmulationThread::close_window() {
  const std::scoped_lock lock(wake_mutex_, mutex_);
  update_.should_close = true;
  wake_();
}

bool EmulationThread::poll() { return controller_.debug_client() == nullptr || controller_.debug_client()->poll(); }

EmulationThread::Update EmulationThread::take_update() {
  const std::scoped_lock lock(mutex_);
  return std::exchange(update_, {});
}

void EmulationThread::loop() {
  for (bool quitting = false; !quitting;) {
    const bool may_work = poll();
    publish();
    decltype(commands_) commands;
    {
      std::unique_lock lock(mutex_);
      const auto is_needed = [this] { return quitting_ || !commands_.empty(); };
      const std::optional<Clock::time_point> due =
          may_work ? controller_.next_work() : Clock::now() + std::chrono::milliseconds(5);
      if (due) {
        changed_.wait_until(lock, *due, is_needed);
      } else {
        changed_.wait(lock, is_needed);
      }
      commands.swap(commands_);
      quitting = quitting_;
    }
    for (const auto& queued : commands) {
      if (const Command* const command = std::get_if<Command>(&queued)) {
        controller_.handle(*command);
        // Working after each move lets a step finish before the next is asked for.
        if (std::holds_alternative<command::Move>(*command)) controller_.work();
      } else {
        std::get<Task>(queued)();
      }
    }
    if (!quitting && poll()) controller_.work();
  }
}

void EmulationThread::publish() {
  constexpr size_t most_notices = 64;
  std::optional<View> view = controller_.take_view();
  std::vector<Notice> notices = controller_.take_notices();
  if (!view && notices.empty()) return;
  bool was_taken = false;
  {
    const std::scoped_lock lock(mutex_);
    was_taken = !update_.view && update_.notices.empty();
    if (view) std::swap(update_.view, view);
    for (Notice& notice : notices) {
      if (update_.notices.size() < most_notices) update_.notices.push_back(std::move(notice));
    }
  }
  if (!was_taken) return;
  const std::scoped_lock lock(wake_mutex_);
  wake_();
}

}  // namespace curio
