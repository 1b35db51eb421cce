#include "frontend/window/panels/launcher.hpp"

#include <algorithm>

#include "engine/host/files.hpp"
#include "engine/programs/loading/description.hpp"
#include "frontend/window/settings/recent_files.hpp"

namespace curio {

using namespace ui;

namespace {

constexpr size_t longest_title = 60;

void heading(Texture& picture, std::string_view title) {
  const float width = ImGui::GetContentRegionAvail().x;
  if (ImGui::GetWindowHeight() > rows(34)) {
    picture.draw_within(ImGui::GetCursorScreenPos(), {width, std::floor(width * 0.6F)});
    ImGui::Dummy({width, width * 0.6F + rows(1) / 2});
  }
  ImGui::SetWindowFontScale(2);
  paragraph(title);
  ImGui::SetWindowFontScale(1);
}

}  // namespace

void Launcher::draw() {
  const std::vector<BundledProgram>& programs = shell_.catalog.programs;
  for (size_t index = thumbnails_.size(); index < programs.size(); ++index) {
    thumbnails_.emplace_back().load(shell_.display, decode_png(programs[index].thumbnail));
  }
  follow_program();
  handle_presses();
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
  draw_details();
}

void Launcher::follow_program() {
  if (std::exchange(visits_, shell_.stage.launcher_visits()) != shell_.stage.launcher_visits()) {
    chosen_ = {Choice::Waiting};
    reveal_ = true;
  }
  if (chosen_.kind == Choice::Waiting && !shell_.stage.has_program()) chosen_ = {};
  const std::shared_ptr<const Picture>& picture = shell_.view().picture;
  if (std::exchange(shown_, picture) != picture && picture) last_picture_.load(shell_.display, picture->to_bitmap());
}

std::string Launcher::waiting_title() const {
  const Program& program = *shell_.view().program;
  return shortened(printable(program.bundled != nullptr ? program.bundled->title : name_to_show(program)),
                   longest_title);
}

void Launcher::start(Choice choice) {
  const std::vector<BundledProgram>& programs = shell_.catalog.programs;
  const std::vector<Settings::Recent>& recent = shell_.settings.recent;
  if (choice.kind == Choice::Waiting) shell_.stage.resume();
  if (choice.kind == Choice::Bundled && choice.index < programs.size()) shell_.open(programs[choice.index].name);
  if (choice.kind == Choice::Recent && choice.index < recent.size())
    shell_.open(LaunchOptions{request_for(recent[choice.index])});
}

void Launcher::handle_presses() {
  for (const Button button : shell_.launcher_presses.take()) {
    reveal_ = true;
    if (button == Button::A || button == Button::Start) start(chosen_);
    if (button == Button::B) shell_.stage.resume();
    if (button <= Button::Right) move_choice(button);
  }
}

void Launcher::move_choice(Button direction) {
  const auto from = std::ranges::find(cards_, chosen_, &Card::choice);
  if (from == cards_.end()) return;
  if (direction == Button::Left && from != cards_.begin()) chosen_ = from[-1].choice;
  if (direction == Button::Right && from + 1 != cards_.end()) chosen_ = from[1].choice;
  if (direction != Button::Up && direction != Button::Down) return;
  std::pair nearest{FLT_MAX, FLT_MAX};
  for (const Card& other : cards_) {
    const std::pair distance{(other.corner.y - from->corner.y) * (direction == Button::Up ? -1.0F : 1.0F),
                             std::abs(other.corner.x - from->corner.x)};
    if (distance.first > 0 && distance < nearest) {
      nearest = distance;
      chosen_ = other.choice;
    }
  }
}

// A first click chooses, so that the details can be read, and a second starts.
bool Launcher::card(Choice choice, ImVec2 size) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  cards_.push_back({choice, corner});
  ImGui::PushID(static_cast<int>(cards_.size()));
  if (invisible_button("card", size) && std::exchange(chosen_, choice) == choice) start(choice);
  ImGui::PopID();
  if (choice == chosen_ && std::exchange(reveal_, false)) ImGui::SetScrollHereY();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float edge = columns(1) / 4;
  ImU32 frame_colour = ImGui::IsItemHovered() ? theme::dim : theme::raised;
  if (choice == chosen_) frame_colour = theme::amber;
  list.AddRectFilled(corner + ImVec2{-edge, -edge}, corner + size + ImVec2{edge, edge}, frame_colour, edge);
  list.AddRectFilled(corner, corner + size, theme::raised);
  return ImGui::IsItemVisible();
}

