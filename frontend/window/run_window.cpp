#include "frontend/window/run_window.hpp"

#include <mutex>

#include "engine/host/background_output.hpp"
#include "engine/host/streams.hpp"
#include "engine/host/termination.hpp"
#include "engine/host/user_folders.hpp"
#include "frontend/window/event_loop.hpp"
#include "frontend/window/platform/display_loss.hpp"
#include "frontend/window/platform/waker.hpp"

namespace curio {
namespace {

/// What became of the launch before there was a window.
struct FirstLoad {
  LaunchOptions launch{};  ///< Empty if the launch was refused.
  std::vector<SharedLock> locks{};
  bool left_to_window = false;  ///< Whether the window must open the program, so that it can show what goes wrong.
  std::string refusal{};        ///< Why the launch was refused, for a dialog.
};

/// A command line that looks like a script's gets an error, where a person would get a dialog.
bool may_show_dialog(const LaunchOptions& launch) {
  return !has_limits(launch) && launch.report.empty() && Video::is_configured();
}

FirstLoad load_before_window(const Catalog& catalog, Controller& controller, const LaunchOptions& launch,
                             bool keep_open) {
  FirstLoad first_load{launch};
  try {
    first_load.locks = lock_outputs(catalog, launch);
    if (launch.request.file.empty()) return first_load;
    if (!keep_open) controller.open(launch);
    first_load.left_to_window = keep_open;
  } catch (const UnknownMachine&) {
    if (!may_show_dialog(launch)) throw;
    first_load.left_to_window = true;
  } catch (const InUse& error) {
    if (!may_show_dialog(launch)) throw;
    print_message(error.what());
    return {.refusal = error.what()};
  }
  return first_load;
}

/// Stops the emulation and writes the launch's files, once, whichever thread comes to it first.
class Shutdown {
 public:
  Shutdown(Controller& controller, EmulationThread& thread, BackgroundOutput& output, const FirstLoad& first_load)
      : controller_(controller), thread_(thread), output_(output), first_load_(first_load) {}

  ExitStatus close(std::vector<std::string> errors = {}) {
    std::call_once(closed_, [&] { status_ = write_files(std::move(errors)); });
    return status_;
  }

 private:
  ExitStatus write_files(std::vector<std::string> errors) {
    thread_.stop();
    output_.finish();
    const ExitStatus status = controller_.write_results(first_load_.launch, std::move(errors));
    return controller_.state() == RunState::Empty && !first_load_.refusal.empty() ? Refused : status;
  }

  Controller& controller_;
  EmulationThread& thread_;
  BackgroundOutput& output_;
  const FirstLoad& first_load_;
  std::once_flag closed_;
  ExitStatus status_ = Success;
};

Display open_display(const SettingsFile& file) {
  if (!file.notice.empty()) print_message(file.notice);
  return {file.settings.window, file.settings.interface_scale};
}

/// The settings and the open window, on which a Shell is then built. The constructor throws if there is no display.
struct OpenWindow {
  SettingsFile file{settings_folder() / "settings.json"};
  Display display = open_display(file);
  const Waker waker;
};

}  // namespace

ExitStatus run_window(const Catalog& catalog, const LaunchOptions& launch, bool keep_open) {
  BackgroundOutput output;
  Controller controller(catalog);
  controller.on_hidden_text = [&](std::string_view text) { output.print(text); };
  const FirstLoad first_load = load_before_window(catalog, controller, launch, keep_open);
  write_standard_error(controller.startup_warnings());
  for (const Notice& notice : controller.startup_notices()) print_message(notice.text);
  catch_termination_requests();  // Before SDL starts, which would take two of them for itself.
  OpenWindow window;
  controller.restart_clock();
  EmulationThread thread(controller, [&] { window.waker.wake(); });
  Shutdown shutdown(controller, thread, output, first_load);
  const DisplayLossHandler on_loss([&] { return shutdown.close({"the connection to the display was lost"}); });
  try {
    Shell shell(catalog, window.file.settings, window.display, thread);
    if (!first_load.refusal.empty()) shell.messages.fail(first_load.refusal);
    if (first_load.left_to_window) shell.open(launch);
    EventLoop(shell, window.file).run();
  } catch (const std::exception& error) {
    shutdown.close({error.what()});
  }
  const ExitStatus status = shutdown.close();
  treat_termination_as_quit();
  return status;
}

void run_debuggee_window(const Catalog& catalog, EmulationThread& thread, const std::function<void()>& opened,
                         const std::function<int()>& on_display_loss) {
  OpenWindow window;
  const DisplayLossHandler on_loss(on_display_loss);
  Shell shell(catalog, window.file.settings, window.display, thread);
  const auto stop_listening = [](EmulationThread* source) { source->set_wake_callback([] {}); };
  const std::unique_ptr<EmulationThread, decltype(stop_listening)> listening(&thread);
  thread.set_wake_callback([&] { window.waker.wake(); });
  opened();
  EventLoop(shell, window.file).run();
}

}  // namespace curio
