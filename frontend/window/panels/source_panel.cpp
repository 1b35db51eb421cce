#include "frontend/window/panels/source_panel.hpp"

#include <algorithm>

#include "engine/debug/c/tokens.hpp"
#include "engine/debug/inspection/instructions.hpp"
#include "engine/toolchain/assembly/source_text.hpp"
#include "frontend/window/panels/code_row.hpp"

namespace curio {

using namespace ui;

namespace {

void mark_matches(ImVec2 corner, std::string_view line, std::string_view sought) {
  const std::string lower = lower_case(line);
  for (size_t at = 0; !sought.empty() && (at = lower.find(lower_case(sought), at)) != std::string::npos;
       at += sought.size()) {
    const ImVec2 start = corner + ImVec2{columns(character_count(line.substr(0, at))), 0};
    ImGui::GetWindowDrawList()->AddRectFilled(start, start + ImVec2{columns(character_count(sought)), rows(1)},
                                              theme::found);
  }
}

/// The line to mark as current, and perhaps a line inside a macro or a library that is running on its behalf.
struct CurrentLines {
  std::optional<SourceLine> line{};
  std::optional<SourceLine> inside{};
  const char* inside_of = "";
};

CurrentLines current_lines_of(const Inspector& inspector, const SourceMap& map) {
  if (inspector.is_c()) {
    c::CallStack stack = inspector.c_stack();
    const c::Frame* const frame = stack.chosen(inspector.frame);
    return frame != nullptr ? CurrentLines{frame->line} : CurrentLines{};
  }
  const DebugView& view = inspector.view();
  const u32 here = address_of(inspector.machine().location());
  const std::vector<const LineUse*> lines = map.lines_at(here);
  if (lines.empty()) return {};
  if (view.arrival == StepState::Arrival::Other && !map.is_own_code(here) && inspector.breakpoint_at(here) == nullptr) {
    const auto own = std::ranges::find_if(view.calls, [&](u32 call) { return map.is_own_code(call); });
    if (own != view.calls.end()) return {map.placement_at(*own)->source, lines[0]->source, "In this call"};
  }
  const size_t depth = std::max<size_t>(view.macro_depth, view.arrival == StepState::Arrival::ByInstruction ? 1 : 0);
  if (depth == 0 || depth >= lines.size()) return {lines[0]->source};
  return {lines[0]->source, lines[depth]->source, "In the macro"};
}

}  // namespace

void SourcePanel::show_file(u32 file) {
  file_ = file;
  text_ = {map_->files[file].text, map_->c ? nullptr : dialect_};
  addresses_.clear();
  rows_.clear();
  for (const auto& [line, address] : map_->line_starts()) {
    if (line.file == file) addresses_.emplace(line.line, address);
  }
}

void SourcePanel::list_rows(const Inspector& inspector) {
  std::multimap<u32, const Placement*> pieces;
  for (const Placement& placement : shows_instructions_ && map_->c ? map_->placements : std::span<const Placement>()) {
    if (placement.code && placement.source.file == file_) pieces.emplace(placement.source.line, &placement);
  }
  constexpr size_t most_rows = 1'000'000;
  auto piece = pieces.begin();
  for (u32 line = 1; line <= text_.line_count(); ++line) {
    rows_.push_back({line});
    for (; piece != pieces.end() && piece->first == line; ++piece) {
      const Placement& code = *piece->second;
      for (u32 at = code.address; at - code.address < code.size && rows_.size() < most_rows;
           at += instruction_at(inspector.context(), at).size)
        rows_.push_back({line, at});
    }
  }
}

void SourcePanel::show(SourceLine line) {
  if (line.file != file_) show_file(line.file);
  cursor_ = line.line;
  reveal_cursor_ = true;
}

void SourcePanel::visit(SourceLine line) {
  visited_.push_back({file_, cursor_});
  show(line);
}

void SourcePanel::follow(Inspector& inspector) {
  const View& view = inspector.shell.view();
  const bool reloaded = std::exchange(map_, inspector.program->map) != inspector.program->map;
  if (reloaded) {
    dialect_ = inspector.type().dialect;
    show_file(0);
    hovered_name_ = {};
  }
  if (std::exchange(followed_stop_, view.stops) != view.stops || std::exchange(inspector.shows_frame, false) ||
      reloaded) {
    visited_.clear();
    if (const std::optional<SourceLine> line = current_lines_of(inspector, *map_).line) show(*line);
  }
  if (const auto line = std::exchange(clicked_definition_, std::nullopt); line && !reloaded) visit(*line);
  const Placement* asked = inspector.show_code ? map_->code_at(*inspector.show_code) : nullptr;
  if (asked == nullptr) return;
  inspector.show_code.reset();
  show(asked->source);
}

void SourcePanel::draw_controls(Inspector& inspector) {
  if (!visited_.empty()) {
    if (ImGui::Button("◀")) {
      show(visited_.back());
      visited_.pop_back();
    }
    tooltip("Back from the definition");
    ImGui::SameLine();
  }
  const auto name_of_file = [&](size_t file) { return printable(Path(map_->files[file].name).filename().string()); };
  if (map_->c) {
    if (ImGui::Checkbox("asm", &shows_instructions_)) {
      rows_.clear();
      reveal_cursor_ = true;
    }
    tooltip("Show the machine's instructions under each line");
    ImGui::SameLine();
  }
  ImGui::SetNextItemWidth(0.62F * ImGui::GetContentRegionAvail().x);
  if (ImGui::BeginCombo("##file", name_of_file(file_).c_str())) {
    for (u32 file = 0; file < map_->files.size(); ++file) {
      if (!row(static_cast<int>(file), name_of_file(file), file == file_)) continue;
      show({file, 1});
      ImGui::CloseCurrentPopup();
    }
    ImGui::EndCombo();
  }
  ImGui::SameLine();
  if (inspector.shell.stage.take_find_request()) ImGui::SetKeyboardFocusHere();
  if (!field("##find", "find in the sources\nfind", sought_, -FLT_MIN) || sought_.empty()) return;
  ImGui::SetKeyboardFocusHere(-1);  // The field keeps the focus, so that Enter finds the next match.
  if (const std::optional<SourceLine> line = find_in_sources(*map_, sought_, {file_, cursor_})) return show(*line);
  inspector.shell.messages.toast(fmt::format("No source has '{}'", excerpt(sought_)));
}

void SourcePanel::draw(Inspector& inspector) {
  inspector.shell.stage.set_source_visible(true);
  follow(inspector);
  draw_controls(inspector);
  const auto at_cursor = addresses_.lower_bound(cursor_);
  for (const Action action : inspector.shell.cursor_actions.take()) {
    if (at_cursor != addresses_.end()) act_at(inspector, action, at_cursor->second, line_of_c(at_cursor->first));
  }
  const CurrentLines current =
      is_stopped(inspector.shell.view().state) ? current_lines_of(inspector, *map_) : CurrentLines{};
  const size_t inside_rows =
      std::clamp<size_t>(static_cast<size_t>(std::max(0.0F, ImGui::GetContentRegionAvail().y / rows(3))), 1, 7);
  draw_lines(inspector, current.line,
             current.inside ? -rows(inside_rows + 1) - 3 * ImGui::GetStyle().ItemSpacing.y : 0);
  if (current.inside)
    draw_inside(*current.inside, fmt::format("{}, at {}", current.inside_of, map_->short_name_of(*current.inside)),
                inside_rows);
}

void SourcePanel::draw_lines(Inspector& inspector, std::optional<SourceLine> current, float height) {
  if (rows_.empty()) list_rows(inspector);
  const auto cursor_row =
      static_cast<size_t>(std::ranges::lower_bound(rows_, cursor_, {}, &Row::line) - rows_.begin()) + 1;
  // The size is given so that a jump to a line of another file is not held to the old file's length.
  ImGui::SetNextWindowContentSize({columns(gutter_columns + 5 + text_.longest_line()), rows(rows_.size())});
  const Child list("lines", {0, height}, ImGuiWindowFlags_HorizontalScrollbar);
  const float offset = rows(cursor_row) - ImGui::GetScrollY();
  const bool other_file = std::exchange(drawn_file_, file_) != file_;
  if (std::exchange(reveal_cursor_, false) &&
      (other_file || offset < rows(2) || offset > ImGui::GetWindowHeight() - rows(3))) {
    ImGui::SetScrollY(rows(cursor_row) - std::floor(ImGui::GetWindowHeight() / 3 / rows(1)) * rows(1));
  }
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  ImGuiListClipper clipper;
  for (clipper.Begin(static_cast<int>(rows_.size()), rows(1)); clipper.Step();) {
    for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index) {
      const auto [line, instruction] = rows_[static_cast<size_t>(index)];
      if (instruction) {
        draw_instruction(inspector, *instruction);
      } else {
        draw_line(inspector, line, current == SourceLine{file_, line});
      }
    }
  }
  ImGui::PopStyleVar();
}

