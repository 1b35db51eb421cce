#include "frontend/window/panels/code_panel.hpp"

#include <algorithm>

#include "engine/assembly/dialect.hpp"

namespace curio {

using namespace ui;

namespace {

constexpr size_t gutter_columns = 2;

void act_at(Inspector& inspector, Action action, u32 address) {
  action == Action::RunToCursor ? inspector.shell.send(command::RunTo{address}) : inspector.toggle_breakpoint(address);
}

/// A line of code with its gutter, its explanation and its menu. Returns true if it was picked.
bool code_row(Inspector& inspector, int id, std::optional<Location> location, float width, bool current, bool chosen) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size{std::max(width, ImGui::GetContentRegionAvail().x), rows(1)};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (current || chosen) list.AddRectFilled(corner, corner + size, current ? theme::current_line : theme::chosen_line);
  ImGui::PushID(id);
  const bool clicked = hot_spot("line", size);
  const bool in_gutter = ImGui::IsItemHovered() && ImGui::GetIO().MousePos.x < corner.x + columns(gutter_columns + 4);
  if (location) {
    const u32 address = address_of(*location);
    const Breakpoint* breakpoint = inspector.breakpoint_at(address);
    const ImVec2 centre = corner + ImVec2{columns(1), rows(1) / 2};
    if (breakpoint != nullptr && breakpoint->enabled) {
      list.AddCircleFilled(centre, rows(1) / 3, breakpoint->log_only ? theme::teal : theme::red);
    } else if (breakpoint != nullptr || in_gutter) {
      list.AddCircle(centre, rows(1) / 3, theme::red);
    }
    if (clicked && in_gutter) inspector.toggle_breakpoint(address);
    if (ImGui::IsItemHovered() && !in_gutter) {
      const Instruction instruction = instruction_at(inspector.subject(), *location);
      const bool has_data = instruction.data && *instruction.data < inspector.machine().memory().size();
      tooltip(fmt::format(
          "{}  {}\n{}{}", inspector.type().format_address(address), printable(instruction.text), instruction.help,
          has_data ? fmt::format("\n[{}] = {}", inspector.describe(*instruction.data),
                                 inspector.type().number(inspector.machine().memory().unit(*instruction.data)))
                   : ""));
    }
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {columns(1), rows(1) / 4});
    if (ImGui::BeginPopupContextItem("menu")) {
      for (const Action action : {Action::RunToCursor, Action::ToggleBreakpoint}) {
        if (ImGui::MenuItem(info_of(action).label, shortcut_of(action).c_str())) act_at(inspector, action, address);
      }
      if (ImGui::MenuItem("Show in memory")) inspector.show_memory = address;
      ImGui::EndPopup();
    }
    ImGui::PopStyleVar();
  }
  ImGui::PopID();
  if (current) text_at(corner + ImVec2{columns(1) / 2, 0}, "▶", theme::amber);
  return clicked;
}

/// Labels, the rest and the comment, each in its colour. A comment that passes `room` moves up to its code.
void draw_source_text(ImVec2 corner, const std::string& line, std::string_view odd_word, size_t room) {
  std::vector<Token> tokens;
  tokenise(line, tokens, odd_word);
  const auto end_of = [&](const Token& token) {
    return static_cast<size_t>(token.text.data() + token.text.size() - line.data());
  };
  const auto colon = std::ranges::find_if(tokens, [](const Token& token) { return token.is(":"); });
  const size_t label_end = colon - tokens.begin() <= 2 && colon != tokens.end() ? end_of(*colon) : 0;
  const size_t code_end = tokens.empty() ? 0 : end_of(tokens.back());
  const std::string_view whole = line;
  const size_t gap = std::min(whole.find_first_not_of(' ', code_end), whole.size()) - code_end;
  const size_t closed = std::min(gap - std::min<size_t>(gap, 2), whole.size() - std::min(whole.size(), room));
  text_at(corner, whole.substr(0, label_end), theme::teal);
  text_at(corner + ImVec2{columns(character_count(whole.substr(0, label_end))), 0},
          whole.substr(label_end, code_end - label_end));
  text_at(corner + ImVec2{columns(character_count(whole.substr(0, code_end))), 0}, whole.substr(code_end + closed),
          theme::dim);
}

