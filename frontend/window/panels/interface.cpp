#include "frontend/window/panels/interface.hpp"

#include <imgui_internal.h>

#include "engine/base/text.hpp"
#include "frontend/window/panels/menu_bar.hpp"

namespace curio {

using namespace ui;

namespace {

constexpr ImGuiWindowFlags fixed_window = ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                                          ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus |
                                          ImGuiWindowFlags_NoBackground;

void begin_area(const char* id, ImVec2 corner, ImVec2 size) {
  ImGui::SetNextWindowPos(corner);
  ImGui::SetNextWindowSize(size);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, {1, 1});
  ImGui::Begin(id, nullptr, fixed_window);
  ImGui::PopStyleVar(3);
}

std::string rate_text(double steps) {
  if (steps >= 1e9) return fmt::format("{:.2f} GHz", steps / 1e9);
  if (steps >= 1e6) return fmt::format("{:.1f} MHz", steps / 1e6);
  if (steps >= 1e3) return fmt::format("{:.0f} kHz", steps / 1e3);
  return fmt::format("{:.0f} Hz", steps);
}

ImU32 colour_of_diagnostic(std::string_view line) {
  if (line.find(": error: ") != std::string_view::npos) return theme::red;
  if (line.find(": warning: ") != std::string_view::npos) return theme::amber;
  return theme::dim;
}

void draw_progress(u64 frame, u64 frames) {
  ImGui::SameLine(0, columns(2));
  ImGui::ProgressBar(static_cast<float>(frame) / static_cast<float>(std::max<u64>(frames, 1)),
                     {ImGui::GetWindowWidth() / 4, 0}, "");
  ImGui::SameLine(0, columns(2));
  text(shortened(fmt::format("{} of {}. F5 stops here.", clock_text(frame), clock_text(frames)),
                 columns_in(ImGui::GetContentRegionAvail().x)));
}

}  // namespace

void Interface::draw() {
  if ((shell_.overlays.take_request_to_close_menus() || ImGui::IsKeyPressed(ImGuiKey_Escape)) &&
      shell_.overlays.has_popup() && !shell_.has_dialog())
    ImGui::ClosePopupsOverWindow(nullptr, /*restore_focus_to_window_under_popup=*/true);
  draw_menu_bar(shell_);
  const ImVec2 window = ImGui::GetIO().DisplaySize;
  const float bar = ImGui::GetFrameHeight();
  const ImVec2 corner{0, bar};
  const ImVec2 size{window.x, window.y - (shell_.stage.shows_program() ? 2 : 1) * bar};
  shell_.stage.place_screen({});
  begin_area("body", corner, size);
  if (!shell_.stage.shows_program()) {
    launcher_.draw();
  } else if (shell_.stage.is_debugging() && shell_.view().debug) {
    debugger_.draw();
  } else {
    screen_.draw();
  }
  ImGui::End();
  if (shell_.stage.shows_program()) {
    begin_area("status", {0, window.y - bar}, {window.x, bar});
    draw_status_line();
    ImGui::End();
  }
  const float free_bottom = draw_source_messages(corner, size);
  dialogs_.draw();
  // ImGui would dim the background gradually, over frames that the window does not draw.
  if (shell_.has_dialog()) ImGui::GetCurrentContext()->DimBgRatio = 1;
  draw_toasts(free_bottom);
  shell_.overlays.note_popup(ImGui::IsPopupOpen(nullptr, ImGuiPopupFlags_AnyPopup));
  // Input that no panel has taken by now was meant for a panel that is out of sight.
  shell_.launcher_presses.take();
  shell_.cursor_actions.take();
}

