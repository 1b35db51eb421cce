#include "frontend/window/panels/launcher.hpp"

#include "engine/host/files.hpp"

namespace curio {

using namespace ui;

void Launcher::draw() {
  const std::vector<BundledProgram>& programs = shell_.catalog.programs;
  for (size_t index = thumbnails_.size(); index < programs.size(); ++index) {
    thumbnails_.emplace_back().load(shell_.display, decode_png(programs[index].thumbnail));
  }
  steer();
  const float details_width = std::min(columns(40), ImGui::GetContentRegionAvail().x * 0.4F);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {columns(2), rows(1) * 0.75F});
  {
    const Child gallery("gallery", {-details_width, 0}, 0, Child::Padded);
    draw_gallery();
  }
  ImGui::SameLine(0, 0);
  ImGui::PushStyleColor(ImGuiCol_ChildBg, theme::panel);
  const Child details("details", {0, 0}, 0, Child::Padded);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  if (chosen_ < programs.size()) {
    draw_details(programs[chosen_]);
  } else if (chosen_ < corners_.size()) {
    paragraph(printable(shell_.settings.recent[chosen_ - programs.size()].file));
    if (ImGui::Button("Open", {-FLT_MIN, rows(2)})) start(chosen_);
  }
}

void Launcher::start(size_t index) {
  const std::vector<BundledProgram>& programs = shell_.catalog.programs;
  if (index < programs.size()) return shell_.open(programs[index].name);
  if (index - programs.size() >= shell_.settings.recent.size()) return;
  const Settings::Recent& recent = shell_.settings.recent[index - programs.size()];
  shell_.open(recent.file, recent.machine);
}

void Launcher::steer() {
  for (const Button button : shell_.launcher_presses.take()) {
    if (chosen_ >= corners_.size()) return;
    reveal_ = true;
    if (button == Button::A || button == Button::Start) start(chosen_);
    if (button == Button::Left && chosen_ > 0) --chosen_;
    if (button == Button::Right && chosen_ + 1 < corners_.size()) ++chosen_;
    if (button != Button::Up && button != Button::Down) continue;
    const ImVec2 from = corners_[chosen_];
    std::pair nearest{FLT_MAX, FLT_MAX};
    for (size_t index = 0; index < corners_.size(); ++index) {
      const std::pair distance{(corners_[index].y - from.y) * (button == Button::Up ? -1.0F : 1.0F),
                               std::abs(corners_[index].x - from.x)};
      if (distance.first > 0 && distance < nearest) std::tie(nearest, chosen_) = std::pair(distance, index);
    }
  }
}

// A first click chooses, so that the details can be read, and a second starts.
bool Launcher::card(size_t index, ImVec2 size) {
  const ImVec2 corner = corners_.emplace_back(ImGui::GetCursorScreenPos());
  ImGui::PushID(static_cast<int>(index));
  if (hot_spot("card", size) && std::exchange(chosen_, index) == index) start(index);
  ImGui::PopID();
  if (index == chosen_ && std::exchange(reveal_, false)) ImGui::SetScrollHereY();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float edge = columns(1) / 4;
  list.AddRectFilled(corner + ImVec2{-edge, -edge}, corner + size + ImVec2{edge, edge},
                     index == chosen_         ? theme::amber
                     : ImGui::IsItemHovered() ? theme::dim
                                              : theme::raised,
                     edge);
  list.AddRectFilled(corner, corner + size, theme::raised);
  return ImGui::IsItemVisible();
}

