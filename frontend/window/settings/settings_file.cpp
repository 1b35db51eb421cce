#include "frontend/window/settings/settings_file.hpp"

#include "engine/host/locks.hpp"
#include "engine/host/new_file.hpp"

namespace curio {

SettingsFile::SettingsFile(Path path) : path_(std::move(path)) {
  if (const std::string text = read(); !text.empty()) tried_ = saved_ = settings = parse_settings(text);
}

std::string SettingsFile::read() {
  if (!is_present(link_target(path_))) return "";
  std::string cause;
  try {
    std::string text = read_file(path_, mebibyte);
    parse_settings(text);
    return text;
  } catch (const NewerSettings& error) {
    cause = error.what();
    writable_ = false;
  } catch (const Error& error) {
    cause = error.what();
  }
  const Path aside = unused_path(path_.parent_path() / "settings-damaged", ".json");
  try {
    if (writable_) move_file(path_, aside);
  } catch (const Error&) {
    writable_ = false;
  }
  notice =
      fmt::format("{} cannot be used: {}. {}", path_.string(), cause,
                  writable_ ? fmt::format("It is kept as {}, and the settings start afresh.", aside.filename().string())
                            : "It is left alone, and changes to the settings will not be saved.");
  return "";
}

void SettingsFile::save() {
  constexpr unsigned attempts = 400;  // Another instance has the lock only while it writes.
  if (!writable_ || tried_ == settings) return;
  tried_ = settings;
  make_folder(path_.parent_path(), Privacy::Private);
  const FileLock lock(path_, attempts);
  const std::string text = read();
  if (!writable_) return;
  write_file(path_, merge_settings(text, saved_, settings), Durability::Precious);
  saved_ = settings;
}

}  // namespace curio
