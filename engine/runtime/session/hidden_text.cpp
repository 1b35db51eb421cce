#include "engine/runtime/session/hidden_text.hpp"

namespace curio {

void HiddenText::print(std::string_view bytes, Moment moment, bool is_hidden) {
  if (is_hidden) {
    pass_on_waiting();
    pass_on(bytes, moment);
  } else if (waiting_size_ < bytes_per_frame && !bytes.empty()) {
    waiting_size_ += waiting_.emplace_back(bytes, moment).first.size();
  }
}

void HiddenText::pass_on_waiting() {
  for (const auto& [bytes, moment] : waiting_) pass_on(bytes, moment);
  forget_waiting();
}

void HiddenText::forget_waiting() {
  waiting_.clear();
  waiting_size_ = 0;
}

// A gap lasts for a second at least, and ends with a line, so that the text between two gaps can be read.
void HiddenText::pass_on(std::string_view bytes, Moment moment) {
  const std::string text = plain_text_.filter(bytes);
  if (text.empty()) return;
  const u64 frames = moment.frame - std::min(std::exchange(last_frame_, moment.frame), moment.frame);
  allowance_ = std::min(longest_burst, allowance_ + std::min(frames, longest_burst) * bytes_per_frame);
  const bool was_in_line = std::exchange(is_in_line_, !text.ends_with('\n'));
  if (is_in_gap_ && allowance_ < (was_in_line ? longest_burst : frames_per_second * bytes_per_frame)) return;
  is_in_gap_ = text.size() > allowance_;
  if (is_in_gap_) {
    allowance_ = 0;
    if (was_in_line) listener_("\n", moment);
    listener_(gap_line, moment);
  } else {
    allowance_ -= text.size();
    listener_(text, moment);
  }
}

}  // namespace curio
