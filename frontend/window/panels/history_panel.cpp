#include "frontend/window/panels/history_panel.hpp"

#include <algorithm>

#include "engine/debug/tracked_value.hpp"

namespace curio {

using namespace ui;

namespace {

using Write = ValueHistory::Write;

/// A line that has written seldom, among lines that have written far more often, is the first suspect.
bool is_rare(const ValueHistory::Writer& writer, const ValueHistory& history) {
  return writer.count <= 20 && 10 * writer.count <= history.count;
}

std::string count_of_writes(u64 count) { return fmt::format("{} write{}", with_commas(count), count == 1 ? "" : "s"); }

/// Returns words such as ", from 0 to 9", or nothing for a value that is no number.
std::string words_for(const ValueHistory::Range& range, const NumberFormat& format) {
  if (format.kind == NumberFormat::Kind::NoNumber || range.is_empty()) return "";
  if (range.low == range.high) return ", always " + format.text_of(range.low);
  return fmt::format(", from {} to {}", format.text_of(range.low), format.text_of(range.high));
}

std::string words_for(const Write& write, const ValueHistory& history) {
  const std::string value = history.format.text_of(write.value);
  return fmt::format("{} wrote {}{}{}", history.writers[write.writer].name, value, value.empty() ? "" : " to ",
                     history.name);
}

std::string time_of(Moment moment, const ValueHistory& history) {
  return history.goes_by_frames() ? clock_text(moment.frame) : "step " + with_commas(moment.step);
}

void draw_axis(const ValueHistory& history) {
  const std::string end = time_of(history.last, history);
  const float width = ImGui::GetContentRegionAvail().x;
  text(time_of(history.first, history), theme::dim);
  ImGui::SameLine(std::max(width - columns(end.size()), ImGui::GetItemRectSize().x + columns(1)));
  text(end, theme::dim);
}

/// Maps a history to a rectangle of the window, and draws its marks there.
struct Plot {
  float x_of(Moment moment) const { return corner.x + size.x * static_cast<float>(history.position_of(moment)); }
  float y_of(double value) const { return corner.y + size.y * static_cast<float>(1 - history.height_of(value)); }

  static void box(float left, float top, float right, float bottom, ImU32 colour) {
    const float thickness = std::ceil(columns(1) / 8);
    ImGui::GetWindowDrawList()->AddRectFilled({std::floor(left), std::floor(top)},
                                              {std::floor(right) + thickness, std::floor(bottom) + thickness}, colour);
  }
  void upright(float x, ImU32 colour) const { box(x, corner.y, x, corner.y + size.y, colour); }
  void dot(const Write& write, ImU32 colour) const {
    ImGui::GetWindowDrawList()->AddCircleFilled({x_of(write.moment), y_of(write.value)}, rows(1) / 5, colour);
  }

  /// A value holds until the next write, so the curve is a staircase. A value that is no number gets a tick for each.
  void curve() const {
    const bool is_number = history.format.kind != NumberFormat::Kind::NoNumber;
    std::optional<double> held = is_number ? history.initial : std::nullopt;
    float since = corner.x;
    const auto hold_until = [&](float x) {
      if (held) box(since, y_of(*held), x, y_of(*held), std::isfinite(*held) ? theme::teal : theme::red);
      since = x;
    };
    for (const ValueHistory::Column& column : history.columns) {
      if (!column.last) continue;
      const float x = x_of(column.last->moment);
      if (!is_number) upright(x, theme::teal);
      if (!is_number) continue;
      hold_until(x);
      ValueHistory::Range range;
      if (held) range.add(*held);
      if (column.low && column.high) {
        range.add(column.low->value);
        range.add(column.high->value);
      }
      if (!range.is_empty()) box(x, y_of(range.high), x, y_of(range.low), theme::teal);
      if (column.not_finite) box(x, y_of(column.not_finite->value), x, y_of(column.not_finite->value), theme::red);
      held = column.last->value;
    }
    hold_until(corner.x + size.x);
  }