void Interface::draw_status_line() {
  const View& view = shell_.view();
  ImGui::GetWindowDrawList()->AddRectFilled(ImGui::GetWindowPos(), ImGui::GetWindowPos() + ImGui::GetWindowSize(),
                                            theme::panel);
  ImGui::SetCursorPosX(columns(1));
  ImGui::AlignTextToFramePadding();
  text(view.program->type->id, theme::amber);
  ImGui::SameLine(0, columns(2));
  text(run_state_names[static_cast<size_t>(view.state)], view.state == RunState::Faulted ? theme::red : theme::teal);

  std::string detail = view.reason;
  if (is_stopped(view.state) && !shell_.stage.is_debugging() && !shell_.guest_must_stand_still()) {
    detail += detail.empty() ? "" : ". ";
    detail += view.state == RunState::Paused ? "F5 runs on." : "Ctrl+R starts again, and holding F6 rewinds.";
  }
  if (view.state == RunState::Replaying) return draw_progress(view.replayed.first, view.replayed.second);
  const bool shows_rates = view.state == RunState::Running && view.rates.steps > 0;
  if (shows_rates) {
    detail = fmt::format("{:.0f} fps  {}{:.0f}% of a frame  {}", view.rates.pictures,
                         view.rates.pictures == 0 ? "over " : "", 100 * view.rates.load, rate_text(view.rates.steps));
  }
  if (view.lines_back != 0) detail += fmt::format("  {} lines back", view.lines_back);
  if (shell_.emulation.speed() != 1)
    detail += shell_.emulation.speed() == 0 ? "  unpaced" : fmt::format("  speed x{}", shell_.emulation.speed());
  const std::string position =
      fmt::format("frame {}  step {}", with_commas(view.now.frame), with_commas(view.now.step));
  const float right = shell_.stage.is_debugging() ? columns(position.size()) : ImGui::GetWindowWidth() / 4;
  ImGui::SameLine(0, columns(2));
  ImU32 colour = is_stopped(view.state) ? theme::text : theme::dim;
  if (shows_rates && view.rates.load > 1) colour = theme::amber;
  text(shortened(printable(detail), columns_in(ImGui::GetContentRegionAvail().x - right - columns(3))), colour);
  if (shows_rates) {
    tooltip(
        "The pictures that the program finishes in a second,\nhow much of a frame's budget each takes,\nand its steps "
        "a second");
  }
  if (is_stopped(view.state)) tooltip(printable(detail));
  ImGui::SameLine(ImGui::GetWindowWidth() - right - columns(1));
  if (shell_.stage.is_debugging()) {
    text(position, theme::dim);
  } else {
    timeline(shell_, right);
  }
}

float Interface::draw_source_messages(ImVec2 corner, ImVec2 size) {
  const bool has_errors = shell_.stage.shows_source_errors();
  const std::string_view messages = has_errors ? shell_.view().source_errors : shell_.stage.warnings();
  if (messages.empty()) return corner.y + size.y;
  ImGui::SetNextWindowPos(corner + ImVec2{columns(2), size.y - rows(1) / 2}, ImGuiCond_Always, {0, 1});
  ImGui::SetNextWindowSizeConstraints({size.x - columns(4), 0}, {size.x - columns(4), size.y / 2});
  ImGui::SetNextWindowBgAlpha(0.95F);
  ImGui::PushStyleColor(ImGuiCol_Border, has_errors ? theme::red : theme::amber);
  ImGui::Begin("source errors", nullptr,
               ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoFocusOnAppearing);
  ImGui::PopStyleColor();
  if (has_errors) {
    paragraph(shell_.stage.shows_program() ? "The source has errors, so the old program runs on. Save it to try again."
                                           : "The source has errors. Save it to try again.",
              theme::amber);
  } else {
    if (ImGui::SmallButton("Dismiss")) shell_.stage.dismiss_warnings();
    ImGui::SameLine();
    paragraph("The program runs, but may not do what you meant.", theme::dim);
  }
  for (std::string_view rest = messages; !rest.empty();) {
    const std::string_view line = take_until(rest, "\n");
    if (line.starts_with(' ')) {
      text(line);  // A quoted line of source must not wrap, or the marker below it would not line up.
    } else {
      paragraph(line, colour_of_diagnostic(line));
    }
  }
  const float top = ImGui::GetWindowPos().y;
  ImGui::End();
  return top;
}

void Interface::draw_toasts(float bottom) {
  shell_.messages.drop_old_toasts();
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  const float margin = columns(1);
  const float widest = ImGui::GetIO().DisplaySize.x - 4 * margin;
  for (const Messages::Toast& toast : shell_.messages.toasts()) {
    const ImVec2 size = ImGui::CalcTextSize(toast.text.c_str(), nullptr, false, widest);
    bottom -= size.y + 1.5F * margin;
    const ImVec2 corner{widest + margin - size.x, bottom};
    list.AddRectFilled(corner, corner + size + ImVec2{2 * margin, margin}, theme::hovered, margin / 2);
    list.AddText(nullptr, 0, corner + ImVec2{margin, margin / 2}, theme::text, toast.text.c_str(), nullptr, widest);
  }
}

}  // namespace curio
