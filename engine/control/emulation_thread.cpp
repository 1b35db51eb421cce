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

void EmulationThread::listen(std::function<void()> wake) {
  const std::scoped_lock lock(wake_mutex_, mutex_);
  news_.is_dismissal = false;
  wake_ = std::move(wake);
  wake_();
}

void EmulationThread::dismiss_window() {
  const std::scoped_lock lock(wake_mutex_, mutex_);
  news_.is_dismissal = true;
  wake_();
}

bool EmulationThread::poll() { return controller_.debug_client() == nullptr || controller_.debug_client()->poll(); }

EmulationThread::News EmulationThread::take_news() {
  const std::scoped_lock lock(mutex_);
  return std::exchange(news_, {});
}

void EmulationThread::loop() {
  for (bool quitting = false; !quitting;) {
    const bool may_work = poll();
    publish();
    decltype(commands_) commands;
    {
      std::unique_lock lock(mutex_);
      const auto called = [this] { return quitting_ || !commands_.empty(); };
      if (const std::optional<Clock::time_point> due =
              may_work ? controller_.next_work() : Clock::now() + std::chrono::milliseconds(5)) {
        changed_.wait_until(lock, *due, called);
      } else {
        changed_.wait(lock, called);
      }
      commands.swap(commands_);
      quitting = quitting_;
    }
    // Working after each lets a step finish before the next one is asked for.
    for (const auto& order : commands) {
      const Command* const command = std::get_if<Command>(&order);
      command != nullptr ? controller_.handle(*command) : std::get<1>(order)();
      if (command != nullptr && std::holds_alternative<command::Move>(*command)) controller_.work();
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
    was_taken = !news_.view && news_.notices.empty();
    if (view) std::swap(news_.view, view);
    for (Notice& notice : notices) {
      if (news_.notices.size() < most_notices) news_.notices.push_back(std::move(notice));
    }
  }
  if (!was_taken) return;
  const std::scoped_lock lock(wake_mutex_);
  wake_();
}

}  // namespace curio