  const ValueHistory& history;
  ImVec2 corner;
  ImVec2 size;
};

}  // namespace

void HistoryPanel::draw(Inspector& inspector) {
  draw_controls(inspector);
  if (!problem_.empty()) return paragraph(printable(problem_), theme::red);
  if (inspector.shell.view().searched) return;
  const ValueHistory* const history = inspector.view().value_history.get();
  if (history == nullptr)
    return paragraph("Name a value to see every line that has written it in this run, and a plot of it.", theme::dim);
  row(0,
      printable(fmt::format("{}: {}{}", history->name, count_of_writes(history->count),
                            words_for(history->range, history->format))),
      false, theme::teal);
  if (history->dropped_from) {
    paragraph("The shaded part was replaced by new input. Find brings this up to date.", theme::amber);
  } else if (inspector.shell.view().last.step > history->last.step) {
    row(1, fmt::format("Up to frame {}. Find brings this up to date", with_commas(history->last.frame)), false,
        theme::amber);
  }
  draw_plot(inspector, *history);
  draw_axis(*history);
  draw_writers(inspector, *history);
}

void HistoryPanel::draw_controls(Inspector& inspector) {
  if (std::optional<std::string> expression = std::exchange(inspector.new_history, std::nullopt)) {
    typed_ = std::move(*expression);
    start_search(inspector);
  }
  const float width = ImGui::GetContentRegionAvail().x - columns(9);
  if (const std::optional<int> percent = inspector.shell.view().searched) {
    ImGui::ProgressBar(static_cast<float>(*percent) / 100, {width, 0}, "");
    ImGui::SameLine();
    if (ImGui::Button("Cancel")) inspector.shell.send(command::Pause{});
    return;
  }
  const char* const hints = inspector.is_c() ? "a variable, such as enemies[2].x\na variable"
                                             : "a label, [address] or word[address]\na label or [address]\na label";
  const bool is_entered = field("##value", hints, typed_, width);
  ImGui::SameLine();
  if ((ImGui::Button("Find") || is_entered) && !trim(typed_).empty()) start_search(inspector);
}

void HistoryPanel::start_search(Inspector& inspector) {
  problem_.clear();
  chosen_.reset();
  try {
    inspector.shell.send(command::FindWrites{TrackedValue(typed_, inspector.context()).name, inspector.frame});
  } catch (const Error& error) {
    problem_ = error.what();
  }
}

void HistoryPanel::draw_plot(Inspector& inspector, const ValueHistory& history) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 room = ImGui::GetContentRegionAvail();
  const float list_height = ImGui::GetTextLineHeightWithSpacing() * static_cast<float>(history.writers.size() + 1);
  const bool is_number = history.format.kind != NumberFormat::Kind::NoNumber;
  const float height = is_number ? std::max({rows(2), room.y * 2 / 5, room.y - list_height - rows(2)}) : rows(2);
  const float margin = rows(1) / 4;
  const Plot plot{history, corner + ImVec2{margin, margin}, {std::max(room.x - 2 * margin, 1.0F), height - 2 * margin}};
  const bool is_clicked = invisible_button("plot", {room.x, height});
  ImGui::GetWindowDrawList()->AddRectFilled(corner, corner + ImVec2{room.x, height}, theme::background);
  plot.upright(plot.x_of(inspector.shell.view().now), theme::dim);
  plot.curve();
  for (u32 index = 0; index < history.writers.size(); ++index) {
    const ValueHistory::Writer& writer = history.writers[index];
    if (hovered_writer_ ? index != hovered_writer_ : !is_rare(writer, history)) continue;
    for (const Write& write : writer.samples) plot.dot(write, theme::amber);
  }
  if (history.dropped_from)
    Plot::box(plot.x_of(*history.dropped_from), corner.y, corner.x + room.x, corner.y + height, theme::shade);
  if (!ImGui::IsItemHovered()) return;

  const ImVec2 mouse = ImGui::GetIO().MousePos;
  const double position = (mouse.x - plot.corner.x) / plot.size.x;
  const double mouse_height = 1 - (mouse.y - plot.corner.y) / plot.size.y;
  if (const std::optional<Write> write = history.write_near(position, mouse_height, margin / plot.size.x)) {
    plot.dot(*write, theme::text);
    tooltip(printable(fmt::format("Frame {}: {}", with_commas(write->moment.frame), words_for(*write, history))));
    if (is_clicked) go_to(inspector, history, *write);
  } else if (!history.dropped_from || position < history.position_of(*history.dropped_from)) {
    const Moment moment = history.moment_at(position);
    tooltip("Go to " + time_of(moment, history));
    if (is_clicked) inspector.shell.send(command::GoTo{moment});
  }
}

void HistoryPanel::draw_writers(Inspector& inspector, const ValueHistory& history) {
  const Child list("writers");
  hovered_writer_.reset();
  const std::vector<u32> order = history.writers_by_count();
  const size_t count_width = order.empty() ? 0 : with_commas(history.writers[order.back()].count).size();
  for (const u32 index : order) {
    const ValueHistory::Writer& writer = history.writers[index];
    const bool is_chosen = chosen_ && chosen_->writer == index;
    const std::string words = fmt::format("{:>{}} {}", with_commas(writer.count), count_width, printable(writer.name));
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const size_t room = columns_in(ImGui::GetContentRegionAvail().x);
    const size_t used = character_count(words) + 2;
    const bool is_clicked =
        row(static_cast<int>(index), words, is_chosen, is_rare(writer, history) ? theme::amber : theme::text);
    if (used + 4 < room)
      text_at(corner + ImVec2{columns(used), 0}, shortened(printable_line(writer.source), room - used), theme::dim);
    if (!ImGui::IsItemHovered()) continue;
    hovered_writer_ = index;
    tooltip(fmt::format("{}{}{}{}\nClick to go to the first, and again for later ones", printable_line(writer.source),
                        writer.source.empty() ? "" : "\n", count_of_writes(writer.count),
                        printable(words_for(writer.range, history.format))));
    if (!is_clicked) continue;
    if (const auto write = history.next_write_of(writer, is_chosen ? chosen_->moment.step : unlimited))
      go_to(inspector, history, *write);
  }
  if (!history.remark.empty()) paragraph(history.remark + '.', theme::dim);
}

void HistoryPanel::go_to(Inspector& inspector, const ValueHistory& history, const Write& write) {
  chosen_ = write;
  inspector.shell.send(command::GoTo{write.moment, words_for(write, history)});
}

}  // namespace curio
