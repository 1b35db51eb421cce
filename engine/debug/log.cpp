#include "engine/debug/log.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {

void Log::add_printed(std::string_view text, Moment moment) {
  const auto is_printed = [](const LogLine& line) { return line.kind == LogLine::Kind::Printed; };
  while (!text.empty()) {
    auto line = is_in_line_ ? std::find_if(lines_.rbegin(), lines_.rend(), is_printed) : lines_.rend();
    if (line == lines_.rend() || (line->text.size() >= longest_line && text[0] != '\n')) {
      if (lines_.size() == most_lines) lines_.pop_front();
      lines_.push_back({LogLine::Kind::Printed, moment, ""});
      line = lines_.rbegin();
    }
    const char32_t character = take_utf8(text).value();
    is_in_line_ = character != '\n';
    if (is_in_line_) append_utf8(line->text, character);
    line->last_step = moment.step + 1;
  }
}

void Log::add_from_breakpoint(std::string text, Moment moment) {
  const auto step_of = [](const LogLine& line) { return line.moment.step; };
  auto place = std::ranges::lower_bound(lines_, moment.step, {}, step_of);
  for (; place != lines_.end() && place->moment.step == moment.step; ++place) {
    if (place->text == text) return;
  }
  lines_.insert(place, {LogLine::Kind::Breakpoint, moment, std::move(text), moment.step});
  if (lines_.size() > most_lines) lines_.pop_front();
}

void Log::drop_after(Moment moment) {
  if (std::erase_if(lines_, [&](const LogLine& line) { return line.last_step > moment.step; }) > 0) is_in_line_ = false;
}

}  // namespace curio
