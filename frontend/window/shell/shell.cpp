#include "frontend/window/shell/shell.hpp"

#include "engine/base/text.hpp"
#include "engine/host/editor.hpp"
#include "engine/host/files.hpp"
#include "engine/programs/exporting/label.hpp"
#include "engine/programs/exporting/retroarch.hpp"
#include "engine/programs/loading/description.hpp"
#include "engine/programs/loading/project_loading.hpp"
#include "frontend/window/platform/keys.hpp"
#include "frontend/window/settings/recent_files.hpp"

namespace curio {

void Shell::update() {
  const Emulation::Changes changes = emulation.take_changes();
  quitting_ = quitting_ || view().finished || changes.should_close;
  stage.follow(changes);
  if (changes.other_program || changes.project_rebuilt) introduce_program();
  if (changes.other_program) has_invited_ = false;
  if (view().keyboard.has_players && !std::exchange(has_invited_, true)) invite_second_player();
  for (const Notice& notice : changes.notices) {
    switch (notice.kind) {
      case Notice::Kind::News: messages.toast(notice.text); break;
      case Notice::Kind::Failure: messages.fail(notice.text); break;
      case Notice::Kind::WhichMachine: overlays.open(Dialog::WhichMachine, notice.text); break;
    }
  }
}

void Shell::introduce_program() {
  const Program* const program = view().program.get();
  display.set_title(program != nullptr ? printable(name_to_show(*program)) + " - Curio" : "Curio");
  if (program != nullptr && program->bundled == nullptr) settings.remember(recent_entry_for(*program));
  if (can(Action::CopySources) && program->cartridge)
    messages.toast("This cartridge has its sources. F12 debugs them, and the File menu copies them");
}

void Shell::invite_second_player() {
  const auto key_of = [&](Button button) { return key_name(settings.pad_keys[1][static_cast<size_t>(button)]); };
  if (controllers.controller_of(1) || key_of(Button::Up).empty()) return;
  if (is_own_key(view().keyboard, settings.pad_keys[1][static_cast<size_t>(Button::Up)])) return;
  messages.toast(fmt::format("Player 2 has the keys {} {} {} {}, {} (A) and {} (B)", key_of(Button::Up),
                             key_of(Button::Left), key_of(Button::Down), key_of(Button::Right), key_of(Button::A),
                             key_of(Button::B)));
}

void Shell::open(const std::string& file, const std::string& machine, bool debug) {
  if (!file.ends_with(".state")) return open({.request = {program_meant_by(catalog, file), machine}, .debug = debug});
  if (!stage.has_program()) return messages.fail(file + ": open the state's program first");
  stage.resume();
  send(command::LoadState{file});
}

void Shell::open(const LaunchOptions& launch) {
  stage.expect_program();
  send(command::Open{last_launch_ = launch});
}

void Shell::open_on(const std::string& file, std::string_view machine) {
  LaunchOptions launch = last_launch_.request.file == file ? last_launch_ : LaunchOptions{{file}};
  launch.request.machine = machine;
  open(launch);
}

void Shell::edit(const Path& source) {
  try {
    open_in_editor(source);
  } catch (const Error& error) {
    messages.fail(error.what());
  }
}

ExportOptions Shell::export_options() const {
  const ProgramRequest& request = view().program->request;
  ExportOptions options{
      {.request = request, .unpaced = last_launch_.unpaced && last_launch_.request.file == request.file}};
  if (view().program->is_users_c() && view().source_errors.empty() && view().program->map)
    options.compiled = view().program;
  if (view().picture) options.picture = preview_picture(*view().picture, view().shows_console, label_picture_size);
  return options;
}

void Shell::hand_to_retroarch() {
  try {
    play_in_retroarch(catalog, *view().program, export_options());
    send(command::Pause{});
    messages.toast("RetroArch is starting");
  } catch (const std::runtime_error& error) {
    messages.fail(error.what());
  }
}

Path Shell::slot_file(int slot) const {
  return catalog.data_path_for("states", *view().program) / fmt::format("slot-{}.state", slot);
}

void Shell::hide(Panel panel) {
  settings.hidden[static_cast<size_t>(panel)] = true;
  if (stage.maximised_panel == panel) stage.maximised_panel.reset();
}

void Shell::reveal(Panel panel) {
  settings.hidden[static_cast<size_t>(panel)] = false;
  if (stage.maximised_panel != panel) stage.maximised_panel.reset();
}

void Shell::toggle_launcher() {
  if (!stage.has_program()) return send(command::Close{});  // Gives up a source that has errors.
  if (stage.program_waits()) return stage.resume();
  stage.show_launcher();
}

void Shell::capture(command::Save::What what, std::string_view suffix) {
  send(command::Save{what, catalog.data_folder / "captures" / view().program->short_name().append(suffix), true});
}

void Shell::move(command::Move how) {
  stage.set_debugging(true);
  send(how);
}

bool Shell::can(Action action) const {
  using enum Action;
  switch (action) {
    case Launcher: return stage.has_program() || !view().source_errors.empty();
    case Action::Edit: return stage.has_program() && !view().program->sources.empty();
    case CopySources: {
      const Program* const program = stage.shows_program() ? view().program.get() : nullptr;
      return program != nullptr &&
             (program->bundled != nullptr || (program->cartridge && !program->cartridge->files.empty()));
    }
    case New:
    case Open:
    case Quit:
    case FullScreen:
    case Fitted:
    case Mute:
    case ReplayOnSave:
    case Players:
    case Shortcuts: return true;
    case UndoState: return stage.shows_program() && !view().undo.empty();
    case RunToCursor:
    case ToggleBreakpoint:
    case ResetLayout: return stage.is_debugging();
    case BackToOwnCode: return stage.shows_program() && view().program->map != nullptr;
    case Find: return stage.is_debugging() && view().program->map != nullptr;
    case RunOrPause:
    case Step:
    case StepOver:
    case StepOut:
    case NextFrame: return stage.shows_program() && view().state != RunState::Halted;
    default: return stage.shows_program();
  }
}

void Shell::perform(Action action) {
  using What = command::Save::What;
  if (!can(action)) return;
  switch (action) {
    case Action::Launcher: return toggle_launcher();
    case Action::New: return overlays.open(Dialog::NewGame);
    case Action::Open: return overlays.open(Dialog::OpenProgram);
    case Action::Edit: return edit(view().program->sources[0]);
    case Action::CopySources:
      return overlays.open(Dialog::CopyProgram, view().program->cartridge ? "" : view().program->bundled->name);
    case Action::ExportPage: return overlays.open(Dialog::ExportPage);
    case Action::ExportCartridge: return overlays.open(Dialog::ExportCartridge);
    case Action::PlayInRetroArch: return hand_to_retroarch();
    case Action::Quit: quitting_ = true; break;
    case Action::RunOrPause:
      if (!is_stopped(view().state)) return send(command::Pause{});
      if (!ImGui::GetIO().WantTextInput) stage.focus_guest(true);
      return send(command::Resume{!stage.is_debugging()});
    case Action::Reset: return send(command::Reset{});
    case Action::FastForward: return emulation.fast_forward(true);
    case Action::Rewind: return send(command::Rewind{true});
    case Action::Paste: {
      const Owned<char, SDL_free> text(SDL_GetClipboardText());
      const std::string typed = decode_text(text.get());
      if (typed.size() > Input::key_capacity)
        return messages.toast("The clipboard holds more than the 1 MiB that can wait to be typed");
      return send(command::Send{InputEvent::type(typed)});
    }
    case Action::ReplayOnSave:
      settings.replays_on_save = !settings.replays_on_save;
      return send(command::SetReplayOnSave{settings.replays_on_save});
    case Action::SaveState: return send(command::Save{What::State, slot_file(settings.slot)});
    case Action::LoadState:
      if (!is_present(slot_file(settings.slot))) return messages.toast(fmt::format("Slot {} is empty", settings.slot));
      return send(command::LoadState{slot_file(settings.slot)});
    case Action::Slots: return overlays.open(Dialog::Slots);
    case Action::UndoState: return send(command::UndoState{});
    case Action::OpenState: return overlays.open(Dialog::OpenState);
    case Action::Screenshot: return capture(What::Screenshot, ".png");
    case Action::Animation: return capture(What::Animation, ".gif");
    case Action::SaveRecording: return capture(What::Recording, ".input");
    case Action::PlayRecording: return overlays.open(Dialog::OpenRecording);
    case Action::FullScreen: return display.toggle_full_screen();
    case Action::Fitted: settings.fitted = !settings.fitted; break;
    case Action::Mute:
      settings.muted = !settings.muted;
      return messages.toast(settings.muted ? "Sound off" : "Sound on");
    case Action::Players: return overlays.open(Dialog::Players);
    case Action::Shortcuts: return overlays.open(Dialog::Shortcuts);
    case Action::Debugger: return stage.set_debugging(!stage.is_debugging());
    case Action::Step: return move(stage.shows_source() ? command::Move::StepInto : command::Move::Step);
    case Action::StepOver: return move(stage.shows_source() ? command::Move::StepOverLine : command::Move::StepOver);
    case Action::StepOut: {
      const bool in_macro = stage.shows_source() && view().debug && view().debug->macro_depth > 0;
      return move(in_macro ? command::Move::StepOutOfMacro : command::Move::StepOut);
    }
    case Action::NextFrame: return send(command::Move::NextFrame);
    case Action::StepBack: return move(stage.shows_source() ? command::Move::StepBackInto : command::Move::StepBack);
    case Action::StepBackOut: return move(command::Move::StepBackOut);
    case Action::StepBackOver:
      return move(stage.shows_source() ? command::Move::StepBackOverLine : command::Move::StepBackOver);
    case Action::BackToOwnCode: return move(command::Move::BackToOwnCode);
    case Action::Find: stage.focus_guest(false); return stage.request_find();
    case Action::ReverseContinue: return move(command::Move::ReverseContinue);
    case Action::RunToCursor:
    case Action::ToggleBreakpoint: return cursor_actions.post(action);
    case Action::ResetLayout:
      settings.layout = Settings::default_layout;
      settings.hidden = {};
      stage.maximised_panel.reset();
      break;
  }
}

void Shell::release(Action action) {
  if (action == Action::FastForward) emulation.fast_forward(false);
  if (action == Action::Rewind) send(command::Rewind{false});
}

}  // namespace curio