const NameDescription* SourcePanel::description_under_mouse(const Inspector& inspector, u32 line,
                                                            std::string_view words, float left) {
  const ImVec2 mouse = ImGui::GetIO().MousePos;
  const float top = ImGui::GetCursorScreenPos().y;
  if (!ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) || mouse.y < top ||
      mouse.y >= top + rows(1) || mouse.x < left)
    return nullptr;
  std::string_view rest = words;
  for (size_t column = columns_in(mouse.x - left); column > 0 && take_utf8(rest);) --column;
  const size_t offset = words.size() - rest.size();
  const std::pair name(SourceLine{file_, line},
                       std::string(map_->c ? c::designator_at(words, offset) : name_at(words, offset, *dialect_)));
  if (map_->c) {  // A description of C is not cached, since the variable's value may have changed.
    hovered_description_ = describe_c_name(name.second, inspector.context(), name.first);
  } else if (std::exchange(hovered_name_, name) != name) {
    hovered_description_ = describe_name(name.second, name.first, *map_, *dialect_);
  }
  return hovered_description_ ? &*hovered_description_ : nullptr;
}

void SourcePanel::draw_line(Inspector& inspector, u32 line, bool current) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const auto address = addresses_.find(line);
  const auto location =
      address == addresses_.end() ? std::nullopt : std::optional(location_of(inspector.context(), address->second));
  const size_t digits = std::max<size_t>(3, std::to_string(text_.line_count()).size());
  const ImVec2 start = corner + ImVec2{columns(gutter_columns + digits + 1), 0};
  const std::string words =
      text_.fitted(line, columns_in(ImGui::GetWindowWidth() - columns(gutter_columns + digits + 3)));
  const NameDescription* const description = description_under_mouse(inspector, line, words, start.x);
  if (code_row(inspector, static_cast<int>(line),
               {location, row_width(), current, line == cursor_, description != nullptr, line_of_c(line)})) {
    cursor_ = line;
    if (description != nullptr && description->source.line != 0 && ImGui::GetIO().KeyCtrl)
      clicked_definition_ = description->source;
  }
  if (description != nullptr && ImGui::IsItemHovered()) {
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(columns(72));
    text(description->heading, theme::teal);
    if (!description->comment.empty()) text(description->comment);
    if (description->source.line != 0)
      text("Ctrl+click goes to " + printable(map_->short_name_of(description->source)), theme::dim);
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
  }
  text_at(corner + ImVec2{columns(gutter_columns), 0}, fmt::format("{:{}}", line, digits),
          location || current ? theme::dim : theme::hovered);
  mark_matches(start, words, sought_);
  text_.draw(start, line, words);
}