std::string units_text(const Inspector& inspector, Location location, const Instruction& instruction) {
  const MachineType& type = inspector.type();
  const Region& memory = inspector.machine().memory();
  if (type.streams) return type.streams->describe(memory, location);
  std::string units;
  for (u32 i = 0; i < instruction.size && memory.holds(address_of(location), i + 1); ++i) {
    units +=
        number_text(type, memory.unit(address_of(location) + i), bits_in(type.unit)) + (type.signed_decimal ? " " : "");
  }
  return fmt::format("{:<7} {:<14}", type.format_address(address_of(location)), shortened(trim(units), 14));
}

}  // namespace

void SourcePanel::show_file(u32 file) {
  constexpr size_t most_columns = 400;
  file_ = file;
  lines_.clear();
  addresses_.clear();
  longest_line_ = 0;
  for (std::string_view rest = map_->files[file].text; !rest.empty();) {
    lines_.push_back(take_until(rest, "\n").substr(0, most_columns));
    longest_line_ = std::max(longest_line_,
                             lines_.back().size() + 7 * static_cast<size_t>(std::ranges::count(lines_.back(), '\t')));
  }
  for (const Placement& placement : map_->placements) {
    if (placement.code && placement.source.file == file) addresses_.emplace(placement.source.line, placement.address);
  }
}

void SourcePanel::follow(Inspector& inspector) {
  const View& view = inspector.shell.view();
  const bool reloaded = std::exchange(map_, inspector.program->map) != inspector.program->map;
  if (reloaded) show_file(0);
  const bool stopped =
      std::exchange(followed_stop_, view.stops) != view.stops || reloaded || ImGui::IsWindowAppearing();
  if (!stopped && !inspector.show_code) return;
  const Placement* placement =
      map_->placement_at(inspector.show_code.value_or(address_of(inspector.machine().location())));
  lacks_line = (placement == nullptr || !placement->code) && !ImGui::IsWindowAppearing();
  if (placement == nullptr || lacks_line) return;
  inspector.show_code.reset();
  if (placement->source.file != file_) show_file(placement->source.file);
  cursor_ = placement->source.line;
  reveal_cursor_ = true;
}

void SourcePanel::draw(Inspector& inspector) {
  inspector.shell.stage.note_source_in_sight(true);
  follow(inspector);
  const auto name_of_file = [&](size_t file) { return printable(Path(map_->files[file].name).filename().string()); };
  ImGui::SetNextItemWidth(-FLT_MIN);
  if (ImGui::BeginCombo("##file", name_of_file(file_).c_str())) {
    for (u32 file = 0; file < map_->files.size(); ++file) {
      if (!row(static_cast<int>(file), name_of_file(file), file == file_)) continue;
      show_file(file);
      ImGui::CloseCurrentPopup();
    }
    ImGui::EndCombo();
  }
  const auto at_cursor = addresses_.lower_bound(cursor_);
  for (const Action action : inspector.shell.cursor_actions.take()) {
    if (at_cursor != addresses_.end()) act_at(inspector, action, at_cursor->second);
  }

  // The size is given so that a jump to a line of another file is not held to the old file's length.
  ImGui::SetNextWindowContentSize({columns(gutter_columns + 5 + longest_line_), rows(lines_.size())});
  const Child list("lines", {0, 0}, ImGuiWindowFlags_HorizontalScrollbar);
  const float offset = rows(cursor_) - ImGui::GetScrollY();
  const bool other_file = std::exchange(drawn_file_, file_) != file_;
  if (std::exchange(reveal_cursor_, false) &&
      (other_file || offset < rows(2) || offset > ImGui::GetWindowHeight() - rows(3))) {
    ImGui::SetScrollY(rows(cursor_) - std::floor(ImGui::GetWindowHeight() / 3 / rows(1)) * rows(1));
  }
  const Placement* current = is_stopped(inspector.shell.view().state)
                                 ? map_->placement_at(address_of(inspector.machine().location()))
                                 : nullptr;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  ImGuiListClipper clipper;
  for (clipper.Begin(static_cast<int>(lines_.size()), rows(1)); clipper.Step();) {
    for (auto line = static_cast<u32>(clipper.DisplayStart) + 1; line <= static_cast<u32>(clipper.DisplayEnd); ++line) {
      draw_line(inspector, line, current != nullptr && current->source == SourceLine{file_, line});
    }
  }
  ImGui::PopStyleVar();
}

