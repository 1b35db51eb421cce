#include "frontend/window/panels/menu_bar.hpp"

#include "engine/base/text.hpp"
#include "engine/toolchain/project/project.hpp"
#include "frontend/window/panels/widgets.hpp"

namespace curio {
namespace {

void action_items(Shell& shell, Action first, Action last) {
  for (auto index = static_cast<u8>(first); index <= static_cast<u8>(last); ++index)
    ui::action_item(shell, static_cast<Action>(index));
}

void menu(const char* name, const auto& contents) {
  if (!ImGui::BeginMenu(name)) return;
  contents();
  ImGui::EndMenu();
}

void machine_menu(Shell& shell) {
  constexpr auto speeds = std::to_array<std::pair<const char*, double>>(
      {{"Quarter", 0.25}, {"Half", 0.5}, {"Normal", 1}, {"Double", 2}, {"Four times", 4}, {"Unpaced", 0}});
  ui::action_item(shell, Action::RunOrPause, false, is_stopped(shell.view().state) ? "Run" : "Pause");
  ui::action_item(shell, Action::Reset);
  menu("Speed", [&] {
    for (const auto& [name, factor] : speeds) {
      if (ImGui::MenuItem(name, nullptr, shell.emulation.speed() == factor)) shell.emulation.set_speed(factor);
    }
  });
  ui::action_item(shell, Action::Paste);
  ImGui::Separator();
  ui::action_item(shell, Action::ReplayOnSave, shell.settings.replays_on_save);
  ui::tooltip(
      "Saving the source replays your input on the new code and plays on from there. A paused program always keeps its "
      "place");
}

void panels_menu(Shell& shell) {
  for (size_t index = 0; index < Settings::panel_count; ++index) {
    const auto panel = static_cast<Panel>(index);
    const bool is_shown =
        shell.stage.maximised_panel ? shell.stage.maximised_panel == panel : !shell.settings.hidden[index];
    if (!ImGui::MenuItem(name_of(panel), nullptr, is_shown, shell.stage.is_debugging())) continue;
    if (is_shown) {
      shell.hide(panel);
    } else {
      shell.reveal(panel);
    }
  }
}

void options_menu(Shell& shell) {
  Settings& settings = shell.settings;
  ui::action_item(shell, Action::FullScreen, shell.display.is_full_screen());
  ui::action_item(shell, Action::Fitted, settings.fitted);
  menu("Size of text", [&] {
    int scale = 0;
    for (const char* name : {"As the display suggests", "Normal", "Double", "Triple"}) {
      if (ImGui::MenuItem(name, nullptr, settings.interface_scale == scale, scale <= shell.display.largest_scale()))
        settings.interface_scale = scale;
      if (scale++ > shell.display.largest_scale()) ui::tooltip("This needs a larger window");
    }
  });
  ImGui::Separator();
  ui::action_item(shell, Action::Mute, settings.muted);
  ImGui::AlignTextToFramePadding();
  ui::text(fmt::format("Volume {:<3}", settings.volume));
  ImGui::SameLine();
  ImGui::SetNextItemWidth(ui::columns(19));
  ImGui::SliderInt("##volume", &settings.volume, 0, 100, "", ImGuiSliderFlags_NoInput);
  ImGui::Separator();
  ui::action_item(shell, Action::Players);
}

std::string hint_for(const Program& program, const Settings& settings) {
  if (program.bundled != nullptr) return ui::with_pad_keys(program.bundled->controls, settings);
  if (program.project && !program.project->keys.controls.empty())
    return ui::with_pad_keys(to_caption(program.project->keys.controls, longest_description), settings);
  if (!program.cartridge) return printable(program.title());
  const Game& game = program.cartridge->game;
  return game.controls.empty() ? game.title : ui::with_pad_keys(game.controls, settings);
}

}  // namespace

void draw_menu_bar(Shell& shell) {
  if (!ImGui::BeginMainMenuBar()) return;
  menu("File", [&] {
    ui::action_item(shell, Action::Launcher, false, shell.stage.program_waits() ? "Resume" : nullptr);
    action_items(shell, Action::New, Action::CopySources);
    ImGui::Separator();
    action_items(shell, Action::ExportPage, Action::PlayInRetroArch);
    ImGui::Separator();
    ui::action_item(shell, Action::Quit);
  });
  menu("Machine", [&] { machine_menu(shell); });
  menu("History", [&] {
    action_items(shell, Action::SaveState, Action::Slots);
    ui::action_item(shell, Action::UndoState, false, shell.view().undo.empty() ? nullptr : shell.view().undo.c_str());
    ui::action_item(shell, Action::OpenState);
    ImGui::Separator();
    action_items(shell, Action::Screenshot, Action::PlayRecording);
  });
  menu("Debug", [&] {
    ui::action_item(shell, Action::Debugger, shell.stage.is_debugging());
    ImGui::Separator();
    action_items(shell, Action::Step, Action::Find);
    ImGui::Separator();
    menu("Panels", [&] { panels_menu(shell); });
    ui::action_item(shell, Action::ResetLayout);
  });
  menu("Options", [&] { options_menu(shell); });
  menu("Help", [&] { ui::action_item(shell, Action::Shortcuts); });
  if (shell.stage.shows_program()) {
    const std::string hint = shortened(hint_for(*shell.view().program, shell.settings),
                                       ui::columns_in(ImGui::GetContentRegionAvail().x - ui::columns(3)));
    ImGui::SameLine(ImGui::GetWindowWidth() - ui::columns(character_count(hint) + 2));
    ui::text(hint, theme::dim);
  }
  ImGui::EndMainMenuBar();
}

}  // namespace curio