float SourcePanel::row_width() const {
  return std::max(columns(gutter_columns + 5 + text_.longest_line()),
                  ImGui::GetWindowWidth() - ImGui::GetStyle().ScrollbarSize);
}

void SourcePanel::draw_instruction(Inspector& inspector, u32 address) const {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const bool is_next = is_stopped(inspector.shell.view().state) && inspector.machine().location() == address;
  code_row(inspector, -1 - static_cast<int>(address), {address, row_width(), is_next});
  const Instruction instruction = instruction_at(inspector.context(), address);
  text_at(corner + ImVec2{columns(gutter_columns + 6), 0},
          fmt::format("{}  {}", inspector.type().format_address(address),
                      instruction.valid() ? printable(instruction.text) : "(a fault)"),
          theme::dim);
}

void SourcePanel::draw_inside(SourceLine line, const std::string& title, size_t count) {
  ImGui::Separator();
  if (row(0, printable(title), false, theme::amber)) clicked_definition_ = line;
  const u32 first = line.line - std::min(line.line - 1, static_cast<u32>(count / 2));
  const size_t room = columns_in(ImGui::GetContentRegionAvail().x - columns(gutter_columns));
  const SourceText other(map_->files[line.file].text, dialect_);
  for (u32 number = first; number < first + count && number <= other.line_count(); ++number) {
    const ImVec2 corner = ImGui::GetCursorScreenPos() + ImVec2{0, rows(number - first)};
    if (number == line.line) {
      ImGui::GetWindowDrawList()->AddRectFilled(corner, corner + ImVec2{ImGui::GetContentRegionAvail().x, rows(1)},
                                                theme::current_line);
      text_at(corner + ImVec2{columns(1) / 2, 0}, "▶", theme::amber);
    }
    other.draw(corner + ImVec2{columns(gutter_columns), 0}, number, shortened(other.fitted(number, room), room));
  }
}

}  // namespace curio
