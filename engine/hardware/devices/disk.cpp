#include "engine/hardware/devices/disk.hpp"

#include <algorithm>

namespace curio {

Disk::Disk(const Setup& setup, State& state)
    : environment_(setup.environment), path_(setup.options.disk), contents_(path_.empty() ? 0 : capacity) {
  if (path_.empty()) return;
  state.add("disk.contents", contents_);
  state.add("disk.length", Role::Device, length_, capacity);
  file_ = setup.host.open_disk(path_, capacity);
  if (!file_) return;
  length_ = static_cast<u32>(file_->read([&](size_t position, std::string_view bytes) {
    // Leaving zeros alone keeps a large, sparse disk cheap.
    if (!all_zero(bytes)) contents_.copy_in(position, bytes);
  }));
}

bool Disk::read(u32 position, std::span<u8> into) const {
  if (path_.empty()) return false;
  const std::string_view stored = contents().substr(std::min(position, length_), into.size());
  std::fill(std::copy(stored.begin(), stored.end(), into.begin()), into.end(), 0);
  return true;
}

bool Disk::write(u32 position, std::string_view bytes) {
  if (path_.empty() || !contents_.holds(position, bytes.size())) return false;
  if (bytes.empty()) return true;
  is_rewound_.reset();
  if (environment_.ask([&] { return Reply{!file_ || write_through(position, bytes) ? 1 : 0}; }).value == 0)
    return false;
  contents_.copy_in(position, bytes);
  length_ = std::max(length_, static_cast<u32>(position + bytes.size()));
  return true;
}

// A file may leave out the pieces that are zeros.
bool Disk::equals_file() const {
  std::string_view rest = contents();
  bool is_equal = true;
  const size_t length = file_->read([&](size_t position, std::string_view bytes) {
    const std::string_view gap = rest.substr(0, position - (length_ - rest.size()));
    const std::string_view piece = rest.substr(gap.size(), bytes.size());
    is_equal = is_equal && all_zero(gap) && bytes.starts_with(piece);
    rest.remove_prefix(gap.size() + piece.size());
  });
  return is_equal && length == length_ && all_zero(rest);
}

bool Disk::is_rewound() const {
  if (!file_ || matches_file_) return false;
  try {
    if (!is_rewound_) is_rewound_ = !equals_file();
  } catch (const Error&) {
    is_rewound_ = true;
  }
  return *is_rewound_;
}

DiskStorage Disk::flush() const {
  if (file_ && !file_->flush()) return DiskStorage::Failed;
  return is_rewound() ? DiskStorage::Rewound : DiskStorage::Stored;
}

bool Disk::write_through(u32 position, std::string_view bytes) {
  try {
    const Path copy = std::exchange(matches_file_, false) ? Path() : file_->replace(contents());
    if (!copy.empty()) {
      environment_.notice(fmt::format("{} goes back in time with the program. What it held is kept as {}",
                                      path_.string(), copy.filename().string()));
    }
    file_->write(position, bytes, contents());
    matches_file_ = true;
  } catch (const Error& error) {
    environment_.notice(error.what());
  }
  return matches_file_;
}

}  // namespace curio
