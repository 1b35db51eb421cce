#include "frontend/window/run_window.hpp"

#include <mutex>

#include "engine/host/signals.hpp"
#include "engine/host/streams.hpp"
#include "engine/host/user_folders.hpp"
#include "frontend/window/event_loop.hpp"
#include "frontend/window/platform/display_loss.hpp"
#include "frontend/window/platform/waker.hpp"

namespace curio {
namespace {

/// What became of the launch before there was a window.
struct Opening {
  LaunchOptions launch{};  ///< Empty if it was refused.
  std::vector<SharedLock> locks{};
  bool left_to_window = false;
  std::string refusal{};  ///< For a dialog.
};

/// A call that a script would make gets an error where a person gets a dialog.
bool has_client(const LaunchOptions& launch) {
  return !launch.max_steps && !launch.max_frames && launch.report.empty() && Video::is_named();
}

Opening open_before_window(const Catalog& catalog, Controller& controller, const LaunchOptions& launch,
                           bool keep_open) {
  Opening opening{launch};
  try {
    opening.locks = lock_outputs(catalog, launch);
    if (launch.request.file.empty()) return opening;
    if (!keep_open) controller.open(launch);
    opening.left_to_window = keep_open;
  } catch (const UnknownMachine&) {
    if (!has_client(launch)) throw;
    opening.left_to_window = true;
  } catch (const InUse& error) {
    if (!has_client(launch)) throw;
    tell(error.what());
    return {.refusal = error.what()};
  }
  return opening;
}

/// Stops the emulation and writes the launch's files, once, whichever thread comes to it first.
class Closing {
 public:
  Closing(Controller& controller, EmulationThread& thread, const Opening& opening)
      : controller_(controller), thread_(thread), opening_(opening) {}

  ExitStatus close(std::vector<std::string> errors = {}) {
    std::call_once(closed_, [&] { status_ = write_files(std::move(errors)); });
    return status_;
  }

 private:
  ExitStatus write_files(std::vector<std::string> errors) {
    thread_.stop();
    const ExitStatus status = controller_.write_results(opening_.launch, std::move(errors));
    return controller_.state() == RunState::Empty && !opening_.refusal.empty() ? Refused : status;
  }

  Controller& controller_;
  EmulationThread& thread_;
  const Opening& opening_;
  std::once_flag closed_;
  ExitStatus status_ = Success;
};

}  // namespace

ExitStatus run_window(const Catalog& catalog, const LaunchOptions& launch, bool keep_open) {
  Controller controller(catalog);
  const Opening opening = open_before_window(catalog, controller, launch, keep_open);
  write_standard_error(controller.early_warnings());
  for (const std::string& notice : controller.early_notices()) tell(notice);
  SettingsFile file(settings_folder() / "settings.json");
  if (!file.notice.empty()) tell(file.notice);
  catch_signals();  // Before SDL starts, which would take two of them for itself.
  Display display(file.settings.window, file.settings.interface_scale);
  const Waker waker;
  controller.restart_clock();
  EmulationThread thread(controller, [&] { waker.wake(); });
  Closing closing(controller, thread, opening);
  const OnDisplayLoss on_loss([&] { return closing.close({"the connection to the display was lost"}); });
  try {
    Shell shell(catalog, file.settings, display, thread);
    if (!opening.refusal.empty()) shell.messages.fail(opening.refusal);
    if (opening.left_to_window) shell.open(launch);
    EventLoop(shell, file).run();
  } catch (const std::exception& error) {
    closing.close({error.what()});
  }
  const ExitStatus status = closing.close();
  take_signal_as_quit();
  return status;
}

void lend_window(const Catalog& catalog, EmulationThread& thread, const std::function<void()>& opened,
                 const std::function<int()>& last_act) {
  SettingsFile file(settings_folder() / "settings.json");
  Display display(file.settings.window, file.settings.interface_scale);
  const Waker waker;
  const OnDisplayLoss on_loss(last_act);
  Shell shell(catalog, file.settings, display, thread);
  const auto stop_listening = [](EmulationThread* source) { source->listen([] {}); };
  const std::unique_ptr<EmulationThread, decltype(stop_listening)> listening(&thread);
  thread.listen([&] { waker.wake(); });
  opened();
  EventLoop(shell, file).run();
}

}  // namespace curio
