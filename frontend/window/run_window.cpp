#include "frontend/window/run_window.hpp"

#include "engine/host/streams.hpp"
#include "engine/host/user_folders.hpp"
#include "frontend/window/controls.hpp"
#include "frontend/window/panels/interface.hpp"
#include "frontend/window/platform/speaker.hpp"
#include "frontend/window/settings/settings_file.hpp"

namespace curio {
namespace {

using namespace std::chrono_literals;

/// The window's loop. It sleeps until there is an event or news, and draws only then.
class EventLoop {
 public:
  EventLoop(Shell& shell, SettingsFile& settings)
      : shell_(shell), settings_(settings), controls_(shell), interface_(shell) {}

  void run() {
    while (!shell_.is_quitting()) {
      take_events();
      shell_.emulation.hold(shell_.guest_must_stand_still());
      const Settings& settings = shell_.settings;
      speaker_.play(shell_.view().tone, settings.muted ? 0 : static_cast<float>(settings.volume) / 100);
      if (frames_owed_ > 0 || Clock::now() >= next_timed_frame_) draw();
    }
    if (const auto size = shell_.display.plain_size()) shell_.settings.window = size;
    save_settings();
  }

 private:
  /// ImGui needs a few frames to settle after input: a popup opens in one and finds its size in the next.
  static constexpr int frames_to_settle = 3;

  void take_events() {
    if (frames_owed_ == 0 && !waiting_) {
      const auto wait = std::chrono::ceil<std::chrono::milliseconds>(next_timed_frame_ - Clock::now());
      SDL_WaitEventTimeout(nullptr, static_cast<int>(std::clamp<i64>(wait.count(), 0, 60'000)));
    }
    for (SDL_Event event; waiting_ || SDL_PollEvent(&event) != 0;) {
      if (waiting_) event = std::exchange(waiting_, std::nullopt).value();
      if (event.type == SDL_USEREVENT) {
        shell_.update();
        frames_owed_ =
            std::max(frames_owed_, is_running(shell_.view().state) && shell_.messages.toasts().empty() ? 1 : 2);
        continue;
      }
      const bool for_interface = controls_.is_for_interface(event);
      if (shell_.display.input().must_wait(event)) {
        waiting_ = event;
        return;
      }
      if (for_interface) {
        shell_.display.feed(event);
        frames_owed_ = frames_to_settle;
      }
      controls_.handle(event);
    }
  }

  void draw() {
    shell_.display.begin_frame(shell_.settings.interface_scale);
    interface_.draw();
    shell_.display.end_frame();
    frames_owed_ = std::max(frames_owed_ - 1, 0);
    const ImGuiIO& io = ImGui::GetIO();
    const bool key_repeats = io.WantTextInput && shell_.display.input().holds_any_key();
    next_timed_frame_ = Clock::now() + (key_repeats || ImGui::IsAnyMouseDown() ? 30ms : io.WantTextInput ? 400ms : 1h);
    for (const Messages::Toast& toast : shell_.messages.toasts())
      next_timed_frame_ = std::min(next_timed_frame_, toast.until);
    if (!ImGui::IsAnyMouseDown()) save_settings();
  }

  void save_settings() {
    try {
      settings_.save();
    } catch (const Error& error) {
      shell_.messages.toast(fmt::format("The settings were not saved: {}", error.what()));
    }
  }

  Shell& shell_;
  SettingsFile& settings_;
  Controls controls_;
  Speaker speaker_;
  Interface interface_;
  std::optional<SDL_Event> waiting_;
  int frames_owed_ = frames_to_settle;
  Clock::time_point next_timed_frame_;
};

/// Returns true if the window has to deal with the launch.
bool open_before_window(Controller& controller, const Launch& launch, bool keep_open) {
  if (launch.request.file.empty()) return false;
  if (keep_open) return true;
  try {
    controller.open(launch);
    return false;
  } catch (const UnknownMachine&) {
    // The window asks, unless the call is one that a script would make.
    const bool unattended = launch.max_steps || launch.max_frames || !launch.report.empty();
    if (unattended || !Display::is_named()) throw;
    return true;
  }
}

ExitStatus close_run(Controller& controller, const Launch& launch) {
  Run* const run = controller.finish();
  std::vector<std::string> errors;
  try {
    if (std::optional<Trace>& trace = controller.trace()) trace->finish();
  } catch (const Error& error) {
    errors.emplace_back(error.what());
  }
  if (run != nullptr) return conclude(launch, run->session(), controller.status(), std::move(errors));
  for (const std::string& error : errors) tell(error);
  return errors.empty() ? Success : Refused;
}

}  // namespace

ExitStatus run_window(const Catalog& catalog, const Launch& launch, bool keep_open) {
  Controller controller(catalog);
  const bool left_to_window = open_before_window(controller, launch, keep_open);
  for (const std::string& notice : controller.early_notices()) tell(notice);
  {
    SettingsFile file(settings_folder() / "settings.json");
    if (!file.notice.empty()) tell(file.notice);
    Display display(file.settings.window.value_or(Settings::modest_window), file.settings.interface_scale);
    controller.restart_clock();
    EmulationThread thread(controller, [] {
      SDL_Event event{.type = SDL_USEREVENT};
      SDL_PushEvent(&event);
    });
    Shell shell(catalog, file.settings, display, thread);
    if (!file.notice.empty()) shell.messages.fail(file.notice);
    if (left_to_window) shell.open(launch);
    EventLoop(shell, file).run();
  }
  return close_run(controller, launch);
}

}  // namespace curio