void SourcePanel::draw_line(Inspector& inspector, u32 line, bool current) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const auto address = addresses_.find(line);
  const auto location =
      address == addresses_.end() ? std::nullopt : std::optional(location_of(inspector.subject(), address->second));
  const size_t digits = std::max<size_t>(3, std::to_string(lines_.size()).size());
  if (code_row(inspector, static_cast<int>(line), location, columns(gutter_columns + 5 + longest_line_), current,
               line == cursor_))
    cursor_ = line;
  text_at(corner + ImVec2{columns(gutter_columns), 0}, fmt::format("{:{}}", line, digits),
          location ? theme::dim : theme::hovered);
  draw_source_text(corner + ImVec2{columns(gutter_columns + digits + 1), 0}, printable_line(lines_[line - 1]),
                   inspector.type().dialect->odd_word,
                   columns_in(ImGui::GetWindowWidth() - columns(gutter_columns + digits + 3)));
}

void DisassemblyPanel::look_at(const Inspector& inspector, Location location) {
  constexpr size_t lines_above = 5;
  cursor_ = location;
  const auto found = std::ranges::find(shown_, location);
  if (shown_.end() - found > 2) return;
  top_ = location;
  for (size_t i = 0; i < lines_above; ++i) top_ = location_before(inspector.subject(), top_);
}

void DisassemblyPanel::draw(Inspector& inspector) {
  const Subject subject = inspector.subject();
  const View& view = inspector.shell.view();
  const Location here = inspector.machine().location();
  if (std::exchange(followed_stop_, view.stops) != view.stops || ImGui::IsWindowAppearing()) look_at(inspector, here);
  try {
    if (field("##go", "go to an address or a label", typed_, -FLT_MIN))
      inspector.show_code = static_cast<u32>(evaluate(typed_, subject, true));
  } catch (const Error& error) {
    inspector.shell.messages.toast(error.what());
  }
  if (const auto address = std::exchange(inspector.show_code, std::nullopt))
    look_at(inspector, location_of(subject, *address));
  for (const Action action : inspector.shell.cursor_actions.take()) act_at(inspector, action, address_of(cursor_));
  if (const auto& streams = inspector.type().streams)
    text(std::string(gutter_columns, ' ') + std::string(streams->heading), theme::dim);

  const Child list("lines", {0, 0}, ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  const int scroll = ImGui::IsWindowHovered() ? static_cast<int>(3 * ImGui::GetIO().MouseWheel) : 0;
  for (int i = 0; i < std::abs(scroll); ++i)
    top_ = scroll > 0 ? location_before(subject, top_) : instruction_at(subject, top_).next;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  shown_.clear();
  for (Location at = top_;
       ImGui::GetContentRegionAvail().y >= rows(1) && address_of(at) < subject.machine.memory().size();) {
    const size_t room = columns_in(ImGui::GetContentRegionAvail().x) - gutter_columns;
    if (const auto label = subject.labels.find(address_of(at)); label != subject.labels.end()) {
      text(std::string(gutter_columns, ' ') + shortened(printable(label->second) + ":", room), theme::teal);
      if (ImGui::GetContentRegionAvail().y < rows(1)) break;
    }
    const ImVec2 corner = ImGui::GetCursorScreenPos() + ImVec2{columns(gutter_columns), 0};
    const Instruction instruction = instruction_at(subject, at);
    if (code_row(inspector, static_cast<int>(shown_.size()), at, 0, at == here && is_stopped(view.state),
                 at == cursor_))
      cursor_ = at;
    const std::string units = units_text(inspector, at, instruction);
    const size_t used = character_count(units) + 1;
    text_at(corner, units, theme::dim);
    text_at(corner + ImVec2{columns(used), 0},
            instruction.valid() ? shortened(printable(instruction.text), room - std::min(room, used)) : "?");
    shown_.push_back(std::exchange(at, instruction.next));
  }
  ImGui::PopStyleVar();
}

}  // namespace curio
