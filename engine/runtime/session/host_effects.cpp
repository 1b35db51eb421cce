#include "engine/runtime/session/host_effects.hpp"

#include <algorithm>

namespace curio {

HostEffects::HostEffects(const Program& program)
    : program_(program), saved_data_file_(*program.host, program.saved_data_file) {
  for (const std::string& text : program.notices) notify(text);
}

void HostEffects::notify(std::string text, Notice::Kind kind) { notices.push_back({kind, std::move(text)}); }

void HostEffects::notify_for_guest(const std::string& text, Notice::Kind kind) {
  constexpr size_t most_notices = 16;
  if (notices.size() < most_notices && std::ranges::count(notices, text, &Notice::text) == 0) notify(text, kind);
}

void HostEffects::save_image(std::string bytes) {
  if (bytes == saved_image_) return;
  try {
    const std::string notice = program_.host->store_image(program_.image_file, bytes);
    if (!notice.empty()) notify_for_guest(notice, Notice::Kind::News);
    saved_image_ = std::move(bytes);
    last_image_is_lost_ = false;
  } catch (const Error& error) {
    last_image_is_lost_ = true;
    notify_for_guest(fmt::format("the image was not saved: {}", error.what()), Notice::Kind::Failure);
  }
}

std::string HostEffects::read_saved_data() {
  if (!program_.saved_data_file.empty())
    saved_data_lock_ = program_.host->lock_saved_data_file(program_.saved_data_file);
  store_saved_data();
  try {
    return saved_data_file_.read();
  } catch (const Error& error) {
    report_data_failure(fmt::format("the saved data was not read: {}", error.what()));
    return "";
  }
}

bool HostEffects::store_saved_data() {
  if (!saved_data_file_.has_changes()) return true;
  frames_until_storing_ = frames_per_second / 2;
  try {
    if (std::string notice = saved_data_file_.store(); !notice.empty()) notify(std::move(notice));
    last_data_failure_.clear();
    return true;
  } catch (const Error& error) {
    report_data_failure(fmt::format("the saved data was not written: {}", error.what()));
    return false;
  }
}

void HostEffects::end_slice() {
  if (!saved_data_lock_) return;
  store_saved_data();
  saved_data_lock_.reset();
}

void HostEffects::pass_frames(u64 count) { frames_until_storing_ -= std::min(frames_until_storing_, count); }

void HostEffects::store_saved_data_if_due(bool is_blocked) {
  if (saved_data_file_.has_changes() && (frames_until_storing_ == 0 || is_blocked)) store_saved_data();
}

void HostEffects::report_data_failure(std::string message) {
  if (message == last_data_failure_) return;
  last_data_failure_ = message;
  notify(std::move(message), Notice::Kind::Failure);
}

}  // namespace curio