void Launcher::draw_gallery() {
  const std::vector<BundledProgram>& programs = shell_.catalog.programs;
  ImGui::SetWindowFontScale(2);
  text("Curio", theme::amber);
  ImGui::SetWindowFontScale(1);
  ImGui::SameLine(0, columns(2));
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() + rows(1) * 0.75F);
  text(shortened("Arrows choose, Enter plays. Drop a ROM or a source here, or press Ctrl+O.",
                 columns_in(ImGui::GetContentRegionAvail().x)),
       theme::dim);

  const float gap = columns(3) / 2;
  const float room = ImGui::GetContentRegionAvail().x + gap;
  const auto across =
      static_cast<size_t>(std::max(1.0F, std::min(room / (columns(19) + gap), std::max(5.0F, room / columns(40)))));
  const float width = std::floor(room / static_cast<float>(across) - gap);
  const ImVec2 picture{width, std::floor(width * 0.6F)};
  const float caption = ImGui::GetFrameHeight();
  const auto label = [&](ImVec2 corner, std::string_view name, std::string_view machine) {
    const ImVec2 start = corner + ImGui::GetStyle().FramePadding;
    text_at(start, shortened(name, columns_in(width) - std::min(columns_in(width), machine.size() + 3)));
    text_at({corner.x + width - columns(machine.size() + 1), start.y}, machine, theme::teal);
  };
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {gap, gap});
  ImGui::Dummy({0, 0});
  corners_.clear();
  for (size_t index = 0; index < programs.size(); ++index) {
    if (index % across != 0) ImGui::SameLine();
    if (!card(index, picture + ImVec2{0, caption})) continue;
    thumbnails_[index].draw_within(corners_.back(), picture);
    label(corners_.back() + ImVec2{0, picture.y}, programs[index].title, programs[index].type->id);
  }
  const std::vector<Settings::Recent>& recent = shell_.settings.recent;
  if (!recent.empty()) text("Recent files", theme::dim);
  for (size_t index = 0; index < recent.size(); ++index) {
    if (index % across != 0) ImGui::SameLine();
    card(programs.size() + index, {width, caption});
    label(corners_.back(), printable(Path(recent[index].file).filename().string()), printable(recent[index].machine));
  }
  ImGui::PopStyleVar();
}

void Launcher::draw_details(const BundledProgram& program) {
  const float width = ImGui::GetContentRegionAvail().x;
  if (ImGui::GetWindowHeight() > rows(34)) {
    thumbnails_[chosen_].draw_within(ImGui::GetCursorScreenPos(), {width, std::floor(width * 0.6F)});
    ImGui::Dummy({width, width * 0.6F + rows(1) / 2});
  }
  ImGui::SetWindowFontScale(2);
  paragraph(program.title);
  ImGui::SetWindowFontScale(1);
  paragraph(fmt::format("{}: {}", program.type->id, program.type->summary), theme::teal);
  ImGui::Dummy({0, rows(1) / 4});
  paragraph(program.about);
  ImGui::Dummy({0, rows(1) / 4});
  paragraph(program.controls, theme::dim);
  ImGui::Dummy({0, rows(1) / 2});

  ImGui::PushStyleColor(ImGuiCol_Button, theme::amber);
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered, theme::text);
  ImGui::PushStyleColor(ImGuiCol_Text, theme::background);
  if (ImGui::Button("▶ Play", {width, rows(2)})) start(chosen_);
  ImGui::PopStyleColor(3);
  if (ImGui::Button("Open in the debugger", {width, 0})) shell_.open(program.name, {}, /*debug=*/true);
  if (ImGui::Button("Copy to a folder...", {width, 0})) shell_.overlays.open(Dialog::CopyProgram, program.name);
  const Path image = shell_.catalog.saved_image_of(program);
  if (is_present(image) && ImGui::Button("Set its saved image aside", {width, 0})) set_aside(image);
}

void Launcher::set_aside(const Path& image) try {
  Locks& locks = *shell_.catalog.locks;
  const SharedLock from = locks.take(image);
  const SharedLock to = locks.take_unused(Path(image).replace_extension(), image.extension().string());
  move_file(image, to->path());
  shell_.messages.toast("The image is kept as " + to->path().string());
} catch (const Error& error) {
  shell_.messages.fail(error.what());
}

}  // namespace curio
