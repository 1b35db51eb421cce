#include "engine/runtime/session/saved_data_file.hpp"

#include <algorithm>

namespace curio {

i32 SavedDataFile::number_in(std::span<const Byte> slot) {
  const std::array number{slot[0].after, slot[1].after, slot[2].after, slot[3].after};
  return load<i32>(number.data());
}

std::string SavedDataFile::read() const {
  std::string contents = path_.empty() ? "" : host_.read_saved_data_file(path_);
  contents.resize(contents.find_last_not_of('\0') + 1);
  return contents;
}

void SavedDataFile::add_change(const SavedChange& change) {
  if (path_.empty()) return;
  const auto bytes = std::span(bytes_).subspan(change.offset, change.after.size());
  const bool is_best = change.is_best && std::ranges::count(bytes, Byte::Written, &Byte::kind) == 0;
  // After a rewind, a lower score may follow a best that has yet to be stored.
  if (is_best && std::ranges::count(bytes, Byte::Best, &Byte::kind) == 4 &&
      number_in(bytes) >= load<i32>(change.after.data()))
    return;
  for (size_t index = 0; Byte & byte : bytes) {
    byte = {is_best ? Byte::Best : Byte::Written, byte.kind == Byte::Untouched ? change.before[index] : byte.before,
            change.after[index]};
    ++index;
  }
  has_changes_ = true;
}

bool SavedDataFile::apply(std::string& contents) const {
  bool loses_data = false;
  for (size_t slot = 0; slot < bytes_.size(); slot += 4) {
    const auto bytes = std::span(bytes_).subspan(slot, 4);
    const bool is_best = std::ranges::count(bytes, Byte::Best, &Byte::kind) == 4;
    if (is_best && load<i32>(&contents[slot]) >= number_in(bytes)) continue;
    for (size_t at = slot; at < slot + 4; ++at) {
      const Byte& byte = bytes_[at];
      if (byte.kind == Byte::Untouched) continue;
      const char old = std::exchange(contents[at], byte.after);
      const bool is_known =
          old == byte.before || old == byte.after || (!backup_contents_.empty() && old == backup_contents_[at]);
      loses_data = loses_data || (!is_best && !is_known);
    }
  }
  return loses_data;
}

std::string SavedDataFile::store() {
  if (!has_changes_) return "";
  std::string old;
  const Path backup = host_.change_saved_data_file(path_, [&](std::string& contents) {
    old = contents;
    return apply(contents) && old.find_first_not_of('\0') != std::string::npos;
  });
  bytes_ = {};
  has_changes_ = false;
  if (backup.empty()) return "";
  backup_contents_ = std::move(old);
  return fmt::format("the program saved over data that it had not seen. That is kept as {}", backup.string());
}

}  // namespace curio
