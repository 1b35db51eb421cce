#include "frontend/window/panels/players_dialog.hpp"

#include "frontend/window/panels/widgets.hpp"

namespace curio {
namespace {

constexpr size_t row_label_columns = 9;
constexpr size_t player_cell_columns = 14;

std::string controller_part_name(int part) {
  // In the order of SDL's buttons.
  constexpr auto names = std::to_array<std::string_view>({"A", "B", "X", "Y", "Back", "Guide", "Start", "Left stick",
                                                          "Right stick", "Left shoulder", "Right shoulder", "D-pad up",
                                                          "D-pad down", "D-pad left", "D-pad right"});
  if (part == Settings::no_part) return "";
  if (part == Settings::left_trigger) return "Left trigger";
  if (part == Settings::right_trigger) return "Right trigger";
  const auto index = static_cast<size_t>(part);
  return index < names.size() ? std::string(names[index]) : fmt::format("Button {}", part);
}

void go_to_column_of(u8 player) {
  ImGui::SameLine(ui::columns(row_label_columns + player * (player_cell_columns + 2)));
}

void begin_player_row(std::string_view label) {
  ImGui::AlignTextToFramePadding();
  ui::text(label);
}

}  // namespace

void PlayersDialog::draw() {
  const bool showed_keys = shows_keys_;
  if (ImGui::RadioButton("Keys", shows_keys_)) shows_keys_ = true;
  ImGui::SameLine(0, ui::columns(2));
  if (ImGui::RadioButton("Controllers", !shows_keys_)) shows_keys_ = false;
  if (shows_keys_ != showed_keys) shell_.overlays.await(std::nullopt);
  ui::text(
      fmt::format("Click a field, then press its new {}. A right click clears it.", shows_keys_ ? "key" : "button"),
      theme::dim);
  ui::text(" ");
  for (u8 player = 0; player < player_count; ++player) {
    go_to_column_of(player);
    ui::text(fmt::format("Player {}", player + 1), theme::amber);
  }
  if (!shows_keys_) draw_controller_row();
  for (size_t button = 0; button < pad_button_count; ++button) draw_button_row(button);
  if (shows_keys_) {
    ui::text("Players 2 to 4 have their keys only in games for several. In those,", theme::dim);
    ui::text("player 1 also has  " + pad_key_names(spare_pad_keys), theme::dim);
    if (ImGui::Button("Back to the usual keys")) shell_.settings.pad_keys = usual_pad_keys;
  } else if (ImGui::Button("Back to the usual buttons")) {
    shell_.settings.controller_buttons = Settings().controller_buttons;
  }
}

void PlayersDialog::draw_controller_row() {
  begin_player_row("device");
  for (u8 player = 0; player < player_count; ++player) {
    const std::string name = printable(shell_.controllers.name_for(player));
    draw_cell({AwaitedControl::Kind::Controller, player}, name);
    ui::tooltip(name);
  }
}

void PlayersDialog::draw_button_row(size_t button) {
  begin_player_row(name_of(pad_buttons[button]));
  for (u8 player = 0; player < player_count; ++player) {
    int& key = shell_.settings.pad_keys[player][button];
    int& part = shell_.settings.controller_buttons[player][button];
    if (shows_keys_) {
      if (draw_cell({AwaitedControl::Kind::Key, player, button}, key_name(key))) key = 0;
    } else if (draw_cell({AwaitedControl::Kind::Button, player, button}, controller_part_name(part))) {
      part = Settings::no_part;
    }
  }
}

bool PlayersDialog::draw_cell(const AwaitedControl& control, const std::string& name) {
  go_to_column_of(control.player);
  const std::string id = fmt::format("##{} {} {}", static_cast<int>(control.kind), control.player, control.button);
  if (ImGui::Button(id.c_str(), {ui::columns(player_cell_columns + 1), 0})) shell_.overlays.await(control);
  const ImVec2 corner = ImGui::GetItemRectMin();
  const ImVec2 place{corner.x + ui::columns(1) / 2, corner.y + ImGui::GetStyle().FramePadding.y};
  if (shell_.overlays.awaited() == control) {
    ui::text_at(place, shows_keys_ ? "press a key" : "press a button", theme::amber);
  } else if (name.empty()) {
    ui::text_at(place, "none", theme::dim);
  } else {
    ui::text_at(place, shortened(name, player_cell_columns));
  }
  return ImGui::IsItemClicked(ImGuiMouseButton_Right);
}

}  // namespace curio
