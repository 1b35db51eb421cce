#include "engine/thread/emulation_thread.hpp"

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
    if (is_seek(command) && !commands_.empty() && is_seek(commands_.back())) commands_.pop_back();
    commands_.push_back(std::move(command));
  }
  changed_.notify_one();
}

EmulationThread::News EmulationThread::take_news() {
  const std::scoped_lock lock(mutex_);
  return std::exchange(news_, {});
}

void EmulationThread::loop() {
  for (bool quitting = false; !quitting;) {
    publish();
    std::vector<Command> commands;
    {
      std::unique_lock lock(mutex_);
      const auto called = [this] { return quitting_ || !commands_.empty(); };
      if (const std::optional<Clock::time_point> due = controller_.next_work()) {
        changed_.wait_until(lock, *due, called);
      } else {
        changed_.wait(lock, called);
      }
      commands.swap(commands_);
      quitting = quitting_;
    }
    // Working after each lets a step finish before the next one is asked for.
    for (const Command& command : commands) {
      controller_.handle(command);
      if (std::holds_alternative<command::Move>(command)) controller_.work();
    }
    if (!quitting) controller_.work();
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
    was_taken = !news_.view && news_.notices.empty();
    if (view) std::swap(news_.view, view);
    for (Notice& notice : notices) {
      if (news_.notices.size() < most_notices) news_.notices.push_back(std::move(notice));
    }
  }
  if (was_taken) wake_();
}

}  // namespace curio