void Launcher::draw_waiting_card() {
  const ImVec2 picture{rows(5), rows(3)};
  const float width = ImGui::GetContentRegionAvail().x;
  if (!card({Choice::Waiting}, {width, picture.y})) return;
  const ImVec2 corner = cards_.back().corner;
  last_picture_.draw_within(corner, picture);
  const ImVec2 start = corner + ImVec2{picture.x + columns(2), rows(1) / 2};
  const size_t room = columns_in(width - picture.x - columns(3));
  text_at(start, shortened("Resume " + waiting_title(), room), theme::amber);
  text_at(start + ImVec2{0, rows(1)}, shortened("Or press Escape or Ctrl+L.", room), theme::dim);
}

void Launcher::draw_gallery() {
  const std::vector<BundledProgram>& programs = shell_.catalog.programs;
  ImGui::SetWindowFontScale(2);
  text("Curio", theme::amber);
  ImGui::SetWindowFontScale(1);
  ImGui::SameLine(0, columns(2));
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() + rows(1) * 0.75F);
  text(shortened("Arrows choose, Enter plays. Drop a game or its folder here, or press Ctrl+O.",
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
  cards_.clear();
  if (shell_.stage.has_program()) draw_waiting_card();
  for (size_t index = 0; index < programs.size(); ++index) {
    if (index % across != 0) ImGui::SameLine();
    if (!card({Choice::Bundled, index}, picture + ImVec2{0, caption})) continue;
    thumbnails_[index].draw_within(cards_.back().corner, picture);
    label(cards_.back().corner + ImVec2{0, picture.y}, programs[index].title, programs[index].type->id);
  }
  const std::vector<Settings::Recent>& recent = shell_.settings.recent;
  if (!recent.empty()) text("Recent files", theme::dim);
  for (size_t index = 0; index < recent.size(); ++index) {
    if (index % across != 0) ImGui::SameLine();
    card({Choice::Recent, index}, {width, caption});
    label(cards_.back().corner, printable(label_for(recent[index])), printable(recent[index].machine));
  }
  ImGui::PopStyleVar();
}

void Launcher::draw_details() {
  if (chosen_.kind == Choice::Waiting) return draw_waiting_details();
  if (chosen_.kind == Choice::Bundled && chosen_.index < thumbnails_.size()) return draw_bundled_details(chosen_.index);
  if (chosen_.kind != Choice::Recent || chosen_.index >= shell_.settings.recent.size()) return;
  const Settings::Recent& recent = shell_.settings.recent[chosen_.index];
  paragraph(printable(label_for(recent)), theme::amber);
  paragraph(printable(recent.file));
  if (const size_t more = recent.more_sources.size(); more > 0)
    paragraph(fmt::format("With {} more {}.", more, more == 1 ? "source" : "sources"), theme::dim);
  start_button("Open");
}

void Launcher::start_button(const char* label) {
  ImGui::Dummy({0, rows(1) / 2});
  if (chosen_.kind != Choice::Waiting && shell_.stage.has_program())
    paragraph(fmt::format("This ends your run of {}.", waiting_title()), theme::amber);
  ImGui::PushStyleColor(ImGuiCol_Button, theme::amber);
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered, theme::text);
  ImGui::PushStyleColor(ImGuiCol_Text, theme::background);
  if (ImGui::Button(label, {-FLT_MIN, rows(2)})) start(chosen_);
  ImGui::PopStyleColor(3);
}

void Launcher::draw_waiting_details() {
  heading(last_picture_, waiting_title());
  paragraph(fmt::format("It waits where you left it, {} in.", clock_text(shell_.view().now.frame)), theme::dim);
  start_button("▶ Resume");
  if (ImGui::Button("Close it", {-FLT_MIN, 0})) shell_.send(command::Close{});
}

void Launcher::draw_bundled_details(size_t index) {
  const BundledProgram& program = shell_.catalog.programs[index];
  const float width = ImGui::GetContentRegionAvail().x;
  heading(thumbnails_[index], program.title);
  paragraph(fmt::format("{}: {}", program.type->id, program.type->summary), theme::teal);
  ImGui::Dummy({0, rows(1) / 4});
  paragraph(program.about);
  ImGui::Dummy({0, rows(1) / 4});
  paragraph(with_pad_keys(program.controls, shell_.settings), theme::dim);
  start_button("▶ Play");
  if (ImGui::Button("Open in the debugger", {width, 0})) shell_.open(program.name, {}, /*debug=*/true);
  if (ImGui::Button("Copy to a folder...", {width, 0})) shell_.overlays.open(Dialog::CopyProgram, program.name);
  const Path image = shell_.catalog.saved_image_of(program);
  if (is_present(image) && ImGui::Button("Set its saved image aside", {width, 0})) set_aside(image);
}

void Launcher::set_aside(const Path& image) try {
  Locks& locks = *shell_.catalog.locks;
  const SharedLock from = locks.take(image);
  const SharedLock to = locks.take_unused(image);
  move_file(image, to->path());
  shell_.messages.toast("The image is kept as " + to->path().string());
} catch (const Error& error) {
  shell_.messages.fail(error.what());
}

}  // namespace curio
