#include "frontend/window/panels/dialogs.hpp"

#include <algorithm>

#include "engine/host/files.hpp"
#include "engine/programs/loading/cartridge_loading.hpp"
#include "engine/programs/loading/source_writing.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "engine/toolchain/project/project.hpp"

namespace curio {

using namespace ui;

namespace {

/// This table is indexed by Dialog. A failure is shown under Dialog::None.
constexpr std::array dialog_titles{"Something went wrong",
                                   "Open a ROM, a source, a cartridge or a folder",
                                   "Load a state",
                                   "Play a recording",
                                   "Start a new game",
                                   "Export a web page",
                                   "Export a cartridge",
                                   "Copy the program to a folder",
                                   "Your game is running",
                                   "The sources are copied",
                                   "Which machine is it for?",
                                   "Save states",
                                   "Keys and controllers",
                                   "Shortcuts"};

}  // namespace

void Dialogs::draw() {
  const Dialog dialog = shell_.overlays.dialog();
  if (std::exchange(shown_, dialog) != dialog) {
    const bool has_file = shell_.stage.shows_program() && shell_.view().program->bundled == nullptr;
    const Path folder = has_file ? project_folder_of(shell_.view().program->request.file) : Path();
    browser_.start(dialog == Dialog::OpenRecording ? shell_.catalog.data_folder / "captures" : folder);
    if ((dialog == Dialog::ExportPage || dialog == Dialog::ExportCartridge) && shell_.stage.has_program())
      export_.start(folder, dialog == Dialog::ExportPage);
    if (dialog == Dialog::Slots) read_slots();
  }
  if (dialog == Dialog::None && shell_.messages.failure() == nullptr) return;
  const char* const title = dialog_titles[static_cast<size_t>(dialog)];
  if (!ImGui::IsPopupOpen(title)) ImGui::OpenPopup(title);
  const ImVec2 window = ImGui::GetIO().DisplaySize;
  ImGui::SetNextWindowPos({window.x / 2, window.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::SetNextWindowSizeConstraints({0, 0}, window);
  if (!ImGui::BeginPopupModal(title, nullptr, ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove)) return;
  bool done = draw_contents();
  const bool browses = dialog >= Dialog::OpenProgram && dialog <= Dialog::CopyProgram;
  const bool offers = dialog == Dialog::OfferEditor || dialog == Dialog::OfferToRun;
  if (browses || offers) {
    ImGui::SameLine();
  } else {
    ImGui::Separator();
  }
  done = ImGui::Button(browses || dialog == Dialog::WhichMachine ? "Cancel" : "Close") || done;
  // The Escape that gives up waiting for a key does not also close the dialog.
  const bool escaped = ImGui::IsKeyPressed(ImGuiKey_Escape) && !awaited_key_;
  awaited_key_ = shell_.overlays.awaited().has_value();
  if (done || escaped) {
    ImGui::CloseCurrentPopup();
    if (dialog == Dialog::None) shell_.messages.dismiss_failure();
    if (shell_.overlays.dialog() == dialog) shell_.overlays.close();  // It may have opened another dialog.
  }
  ImGui::EndPopup();
}

bool Dialogs::draw_contents() {
  const Catalog& catalog = shell_.catalog;
  const auto is_program = [&](const Path& file) {
    return catalog.is_source(file) || is_cartridge_name(file) || file == project_file_name ||
           !catalog.machines_for_rom(file).empty();
  };
  std::optional<Path> file;
  switch (shell_.overlays.dialog()) {
    case Dialog::None:
      ImGui::PushTextWrapPos(columns(70));
      text(*shell_.messages.failure());
      ImGui::PopTextWrapPos();
      return !ImGui::IsWindowAppearing() && ImGui::IsKeyPressed(ImGuiKey_Enter);
    case Dialog::OpenProgram:
      file = browser_.draw("Open", is_program, "Open this folder");
      if (file) shell_.open(file->string());
      break;
    case Dialog::OpenState:
      file = browser_.draw("Load", [](const Path& name) { return name.extension() == ".state"; });
      if (file) shell_.send(command::LoadState{*file});
      break;
    case Dialog::OpenRecording: return open_recording();
    case Dialog::NewGame: return start_game();
    case Dialog::ExportPage:
    case Dialog::ExportCartridge: return !shell_.stage.has_program() || export_.draw();
    case Dialog::CopyProgram: return copy_program();
    case Dialog::OfferEditor: return offer_editor();
    case Dialog::OfferToRun: return offer_to_run();
    case Dialog::WhichMachine: return choose_machine();
    case Dialog::Slots: return choose_slot();
    case Dialog::Players: players_.draw(); break;
    case Dialog::Shortcuts: list_shortcuts(); break;
  }
  return file.has_value();
}

bool Dialogs::open_recording() {
  const std::optional<Path> file = browser_.draw(
      "Play", [](const Path& name) { return name.extension() == ".input" || name.extension() == ".txt"; });
  if (!file || !shell_.stage.shows_program()) return file.has_value();
  const Path start = file->string() + ".state";
  shell_.open(
      {.request = shell_.view().program->request, .input = *file, .load_state = is_file(start) ? start : Path()});
  return true;
}

bool Dialogs::start_game() {
  const Catalog& catalog = shell_.catalog;
  if (bool is_c = language_ == Language::C; ImGui::Checkbox("In C", &is_c))
    language_ = is_c ? Language::C : Language::Assembly;
  if (!has_new_game(catalog, *machine_, language_)) machine_ = &catalog.usual_machine();
  ImGui::SameLine(0, columns(4));
  text("Machine", theme::dim);
  for (const MachineType* type : catalog.machines) {
    if (!has_new_game(catalog, *type, language_)) continue;
    ImGui::SameLine(0, columns(2));
    if (ImGui::RadioButton(std::string(type->id).c_str(), type == machine_)) machine_ = type;
    tooltip(type->summary);
  }

  return write_sources("Create here", [&](const Path& folder) {
    return own_project(folder, write_new_game(catalog, *machine_, folder, language_));
  });
}

bool Dialogs::copy_program() {
  const Catalog& catalog = shell_.catalog;
  const auto bundled = std::ranges::find(catalog.programs, shell_.overlays.subject(), &BundledProgram::name);
  if (bundled != catalog.programs.end())
    return write_sources("Copy here", [&](const Path& folder) {
      const Path source = write_new_files(catalog.files_of(*bundled), folder);
      return own_project(is_c_source(source) ? folder : source, source);
    });
  const std::shared_ptr<const Program> program = shell_.view().program;
  if (!program || !program->cartridge) return true;
  return write_sources("Copy here", [&](const Path& folder) { return extract_sources(catalog, *program, folder); });
}

bool Dialogs::write_sources(const char* verb, const std::function<CopiedSources(const Path&)>& write) {
  const std::optional<Path> folder = browser_.draw(verb, nullptr);
  if (!folder) return false;
  try {
    copied_ = write(*folder);
    if (!copied_.can_read_files) {
      for (const std::string& notice : copied_.notices) shell_.messages.toast(notice);
      shell_.open(LaunchOptions{copied_.request});
    }
    shell_.overlays.open(copied_.can_read_files ? Dialog::OfferToRun : Dialog::OfferEditor, copied_.main_source);
  } catch (const Error& error) {
    shell_.messages.fail(error.what());
  }
  return true;
}

bool Dialogs::offer_editor() {
  text(shortened(printable(shell_.overlays.subject()), 64, /*keep_end=*/true), theme::teal);
  text("Every save of this file restarts it.");
  const bool entered = !ImGui::IsWindowAppearing() && ImGui::IsKeyPressed(ImGuiKey_Enter, /*repeat=*/false);
  if (!ImGui::Button("Open it in my editor") && !entered) return false;
  shell_.edit(shell_.overlays.subject());
  return true;
}

// No key says yes here, since the Enter that chose the folder may still be down.
bool Dialogs::offer_to_run() {
  text(shortened(printable(copied_.main_source.string()), 64, /*keep_end=*/true), theme::teal);
  ImGui::PushTextWrapPos(columns(72));
  text("Read them before you run them: they can include any file of yours.");
  for (const std::string& notice : copied_.notices) text("Note: " + printable(notice), theme::amber);
  ImGui::PopTextWrapPos();
  if (ImGui::Button("Read it in my editor")) shell_.edit(copied_.main_source);
  ImGui::SameLine();
  if (!ImGui::Button(is_c_source(copied_.main_source) ? "Compile and run" : "Run them")) return false;
  shell_.open(LaunchOptions{copied_.request});
  return true;
}

bool Dialogs::choose_machine() {
  text(shortened(printable(shell_.overlays.subject()), 72, /*keep_end=*/true), theme::teal);
  for (const MachineType* type : shell_.catalog.machines) {
    const bool chosen = ImGui::Button(std::string(type->id).c_str(), {columns(10), 0});
    ImGui::SameLine();
    text(type->summary, theme::dim);
    if (!chosen) continue;
    shell_.open_on(shell_.overlays.subject(), type->id);
    return true;
  }
  return false;
}

void Dialogs::read_slots() {
  slots_read_at_ = shell_.emulation.notice_count();
  for (size_t index = 0; index < slots_.size(); ++index) {
    const Path file = shell_.slot_file(static_cast<int>(index) + 1);
    Slot& slot = slots_[index] = {{}, "empty", is_present(file)};
    try {
      if (!slot.filled) continue;
      const StateSummary summary = summarise_state(read_file(file, largest_state));
      slot.thumbnail.load(shell_.display, summary.thumbnail);
      slot.caption = clock_text(summary.frames) + " in";
    } catch (const Error&) {
      slot.caption = "damaged";  // Loading the slot shows the cause.
    }
  }
}

bool Dialogs::choose_slot() {
  if (!shell_.stage.shows_program()) return true;
  if (slots_read_at_ != shell_.emulation.notice_count()) read_slots();
  const ImVec2 box{columns(25), rows(1) * 7.5F};
  bool loaded = false;
  for (int number = 1; number <= Settings::slot_count; ++number) {
    Slot& slot = slots_[static_cast<size_t>(number - 1)];
    if (number % 3 != 1) ImGui::SameLine();
    ImGui::PushID(number);
    ImGui::BeginGroup();
    ImGui::AlignTextToFramePadding();
    text(fmt::format("Slot {}: {}", number, slot.caption), number == shell_.settings.slot ? theme::amber : theme::dim);
    slot.thumbnail.draw_within(ImGui::GetCursorScreenPos(), box);
    const bool picked = invisible_button("pick", box);
    const bool saves = ImGui::Button("Save");
    ImGui::SameLine();
    ImGui::BeginDisabled(!slot.filled);
    const bool loads = ImGui::Button("Load");
    ImGui::EndDisabled();
    ImGui::EndGroup();
    ImGui::PopID();
    if (picked || saves || loads) shell_.settings.slot = number;
    if (saves || loads) shell_.perform(saves ? Action::SaveState : Action::LoadState);
    loaded = loaded || loads;
  }
  return loaded;
}

void Dialogs::list_shortcuts() {
  size_t keys_width = shortcut_of(Action::FullScreen).size();  // The longest in the first column.
  const auto line = [&](std::string_view keys, std::string_view meaning) {
    text(fmt::format("{:<{}}", keys, keys_width), theme::amber);
    ImGui::SameLine();
    text(meaning);
  };
  const auto list = [&](size_t first, size_t end) {
    for (size_t index = first; index < end; ++index) {
      if (actions[index].key != SDLK_UNKNOWN) line(shortcut_of(static_cast<Action>(index)), actions[index].label);
    }
  };
  const auto split = static_cast<size_t>(Action::Debugger);
  ImVec2 spacing = ImGui::GetStyle().ItemSpacing;
  if (ImGui::GetIO().DisplaySize.y < rows(40)) spacing.y = 0;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, spacing);
  ImGui::BeginGroup();
  list(0, split);
  ImGui::EndGroup();
  ImGui::SameLine(0, columns(3));
  ImGui::BeginGroup();
  keys_width = shortcut_of(Action::StepBackOut).size();  // The longest in the second column.
  list(split, actions.size());
  line("Ctrl+click", "Who wrote this pixel?");
  line("Ctrl+click", "Where is this defined?");
  line(fmt::format("Ctrl+1 to {}", Settings::slot_count), "Choose a slot");
  line("PgUp, PgDn", "Scroll the console");
  ImGui::EndGroup();
  list_pad_keys();
  ImGui::PopStyleVar();
}

void Dialogs::list_pad_keys() {
  const bool has_players = shell_.stage.shows_program() && shell_.view().keyboard.has_players;
  for (size_t player = 0; player < (has_players ? player_count : 1U); ++player) {
    const PadKeyMap& keys = shell_.settings.pad_keys[player];
    if (pad_key_names(keys).empty()) continue;
    ImGui::Separator();
    text(fmt::format("Player {} ", player + 1), theme::amber);
    ImGui::SameLine();
    text(fmt::format("{}\n{}", pad_key_names(keys, arrow_bits), pad_key_names(keys, pad_bits & ~arrow_bits)));
  }
}

}  // namespace curio
