#include "frontend/window/shell/shell.hpp"

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"

namespace curio {
namespace {

std::string whole_name(const Program& program) {
  std::error_code ignored;
  return program.bundled != nullptr
             ? program.bundled->name
             : std::filesystem::absolute(program.request.file, ignored).lexically_normal().string();
}

std::string short_name(const Program& program) {
  const std::string name = Path(program.title()).filename().string();
  return name.substr(0, std::min<size_t>(name.find('.', 1), 100));
}

}  // namespace

void Shell::update() {
  EmulationThread::News news = thread_.take_news();
  if (news.view) show(std::move(*news.view));
  for (const Notice& notice : news.notices) {
    ++notices_seen;
    if (notice.kind == Notice::Kind::News) toast(notice.text);
    if (notice.kind == Notice::Kind::Failure && std::ranges::count(failures, notice.text) == 0)
      failures.push_back(notice.text);
    if (notice.kind != Notice::Kind::WhichMachine) continue;
    dialog = Dialog::WhichMachine;
    dialog_subject = notice.text;
  }
}

void Shell::show(View next) {
  const bool other_program = !view.program || !next.program || view.program->request.file != next.program->request.file;
  const bool summoned = next.summons != view.summons;
  const bool renamed = next.program != view.program && other_program;
  view = std::move(next);
  quitting = quitting || view.finished;
  if (renamed) {
    display.set_title(has_program() ? printable(view.program->title()) + " - Curio" : "Curio");
    guest_focused = true;
    if (has_program() && view.program->bundled == nullptr)
      settings.remember({whole_name(*view.program), std::string(view.program->type->id)});
    if (!has_program()) set_debugging(false);
  }
  if (summoned && has_program()) set_debugging(true);
}

void Shell::toast(const std::string& text) {
  constexpr size_t most_toasts = 3;
  std::erase_if(toasts, [&](const Toast& old) { return old.text == printable(text); });
  toasts.push_back(
      {printable(text), Clock::now() + std::chrono::milliseconds(2000 + 40 * std::min<size_t>(text.size(), 200))});
  if (toasts.size() > most_toasts) toasts.pop_front();
}

void Shell::open(const std::string& file, const std::string& machine, bool debug) {
  if (file.ends_with(".state")) {
    has_program() ? send(command::LoadState{file}) : failures.push_back(file + ": open the state's program first");
    return;
  }
  send(command::Open{{.request = {file, machine}, .debug = debug}});
}

void Shell::hold_guest() {
  const bool holds = dialog != Dialog::None && (holds_guest_ || is_running(view.state));
  if (std::exchange(holds_guest_, holds) == holds) return;
  holds ? send(command::Pause{}) : send(command::Resume{.play_on = false});
}

void Shell::set_debugging(bool on) {
  if (std::exchange(debugging, on) == on) return;
  guest_focused = true;
  send(command::ShowDebugger{on});
}

void Shell::set_speed(double factor) { send(command::SetSpeed{speed = factor}); }

// Slots go by the file's place rather than its contents, so that they outlast edits and saved images.
Path Shell::slot_file(int slot) const {
  const std::string folder =
      fmt::format("{}-{:08x}", short_name(*view.program), static_cast<u32>(fingerprint(whole_name(*view.program))));
  return catalog.data_folder / "states" / view.program->type->id / folder / fmt::format("slot-{}.state", slot);
}

void Shell::capture(command::Save::What what, std::string_view ending) {
  send(command::Save{what, catalog.data_folder / "captures" / short_name(*view.program).append(ending), true});
}

void Shell::move(command::Move how) {
  set_debugging(true);
  send(how);
}

bool Shell::can(Action action) const {
  using enum Action;
  switch (action) {
    case Launcher: return has_program() || !view.source_errors.empty();
    case Open:
    case Quit:
    case FullScreen:
    case Fitted:
    case Mute:
    case PadKeys:
    case Shortcuts: return true;
    case UndoState: return !view.undo.empty();
    case RunToCursor:
    case ToggleBreakpoint:
    case ResetLayout: return debugging;
    case RunOrPause:
    case Step:
    case StepOver:
    case StepOut:
    case NextFrame: return has_program() && view.state != RunState::Halted;
    default: return has_program();
  }
}

void Shell::perform(Action action) {
  using What = command::Save::What;
  if (!can(action)) return;
  std::error_code ignored;
  switch (action) {
    case Action::Launcher: return send(command::Close{});
    case Action::Open: dialog = Dialog::OpenProgram; break;
    case Action::Quit: quitting = true; break;
    case Action::RunOrPause:
      guest_focused = guest_focused || (is_stopped(view.state) && !ImGui::GetIO().WantTextInput);
      return is_stopped(view.state) ? send(command::Resume{!debugging}) : send(command::Pause{});
    case Action::Reset: return send(command::Reset{});
    case Action::FastForward: return send(command::SetSpeed{0});
    case Action::Rewind: return send(command::Rewind{true});
    case Action::Paste: {
      const Owned<char, SDL_free> text(SDL_GetClipboardText());
      const std::string typed = decode_text(text.get());
      if (typed.size() > Input::key_capacity)
        return toast("The clipboard holds more than the 1 MiB that can wait to be typed");
      return send(command::Send{InputEvent::type(typed)});
    }
    case Action::SaveState: return send(command::Save{What::State, slot_file(settings.slot)});
    case Action::LoadState:
      if (!std::filesystem::exists(slot_file(settings.slot), ignored))
        return toast(fmt::format("Slot {} is empty", settings.slot));
      return send(command::LoadState{slot_file(settings.slot)});
    case Action::Slots: dialog = Dialog::Slots; break;
    case Action::UndoState: return send(command::UndoState{});
    case Action::OpenState: dialog = Dialog::OpenState; break;
    case Action::Screenshot: return capture(What::Screenshot, ".png");
    case Action::Animation: return capture(What::Animation, ".gif");
    case Action::SaveRecording: return capture(What::Recording, ".input");
    case Action::PlayRecording: dialog = Dialog::OpenRecording; break;
    case Action::FullScreen: return display.toggle_full_screen();
    case Action::Fitted: settings.fitted = !settings.fitted; break;
    case Action::Mute: return toast((settings.muted = !settings.muted) ? "Sound off" : "Sound on");
    case Action::PadKeys: dialog = Dialog::PadKeys; break;
    case Action::Shortcuts: dialog = Dialog::Shortcuts; break;
    case Action::Debugger: return set_debugging(!debugging);
    case Action::Step: return move(command::Move::Step);
    case Action::StepOver: return move(shows_source ? command::Move::StepOverLine : command::Move::StepOver);
    case Action::StepOut: return move(command::Move::StepOut);
    case Action::NextFrame: return send(command::Move::NextFrame);
    case Action::StepBack: return move(command::Move::StepBack);
    case Action::StepBackOver: return move(command::Move::StepBackOver);
    case Action::ReverseContinue: return move(command::Move::ReverseContinue);
    case Action::RunToCursor:
    case Action::ToggleBreakpoint: return cursor_actions.push_back(action);
    case Action::ResetLayout: settings.layout = Settings::usual_layout; break;
  }
}

void Shell::release(Action action) {
  if (action == Action::FastForward) set_speed(speed);
  if (action == Action::Rewind) send(command::Rewind{false});
}

}  // namespace curio
